package io.cellsweep.impl.points.pattern;

import io.cellsweep.impl.points.state.Insertion;
import io.cellsweep.impl.points.state.State;
import io.cellsweep.impl.util.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Lays patterns along the band, each time choosing the one, and its phase, that joins on best. */
final class PatternTiling {
  /** A pattern read from one of its channels on, forwards (1) or backwards (-1). */
  private record Stretch(MasterProblem.Part part, int phase, int direction) {
    int[] holders(int offset) {
      return part.pattern
          .holders[Math.floorMod(phase + direction * offset, part.pattern.holders.length)];
    }
  }

  private final State state;
  private final Insertion insertion;
  private final double[] prices;

  PatternTiling(State state, double[] prices) {
    this.state = state;
    this.prices = prices;
    insertion = new Insertion(state);
  }

  /** Replaces the state's channels. */
  void lay(List<MasterProblem.Part> parts) {
    state.clearChannels();
    state.refresh(Workers.SERIAL);
    List<MasterProblem.Part> left = new ArrayList<>(parts);
    double edge = 0;
    while (!left.isEmpty()) {
      int from = (int) Math.round(edge);
      Stretch next = bestJoin(left, from);
      left.remove(next.part);
      edge += next.part.width;
      put(next, from, (int) Math.round(edge));
    }
    state.traffic.settle(0);
  }

  private Stretch bestJoin(List<MasterProblem.Part> parts, int from) {
    state.traffic.settle(0);
    Stretch best = null;
    double least = Double.POSITIVE_INFINITY;
    for (MasterProblem.Part part : parts) {
      for (int k = 0; k < 2 * part.pattern.holders.length; k++) {
        Stretch stretch = new Stretch(part, k / 2, k % 2 * 2 - 1);
        state.begin();
        double lost =
            put(
                stretch,
                from,
                from
                    + Math.min(
                        state.band.leakage.length, PatternTuning.SEAM * state.band.usualSpacing));
        state.rollBack();
        if (best == null || lost < least) {
          least = lost;
          best = stretch;
        }
      }
    }
    return Objects.requireNonNull(best);
  }

  /**
   * Adds the carriers that fit, and returns the worth by which they fall short of the pattern's
   * mean.
   */
  private double put(Stretch stretch, int from, int to) {
    double lost = 0;
    for (int i = from; i < Math.min(to, state.band.channelCount); i++) {
      // A phase that starts dense ends sparse, so only half of its lead counts.
      lost += stretch.part.pattern.worth(prices) / 2;
      for (int j : stretch.holders(i - from)) {
        lost += prices[j] / 2;
        if (insertion.fits(j, i)) {
          insertion.apply();
          lost -= prices[j];
        }
      }
    }
    return lost;
  }
}
