package io.cellsweep.report.tables;

import io.cellsweep.network.results.RunColumn;
import io.cellsweep.network.results.RunColumns;
import io.cellsweep.report.statistics.Paired;
import io.cellsweep.report.statistics.Spread;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The runs of one grid point, with each result in an array that is indexed by topology. */
public final class GridPoint implements Serializable {
  private static final long serialVersionUID = 1;

  /** The columns that {@link Builder#add} reads; the axes follow them. */
  public static final List<String> COLUMNS =
      Stream.of(
              Stream.of(
                      RunColumns.POINT,
                      RunColumns.TOPOLOGY,
                      RunColumns.STATUS,
                      RunColumns.OFFERED_ERLANGS)
                  .map(RunColumn::name),
              Arrays.stream(Metric.values()).map(Metric::column),
              Arrays.stream(Metric.values()).filter(Metric::simulated).map(GridPoint::highColumn))
          .flatMap(Function.identity())
          .toList();

  private static final double[] ABSENT = {};
  private static final int FIRST_FIGURE = COLUMNS.indexOf(RunColumns.OFFERED_ERLANGS.name());
  private static final Map<Metric, Integer> PLACES =
      Arrays.stream(Metric.values())
          .collect(Collectors.toMap(metric -> metric, metric -> COLUMNS.indexOf(metric.column())));

  /** Coverage counts as the same if it differs by less than this share of the lost traffic. */
  private static final double SAME_COVERAGE = 0.01;

  /** In the field it is sampled, and known less well. */
  private static final double SAME_COVERAGE_IN_FIELD = 0.05;

  private final Place place;
  private final Counts counts;
  private final int looks;

  /** By the place in {@link #COLUMNS}, and then by topology. */
  private final double[][] figures;

  private GridPoint(Place place, Counts counts, int looks, double[][] figures) {
    this.place = place;
    this.counts = counts;
    this.looks = looks;
    this.figures = figures;
  }

  /** Gathers the runs of one point, each given as the cells of {@link #COLUMNS} and the axes. */
  public static final class Builder {
    private final double[][] figures = new double[COLUMNS.size()][];
    private @Nullable Place place;
    private Counts counts = Counts.NONE;
    private int topologies;

    public Builder() {
      Arrays.fill(figures, ABSENT);
    }

    public void add(@Nullable Object[] run) {
      if (place == null) {
        place =
            new Place(
                (Integer) Objects.requireNonNull(run[0]),
                Arrays.asList(Arrays.copyOfRange(run, COLUMNS.size(), run.length)));
      }
      int topology = (Integer) Objects.requireNonNull(run[1]);
      topologies = Math.max(topologies, topology + 1);
      counts = counts.plus(Counts.of(String.valueOf(run[2])));
      for (int column = FIRST_FIGURE; column < figures.length; column++) {
        if (run[column] instanceof Double value) {
          if (topology >= figures[column].length) {
            figures[column] =
                resized(figures[column], Math.max(topology + 1, 2 * figures[column].length));
          }
          figures[column][topology] = value;
        }
      }
    }

    /** Takes, in {@code looks}, how often the sweep may look at its results before it ends. */
    public GridPoint build(int looks) {
      Arrays.setAll(
          figures,
          column -> figures[column].length == 0 ? ABSENT : resized(figures[column], topologies));
      return new GridPoint(Objects.requireNonNull(place), counts, looks, figures);
    }

    private static double[] resized(double[] values, int length) {
      double[] resized = Arrays.copyOf(values, length);
      Arrays.fill(resized, Math.min(values.length, length), length, Double.NaN);
      return resized;
    }
  }

  public Place place() {
    return place;
  }

  public Counts counts() {
    return counts;
  }

  boolean hasPlan() {
    return counts.failed() < counts.runs();
  }

  boolean has(Metric metric) {
    return values(metric).length > 0;
  }

  /** Returns a result by topology, with NaN where the run is missing or has none. */
  double[] values(Metric metric) {
    return figures[Objects.requireNonNull(PLACES.get(metric))];
  }

  Spread spread(Metric metric) {
    return Spread.of(values(metric), metric.ceiling(), looks);
  }

  /** Compares this point, as b, with another. */
  Paired against(GridPoint a, Criterion criterion) {
    Metric metric = criterion.metric();
    return Paired.of(a.values(metric), values(metric), metric.ceiling(), looks);
  }

  /** Returns whether the points leave different shares of the traffic uncovered. */
  static boolean coverDifferentTraffic(List<GridPoint> points) {
    List<GridPoint> known =
        points.stream().filter(point -> point.has(Metric.UNCOVERED_ERLANGS)).toList();
    return known.stream().skip(1).anyMatch(point -> point.coversOtherTrafficThan(known.get(0)));
  }

  private boolean coversOtherTrafficThan(GridPoint other) {
    double difference = 0;
    double lost = 0;
    for (int k = 0; k < values(Metric.UNCOVERED_ERLANGS).length; k++) {
      double own =
          Math.abs(share(Metric.UNCOVERED_ERLANGS, k) - other.share(Metric.UNCOVERED_ERLANGS, k));
      if (!Double.isNaN(own)) {
        difference += own;
        lost += Math.max(share(Metric.LOST_ERLANGS, k), other.share(Metric.LOST_ERLANGS, k));
      }
    }
    return difference > lost * (has(Metric.FAILURE_RATE) ? SAME_COVERAGE_IN_FIELD : SAME_COVERAGE);
  }

  private double share(Metric metric, int topology) {
    return at(values(metric), topology) / at(figures[FIRST_FIGURE], topology);
  }

  private static double at(double[] values, int topology) {
    return topology < values.length ? values[topology] : Double.NaN;
  }

  /** Returns the high end of a simulated result's own interval. */
  double high(Metric metric, int topology) {
    return at(figures[COLUMNS.indexOf(highColumn(metric))], topology);
  }

  /** Returns the mean upper limit of the runs in which no call was blocked; NaN without any. */
  double limit(Metric metric) {
    double[] values = metric.simulated() ? values(metric) : ABSENT;
    return IntStream.range(0, values.length)
        .filter(k -> values[k] == 0)
        .mapToDouble(k -> high(metric, k))
        .average()
        .orElse(Double.NaN);
  }

  double mean(Metric metric) {
    return Arrays.stream(values(metric)).filter(v -> !Double.isNaN(v)).average().orElse(Double.NaN);
  }

  private static String highColumn(Metric metric) {
    return metric.column() + RunColumns.HIGH;
  }
}
