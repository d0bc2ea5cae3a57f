package io.cellsweep.formats.geo;

import io.cellsweep.formats.input.Numbers;
import io.cellsweep.terrain.Terrain;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * A position in some pair of units: degrees of WGS 84, metres of a grid, or km of a scenario.
 *
 * @param east the longitude or x
 * @param north the latitude or y
 */
public record Point(double east, double north) {
  /** Returns the point of the median coordinates, which stray points do not move. */
  public static Point median(List<Point> points) {
    return new Point(median(points, Point::east), median(points, Point::north));
  }

  /** Returns the rectangle around points in km. */
  public static Terrain.Area around(List<Point> points) {
    DoubleSummaryStatistics east = points.stream().mapToDouble(Point::east).summaryStatistics();
    DoubleSummaryStatistics north = points.stream().mapToDouble(Point::north).summaryStatistics();
    return new Terrain.Area(east.getMin(), north.getMin(), east.getMax(), north.getMax());
  }

  private static double median(List<Point> points, ToDoubleFunction<Point> axis) {
    return points.stream().mapToDouble(axis).sorted().toArray()[points.size() / 2];
  }

  /** Returns a point in degrees for people. */
  public String asDegrees() {
    Point shown = rounded(1e5);
    return "latitude " + Numbers.text(shown.north) + ", longitude " + Numbers.text(shown.east);
  }

  public Point swapped() {
    return new Point(north, east);
  }

  /** Returns the distance on a flat map. */
  public double distance(Point other) {
    double dx = east - other.east;
    double dy = north - other.north;
    return Math.sqrt(dx * dx + dy * dy);
  }

  /** Returns this point in steps of {@code 1 / stepsPerUnit}. */
  public Point rounded(double stepsPerUnit) {
    return new Point(
        Math.rint(east * stepsPerUnit) / stepsPerUnit + 0.0,
        Math.rint(north * stepsPerUnit) / stepsPerUnit + 0.0);
  }

  /** Returns two opposite corners of the square that reaches this far from here. */
  public List<Point> corners(double halfSide) {
    return List.of(
        new Point(east - halfSide, north - halfSide), new Point(east + halfSide, north + halfSide));
  }
}
