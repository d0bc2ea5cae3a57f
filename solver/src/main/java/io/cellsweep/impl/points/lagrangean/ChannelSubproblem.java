package io.cellsweep.impl.points.lagrangean;

import io.cellsweep.impl.util.ErlangRecurrence;
import io.cellsweep.impl.util.Indices;
import io.cellsweep.model.Radio;
import java.util.Arrays;
import java.util.Comparator;

/**
 * SUB2 for one sector: choose its channels and a load g, to minimise {@code (Σ μ¹) B(circuits, g) −
 * μ² g + Σ coefficient}.
 *
 * <p>For each count, the cheapest channels are best. The rest is not convex in g, so g's range is
 * cut into cells. B rises with g, so on a cell each of the two terms is least at one of its ends;
 * the sum of those two least values cannot be too high, and the bound is built on it.
 */
final class ChannelSubproblem {
  static final int CELLS = 32;

  /** All channels, the cheapest first. The sector takes the first {@link #count}. */
  final int[] order;

  final int count;
  final double offeredErlangs;
  final double blocking;

  /** A value no higher than the true minimum. */
  final double value;

  /** What one sector may choose from. */
  record Range(int minChannels, int maxChannels, double maxErlangs) {}

  ChannelSubproblem(Radio radio, Range range, double mu1Sum, double mu2, double[] coefficient) {
    order =
        Indices.sorted(
            Indices.upTo(coefficient.length),
            Comparator.comparingDouble(i -> coefficient[i] + 0.0));
    double cell = range.maxErlangs() / CELLS;
    double[] perErlang = new double[CELLS + 1];
    Arrays.setAll(perErlang, k -> 1 / (k * cell));
    double[] inverseBlocking = new double[CELLS + 1];
    Arrays.fill(inverseBlocking, 1);
    int blockingEnd = mu1Sum >= 0 ? 0 : 1;
    int loadEnd = mu2 >= 0 ? 1 : 0;

    double least = Double.POSITIVE_INFINITY;
    int bestCount = 0;
    double bestLoad = 0;
    double bestBlocking = 1;
    double channelCost = 0;
    for (int n = 0, circuits = 0; n <= range.maxChannels(); n++) {
      channelCost += n > 0 ? coefficient[order[n - 1]] : 0;
      while (circuits < radio.circuits(n)) {
        circuits++;
        for (int k = 0; k <= CELLS; k++) {
          inverseBlocking[k] = ErlangRecurrence.next(inverseBlocking[k], circuits, perErlang[k]);
        }
      }
      for (int k = 0; k < CELLS && n >= range.minChannels(); k++) {
        double cellValue =
            channelCost + mu1Sum / inverseBlocking[k + blockingEnd] - mu2 * (k + loadEnd) * cell;
        if (cellValue < least) {
          least = cellValue;
          bestCount = n;
          bestLoad = (k + loadEnd) * cell;
          bestBlocking = 1 / inverseBlocking[k + blockingEnd];
        }
      }
    }
    value = least;
    count = bestCount;
    offeredErlangs = bestLoad;
    blocking = bestBlocking;
  }
}
