package io.cellsweep.network.topology;

import io.cellsweep.formats.geo.Point;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;

/** Where the sites of a generated topology stand, in km from the square's south-west corner. */
final class SiteLayout {
  private static final double ROW_SPACING = Math.sqrt(3) / 2;

  private SiteLayout() {}

  /**
   * Draws sites one after another. Each keeps away from the earlier ones as if there were {@code
   * crowd} sites in all, for its number from 1. That must be at least its number: the discs that
   * are kept clear then cover at most π/4 of the square, so a free place remains.
   */
  static List<Point> random(int sites, double sideKm, IntUnaryOperator crowd, Random random) {
    List<Point> places = new ArrayList<>();
    while (places.size() < sites) {
      double leastSquared = sideKm * sideKm / (4 * crowd.applyAsInt(places.size() + 1));
      Point place = new Point(sideKm * random.nextDouble(), sideKm * random.nextDouble());
      if (places.stream().allMatch(other -> squaredDistance(other, place) >= leastSquared)) {
        places.add(place);
      }
    }
    return places;
  }

  /** Fills the square from its middle outwards, so that 7 and 19 sites are whole rings. */
  static List<Point> hexagonal(int sites, double sideKm) {
    double spacingKm = sideKm / Math.sqrt(sites * ROW_SPACING);
    int reach = (int) Math.sqrt(sites) + 2;
    List<Point> lattice = new ArrayList<>();
    for (int row = -reach; row <= reach; row++) {
      for (int column = -reach; column <= reach; column++) {
        lattice.add(new Point(column + (row & 1) / 2.0, row * ROW_SPACING));
      }
    }
    return lattice.stream()
        .sorted(
            Comparator.comparingDouble(
                    (Point p) -> Math.max(Math.abs(p.east()), Math.abs(p.north())))
                .thenComparingDouble(p -> squaredDistance(p, new Point(0, 0))))
        .limit(sites)
        .map(p -> new Point(sideKm / 2 + spacingKm * p.east(), sideKm / 2 + spacingKm * p.north()))
        .toList();
  }

  private static double squaredDistance(Point a, Point b) {
    double east = a.east() - b.east();
    double north = a.north() - b.north();
    return east * east + north * north;
  }
}
