package io.cellsweep.report.text;

import io.cellsweep.formats.band.Arfcns;
import io.cellsweep.formats.input.Numbers;
import io.cellsweep.network.settings.RadioSettings;
import io.cellsweep.network.settings.RuleSettings;
import io.cellsweep.report.tables.Axis;
import io.cellsweep.report.tables.Metric;
import io.cellsweep.report.tables.Overview;
import io.cellsweep.report.tables.PointSummary;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What giving up spectrum costs, in a sweep of a matrix over its ARFCNs. A case is one setting of
 * the other axes.
 */
public final class Refarming {
  public static final String TITLE = "What giving up spectrum costs";

  private final Overview overview;
  private final Axis axis;
  private final Metric metric;

  /** Each case's points, the widest band first, and last those without any plan. */
  private final List<List<PointSummary>> cases;

  private Refarming(Overview overview, Axis axis) {
    this.overview = overview;
    this.axis = axis;
    metric =
        overview.has(Metric.FAILED_ERLANGS) ? Metric.FAILED_ERLANGS : Metric.TOTAL_INTERFERENCE;
    Map<Object, List<PointSummary>> byCase = new LinkedHashMap<>();
    for (PointSummary point : overview.points()) {
      byCase.computeIfAbsent(axis.held(point.place()), unused -> new ArrayList<>()).add(point);
    }
    cases = new ArrayList<>(byCase.values());
    cases.removeIf(points -> points.stream().noneMatch(p -> p.spread(Metric.SPECTRUM_KHZ).known()));
    cases.forEach(points -> points.sort(Comparator.comparingDouble(point -> -khz(point))));
  }

  public static Optional<Refarming> of(Overview overview) {
    return overview
        .axis(RadioSettings.ARFCNS)
        .or(() -> overview.axis(RuleSettings.BLOCKED_ARFCNS))
        .filter(axis -> overview.has(Metric.SPECTRUM_KHZ))
        .map(axis -> new Refarming(overview, axis));
  }

  private static double khz(PointSummary point) {
    return point.spread(Metric.SPECTRUM_KHZ).mean();
  }

  /** Returns a row for each point, with the rise from the next wider band. */
  public Sheet sheet() {
    List<Axis> shown = Stream.concat(overview.heldAxes(axis).stream(), Stream.of(axis)).toList();
    List<List<@Nullable Object>> rows = new ArrayList<>();
    for (List<PointSummary> points : cases) {
      for (int k = 0; k < points.size(); k++) {
        PointSummary point = points.get(k);
        PointSummary wider = points.get(Math.max(0, k - 1));
        double rise = rise(wider, point);
        List<@Nullable Object> row = new ArrayList<>();
        shown.forEach(each -> row.add(point.place().label(each.index())));
        row.addAll(
            List.of(
                Words.figure(khz(point)),
                point.spread(metric).known() ? Words.mean(point, metric) : "no plan",
                Words.figure(rise),
                Double.isFinite(rise / wider.spread(metric).mean())
                    ? Words.percent(rise / wider.spread(metric).mean())
                    : "-"));
        rows.add(row);
      }
    }
    return new Sheet(
        Stream.concat(
                shown.stream().map(Axis::name),
                Stream.of("kHz", metric.column(), "rise for 200 kHz", "relative"))
            .toList(),
        rows);
  }

  /**
   * Returns the rise of the mean for each 200 kHz between two points; NaN if they have the same
   * spectrum.
   */
  private double rise(PointSummary wider, PointSummary narrower) {
    double carriers = (khz(wider) - khz(narrower)) / Arfcns.STEP_KHZ;
    return carriers > 0
        ? (narrower.spread(metric).mean() - wider.spread(metric).mean()) / carriers
        : Double.NaN;
  }

  /** Returns a sentence for each of the first cases. */
  List<String> sentences() {
    return cases.stream()
        .limit(Words.MOST_LISTED)
        .flatMap(points -> sentence(points).stream())
        .toList();
  }

  private Optional<String> sentence(List<PointSummary> all) {
    List<PointSummary> points = all.stream().filter(point -> point.spread(metric).known()).toList();
    if (points.isEmpty() || Double.isNaN(rise(points.get(0), points.get(points.size() - 1)))) {
      return Optional.empty();
    }
    PointSummary widest = points.get(0);
    PointSummary narrowest = points.get(points.size() - 1);
    String place = Words.place(widest.place(), overview.heldAxes(axis));
    List<String> hopeless =
        all.stream().skip(points.size()).map(point -> point.place().label(axis.index())).toList();
    return Optional.of(
        Numbers.format(
            "%s %,.0f to %,.0f kHz, each 200 kHz that is given up adds %s to %s on average, which goes from %s to %s.%s",
            place.isEmpty() ? "From" : "At " + place + ", from",
            khz(widest),
            khz(narrowest),
            Words.figure(rise(widest, narrowest)),
            metric.column(),
            Words.mean(widest, metric),
            Words.mean(narrowest, metric),
            hopeless.isEmpty()
                ? ""
                : " No run gave a plan at " + axis.name() + " " + Words.list(hopeless) + "."));
  }
}
