package io.cellsweep.network.importing;

import io.cellsweep.formats.table.Cell;
import io.cellsweep.formats.table.Column;
import io.cellsweep.formats.table.Columns;
import io.cellsweep.formats.table.Notes;
import io.cellsweep.formats.table.Row;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Finds the network's sector for each row of a plan. The table may be the very one that was
 * imported, so the names are tried in every form that {@link SectorNames} gives, and the form that
 * finds the most rows is taken.
 */
final class PlanNames {
  /** Makes the names of all rows, from a column that errors can point at. */
  private record Form(Column column, List<String> names) {}

  private final Ids sectors;
  private final Form form;

  PlanNames(Columns table, Ids sectors) {
    this.sectors = sectors;
    NameColumn.adopt(table, Ids.SECTOR);
    List<Row> rows = table.rows();
    List<Column> ids =
        table.isFirstReading() ? List.of(table.require(Ids.SECTOR)) : table.candidates(Ids.SECTOR);
    List<Form> forms = new ArrayList<>();
    ids.forEach(id -> forms.add(form(id, rows, row -> row.line().cell(id.index()))));
    for (Column site :
        table.isFirstReading() ? List.<Column>of() : table.candidates(Attributes.SITE)) {
      ids.forEach(
          id ->
              forms.add(
                  form(
                      id,
                      rows,
                      row -> row.line().cell(site.index()) + "-" + row.line().cell(id.index()))));
    }
    for (Column stem :
        table.isFirstReading()
            ? List.<Column>of()
            : Stream.concat(ids.stream(), table.candidates(Attributes.SITE).stream()).toList()) {
      Map<String, Integer> counts = new HashMap<>();
      // Only a table of sectors has them in the order in which they were numbered.
      if (table.has(Attributes.AZIMUTH) || Positions.hasAny(table)) {
        forms.add(
            form(
                stem,
                rows,
                row ->
                    row.line().cell(stem.index())
                        + "-"
                        + counts.merge(row.line().cell(stem.index()), 1, Integer::sum)));
      }
    }
    if (table.has(Attributes.COUNTRY) && table.has(Attributes.AREA)) {
      ids.forEach(
          id ->
              forms.add(
                  form(
                      id,
                      rows,
                      row ->
                          id.cell(row.line())
                              .map(cell -> SectorNames.globalId(row, cell))
                              .orElse(""))));
    }
    form =
        forms.stream()
            .max(Comparator.comparingLong(this::found))
            .orElseThrow(() -> table.lacks("the sector", "sector=COLUMN"));
    table.choose(form.column);
  }

  private static Form form(Column column, List<Row> rows, Function<Row, String> name) {
    List<String> names = new ArrayList<>();
    rows.forEach(row -> names.add(name.apply(row)));
    return new Form(column, names);
  }

  private long found(Form each) {
    return each.names.stream().filter(name -> sectors.only(name).isPresent()).count();
  }

  String of(int rowIndex) {
    return form.names.get(rowIndex);
  }

  boolean isKnown(int rowIndex) {
    return sectors.only(form.names.get(rowIndex)).isPresent();
  }

  boolean areDistinct() {
    return new HashSet<>(form.names).size() == form.names.size();
  }

  /** Returns a row's sector, unless it is one that may be skipped. */
  Optional<String> find(int rowIndex, Row row, Notes notes) {
    Cell cell =
        form.column
            .cell(row.line())
            .orElseThrow(
                () -> row.error(form.column.header() + " is blank; fill it in or remove the row"));
    return sectors.find(row, cell, form.names.get(rowIndex), notes);
  }
}
