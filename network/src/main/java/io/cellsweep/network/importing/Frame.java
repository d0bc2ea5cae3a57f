package io.cellsweep.network.importing;

import io.cellsweep.formats.geo.LocalPlane;
import io.cellsweep.formats.geo.Point;
import io.cellsweep.formats.geo.TypingSlip;
import io.cellsweep.formats.input.InputException;
import io.cellsweep.formats.input.Numbers;
import io.cellsweep.formats.table.Notes;
import io.cellsweep.network.settings.ImportSettings;
import io.cellsweep.network.settings.Lists;
import io.cellsweep.network.settings.Setting;
import io.cellsweep.network.settings.Settings;
import io.cellsweep.terrain.Terrain;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The flat map that sectors and demand share, and the part of it that the user asked for. */
final class Frame {
  /** Farther from the middle, a flat map is 1 % off, and a position is likelier a typing error. */
  private static final double MOST_KM = 1500;

  private static final int MOST_LINES = 5;

  private final Optional<LocalPlane> plane;
  private final Point middleKm;
  private final List<Positions.Located> sectors;

  /** Lays the map around the sectors. */
  Frame(List<Positions.Located> sectors, boolean inDegrees) {
    Point middle = Point.median(sectors.stream().map(Positions.Located::point).toList());
    plane = inDegrees ? Optional.of(new LocalPlane(middle.rounded(100))) : Optional.empty();
    middleKm = toKm(middle);
    this.sectors = sectors;
  }

  /** Returns the test for a position in {@code bbox}, which all pass if there is none. */
  static Predicate<Point> box(Settings settings) {
    if (!settings.has(ImportSettings.BBOX)) {
      return point -> true;
    }
    double[] box =
        Lists.texts(settings.get(ImportSettings.BBOX)).stream()
            .mapToDouble(Double::parseDouble)
            .toArray();
    return point ->
        point.east() >= box[0]
            && point.north() >= box[1]
            && point.east() <= box[2]
            && point.north() <= box[3];
  }

  /** Returns the rows inside {@code bbox}. */
  static List<Positions.Located> inBox(
      List<Positions.Located> all, Settings settings, Notes notes) {
    Predicate<Point> inside = box(settings);
    all.stream()
        .filter(each -> !inside.test(each.point()))
        .forEach(each -> each.row().skipped(notes, "outside the box"));
    return all.stream().filter(each -> inside.test(each.point())).toList();
  }

  /** Does as {@link #inBox}, and refuses a box that holds no row. */
  static List<Positions.Located> crop(List<Positions.Located> all, Settings settings, Notes notes) {
    List<Positions.Located> kept = inBox(all, settings, notes);
    if (kept.isEmpty()) {
      DoubleSummaryStatistics east =
          all.stream().mapToDouble(each -> each.point().rounded(1e4).east()).summaryStatistics();
      DoubleSummaryStatistics north =
          all.stream().mapToDouble(each -> each.point().rounded(1e4).north()).summaryStatistics();
      throw all.get(0)
          .row()
          .columns()
          .table()
          .error(
              "no row lies in bbox; as west,south,east,north the rows span "
                  + DoubleStream.of(east.getMin(), north.getMin(), east.getMax(), north.getMax())
                      .mapToObj(Numbers::text)
                      .collect(Collectors.joining(",")));
    }
    return kept;
  }

  Optional<LocalPlane> plane() {
    return plane;
  }

  /**
   * Returns the rows' places on the map, and refuses those far from the sectors.
   *
   * @param order the setting that swaps their table's coordinates
   */
  List<Point> places(List<Positions.Located> rows, Setting<String> order) {
    List<Point> places = rows.stream().map(each -> toKm(each.point())).toList();
    List<Positions.Located> far =
        IntStream.range(0, rows.size())
            .filter(k -> places.get(k).distance(middleKm) > MOST_KM)
            .mapToObj(rows::get)
            .toList();
    if (!far.isEmpty()) {
      throw tooFar(far, rows.size(), order);
    }
    return places;
  }

  private InputException tooFar(List<Positions.Located> far, int count, Setting<String> order) {
    Positions.Located first = far.get(0);
    long swapped =
        far.stream()
            .filter(
                each ->
                    plane.isPresent() && toKm(each.point().swapped()).distance(middleKm) <= MOST_KM)
            .count();
    String text =
        Numbers.format(
            "its position is %,.0f km from the middle of the sectors, and the limit is %,.0f. So far out: %s of %,d (%s). ",
            toKm(first.point()).distance(middleKm),
            MOST_KM,
            Numbers.count(far.size(), "row"),
            count,
            Notes.some(far.stream().map(each -> each.row().place()).toList(), MOST_LINES));
    if (swapped == count) {
      return first
          .row()
          .error(
              text
                  + "Their latitude and longitude look swapped; say --set "
                  + order.name()
                  + "=swapped")
          .settledBy("--set", order.name() + "=swapped");
    }
    String box = "--bbox=" + boxOfSectors();
    Optional<String> slip = swapped > 0 ? Optional.empty() : slip(first.point());
    String swaps =
        swapped > 0 ? "Latitude and longitude look swapped in " + swapped + " of them. " : "";
    String fix =
        slip.isPresent()
            ? "Here " + slip.get()
            : swaps + "Correct the table, or leave just those out with " + box;
    InputException error = first.row().error(text + fix);
    return slip.isPresent() || swapped > 0 ? error.setAsideBy(box) : error.settledBy(box);
  }

  /** Returns a box that holds the sectors which are not far out, with room for their demand. */
  private String boxOfSectors() {
    double margin = plane.isPresent() ? 1 : 100_000;
    Terrain.Area box =
        Point.around(near().stream().map(Positions.Located::point).toList()).widened(margin);
    return DoubleStream.of(
            Math.floor(box.westKm()),
            Math.floor(box.southKm()),
            Math.ceil(box.eastKm()),
            Math.ceil(box.northKm()))
        .mapToObj(Numbers::text)
        .collect(Collectors.joining(","));
  }

  /**
   * The median of each coordinate may lie far from every sector; then one of them stands for the
   * rest.
   */
  private List<Positions.Located> near() {
    List<Positions.Located> near =
        sectors.stream().filter(each -> toKm(each.point()).distance(middleKm) <= MOST_KM).toList();
    return near.isEmpty() ? sectors.subList(sectors.size() - 1, sectors.size()) : near;
  }

  /** The fault may as well lie in the many rows as in the one, so both are named. */
  private Optional<String> slip(Point far) {
    List<Positions.Located> others = near();
    List<Integer> lines = others.stream().map(each -> each.row().line().number()).toList();
    String name =
        "the sectors in "
            + (lines.size() == 1 ? "line " : "lines ")
            + Notes.some(lines, MOST_LINES);
    return plane.flatMap(map -> TypingSlip.between(far, map.toDegrees(middleKm), "this row", name));
  }

  /** Returns the rectangle around the sectors. */
  Terrain.Area sectorArea() {
    return Point.around(sectors.stream().map(each -> toKm(each.point())).toList());
  }

  /** Returns the degrees or the grid's metres of a place on the map. */
  Point position(Point km) {
    return plane
        .map(map -> map.toDegrees(km))
        .orElseGet(() -> new Point(1000 * km.east(), 1000 * km.north()));
  }

  Point toKm(Point point) {
    return plane
        .map(map -> map.toKm(point))
        .orElseGet(() -> new Point(point.east() / 1000, point.north() / 1000).rounded(1e6));
  }
}
