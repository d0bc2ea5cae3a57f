package io.cellsweep.impl.points.pattern;

import io.cellsweep.impl.points.state.State;
import io.cellsweep.impl.util.Indices;
import java.util.stream.IntStream;

/** A few neighbouring channels, with their holders, that can be repeated along the band. */
final class ReusePattern {
  /** By channel of the period: the sectors that hold it. */
  final int[][] holders;

  /** By sector: the share of all channels that it holds. */
  final double[] density;

  /** Takes the state's whole band as one period. */
  ReusePattern(State state) {
    int period = state.band.channelCount;
    int sectors = state.network.sectorCount;
    holders =
        IntStream.range(0, period)
            .mapToObj(i -> Indices.where(sectors, j -> state.holds(j, i)))
            .toArray(int[][]::new);
    density =
        IntStream.range(0, sectors)
            .mapToDouble(j -> (double) state.channelCount(j) / period)
            .toArray();
  }

  /** Returns the worth of one channel of this pattern. */
  double worth(double[] prices) {
    double sum = 0;
    for (int j = 0; j < density.length; j++) {
      sum += density[j] * prices[j];
    }
    return sum;
  }
}
