package io.cellsweep.impl.matrix;

import io.cellsweep.impl.engine.Trial;
import io.cellsweep.impl.matrix.InterferenceGraph.Separation;
import io.cellsweep.impl.util.Rng;
import java.util.Arrays;

/**
 * The two kinds of change to an assignment. Each draws a batch of proposals from a list of
 * carriers.
 */
final class AssignmentMoves {
  private static final int BATCH = 32;

  private final AssignmentState state;
  private final InterferenceGraph graph;
  private final Rng rng;
  private final int[] candidates;

  /** The carriers that may move, each as often as it is to be tried. */
  private int[] focus = new int[0];

  private int next;

  AssignmentMoves(AssignmentState state, Rng rng) {
    this.state = state;
    this.rng = rng;
    graph = state.graph;
    candidates = new int[graph.channelCount + 1];
  }

  void focusOn(int[] carriers) {
    focus = carriers;
    next = rng.nextInt(carriers.length);
  }

  /** Going through them in order keeps a cell's row in the cache. */
  private int nextCarrier() {
    next = next + 1 < focus.length ? next + 1 : 0;
    return focus[next];
  }

  /**
   * Moves a carrier to any of the channels that its threshold admits. This is slice sampling (R. M.
   * Neal, "Slice sampling", Ann. Statist. 31(3), 2003): it visits plans as often as Metropolis's
   * rule does, and one look along the row does the work of many proposals.
   */
  void retune(Trial trial) {
    for (int k = 0; k < BATCH; k++) {
      int carrier = nextCarrier();
      long bits = rng.nextLong();
      double threshold = trial.drawThreshold(bits);
      int count = state.channelsWithin(carrier, (long) threshold, candidates);
      if (count > 0) {
        trial.open(threshold);
        state.retune(carrier, candidates[(int) (((bits >>> 32) * count) >>> 32)]);
        trial.submit();
      }
    }
  }

  /** Lets two carriers that must keep apart exchange their channels. */
  void swap(Trial trial) {
    for (int k = 0; k < BATCH; k++) {
      int x = nextCarrier();
      int[] separations = graph.separationsOf[graph.node[x]];
      if (separations.length > 0 && state.channel[x] != InterferenceGraph.OFF) {
        swapAcross(trial, x, separations[rng.nextInt(separations.length)]);
      }
    }
    state.spend(BATCH);
  }

  private void swapAcross(Trial trial, int x, int s) {
    Separation separation = graph.separations[s];
    int other = separation.a() + separation.b() - graph.node[x];
    for (int y = graph.firstCarrier[other];
        y < graph.firstCarrier[other + 1] && other != graph.node[x];
        y++) {
      int p = state.channel[x];
      int q = state.channel[y];
      if (q == InterferenceGraph.OFF) {
        continue;
      }
      // Each half is costed as if the other carrier stayed where it is.
      long rise =
          state.costAt(x, q)
              - state.costAt(x, p)
              + state.costAt(y, p)
              - state.costAt(y, q)
              - 2 * (state.costOfPair(s, 0) - state.costOfPair(s, Math.abs(p - q)));
      double threshold = trial.drawThreshold(rng.nextLong());
      state.spend(16);
      if ((double) rise <= threshold
          && !graph.fixed.get(y)
          && Arrays.binarySearch(graph.allowed[other], p) >= 0
          && Arrays.binarySearch(graph.allowed[graph.node[x]], q) >= 0) {
        trial.open(threshold);
        state.retune(x, q);
        state.retune(y, p);
        trial.submit();
      }
    }
  }
}
