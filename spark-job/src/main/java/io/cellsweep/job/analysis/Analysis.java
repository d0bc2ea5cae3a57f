package io.cellsweep.job.analysis;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.cellsweep.job.spark.Spark;
import io.cellsweep.job.store.CurrentRuns;
import io.cellsweep.job.store.Manifest;
import io.cellsweep.job.store.Publisher;
import io.cellsweep.network.results.RunColumns;
import io.cellsweep.report.pages.SweepReport;
import io.cellsweep.report.tables.Comparison;
import io.cellsweep.report.tables.FailedRun;
import io.cellsweep.report.tables.GridPoint;
import io.cellsweep.report.tables.GridPoints;
import io.cellsweep.report.tables.Overview;
import io.cellsweep.report.tables.PointList;
import io.cellsweep.report.tables.PointSummary;
import io.cellsweep.report.tables.SweepResults;
import io.cellsweep.report.tables.TableColumn;
import io.cellsweep.report.text.Format;
import io.cellsweep.report.text.SummaryText;
import io.cellsweep.sweeps.run.RunRow;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Everything that is derived from the current sweep's runs. A sweep that fits this process is
 * analysed here, in less time than Spark SQL takes to start, and a larger one on Spark. Both run
 * the same statistics and give the same figures.
 */
public final class Analysis implements AutoCloseable {
  private static final int MOST_LOCAL_RUNS = 1_000_000;
  private static final int MOST_POINTS_IN_TEXT = 2000;
  private static final long BYTES_PER_RUN = 250;
  private static final long BYTES_PER_POINT = 8000;
  private static final String SUMMARY = "summary";
  private static final String COMPARISONS = "comparisons";

  private final Manifest manifest;
  private final GridPoints points;
  private final SweepResults results;

  public Analysis(CurrentRuns runs, Spark spark) {
    this(
        runs.manifest(),
        fitsHere(runs.manifest())
            ? read(runs)
            : new SweepTables(
                runs.dataset(spark.session()), runs.manifest().axes(), runs.manifest().looks()));
  }

  Analysis(Manifest manifest, GridPoints points) {
    this.manifest = manifest;
    this.points = points;
    results =
        points instanceof SweepTables tables
            ? tables.results()
            : new SweepResults(points, manifest.axes(), manifest.looks());
  }

  private static boolean fitsHere(Manifest manifest) {
    return manifest.runs() <= MOST_LOCAL_RUNS
        && manifest.points() <= Overview.MOST_POINTS
        && BYTES_PER_RUN * manifest.runs() + BYTES_PER_POINT * manifest.points()
            < Runtime.getRuntime().maxMemory() / 2;
  }

  private static PointList read(CurrentRuns runs) {
    Map<Integer, GridPoint.Builder> builders = new TreeMap<>();
    runs.forEach(
        Stream.concat(GridPoint.COLUMNS.stream(), runs.manifest().axes().stream()).toList(),
        run ->
            builders
                .computeIfAbsent(
                    (Integer) Objects.requireNonNull(run[0]), point -> new GridPoint.Builder())
                .add(run));
    List<GridPoint> points =
        builders.values().stream().map(point -> point.build(runs.manifest().looks())).toList();
    return new PointList(points, most -> firstFailures(runs, most));
  }

  private static List<FailedRun> firstFailures(CurrentRuns runs, int most) {
    TreeSet<FailedRun> first =
        new TreeSet<>(
            Comparator.comparingInt(FailedRun::point).thenComparingInt(FailedRun::topology));
    runs.forEach(
        Stream.concat(FailedRun.COLUMNS.stream(), Stream.of(RunColumns.STATUS.name())).toList(),
        run -> {
          if (RunRow.FAILED.equals(run[run.length - 1])
              && first.add(FailedRun.of(run))
              && first.size() > most) {
            first.pollLast();
          }
        });
    return List.copyOf(first);
  }

  public SweepResults results() {
    return results;
  }

  /** Returns {@code report.html}. */
  public String report() {
    return SweepReport.render(results, manifest.toJson());
  }

  /** Publishes the derived tables and files, and returns what is printed of them. */
  public Manifest.Texts publish(Publisher publisher) {
    if (points instanceof SweepTables tables) {
      publisher.table(SUMMARY, tables.summary());
      publisher.table(COMPARISONS, tables.comparisons());
    } else if (points instanceof PointList list) {
      publisher.table(
          SUMMARY,
          TableColumn.after(manifest.axes(), PointSummary.COLUMNS),
          add -> results.overview().points().forEach(row -> add.accept(row.cells())));
      publisher.table(
          COMPARISONS,
          TableColumn.after(manifest.axes(), Comparison.COLUMNS),
          add -> list.forEachComparison(results.axes(), row -> add.accept(row.cells())));
    }
    publisher.file(SweepReport.FILE, report().getBytes(UTF_8));
    SummaryText text = new SummaryText(results.overview());
    return new Manifest.Texts(
        text.closing(),
        manifest.points() <= MOST_POINTS_IN_TEXT
            ? Optional.of(text.render(Format.TABLE))
            : Optional.empty());
  }

  @Override
  public void close() {
    if (points instanceof SweepTables tables) {
      tables.close();
    }
  }
}
