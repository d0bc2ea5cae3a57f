package io.cellsweep.impl.engine;

import io.cellsweep.impl.util.Indices;
import io.cellsweep.impl.util.Rng;
import io.cellsweep.model.Sector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Cuts a network into compact regions, by halving it along random lines. */
public final class RecursiveBisection {
  /** Of so many random directions, the one in which the sectors stretch furthest is cut across. */
  private static final int DIRECTIONS = 2;

  private final Sector[] sectors;
  private final int leastSize;
  private final Rng rng;

  /**
   * Regions get from {@code leastSize} sectors to one less than twice that, unless there are fewer
   * in all.
   */
  public RecursiveBisection(Sector[] sectors, int leastSize, Rng rng) {
    this.sectors = sectors;
    this.leastSize = leastSize;
    this.rng = rng;
  }

  /** Returns each region's sectors in rising order. Every call cuts elsewhere. */
  public List<int[]> cut() {
    List<int[]> regions = new ArrayList<>();
    cut(Indices.upTo(sectors.length), regions);
    return regions;
  }

  private void cut(int[] part, List<int[]> regions) {
    if (part.length < 2 * leastSize) {
      regions.add(Arrays.stream(part).sorted().toArray());
      return;
    }
    int[] best = part;
    double longest = -1;
    for (int attempt = 0; attempt < DIRECTIONS; attempt++) {
      double east = rng.nextGaussian();
      double north = rng.nextGaussian();
      int[] along = Indices.sorted(part, Comparator.comparingDouble(j -> position(j, east, north)));
      double length =
          position(along[along.length - 1], east, north) - position(along[0], east, north);
      if (length > longest) {
        longest = length;
        best = along;
      }
    }
    int half = part.length / 2;
    cut(Arrays.copyOf(best, half), regions);
    cut(Arrays.copyOfRange(best, half, best.length), regions);
  }

  private double position(int sector, double east, double north) {
    return (sectors[sector].xKm() * east + sectors[sector].yKm() * north)
        / Math.sqrt(east * east + north * north);
  }
}
