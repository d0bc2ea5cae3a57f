package io.cellsweep.network.elevation;

import io.cellsweep.formats.geo.DegreeTile;
import io.cellsweep.formats.geo.Point;
import io.cellsweep.formats.input.InputException;
import io.cellsweep.formats.input.Numbers;
import io.cellsweep.formats.raster.Lattice;
import io.cellsweep.formats.table.Notes;
import io.cellsweep.terrain.Terrain;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which pixels of a lattice the rasters cover, and what to say of those that they do not. */
final class Coverage {
  private static final int MOST_NAMED = 12;

  final BitSet covered = new BitSet();
  private final Lattice lattice;

  Coverage(Lattice lattice) {
    this.lattice = lattice;
  }

  IntStream uncovered() {
    BitSet others = (BitSet) covered.clone();
    others.flip(0, lattice.columns() * lattice.rows());
    return others.stream();
  }

  Optional<Point> degrees(int pixel) {
    return lattice.degrees(pixel % lattice.columns(), Math.floorDiv(pixel, lattice.columns()));
  }

  /** Returns the names of the tiles in which these pixels lie. */
  SortedSet<String> tiles(IntStream pixels) {
    return pixels
        .mapToObj(this::degrees)
        .flatMap(Optional::stream)
        .map(DegreeTile::at)
        .distinct()
        .map(DegreeTile::toString)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** Refuses rasters that leave out some of the network's outline. */
  void require(String path, Footprint footprint, boolean canCrop) {
    int[] missing = inside(footprint).filter(pixel -> !covered.get(pixel)).toArray();
    if (missing.length > 0) {
      SortedSet<String> tiles = tiles(Arrays.stream(missing));
      throw new InputException(
          path
              + ": it has no heights for a part of the network, as at "
              + degrees(missing[missing.length / 2]).map(Point::asDegrees).orElse("its edge")
              + ". Add "
              + named(tiles)
              + "; or, if what is missing is sea, say --set sea_tiles="
              + (tiles.size() > MOST_NAMED ? "all" : String.join(",", tiles))
              + (canCrop ? "; or leave that part out with --bbox" + box(missing) : ""));
    }
  }

  static String named(SortedSet<String> tiles) {
    return (tiles.size() == 1 ? "the tile " : "the tiles ") + Notes.some(tiles, MOST_NAMED);
  }

  /** Returns the covered box as an option's value, if it holds nothing that is missing. */
  private String box(int[] missing) {
    if (!lattice.crs().isGeographic() || covered.isEmpty()) {
      return "";
    }
    IntSummaryStatistics columns =
        covered.stream().map(pixel -> pixel % lattice.columns()).summaryStatistics();
    int top = covered.nextSetBit(0) / lattice.columns();
    int bottom = (covered.length() - 1) / lattice.columns();
    if (Arrays.stream(missing)
        .anyMatch(
            pixel ->
                pixel % lattice.columns() >= columns.getMin()
                    && pixel % lattice.columns() <= columns.getMax()
                    && pixel / lattice.columns() >= top
                    && pixel / lattice.columns() <= bottom)) {
      return "";
    }
    Terrain.Area box =
        Point.around(
            Stream.of(
                    lattice.degrees(columns.getMin(), top),
                    lattice.degrees(columns.getMax(), bottom))
                .flatMap(Optional::stream)
                .map(corner -> corner.rounded(1e5))
                .toList());
    return DoubleStream.of(box.westKm(), box.southKm(), box.eastKm(), box.northKm())
        .mapToObj(Numbers::text)
        .collect(Collectors.joining(",", "=", ""));
  }

  /**
   * Returns the pixels in the outline. It is convex, so each row has them between its two ends on
   * the edges.
   */
  private IntStream inside(Footprint footprint) {
    List<Point> corners =
        footprint.outline().stream()
            .flatMap(km -> lattice.pixel(footprint.plane().toDegrees(km)).stream())
            .toList();
    int[] first = new int[lattice.rows()];
    int[] last = new int[lattice.rows()];
    Arrays.fill(first, lattice.columns());
    Arrays.fill(last, -1);
    for (int k = 0; k < corners.size(); k++) {
      Point from = corners.get(k);
      Point to = corners.get((k + 1) % corners.size());
      int steps = 1 + (int) (2 * from.distance(to));
      for (int step = 0; step <= steps; step++) {
        int column = (int) Math.rint(from.east() + (to.east() - from.east()) * step / steps);
        int row = (int) Math.rint(from.north() + (to.north() - from.north()) * step / steps);
        first[row] = Math.min(first[row], column);
        last[row] = Math.max(last[row], column);
      }
    }
    return IntStream.range(0, first.length)
        .flatMap(
            row ->
                IntStream.rangeClosed(first[row], last[row])
                    .map(column -> row * lattice.columns() + column));
  }
}
