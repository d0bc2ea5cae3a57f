package io.cellsweep.formats.raster;

import io.cellsweep.formats.geo.Crs;
import io.cellsweep.formats.geo.LocalPlane;
import io.cellsweep.formats.geo.Point;
import java.util.Optional;

/**
 * Where a raster's pixels lie. Their centres have whole columns and rows, from 0.
 *
 * @param crs the coordinate system
 * @param first the centre of the first pixel
 * @param columnStep from one column to the next
 * @param rowStep from one row to the next
 * @param columns how many there are
 * @param rows how many there are
 */
public record Lattice(
    Crs crs, Point first, Point columnStep, Point rowStep, int columns, int rows) {
  /** Returns whether its steps span a plane. */
  public boolean isSound() {
    return columns > 0
        && rows > 0
        && Double.isFinite(first.east() + first.north() + determinant())
        && determinant() != 0;
  }

  /** Returns the column, as east, and the row, as north, of a longitude and latitude. */
  public Optional<Point> pixel(Point degrees) {
    return crs.fromDegrees(degrees).map(this::pixelAt);
  }

  /** Returns the column and the row at which a pixel of another lattice lies. */
  public Optional<Point> pixel(Lattice other, double column, double row) {
    return other.crs.definition().equals(crs.definition())
        ? Optional.of(pixelAt(other.position(column, row)))
        : other.degrees(column, row).flatMap(this::pixel);
  }

  public Optional<Point> degrees(double column, double row) {
    Point position = position(column, row);
    return crs.toDegrees(
        crs.isGeographic()
            ? new Point(Math.IEEEremainder(position.east(), 360), position.north())
            : position);
  }

  /** Returns whether a column and row fall into one of its pixels. */
  public boolean covers(Point pixel) {
    double reach = 0.5 + 1e-6;
    return pixel.east() >= -reach
        && pixel.north() >= -reach
        && pixel.east() <= columns - 1 + reach
        && pixel.north() <= rows - 1 + reach;
  }

  /** Returns the lattice of a window's pixels. */
  public Lattice within(Window window) {
    return new Lattice(
        crs,
        position(window.column(), window.row()),
        scaled(columnStep, window.stride()),
        scaled(rowStep, window.stride()),
        window.columns(),
        window.rows());
  }

  /** Returns the length in km of a pixel's two sides, along the row and along the column. */
  public Optional<Point> sidesKm(double column, double row, LocalPlane plane) {
    Point own = degrees(column, row).map(plane::toKm).orElse(null);
    Point next = degrees(column + 1, row).map(plane::toKm).orElse(null);
    Point below = degrees(column, row + 1).map(plane::toKm).orElse(null);
    if (own == null || next == null || below == null) {
      return Optional.empty();
    }
    return Optional.of(new Point(own.distance(next), own.distance(below)));
  }

  private static Point scaled(Point step, int factor) {
    return new Point(factor * step.east(), factor * step.north());
  }

  private Point position(double column, double row) {
    return new Point(
        first.east() + column * columnStep.east() + row * rowStep.east(),
        first.north() + column * columnStep.north() + row * rowStep.north());
  }

  /** A longitude is taken in the turn of the earth that is nearest to the lattice's middle. */
  private Point pixelAt(Point position) {
    double east = position.east() - first.east();
    if (crs.isGeographic()) {
      east -= 360 * Math.rint((east - columnStep.east() * columns / 2) / 360);
    }
    double north = position.north() - first.north();
    return new Point(
        (east * rowStep.north() - north * rowStep.east()) / determinant(),
        (north * columnStep.east() - east * columnStep.north()) / determinant());
  }

  private double determinant() {
    return columnStep.east() * rowStep.north() - columnStep.north() * rowStep.east();
  }
}
