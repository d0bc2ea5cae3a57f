package io.cellsweep.report.tables;

import io.cellsweep.network.results.RunColumn;
import io.cellsweep.network.results.RunColumns;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A run that gave no plan.
 *
 * @param point the number of its grid point
 * @param topology its topology
 * @param id its run_id
 * @param error why it failed
 * @param reproduce the commands that repeat it
 */
public record FailedRun(int point, int topology, String id, String error, String reproduce) {
  /** The columns that {@link #of} reads. */
  public static final List<String> COLUMNS =
      Stream.of(
              RunColumns.POINT,
              RunColumns.TOPOLOGY,
              RunColumns.RUN_ID,
              RunColumns.ERROR,
              RunColumns.REPRODUCE)
          .map(RunColumn::name)
          .toList();

  public static FailedRun of(@Nullable Object[] cells) {
    return new FailedRun(
        (Integer) Objects.requireNonNull(cells[0]),
        (Integer) Objects.requireNonNull(cells[1]),
        Objects.toString(cells[2]),
        Objects.toString(cells[3], ""),
        Objects.toString(cells[4], ""));
  }
}
