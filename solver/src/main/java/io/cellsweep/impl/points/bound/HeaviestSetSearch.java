package io.cellsweep.impl.points.bound;

import io.cellsweep.impl.points.problem.Neighbours;
import io.cellsweep.impl.points.problem.Network;
import io.cellsweep.impl.util.Indices;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Finds the heaviest set of carriers that a group of sectors can put on a window of neighbouring
 * channels, by branch and bound.
 *
 * <p>Only what holds in every valid plan is enforced: the spacings, and the C/I of the links that
 * {@code min_homes} forces. Carriers outside the group or the window are left out, which can only
 * allow more.
 */
final class HeaviestSetSearch {
  /** The checker lets a link miss its threshold by a hair, so a bound must do so too. */
  private static final double TOLERANCE = 1e-6;

  private final Network network;
  private final double[] leakage;
  private final int[] sectors;
  private final int width;
  private final int[][] forcedLinks;

  /** A carrier is {@code member × width + channel}; there are at most 64. */
  private final long[] conflicts;

  private final int[] carrierAt;
  private final long[] rankConflicts;
  private final double[] rankWeight;
  private final int[] chosen = new int[Long.SIZE];
  private long bestSet;
  private double bestWeight;
  private double unexplored;
  private long nodesLeft;
  private long steps;

  HeaviestSetSearch(Neighbours exact, int[] sectors, int width) {
    this.network = exact.network;
    this.leakage = Arrays.copyOf(exact.band.leakage, width);
    this.sectors = sectors;
    this.width = width;
    forcedLinks =
        Arrays.stream(sectors)
            .mapToObj(
                j ->
                    IntStream.range(network.firstLink[j], network.firstLink[j + 1])
                        .filter(network::isForced)
                        .toArray())
            .toArray(int[][]::new);
    conflicts = new long[sectors.length * width];
    for (int a = 0; a < conflicts.length; a++) {
      for (int b = 0; b < conflicts.length; b++) {
        chosen[0] = a;
        chosen[1] = b;
        if (a != b
            && (!allKeepThreshold(2)
                || exact.mustKeepApart(
                    sectors[a / width], sectors[b / width], Math.abs(a % width - b % width)))) {
          conflicts[a] |= 1L << b;
        }
      }
    }
    carrierAt = new int[conflicts.length];
    rankConflicts = new long[conflicts.length];
    rankWeight = new double[conflicts.length];
  }

  /**
   * Returns a weight that no independent set exceeds; it is exact unless the nodes run out. Adds
   * the carriers of the heaviest set found to {@code counts}. Both arrays go by place in the group.
   */
  double heaviest(double[] weights, long mostNodes, double[] counts) {
    int[] order =
        Indices.sorted(
            Indices.upTo(conflicts.length), Comparator.comparingDouble(c -> -weights[c / width]));
    long open = 0;
    for (int r = 0; r < order.length; r++) {
      carrierAt[r] = order[r];
      rankWeight[r] = weights[order[r] / width];
      rankConflicts[r] = 0;
      for (int other = 0; other < order.length; other++) {
        rankConflicts[r] |= (conflicts[order[r]] >>> order[other] & 1) << other;
      }
      open |= rankWeight[r] > 0 ? 1L << r : 0;
    }
    steps += (long) order.length * order.length / 4;
    bestSet = 0;
    bestWeight = 0;
    unexplored = 0;
    nodesLeft = mostNodes;
    branch(open, 0, 0, 0);
    for (long m = bestSet; m != 0; m &= m - 1) {
      counts[carrierAt[Long.numberOfTrailingZeros(m)] / width]++;
    }
    return Math.max(bestWeight, unexplored);
  }

  long steps() {
    return steps;
  }

  private void branch(long candidates, long set, int size, double weight) {
    if (weight > bestWeight) {
      bestWeight = weight;
      bestSet = set;
    }
    for (long open = candidates; open != 0; open &= open - 1) {
      double most = weight + cliqueBound(open);
      if (most <= bestWeight) {
        return;
      }
      if (nodesLeft-- <= 0) {
        unexplored = Math.max(unexplored, most);
        return;
      }
      int rank = Long.numberOfTrailingZeros(open);
      chosen[size] = carrierAt[rank];
      if (allKeepThreshold(size + 1)) {
        branch(
            open & (open - 1) & ~rankConflicts[rank],
            set | 1L << rank,
            size + 1,
            weight + rankWeight[rank]);
      }
    }
  }

  /**
   * Covers the carriers with cliques of conflicts; an independent set takes at most one from each.
   */
  private double cliqueBound(long carriers) {
    steps += 2 + Long.bitCount(carriers) / 4;
    double sum = 0;
    for (long left = carriers; left != 0; ) {
      sum += rankWeight[Long.numberOfTrailingZeros(left)];
      for (long joinable = left; joinable != 0; ) {
        int rank = Long.numberOfTrailingZeros(joinable);
        left &= ~(1L << rank);
        joinable &= rankConflicts[rank];
      }
    }
    return sum;
  }

  private boolean allKeepThreshold(int size) {
    for (int a = size - 1; a >= 0; a--) {
      for (int link : forcedLinks[chosen[a] / width]) {
        steps += 1 + size / 4;
        double interference = 0;
        for (int b = 0; b < size; b++) {
          int distance = Math.abs(chosen[a] % width - chosen[b] % width);
          interference +=
              b == a ? 0 : network.coupling[sectors[chosen[b] / width]][link] * leakage[distance];
        }
        if (interference > network.headroom[link] + TOLERANCE) {
          return false;
        }
      }
    }
    return true;
  }
}
