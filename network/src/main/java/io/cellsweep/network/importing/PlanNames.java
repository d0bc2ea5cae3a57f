package io.cellsweep.network.importing;

import io.cellsweep.formats.table.Cell;
import io.cellsweep.formats.table.Column;
import io.cellsweep.formats.table.Columns;
import io.cellsweep.formats.table.Notes;
import io.cellsweep.formats.table.Row;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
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

  PlanNames(Columns table, Ids sectors, NetworkReading reading) {
    this.sectors = sectors;
    NameColumn.adopt(table, Ids.SECTOR);
    List<Row> rows = table.rows();
    List<Column> ids = reading.idColumnsOfPlan(table);
    List<Column> sites = table.candidates(Attributes.SITE);
    List<Form> forms = new ArrayList<>();
    for (Column id : ids) {
      forms.add(form(id, rows, row -> text(row, id)));
    }
    for (Column site : sites) {
      for (Column id : ids) {
        forms.add(form(id, rows, row -> text(row, site) + "-" + text(row, id)));
      }
    }
    // Only a table of sectors has its rows in the order in which they were numbered.
    if (table.has(Attributes.AZIMUTH) || Positions.hasAny(table)) {
      for (Column stem : Stream.concat(ids.stream(), sites.stream()).toList()) {
        Map<String, Integer> counts = new HashMap<>();
        forms.add(
            form(
                stem,
                rows,
                row -> text(row, stem) + "-" + counts.merge(text(row, stem), 1, Integer::sum)));
      }
    }
    if (table.has(Attributes.COUNTRY) && table.has(Attributes.AREA)) {
      for (Column id : ids) {
        forms.add(
            form(
                id,
                rows,
                row ->
                    id.cell(row.line()).map(cell -> SectorNames.globalId(row, cell)).orElse("")));
      }
    }
    if (forms.isEmpty()) {
      throw table.lacks("the sector", "sector=COLUMN");
    }
    form = Collections.max(forms, Comparator.comparingLong(this::found));
    table.choose(form.column);
  }

  private static String text(Row row, Column column) {
    return row.line().cell(column.index());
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
