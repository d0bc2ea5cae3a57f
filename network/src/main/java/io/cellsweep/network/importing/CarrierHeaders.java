package io.cellsweep.network.importing;

import io.cellsweep.formats.band.Arfcns;
import io.cellsweep.formats.band.Carrier;
import io.cellsweep.formats.table.Attribute;
import io.cellsweep.formats.table.Cell;
import io.cellsweep.formats.table.Column;
import io.cellsweep.formats.table.Columns;
import io.cellsweep.formats.table.Line;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/**
 * Tells by their values which of the columns headed "channels" or "frequency" hold ARFCNs. Tables
 * of sectors and plans are both settled here, so every command finds the same carriers in one file.
 */
final class CarrierHeaders {
  private static final int LAST_ARFCN = 1023;

  /** Single numbers up to this may be a count of carriers. */
  private static final int MOST_COUNT = 16;

  /** What a column of channels holds if the table has no other carriers. */
  private enum LoneChannels {
    ARFCNS,
    COUNTED_FROM_BAND_EDGE
  }

  private CarrierHeaders() {}

  static void settleSectors(Columns table) {
    if (!table.isNamed(Attributes.ON_AIR_ARFCNS)) {
      settleChannels(table, Attributes.CHANNELS, Attributes.ON_AIR_ARFCNS, LoneChannels.ARFCNS);
      settleFrequencies(table, Attributes.FREQUENCY, Attributes.ON_AIR_ARFCNS);
    }
  }

  static void settlePlan(Columns table) {
    if (!table.isNamed(ChannelTable.ARFCN)) {
      // A table of sectors has the operator's channel numbers, unless it is our own
      // sector-load.csv.
      boolean isOperators =
          (Positions.hasAny(table) || table.has(Attributes.AZIMUTH))
              && table.table().indexOf("circuits").isEmpty();
      settleChannels(
          table,
          ChannelTable.CHANNEL,
          ChannelTable.ARFCN,
          isOperators ? LoneChannels.ARFCNS : LoneChannels.COUNTED_FROM_BAND_EDGE);
      settleFrequencies(table, ChannelTable.FREQUENCY, ChannelTable.ARFCN);
    }
    // In a table of sectors, a frequency may be just the band.
    for (Column column : unnamed(table, ChannelTable.FREQUENCY)) {
      if (column.cells().stream().allMatch(CarrierHeaders::isBand)) {
        table.dismiss(column);
      }
    }
  }

  private static boolean isBand(Cell cell) {
    return BandSpelling.plain(cell.plainText()).stream()
        .anyMatch(name -> !name.matches("[\\d.]+") || Bands.isNamed(Double.parseDouble(name)));
  }

  /** Returns an attribute's columns, unless the user has named them. */
  private static List<Column> unnamed(Columns table, Attribute attribute) {
    return table.isNamed(attribute) ? List.of() : table.candidates(attribute);
  }

  private static void settleChannels(
      Columns table, Attribute channel, Attribute arfcn, LoneChannels lone) {
    List<Column> sure = table.candidates(arfcn);
    boolean onlyBcch = sure.stream().allMatch(column -> column.isCalled("header.bcch"));
    for (Column column : unnamed(table, channel)) {
      if (!holdsArfcns(column)) {
        continue;
      }
      boolean mayBeCount =
          lists(column).allMatch(list -> list.size() == 1 && list.get(0) <= MOST_COUNT);
      boolean areArfcns =
          sure.isEmpty()
              ? lone == LoneChannels.ARFCNS && !mayBeCount
              : includes(table, column, sure) || (onlyBcch && !mayBeCount);
      if (areArfcns) {
        table.rebind(column, arfcn);
      }
    }
  }

  private static void settleFrequencies(Columns table, Attribute frequency, Attribute arfcn) {
    for (Column column : unnamed(table, frequency)) {
      if (!holdsArfcns(column)
          || column.isCalled("header.band")
          || !column.cells().get(0).unit().isEmpty()) {
        continue;
      }
      List<Integer> all = lists(column).flatMap(List::stream).toList();
      if (!all.stream().allMatch(Bands::isNamed)
          && all.stream().allMatch(number -> Arfcns.mhz(number, 0).isPresent())
          && all.stream().anyMatch(CarrierHeaders::isNoFrequency)) {
        table.rebind(column, arfcn);
      }
    }
  }

  /** Returns whether an ARFCN, taken as MHz, would lie in no cellular band. */
  private static boolean isNoFrequency(int number) {
    return number < 300 || (number >= 512 && number < 700) || number > 960;
  }

  /**
   * Returns whether each row's list includes that row's sure ARFCNs, as a planning tool's list
   * includes the BCCH.
   */
  private static boolean includes(Columns table, Column column, List<Column> sure) {
    for (Line row : table.table().rows()) {
      for (Column other : sure) {
        if (!list(row.cell(column.index())).containsAll(list(row.cell(other.index())))) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean holdsArfcns(Column column) {
    List<Cell> cells = column.cells();
    return !cells.isEmpty()
        && cells.stream().map(Cell::plainText).allMatch(CarrierHeaders::mayBeArfcns);
  }

  /** Returns whether a text could be a list of ARFCNs. */
  static boolean mayBeArfcns(String text) {
    List<Integer> list = list(text);
    return !list.isEmpty() && Collections.max(list) <= LAST_ARFCN;
  }

  private static Stream<List<Integer>> lists(Column column) {
    return column.cells().stream().map(cell -> list(cell.plainText()));
  }

  private static List<Integer> list(String text) {
    return Carrier.parseList(text).orElse(List.of());
  }
}
