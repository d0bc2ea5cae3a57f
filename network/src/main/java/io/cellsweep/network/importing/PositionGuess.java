package io.cellsweep.network.importing;

import io.cellsweep.formats.geo.Angle;
import io.cellsweep.formats.geo.EmptyRegions;
import io.cellsweep.formats.geo.Point;
import io.cellsweep.formats.input.InputException;
import io.cellsweep.formats.table.Columns;
import io.cellsweep.formats.table.Table;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the columns that most likely hold positions, for an error to suggest. */
final class PositionGuess {
  private static final double MOST_OF_THEM = 0.9;

  /** Grid coordinates are at least this large, and lie within this of each other, in metres. */
  private static final double LEAST_GRID_M = 10_000;

  private static final double WIDEST_GRID_M = 2e6;

  private PositionGuess() {}

  /** Adds the options that name them, if any columns fit. */
  static InputException addTo(InputException error, Columns columns) {
    Table table = columns.table();
    List<Integer> degrees =
        fitting(
            table,
            text ->
                text.matches(".*(\\d[.,]\\d\\d|°).*")
                    && Angle.parse(text)
                        .filter(angle -> Math.abs(angle.degrees()) <= 180)
                        .isPresent());
    List<Integer> grid =
        fitting(table, text -> Math.abs(number(text)) >= LEAST_GRID_M).stream()
            .filter(c -> spansLittle(table, c))
            .toList();
    List<Integer> pairs =
        fitting(
            table,
            text -> text.matches(".*\\d[.°].*\\d[.°].*") && !Angle.parsePair(text).isEmpty());
    Optional<List<Integer>> found = besideEachOther(degrees);
    if (found.isPresent()) {
      double first =
          Angle.parse(table.values(found.get().get(0)).get(0)).map(Angle::degrees).orElse(0.0);
      double second =
          Angle.parse(table.values(found.get().get(1)).get(0)).map(Angle::degrees).orElse(0.0);
      boolean lonFirst =
          Math.abs(first) > 90 || EmptyRegions.looksSwapped(new Point(second, first)).isPresent();
      return name(
          error, columns, lonFirst ? List.of("lon", "lat") : List.of("lat", "lon"), found.get());
    }
    return besideEachOther(grid)
        .map(both -> name(error, columns, List.of("x", "y"), both))
        .orElseGet(
            () -> pairs.isEmpty() ? error : name(error, columns, List.of("position"), pairs));
  }

  private static InputException name(
      InputException error, Columns columns, List<String> names, List<Integer> indexes) {
    return error.settledBy(
        IntStream.range(0, names.size())
            .boxed()
            .flatMap(
                k ->
                    Stream.of(
                        columns.option(),
                        names.get(k) + "=" + columns.table().reference(indexes.get(k))))
            .toArray(String[]::new));
  }

  private static List<Integer> fitting(Table table, Predicate<String> fits) {
    return IntStream.range(0, table.header().size())
        .filter(
            c ->
                table.values(c).stream().filter(fits).count() >= MOST_OF_THEM * table.rows().size())
        .boxed()
        .toList();
  }

  /** Returns the last two neighbours, since ids that look like grid coordinates come first. */
  private static Optional<List<Integer>> besideEachOther(List<Integer> columns) {
    return IntStream.range(1, columns.size())
        .filter(k -> columns.get(k) == columns.get(k - 1) + 1 || columns.size() == 2)
        .mapToObj(k -> columns.subList(k - 1, k + 1))
        .reduce((earlier, later) -> later);
  }

  private static boolean spansLittle(Table table, int column) {
    DoubleSummaryStatistics range =
        table.values(column).stream()
            .mapToDouble(PositionGuess::number)
            .filter(Double::isFinite)
            .summaryStatistics();
    return range.getMax() - range.getMin() <= WIDEST_GRID_M;
  }

  private static double number(String text) {
    return text.matches("-?\\d{1,8}([.,]\\d+)?")
        ? Double.parseDouble(text.replace(',', '.'))
        : Double.NaN;
  }
}
