package io.cellsweep.network.importing;

import io.cellsweep.formats.geo.Angle;
import io.cellsweep.formats.geo.EmptyRegions;
import io.cellsweep.formats.geo.Point;
import io.cellsweep.formats.input.InputException;
import io.cellsweep.formats.table.Attribute;
import io.cellsweep.formats.table.Cell;
import io.cellsweep.formats.table.Columns;
import io.cellsweep.formats.table.Notes;
import io.cellsweep.formats.table.Row;
import io.cellsweep.formats.table.Vocabulary;
import io.cellsweep.network.settings.Setting;
import io.cellsweep.network.settings.Settings;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Positions as latitude and longitude, in columns of their own or in one attribute. */
final class DegreeForm implements Positions.Form {
  private static final Pattern WKT =
      Pattern.compile("(?i)(?:SRID=4326;)?POINT ?Z? ?\\( ?(\\S+) (\\S+?)(?: \\S+)? ?\\)");

  private final Columns table;
  private final Settings settings;
  private final Setting<String> order;
  private final Notes notes;

  DegreeForm(Columns table, Settings settings, Setting<String> order, Notes notes) {
    this.table = table;
    this.settings = settings;
    this.order = order;
    this.notes = notes;
  }

  @Override
  public boolean inDegrees() {
    return true;
  }

  @Override
  public Optional<Point> point(Row row) {
    if (table.isNamed(Attributes.POSITION)
        || !table.has(Attributes.LAT)
        || !table.has(Attributes.LON)) {
      return row.own(Attributes.POSITION).map(cell -> pair(row, cell));
    }
    Optional<Angle> lat =
        row.own(Attributes.LAT).map(cell -> angle(row, cell, Attributes.REST_OF_LAT));
    Optional<Angle> lon =
        row.own(Attributes.LON).map(cell -> angle(row, cell, Attributes.REST_OF_LON));
    return lat.flatMap(north -> lon.map(east -> ordered(row, north, east)));
  }

  @Override
  public void requireClear(List<Positions.Located> located) {
    Point middle = Point.median(located.stream().map(Positions.Located::point).toList());
    Optional<String> region = EmptyRegions.looksSwapped(middle);
    if (region.isPresent() && !settings.has(order)) {
      throw table
          .table()
          .error(
              ("latitude and longitude look swapped: %s lies %s. Say which with --set"
                      + " %s=swapped or %s=as-written")
                  .formatted(middle.asDegrees(), region.get(), order.name(), order.name()))
          .settledBy("--set", order.name() + "=swapped");
    }
  }

  private static Angle angle(Row row, Cell cell, List<Attribute> rest) {
    String text =
        Stream.concat(
                Stream.of(cell), rest.stream().flatMap(attribute -> row.own(attribute).stream()))
            .map(Cell::plainText)
            .collect(Collectors.joining(" "));
    String rule =
        text.matches("O.*|.*O")
            ? "O is east in German and west in French, so replace it with E or W"
            : "it must be degrees, such as 52.3702 or 52°22'13\"N";
    Angle angle =
        Angle.parse(
                Vocabulary.has("header.o_is_west", cell.column().header())
                    ? text.replaceAll("(?i)^O|O$", "W")
                    : text)
            .orElseThrow(
                () ->
                    cell.error(
                        text.equals(cell.plainText())
                            ? rule
                            : "with its other columns that is '" + text + "', and " + rule));
    double degrees =
        cell.column().header().matches("(?i).*[(\\[]rad.*")
            ? Math.toDegrees(angle.degrees())
            : angle.degrees();
    boolean negated =
        angle.hemisphere().isEmpty()
            && cell.column().header().matches("(?i).*[(\\[]\\W*(deg )?(S|W|south|west)[)\\]]");
    return new Angle(negated ? -Math.abs(degrees) : degrees, angle.hemisphere());
  }

  private Point pair(Row row, Cell cell) {
    Matcher wkt = WKT.matcher(cell.plainText());
    List<Angle> angles =
        Angle.parsePair(wkt.matches() ? wkt.group(2) + ";" + wkt.group(1) : cell.plainText());
    if (angles.isEmpty()) {
      throw PositionGuess.addTo(
          cell.error("it must be a latitude and a longitude, such as 52.3702, 4.8952"), table);
    }
    String header = cell.column().header().toLowerCase(Locale.ROOT);
    if (!wkt.matches() && header.matches(".*(lon|lng).*lat.*")) {
      return ordered(row, angles.get(1), angles.get(0));
    }
    if (!wkt.matches()
        && !header.contains("lat")
        && angles.get(0).hemisphere().isEmpty()
        && !settings.has(order)) {
      notes.assumed(
          "%s: the latitude first in %s; if not, --set %s=swapped"
              .formatted(table.table().shortName(), cell.column().header(), order.name()));
    }
    return ordered(row, angles.get(0), angles.get(1));
  }

  /** Letters of hemispheres settle the order; without them the setting does. */
  private Point ordered(Row row, Angle lat, Angle lon) {
    if ((lat.isLatitude() && lon.isLatitude()) || (lat.isLongitude() && lon.isLongitude())) {
      throw row.error(
          "the position has the hemispheres %s and %s; it needs N or S, and E or W"
              .formatted(lat.hemisphere(), lon.hemisphere()));
    }
    boolean lettered = !(lat.hemisphere() + lon.hemisphere()).isEmpty();
    boolean swap = lettered ? lat.isLongitude() || lon.isLatitude() : settings.is(order, "swapped");
    Point point =
        swap ? new Point(lat.degrees(), lon.degrees()) : new Point(lon.degrees(), lat.degrees());
    if (Math.abs(point.north()) > 90 || Math.abs(point.east()) > 180) {
      boolean fitsSwapped = Math.abs(point.east()) <= 90 && Math.abs(point.north()) <= 180;
      InputException error =
          row.error(
              point.asDegrees()
                  + " is not on the earth; "
                  + (fitsSwapped && !swap
                      ? "if the two are swapped, say --set " + order.name() + "=swapped"
                      : "correct it, or name projected positions with "
                          + table.option()
                          + " x=COLUMN and y=COLUMN"));
      throw fitsSwapped && !swap
          ? error.settledBy("--set", order.name() + "=swapped")
          : PositionGuess.addTo(error, table);
    }
    return point;
  }
}
