package io.cellsweep.job.store;

import io.cellsweep.formats.input.InputException;
import io.cellsweep.formats.input.Numbers;
import io.cellsweep.job.spark.SparkTypes;
import io.cellsweep.network.results.RunColumn;
import io.cellsweep.network.results.RunColumns;
import io.cellsweep.network.settings.Catalog;
import io.cellsweep.network.settings.RunSettings;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * The published runs of a folder's latest sweep, without those of earlier ones. They have the extra
 * column {@code point}, which numbers the grid points in the grid's order.
 */
public final class CurrentRuns {
  private static final String RUN_ID = RunColumns.RUN_ID.name();

  private final ResultFolder folder;
  private final Manifest manifest;
  private final List<String> files;

  private CurrentRuns(ResultFolder folder, Manifest manifest, List<String> files) {
    this.folder = folder;
    this.manifest = manifest;
    this.files = files;
  }

  /** Takes every file as it is, for the writer, who has checked them. */
  public static CurrentRuns trusted(ResultFolder folder, Manifest manifest) {
    return new CurrentRuns(folder, manifest, folder.storage.parquetFiles(ResultFolder.RUNS));
  }

  /**
   * Leaves out the files that are damaged or repeat others, with a warning.
   *
   * @throws InputException if a finished sweep then lacks runs, since any figure would be wrong
   */
  public static CurrentRuns verified(ResultFolder folder, Consumer<String> notes) {
    Manifest manifest = folder.manifest();
    Inventory inventory = new Inventory(folder);
    List<String> faults =
        inventory.unsound().entrySet().stream()
            .map(
                fault ->
                    folder.shown(fault.getKey())
                        + " is damaged or a duplicate ("
                        + fault.getValue()
                        + ")")
            .toList();
    if (manifest.complete()) {
      if (!folder.exists(ResultFolder.CURRENT)
          || !folder
              .storage
              .sha256(ResultFolder.CURRENT)
              .equals(manifest.outputs().get(ResultFolder.CURRENT))) {
        throw folder.damaged(ResultFolder.CURRENT);
      }
      int missing =
          manifest.runs() - folder.countCurrent(id -> inventory.solved(id) || inventory.failed(id));
      if (missing > 0) {
        throw new InputException(
            faults.stream().map(fault -> fault + "\n").collect(Collectors.joining())
                + folder.shown(ResultFolder.RUNS)
                + Numbers.format(" lacks %,d of the sweep's ", missing)
                + Numbers.count(manifest.runs(), "run")
                + ", so any count would be wrong; run the sweep again, which solves only those");
      }
    } else {
      notes.accept(
          "warning: this sweep has not finished, so these are the results so far; run it again to resume");
    }
    faults.forEach(
        fault ->
            notes.accept(
                "warning: " + fault + ", and is left out. Running the sweep again sets it aside."));
    return new CurrentRuns(folder, manifest, inventory.sound());
  }

  /**
   * Returns the columns of the list of current runs. Beside run_id and point they are settings in
   * which a reused row may have another sweep's spelling: the files, the timeout, and those axes of
   * which several values can come to one run.
   */
  static List<RunColumn<?>> columns(List<String> axes) {
    return Stream.<RunColumn<?>>concat(
            Stream.of(RunColumns.RUN_ID, RunColumns.POINT),
            Catalog.ALL.stream()
                .filter(
                    setting ->
                        setting.isFile()
                            || setting.equals(RunSettings.TIMEOUT_SECONDS)
                            || (setting.effect().isPresent() && axes.contains(setting.name())))
                .map(RunColumn::of))
        .toList();
  }

  public ResultFolder folder() {
    return folder;
  }

  public Manifest manifest() {
    return manifest;
  }

  /** Gives these cells of each run, without Spark. */
  public void forEach(List<String> columns, Consumer<@Nullable Object[]> action) {
    List<String> labels = listed().stream().map(RunColumn::name).toList();
    Map<Long, Map<String, Object>> labelsById = new HashMap<>();
    Map<Object, Map<String, Object>> labelsByPoint = new HashMap<>();
    if (!labels.isEmpty()) {
      folder.readRows(
          ResultFolder.CURRENT,
          labels,
          cells ->
              labelsById.put(
                  RunFiles.idOf(cells),
                  labelsByPoint.computeIfAbsent(
                      Objects.requireNonNull(cells.get(RunColumns.POINT.name())), point -> cells)));
    }
    List<String> stored = Stream.concat(Stream.of(RUN_ID), columns.stream()).toList();
    Set<String> overridden =
        labels.stream().filter(name -> !name.equals(RUN_ID)).collect(Collectors.toSet());
    for (String file : files) {
      folder.readRows(
          file,
          stored,
          cells -> {
            Map<String, Object> own = labelsById.get(RunFiles.idOf(cells));
            if (own != null) {
              @Nullable Object[] run = new Object[columns.size()];
              for (int c = 0; c < run.length; c++) {
                run[c] = (overridden.contains(columns.get(c)) ? own : cells).get(columns.get(c));
              }
              action.accept(run);
            }
          });
    }
  }

  /** Returns them for Spark. */
  public Dataset<Row> dataset(SparkSession spark) {
    List<RunColumn<?>> listed = listed();
    if (listed.isEmpty()) {
      return read(
          spark,
          List.of(),
          Stream.concat(RunColumns.ALL.stream(), Stream.of(RunColumns.POINT)).toList());
    }
    return read(spark, files, RunColumns.ALL)
        .drop(
            listed.stream()
                .map(RunColumn::name)
                .filter(name -> !name.equals(RUN_ID))
                .toArray(String[]::new))
        .join(read(spark, List.of(ResultFolder.CURRENT), listed), RUN_ID);
  }

  /** Returns the columns that the list has; an earlier release's has fewer. */
  private List<RunColumn<?>> listed() {
    if (!folder.exists(ResultFolder.CURRENT)) {
      return List.of();
    }
    try {
      List<String> names = ParquetRows.columns(folder.storage.read(ResultFolder.CURRENT));
      return columns(manifest.axes()).stream()
          .filter(column -> names.contains(column.name()))
          .toList();
    } catch (IOException e) {
      throw folder.damaged(ResultFolder.CURRENT);
    }
  }

  /** Reads with the columns stated, so that files of earlier releases read as null where new. */
  private Dataset<Row> read(SparkSession spark, List<String> names, List<RunColumn<?>> columns) {
    StructType schema = SparkTypes.schema(columns);
    return names.isEmpty()
        ? spark.createDataFrame(List.<Row>of(), schema)
        : folder.parquet(spark.read().schema(schema), names);
  }
}
