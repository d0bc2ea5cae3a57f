package io.cellsweep.network.elevation;

import io.cellsweep.formats.geo.LocalPlane;
import io.cellsweep.formats.geo.Point;
import io.cellsweep.formats.input.Numbers;
import io.cellsweep.formats.raster.Lattice;
import io.cellsweep.formats.raster.Raster;
import io.cellsweep.formats.raster.Window;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/** The part of one raster that lies in a network's area. */
final class Piece {
  /** The cut has at most this many pixels, and none much finer than a profile can use. */
  static final int MOST_PIXELS = 16_000_000;

  private static final double FINEST_KM = 0.01;

  /** No land lies outside these, so a value there is an undeclared mark for a void. */
  static final float LOWEST_M = -500;

  static final float HIGHEST_M = 9000;

  /** A raster has few such marks. Resampling may smear them into some more values. */
  private static final int MOST_MARKS = 50;

  /** A place this close to a pixel's centre takes its height unchanged. */
  private static final double ALIGNED = 1e-3;

  final String name;
  final String sha256;

  /** The raster's own lattice, thinned and laid over the whole area. */
  final Lattice overArea;

  /** The longer side of that lattice's pixels. */
  final double pixelKm;

  final boolean thinned;
  private final Lattice whole;
  private final Window window;
  private final float[] heightsM;

  private Piece(Raster raster, Window overArea, Window window, double pixelKm) {
    name = raster.file().name();
    whole = raster.lattice();
    this.overArea = whole.within(overArea);
    this.window = window;
    this.pixelKm = pixelKm;
    thinned = window.stride() > 1;
    heightsM = raster.read(window);
    sha256 = raster.file().sha256();
    Set<Float> marks = new HashSet<>();
    for (int k = 0; k < heightsM.length; k++) {
      if (heightsM[k] < LOWEST_M || heightsM[k] > HIGHEST_M) {
        if (marks.add(heightsM[k]) && marks.size() > MOST_MARKS) {
          throw raster
              .file()
              .error(
                  "it has many values like "
                      + Numbers.brief(heightsM[k])
                      + ", which are no heights of land in metres. It may hold the sea floor or other data, or have its bytes swapped; give another raster");
        }
        heightsM[k] = Float.NaN;
      }
    }
  }

  /** Reads the part inside a rim of longitudes and latitudes, if there is any. */
  static Optional<Piece> of(Raster raster, List<Point> rim, LocalPlane plane) {
    Lattice lattice = raster.lattice();
    List<Point> pixels = rim.stream().flatMap(degrees -> lattice.pixel(degrees).stream()).toList();
    if (pixels.size() < rim.size() || isFarSide(lattice, rim, pixels)) {
      return Optional.empty();
    }
    Window all = Window.around(pixels, 1);
    Optional<Point> sides =
        all.on(lattice).flatMap(part -> lattice.sidesKm(part.column(), part.row(), plane));
    if (sides.isEmpty()) {
      return Optional.empty();
    }
    double sideKm = Math.max(sides.get().east(), sides.get().north());
    double forSize = Math.ceil(Math.sqrt((double) all.size() / MOST_PIXELS));
    int stride = (int) Math.max(Math.floor(FINEST_KM / sideKm + 0.05), forSize);
    Window overArea = Window.around(pixels, stride);
    return overArea.on(lattice).map(window -> new Piece(raster, overArea, window, stride * sideKm));
  }

  /**
   * Far from where it is meant for, a projection folds over, and longitudes wrap around both ends
   * of a tile.
   */
  private static boolean isFarSide(Lattice lattice, List<Point> rim, List<Point> pixels) {
    if (lattice.crs().isGeographic()) {
      double degreesPerColumn = Math.abs(lattice.columnStep().east());
      return Window.around(pixels, 1).columns() * degreesPerColumn > 300
          && lattice.columns() * degreesPerColumn < 180;
    }
    return lattice
        .degrees(pixels.get(0).east(), pixels.get(0).north())
        .filter(back -> back.distance(rim.get(0)) < 0.01)
        .isEmpty();
  }

  /** Returns the pixels of another lattice that it may cover. */
  Optional<Window> on(Lattice target) {
    int steps = 16;
    List<Point> pixels = new ArrayList<>();
    for (int k = 0; k < (steps + 1) * (steps + 1); k++) {
      target
          .pixel(
              whole,
              window.column()
                  + window.stride() * ((window.columns() + 1.0) * (k % (steps + 1)) / steps - 1),
              window.row()
                  + window.stride()
                      * ((window.rows() + 1.0) * Math.floorDiv(k, steps + 1) / steps - 1))
          .ifPresent(pixels::add);
    }
    return pixels.isEmpty() ? Optional.empty() : Window.around(pixels, 1).on(target);
  }

  /**
   * Returns the height at a pixel of another lattice: none if it is not covered, and NaN on a void.
   */
  OptionalDouble heightM(Lattice target, int column, int row) {
    Optional<Point> pixel = whole.pixel(target, column, row).filter(whole::covers);
    if (pixel.isEmpty()) {
      return OptionalDouble.empty();
    }
    double across =
        snapped((pixel.get().east() - window.column()) / window.stride(), window.columns());
    double down = snapped((pixel.get().north() - window.row()) / window.stride(), window.rows());
    if (Float.isNaN(heightsM[(int) Math.rint(down) * window.columns() + (int) Math.rint(across)])) {
      return OptionalDouble.of(Double.NaN);
    }
    double sum = 0;
    double weights = 0;
    for (int j = (int) down; j <= Math.ceil(down); j++) {
      for (int i = (int) across; i <= Math.ceil(across); i++) {
        float height = heightsM[j * window.columns() + i];
        if (!Float.isNaN(height)) {
          double weight = (1 - Math.abs(across - i)) * (1 - Math.abs(down - j));
          sum += weight * height;
          weights += weight;
        }
      }
    }
    return OptionalDouble.of(sum / weights);
  }

  private static double snapped(double place, int count) {
    double inside = Math.max(0, Math.min(count - 1, place));
    return Math.abs(inside - Math.rint(inside)) < ALIGNED ? Math.rint(inside) : inside;
  }
}
