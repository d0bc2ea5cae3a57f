package io.cellsweep.network.importing;

import io.cellsweep.formats.geo.Point;
import io.cellsweep.formats.input.InputException;
import io.cellsweep.formats.table.Columns;
import io.cellsweep.formats.table.Notes;
import io.cellsweep.formats.table.Row;
import io.cellsweep.network.settings.ImportSettings;
import io.cellsweep.network.settings.Setting;
import io.cellsweep.network.settings.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Reads where rows lie: in degrees where the table has them or names its coordinate system, and
 * otherwise in metres of its grid.
 */
final class Positions {
  /** A row and its position. */
  record Located(Row row, Point point) {}

  /** One way in which a table gives positions. */
  interface Form {
    boolean inDegrees();

    /** Returns a row's position, unless it is blank. */
    Optional<Point> point(Row row);

    /** Refuses what only all the positions together show to be ambiguous. */
    void requireClear(List<Located> all);
  }

  private final Columns table;
  private final Form form;
  private final Notes notes;

  /**
   * Chooses the columns.
   *
   * @param order the setting that settles swapped coordinates
   * @param preferGrid whether x and y go before degrees, because another table has nothing else
   */
  Positions(
      List<Columns> tables,
      Settings settings,
      Setting<String> order,
      boolean preferGrid,
      Notes notes) {
    this.table =
        tables.stream()
            .filter(Positions::hasAny)
            .findFirst()
            .orElseThrow(() -> lacking(tables, settings));
    boolean named = table.isNamed(Attributes.LAT) || table.isNamed(Attributes.POSITION);
    boolean grid =
        hasGrid(table)
            && !named
            && (preferGrid || table.isNamed(Attributes.X) || !table.has(Attributes.LAT));
    this.form =
        grid
            ? NetworkReading.of(settings).gridForm(table, settings.find(ImportSettings.CRS), notes)
            : new DegreeForm(table, settings, order, notes);
    this.notes = notes;
  }

  static boolean hasDegrees(Columns table) {
    return (table.has(Attributes.LAT) && table.has(Attributes.LON))
        || table.has(Attributes.POSITION);
  }

  static boolean hasAny(Columns table) {
    return hasDegrees(table) || hasGrid(table);
  }

  private static boolean hasGrid(Columns table) {
    return table.has(Attributes.X) && table.has(Attributes.Y);
  }

  private static InputException lacking(List<Columns> tables, Settings settings) {
    boolean couldJoin = tables.size() == 1 && tables.get(0).has(Attributes.SITE);
    InputException error =
        tables
            .get(0)
            .lacks(
                "the position",
                "lat=COLUMN and lon=COLUMN, or x= and y=, or position= for both in one"
                    + (couldJoin ? "; or join a table of sites with --sites FILE" : ""));
    if (tables.size() == 1
        && tables
            .get(0)
            .table()
            .name()
            .startsWith(settings.find(ImportSettings.SECTORS).orElse("") + ", sheet ")) {
      error.settledBy("--sites", settings.get(ImportSettings.SECTORS));
    }
    tables.forEach(table -> PositionGuess.addTo(error, table));
    return error;
  }

  boolean inDegrees() {
    return form.inDegrees();
  }

  /** Returns the rows that have a position. */
  List<Located> read(List<Row> rows) {
    List<Located> located = new ArrayList<>();
    for (Row row : rows) {
      Optional<Point> point =
          row.chain().filter(part -> part.columns() == table).findFirst().flatMap(form::point);
      if (point.isEmpty()) {
        row.skipped(notes, "no position");
      } else if (form.inDegrees() && point.get().equals(new Point(0, 0))) {
        row.skipped(notes, "latitude and longitude both 0, which stands for no position");
      } else {
        located.add(new Located(row, point.get()));
      }
    }
    if (located.isEmpty()) {
      throw table.table().error("no row has a position");
    }
    form.requireClear(located);
    return located;
  }
}
