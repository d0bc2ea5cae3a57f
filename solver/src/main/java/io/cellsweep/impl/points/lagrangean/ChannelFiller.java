package io.cellsweep.impl.points.lagrangean;

import io.cellsweep.impl.engine.Stopwatch;
import io.cellsweep.impl.points.problem.Network;
import io.cellsweep.impl.points.state.Insertion;
import io.cellsweep.impl.points.state.State;
import java.util.Arrays;

/**
 * The assignment loop that both of the paper's methods share (steps 2 to 6 of Algorithm A, 2 to 5
 * of Heuristic H): the sector that gains most takes the first channel in its order that keeps
 * constraints (4) and (5), until none fits.
 */
final class ChannelFiller {
  /** Traffic is followed to this share of the gain of the last channel. */
  private static final double TOLERANCE = 1e-2;

  private final State state;
  private final Network network;
  private final Insertion insertion;
  private final Stopwatch stopwatch;
  private final int[] tried;

  ChannelFiller(State state, Stopwatch stopwatch) {
    this.state = state;
    this.network = state.network;
    this.stopwatch = stopwatch;
    insertion = new Insertion(state);
    tried = new int[network.sectorCount];
  }

  /**
   * Runs the phases from {@code firstDepth} on. A phase counts the traffic of that many homes of
   * each terminal.
   */
  void fill(int[][] channelOrder, int firstDepth) {
    // Carriers only come, so a channel that did not fit once never will.
    Arrays.fill(tried, 0);
    for (int depth = firstDepth; depth <= network.maxHomes; depth++) {
      state.traffic.setDepth(depth);
      state.traffic.settle(0);
      for (int sector = neediest(); sector >= 0 && !stopwatch.isPast(1); sector = neediest()) {
        double gain = state.traffic.gain(sector);
        if (assignNext(sector, channelOrder[sector])) {
          state.traffic.settle(TOLERANCE * gain);
        }
      }
    }
    state.traffic.markAll();
    state.traffic.settle(0);
  }

  /** A sector that blocks more than its limit, constraint (11), goes before those that do not. */
  private int neediest() {
    double limit = network.scenario.homing().maxSectorBlocking();
    int best = -1;
    double bestGain = 0;
    boolean bestOverLimit = false;
    for (int j = 0; j < network.sectorCount; j++) {
      double gain = state.traffic.gain(j);
      if (gain > 0 && tried[j] < state.band.channelCount) {
        boolean overLimit = state.traffic.blocking(j) > limit;
        if (overLimit == bestOverLimit ? gain > bestGain : overLimit) {
          best = j;
          bestGain = gain;
          bestOverLimit = overLimit;
        }
      }
    }
    return best;
  }

  private boolean assignNext(int sector, int[] order) {
    while (tried[sector] < order.length) {
      int channel = order[tried[sector]++];
      if (state.retunes.excess() + state.retunes.toAdd(sector, channel) <= 0
          && insertion.fits(sector, channel)) {
        insertion.apply();
        return true;
      }
    }
    return false;
  }

  /** Appends to a terminal's homes every other candidate that keeps the C/I threshold as it is. */
  void addCleanHomes(int terminal) {
    int[] links = new int[network.maxHomes];
    int before = state.homing.copyLinks(terminal, links);
    int count = before;
    for (int link : network.terminalLinks[terminal]) {
      if (state.homing.position(link) < 0 && state.brokenChannels(link) == 0) {
        links[count++] = link;
      }
    }
    if (count > before) {
      state.setHomes(terminal, links, count);
    }
  }
}
