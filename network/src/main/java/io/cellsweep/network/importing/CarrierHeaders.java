package io.cellsweep.network.importing;

import io.cellsweep.formats.band.Arfcns;
import io.cellsweep.formats.band.Carrier;
import io.cellsweep.formats.table.Attribute;
import io.cellsweep.formats.table.Cell;
import io.cellsweep.formats.table.Column;
import io.cellsweep.formats.table.Columns;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * Tells by their values which of the columns headed "channels" or "frequency" hold ARFCNs. Tables
 * of sectors and plans are both settled here, so every command finds the same carriers in one file.
 */
final class CarrierHeaders {
  private static final int LAST_ARFCN = 1023;

  /** Single numbers up to this may be a count of carriers. */
  private static final int MOST_COUNT = 16;

  private CarrierHeaders() {}

  /**
   * Binds such columns to {@code arfcn}.
   *
   * @param channelsAreArfcns whether channels that stand alone are the operator's, and not counted
   *     from the band's edge
   */
  static void settle(
      Columns table,
      Attribute arfcn,
      Attribute channel,
      Attribute frequency,
      boolean channelsAreArfcns) {
    if (table.isFirstReading() || table.isNamed(arfcn)) {
      return;
    }
    List<Column> sure = table.candidates(arfcn);
    boolean onlyBcch = sure.stream().allMatch(column -> column.isCalled("header.bcch"));
    for (Column column : table.isNamed(channel) ? List.<Column>of() : table.candidates(channel)) {
      boolean countLike =
          numbers(column)
              .filter(
                  lists ->
                      lists.stream()
                          .allMatch(
                              list ->
                                  list.size() <= 1
                                      && list.stream().allMatch(number -> number <= MOST_COUNT)))
              .isPresent();
      if (numbers(column).isPresent()
          && (sure.isEmpty()
              ? channelsAreArfcns && !countLike
              : holds(table, column, sure) || (onlyBcch && !countLike))) {
        table.rebind(column, arfcn);
      }
    }
    for (Column column :
        table.isNamed(frequency) ? List.<Column>of() : table.candidates(frequency)) {
      List<Integer> all = numbers(column).orElse(List.of()).stream().flatMap(List::stream).toList();
      boolean hasUnit = column.cells().stream().limit(1).anyMatch(cell -> !cell.unit().isEmpty());
      if (!column.isCalled("header.band")
          && !hasUnit
          && !all.stream().allMatch(Bands::isNamed)
          && all.stream().allMatch(number -> Arfcns.mhz(number, 0).isPresent())
          && all.stream()
              .anyMatch(
                  number -> number < 300 || (number >= 512 && number < 700) || number > 960)) {
        table.rebind(column, arfcn);
      }
    }
  }

  /**
   * Returns whether each row's list has that row's sure ARFCNs among its own, as a planning tool's
   * list has the BCCH.
   */
  private static boolean holds(Columns table, Column column, List<Column> sure) {
    return table.table().rows().stream()
        .allMatch(
            row ->
                sure.stream()
                    .allMatch(
                        other ->
                            list(row.cell(column.index()))
                                .containsAll(list(row.cell(other.index())))));
  }

  private static List<Integer> list(String text) {
    return Carrier.parseList(text).orElse(List.of());
  }

  private static Optional<List<List<Integer>>> numbers(Column column) {
    return numbers(column.cells().stream().map(Cell::plainText).toList());
  }

  /** Returns each text's numbers, if there are texts and all could be lists of ARFCNs. */
  static Optional<List<List<Integer>>> numbers(List<String> texts) {
    List<List<Integer>> lists = texts.stream().map(CarrierHeaders::list).toList();
    return Optional.of(lists)
        .filter(
            all ->
                !all.isEmpty()
                    && all.stream()
                        .allMatch(list -> !list.isEmpty() && Collections.max(list) <= LAST_ARFCN));
  }
}
