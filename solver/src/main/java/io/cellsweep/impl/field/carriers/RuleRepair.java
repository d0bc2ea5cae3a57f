package io.cellsweep.impl.field.carriers;

import io.cellsweep.impl.engine.Budget;
import io.cellsweep.impl.engine.Stopwatch;
import io.cellsweep.impl.util.Rng;

/**
 * Makes a plan keep the counts and the spacings, with as few changes as it can. Spacings bind
 * within a site only, so each site is repaired on its own.
 */
public final class RuleRepair {
  private final CarrierRules rules;
  private final InterferenceMatrix none;
  private final Stopwatch stopwatch;
  private final Rng rng;

  /** Once one site has failed there is no plan, so the others get little work. */
  private boolean givenUp;

  public RuleRepair(CarrierRules rules, Stopwatch stopwatch, Rng rng) {
    this.rules = rules;
    this.stopwatch = stopwatch;
    this.rng = rng;
    none = InterferenceMatrix.empty(rules.least.length, 1, CarrierWeights.FULL_LOAD);
  }

  /**
   * Returns the plan with the missing carriers where the matrix minds least. Clashes that it could
   * not remove remain.
   */
  public int[][] repair(int[][] start, InterferenceMatrix matrix, double clashPrice) {
    int[][] channels = start.clone();
    for (int[] site : rules.sites) {
      CarrierState state =
          new CarrierState(
              new RegionMatrix(matrix, rules, site),
              channels,
              new FixedCounts(rules, 0, clashPrice),
              CarrierState.NO_LIMIT);
      fill(state);
      state.writeTo(channels);
      if (state.clashes() > 0) {
        removeClashes(site, channels, state.clashes());
      }
    }
    return channels;
  }

  private void fill(CarrierState state) {
    for (int j = 0; j < state.count.length; j++) {
      int first = rng.nextInt(rules.channelCount);
      while (state.count[j] < rules.least[state.region.sectors[j]]) {
        int best = first;
        for (int k = 1; k < rules.channelCount; k++) {
          int channel = (first + k) % rules.channelCount;
          best = state.costOfAdding(j, channel) < state.costOfAdding(j, best) ? channel : best;
        }
        state.add(j, best);
      }
    }
  }

  private void removeClashes(int[] site, int[][] channels, int clashesAtFirst) {
    RegionMatrix region = new RegionMatrix(none, rules, site);
    FixedCounts prices =
        new FixedCounts(rules, rules.hasPlanOnAir ? CarrierTuning.REPAIR_RETUNE_PRICE : 0, 1);
    double steps = (double) CarrierTuning.REPAIR_STEPS * site.length * rules.channelCount;
    int fewest = clashesAtFirst;
    for (int attempt = 0; fewest > 0 && attempt < CarrierTuning.REPAIR_TRIES; attempt++) {
      if (attempt > 1 && (givenUp || stopwatch.isPast(1))) {
        break;
      }
      CarrierState state = new CarrierState(region, channels, prices, CarrierState.NO_LIMIT);
      CarrierAnnealer.anneal(state, CarrierTuning.REPAIR, 1, Budget.untimed(steps), rng);
      steps *= 4;
      if (state.clashes() < fewest) {
        fewest = state.clashes();
        state.writeTo(channels);
      }
    }
    givenUp |= fewest > 0;
  }

  /** Returns whether every plan that {@link #repair} returned keeps the spacings. */
  public boolean succeeded() {
    return !givenUp;
  }
}
