package io.cellsweep.report.tables;

import io.cellsweep.network.results.RunColumn;
import io.cellsweep.network.results.RunColumns;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A column of a derived table.
 *
 * @param <T> what a row is made from
 * @param name the column's name
 * @param type Double, Integer, Long or String
 * @param cell its value in a row
 */
public record TableColumn<T>(String name, Class<?> type, Function<T, @Nullable Object> cell) {
  /** Declares a column of figures, which is null where a figure is NaN. */
  static <T> TableColumn<T> number(String name, ToDoubleFunction<T> figure) {
    return new TableColumn<>(
        name,
        Double.class,
        row -> {
          double value = figure.applyAsDouble(row);
          return Double.isNaN(value) ? null : Double.valueOf(value);
        });
  }

  static <T> TableColumn<T> index(String name, ToIntFunction<T> index) {
    return new TableColumn<>(name, Integer.class, index::applyAsInt);
  }

  static <T> TableColumn<T> count(String name, ToLongFunction<T> count) {
    return new TableColumn<>(name, Long.class, count::applyAsLong);
  }

  static <T> TableColumn<T> text(String name, Function<T, @Nullable Object> text) {
    return new TableColumn<>(name, String.class, text);
  }

  /** Returns this as a column of rows that may hold a {@code T}. */
  <R> TableColumn<R> in(String prefix, Function<R, Optional<T>> part) {
    return new TableColumn<>(prefix + name, type, row -> part.apply(row).map(cell).orElse(null));
  }

  /** Returns the axes' columns and then these, as a file has them. */
  public static <T> List<RunColumn<?>> after(List<String> axes, List<TableColumn<T>> columns) {
    return Stream.<RunColumn<?>>concat(
            axes.stream().map(axis -> RunColumns.ALL.get(RunColumns.placeOf(axis))),
            columns.stream().map(column -> new RunColumn<>(column.name, column.type)))
        .toList();
  }

  /** Returns the axes' values and then the columns' cells. */
  static <T> List<@Nullable Object> row(
      List<@Nullable Object> axisValues, List<TableColumn<T>> columns, T source) {
    List<@Nullable Object> cells = new ArrayList<>(axisValues);
    columns.forEach(column -> cells.add(column.cell.apply(source)));
    return cells;
  }
}
