package io.cellsweep.network.elevation;

import io.cellsweep.formats.geo.LocalPlane;
import io.cellsweep.formats.geo.Point;
import io.cellsweep.terrain.Terrain;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.apache.commons.math3.geometry.euclidean.twod.hull.MonotoneChain;

/**
 * The ground that a network needs.
 *
 * @param plane where it lies on the earth
 * @param outline the corners, in km, of the convex area in which heights must be known
 * @param area the wider area for which heights are kept
 */
public record Footprint(LocalPlane plane, List<Point> outline, Terrain.Area area) {
  private static final double LEAST_MARGIN_KM = 2;
  private static final double MARGIN_SHARE = 0.05;
  private static final int RIM_POINTS_PER_SIDE = 32;

  /**
   * Returns the footprint around some places. Its area ends on whole km, so that networks that
   * differ a little share it.
   *
   * @param needed places whose heights must be known, as must those between them
   * @param others further places for the area to hold
   */
  public static Footprint of(
      LocalPlane plane, List<Point> needed, List<Point> others, Optional<Double> marginKm) {
    Terrain.Area tight = Point.around(Stream.concat(needed.stream(), others.stream()).toList());
    Terrain.Area wide =
        tight.widened(
            marginKm.orElse(Math.max(LEAST_MARGIN_KM, MARGIN_SHARE * tight.longerSideKm())));
    List<Vector2D> distinct =
        needed.stream().distinct().map(point -> new Vector2D(point.east(), point.north())).toList();
    Collection<Vector2D> hull =
        distinct.size() < 3 ? distinct : new MonotoneChain().findHullVertices(distinct);
    return new Footprint(
        plane,
        hull.stream().map(corner -> new Point(corner.getX(), corner.getY())).toList(),
        new Terrain.Area(
            Math.ceil(wide.westKm()) - 1,
            Math.ceil(wide.southKm()) - 1,
            Math.floor(wide.eastKm()) + 1,
            Math.floor(wide.northKm()) + 1));
  }

  /** Returns longitudes and latitudes along the edge of an area. */
  public static List<Point> rim(LocalPlane plane, Terrain.Area area) {
    List<Point> rim = new ArrayList<>();
    for (int k = 0; k <= RIM_POINTS_PER_SIDE; k++) {
      double share = (double) k / RIM_POINTS_PER_SIDE;
      double x = area.westKm() + share * (area.eastKm() - area.westKm());
      double y = area.southKm() + share * (area.northKm() - area.southKm());
      rim.addAll(List.of(new Point(x, area.southKm()), new Point(x, area.northKm())));
      rim.addAll(List.of(new Point(area.westKm(), y), new Point(area.eastKm(), y)));
    }
    return rim.stream().map(plane::toDegrees).toList();
  }

  /** Returns a text that tells footprints apart, and is the same on every machine. */
  public String key() {
    List<Point> points = new ArrayList<>(List.of(plane.origin()));
    points.add(new Point(area.westKm(), area.southKm()));
    points.add(new Point(area.eastKm(), area.northKm()));
    outline.forEach(corner -> points.add(corner.rounded(10)));
    StringJoiner key = new StringJoiner(" ");
    for (Point point : points) {
      key.add(Double.doubleToLongBits(point.east()) + "," + Double.doubleToLongBits(point.north()));
    }
    return key.toString();
  }
}
