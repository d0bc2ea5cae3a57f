package io.cellsweep.network.importing;

import io.cellsweep.formats.geo.Crs;
import io.cellsweep.formats.geo.Point;
import io.cellsweep.formats.input.InputException;
import io.cellsweep.formats.input.Numbers;
import io.cellsweep.formats.table.Cell;
import io.cellsweep.formats.table.Columns;
import io.cellsweep.formats.table.Notes;
import io.cellsweep.formats.table.Row;
import io.cellsweep.formats.table.Vocabulary;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Positions as x and y: metres as they are, or degrees if their coordinate system is known. */
class GridForm implements Positions.Form {
  private static final double POLE_DEG = 89.999;

  private final Columns table;
  private final Optional<String> crs;
  private final Notes notes;
  private final Map<String, Optional<Crs>> systems = new HashMap<>();

  GridForm(Columns table, Optional<String> crs, Notes notes) {
    this.table = table;
    this.crs = crs;
    this.notes = notes;
  }

  @Override
  public boolean inDegrees() {
    return crs.isPresent() || table.has(Attributes.CRS);
  }

  @Override
  public Optional<Point> point(Row row) {
    return row.own(Attributes.X).flatMap(x -> row.own(Attributes.Y).map(y -> onGrid(row, x, y)));
  }

  /** Refuses numbers without a unit that are too small or too close together to be metres. */
  @Override
  public void requireClear(List<Positions.Located> located) {
    Row first = located.get(0).row();
    Cell x = first.cell(Attributes.X).orElseThrow();
    Cell y = first.cell(Attributes.Y).orElseThrow();
    if (inDegrees() || (!x.unit().isEmpty() && !y.unit().isEmpty())) {
      return;
    }
    double size =
        located.stream()
            .mapToDouble(each -> each.point().distance(new Point(0, 0)))
            .max()
            .orElse(0);
    double span =
        located.stream()
            .mapToDouble(each -> each.point().distance(located.get(0).point()))
            .max()
            .orElse(0);
    if (size < 10_000 && span > 0 && span < 100) {
      boolean likeDegrees =
          span < 5
              && located.stream()
                  .allMatch(
                      each ->
                          Math.abs(each.point().east()) <= 180
                              && Math.abs(each.point().north()) <= 90);
      throw table
          .table()
          .error(
              String.format(
                  "%s and %s have no unit and are too small for metres. For degrees say %s %s; for km say %s %s (or x_m and y_m)",
                  x.column().header(),
                  y.column().header(),
                  x.naming("lon"),
                  y.naming("lat"),
                  x.naming("x_km"),
                  y.naming("y_km")))
          .settledBy(
              table.option(),
              x.pair(likeDegrees ? "lon" : "x_km"),
              table.option(),
              y.pair(likeDegrees ? "lat" : "y_km"));
    }
    notes.assumed(
        "%s: metres in %s and %s"
            .formatted(table.table().shortName(), x.column().header(), y.column().header()));
  }

  private Point onGrid(Row row, Cell x, Cell y) {
    if (!inDegrees()) {
      return new Point(x.metres(), y.metres());
    }
    String name = crs.orElseGet(() -> row.require(Attributes.CRS).text());
    boolean isNew = !systems.containsKey(name);
    Crs system =
        systems
            .computeIfAbsent(name, Crs::named)
            .orElseThrow(
                () ->
                    new InputException(
                        "crs is '"
                            + name
                            + "', which is not known; give an EPSG code, such as --crs EPSG:28992"));
    Point point = new Point(coordinate(x, system), coordinate(y, system));
    Optional<Point> degrees = system.toDegrees(point);
    if (isNew) {
      describe(name, system, x, y, point);
    }

    if (degrees.filter(this::isOnMap).isPresent()) {
      return degrees.get();
    }
    InputException error =
        row.error(
            "the position is off the map of %s; is --crs right, and is %s the easting?"
                .formatted(name, x.column().header()));
    throw system.toDegrees(point.swapped()).filter(this::isOnMap).isPresent()
            && !table.isNamed(Attributes.X)
        ? error.settledBy(table.option(), y.pair("x"), table.option(), x.pair("y"))
        : error;
  }

  /** Far off its map, a projection may answer with a pole. */
  boolean isOnMap(Point degrees) {
    return Math.abs(degrees.north()) < POLE_DEG;
  }

  /** A number without a unit is in the system's own. */
  double coordinate(Cell cell, Crs system) {
    if (cell.unit().isEmpty()) {
      return cell.metres();
    }
    // Nobody writes which foot is meant, and they differ by metres over a grid.
    boolean bothFeet =
        cell.unit().equals("ft") && Math.abs(system.metresPerUnit() / 0.3048 - 1) < 1e-4;
    return bothFeet ? cell.number() : cell.metres() / system.metresPerUnit();
  }

  /** Notes the system and its unit, and refuses one that we would place wrongly. */
  void describe(String name, Crs system, Cell x, Cell y, Point point) {
    if (system.isMisplaced()) {
      throw new InputException(
          "crs is '"
              + name
              + "', which cellsweep would place wrongly by kilometres; convert the positions to WGS 84 first, as with QGIS or cs2cs");
    }
    String unit = unitOf(system);
    notes.read(table.table().shortName() + ": positions in " + name + ", which counts in " + unit);
    if (system.isNorthFirst()
        && !table.isNamed(Attributes.X)
        && !table.has(Attributes.CRS)
        && Vocabulary.key(x.column().header()).contains("x")) {
      Function<Point, String> where =
          each ->
              system
                  .toDegrees(each)
                  .map(degrees -> degrees.rounded(100).asDegrees())
                  .orElse("no place on its map");
      notes.warned(
          ("%s: %s defines its first axis, X, as north, but GIS exports put east there. %s"
                      + " is assumed to be east, which puts the first row at %s. For the other order,"
                      + " which puts it at %s, say %s ")
                  .formatted(
                      table.table().shortName(),
                      name,
                      x.column().header(),
                      where.apply(point),
                      where.apply(point.swapped()),
                      y.naming("x"))
              + x.naming("y"));
    }
  }

  private static String unitOf(Crs system) {
    if (system.isGeographic()) {
      return "degrees";
    }
    if (system.metresPerUnit() == 1) {
      return "metres";
    }
    boolean feet = Math.abs(system.metresPerUnit() - 0.3048) < 1e-4;
    return feet ? "feet" : "steps of " + Numbers.brief(system.metresPerUnit()) + " m";
  }
}
