package io.cellsweep.sweeps.grid;

import io.cellsweep.formats.input.Node;
import io.cellsweep.network.settings.Settings;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Leaves out the points at which every named setting has one of the listed values.
 *
 * @param values the values by setting
 * @param where its place in the sweep file
 */
record Exclusion(Map<String, Set<@Nullable Object>> values, String where) implements Serializable {
  static Exclusion read(Node node) {
    if (node.entries().isEmpty()) {
      throw node.error("this exclusion names no setting, so it would leave out everything");
    }
    Map<String, Set<@Nullable Object>> values = new LinkedHashMap<>();
    node.entries()
        .forEach(
            (name, given) -> {
              AxisValues axis = AxisValues.read(given);
              Set<@Nullable Object> set = new LinkedHashSet<>();
              IntStream.range(0, axis.size()).forEach(k -> set.add(axis.get(k)));
              values.put(name, set);
            });
    return new Exclusion(values, node.where());
  }

  boolean matches(Settings point) {
    return values.entrySet().stream()
        .allMatch(entry -> entry.getValue().contains(point.asMap().get(entry.getKey())));
  }
}
