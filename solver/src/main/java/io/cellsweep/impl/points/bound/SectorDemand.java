package io.cellsweep.impl.points.bound;

import io.cellsweep.impl.points.problem.Network;
import io.cellsweep.impl.util.ErlangRecurrence;
import io.cellsweep.model.Radio;
import java.util.Arrays;

/**
 * One sector's term of the bound: the least, over channel counts n, of {@code φ(n) + price × n}.
 *
 * <p>With its terminals in the order of falling weight q, and Λ_m the traffic of the first m,
 * {@code φ(n) = Σ_m (q_m − q_{m+1}) Λ_m B(circuits(n), Λ_m)}.
 */
final class SectorDemand {
  private final Network network;
  private final int[] circuits;
  private final int fewest;
  private final int[] terminals;

  /**
   * By m and channel count: {@code Λ_m B(circuits, Λ_m)}, valid for the Λ_m in {@link #tabulated}.
   */
  private final double[][] lost;

  private final double[] tabulated;
  private final double[] sum;
  private long steps;

  /** The best channel count of the last {@link #minimise}. */
  int channels;

  SectorDemand(Network network, int sector) {
    this.network = network;
    Radio radio = network.scenario.radio();
    circuits = new int[network.maxChannels[sector] + 1];
    Arrays.setAll(circuits, radio::circuits);
    fewest = network.minChannels[sector];
    terminals =
        Arrays.copyOfRange(
            network.linkTerminal, network.firstLink[sector], network.firstLink[sector + 1]);
    lost = new double[terminals.length][];
    tabulated = new double[terminals.length];
    Arrays.fill(tabulated, -1);
    sum = new double[circuits.length];
  }

  /** Returns the term, and adds its derivative by each terminal's weight to {@code slope}. */
  double minimise(double[] weight, double price, double[] slope) {
    sortByWeight(weight);
    for (int n = 0; n < sum.length; n++) {
      sum[n] = price * n;
    }
    double erlangs = 0;
    for (int m = 0; m < terminals.length; m++) {
      erlangs += network.erlangs[terminals[m]];
      if (erlangs != tabulated[m]) {
        tabulate(m, erlangs);
      }
      double drop =
          weight[terminals[m]] - (m + 1 < terminals.length ? weight[terminals[m + 1]] : 0);
      double[] row = lost[m];
      for (int n = 0; drop > 0 && n < sum.length; n++) {
        sum[n] += drop * row[n];
      }
    }
    channels = fewest;
    for (int n = fewest + 1; n < sum.length; n++) {
      channels = sum[n] < sum[channels] ? n : channels;
    }
    for (int m = 0; m < terminals.length; m++) {
      slope[terminals[m]] += lost[m][channels] - (m > 0 ? lost[m - 1][channels] : 0);
    }
    steps += 2 + sum.length / 8 + terminals.length * (2L + sum.length / 32);
    return sum[channels];
  }

  long steps() {
    return steps;
  }

  /** Weights change little between calls, so an insertion sort is nearly free. */
  private void sortByWeight(double[] weight) {
    for (int m = 1; m < terminals.length; m++) {
      int terminal = terminals[m];
      int at = m;
      for (; at > 0 && weight[terminals[at - 1]] < weight[terminal]; at--) {
        terminals[at] = terminals[at - 1];
      }
      terminals[at] = terminal;
    }
  }

  private void tabulate(int m, double erlangs) {
    lost[m] = lost[m] == null ? new double[circuits.length] : lost[m];
    tabulated[m] = erlangs;
    double perErlang = 1 / erlangs;
    double inverseBlocking = 1;
    for (int n = 0; n < circuits.length; n++) {
      inverseBlocking =
          ErlangRecurrence.extend(
              inverseBlocking, n == 0 ? 0 : circuits[n - 1], circuits[n], perErlang);
      lost[m][n] = erlangs / inverseBlocking;
    }
    steps += circuits[circuits.length - 1] / 5;
  }
}
