package io.cellsweep.sweeps.grid;

import io.cellsweep.network.settings.Settings;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The product of some factors, the last of which varies fastest.
 *
 * @param factors the axes and the zipped groups of axes
 * @param exclusions the points to leave out
 */
record Grid(List<Factor> factors, List<Exclusion> exclusions) implements Serializable {
  /** Returns the number of points, the excluded ones included. */
  double size() {
    return factors.stream().mapToDouble(Factor::size).reduce(1, (a, b) -> a * b);
  }

  /** Returns the settings of a point, on top of {@code fixed}. */
  Settings point(int index, Settings fixed) {
    Map<String, Object> values = new HashMap<>(fixed.asMap());
    int rest = index;
    for (int f = factors.size() - 1; f >= 0; f--) {
      Factor factor = factors.get(f);
      int place = rest % factor.size();
      rest /= factor.size();
      factor.values().forEach((name, axis) -> values.compute(name, (key, old) -> axis.get(place)));
    }
    return Settings.of(values);
  }

  Stream<String> axes() {
    return factors.stream().flatMap(factor -> factor.values().keySet().stream());
  }

  /** Returns this grid with an axis in the place of any that the setting had. */
  Grid with(String name, AxisValues values) {
    List<Factor> changed = new ArrayList<>();
    int place = factors.size();
    for (Factor factor : factors) {
      place = factor.values().containsKey(name) ? changed.size() : place;
      changed.add(factor.without(name));
    }
    changed.add(place, new Factor(Map.of(name, values)));
    changed.removeIf(factor -> factor.values().isEmpty());
    return new Grid(changed, exclusions);
  }

  /** Returns the grid as a sweep file would give it. */
  Map<String, Object> toPlain() {
    Map<String, Object> plain = new LinkedHashMap<>();
    List<Map<String, Object>> zips = new ArrayList<>();
    for (Factor factor : factors) {
      Map<String, Object> axes = new LinkedHashMap<>();
      factor.values().forEach((name, axis) -> axes.put(name, axis.toPlain()));
      if (axes.size() == 1) {
        plain.putAll(axes);
      } else {
        zips.add(axes);
      }
    }
    if (!zips.isEmpty()) {
      plain.put("zip", zips);
    }
    if (!exclusions.isEmpty()) {
      plain.put("exclude", exclusions.stream().map(Exclusion::values).toList());
    }
    return plain;
  }

  /** Returns a line for each factor. */
  Stream<String> describe() {
    return factors.stream().map(Grid::summary);
  }

  private static String describe(Factor factor, int place) {
    return factor.values().values().stream()
        .map(axis -> Settings.text(Objects.requireNonNullElse(axis.get(place), "default")))
        .collect(Collectors.joining(" + "));
  }

  private static String summary(Factor factor) {
    StringJoiner values = new StringJoiner(", ");
    for (int k = 0; k < Math.min(factor.size(), 12); k++) {
      values.add(describe(factor, k));
    }
    if (factor.size() > 12) {
      values.add("...").add(describe(factor, factor.size() - 1));
    }
    return String.join(" + ", factor.values().keySet()) + " (" + factor.size() + "): " + values;
  }
}
