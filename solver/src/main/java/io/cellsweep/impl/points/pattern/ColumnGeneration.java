package io.cellsweep.impl.points.pattern;

import io.cellsweep.impl.engine.Budget;
import io.cellsweep.impl.points.local.Coarsening;
import io.cellsweep.impl.points.local.Penalties;
import io.cellsweep.impl.points.moves.CarrierWorth;
import io.cellsweep.impl.points.problem.Band;
import io.cellsweep.impl.points.problem.Neighbours;
import io.cellsweep.impl.points.state.Layout;
import io.cellsweep.impl.points.state.State;
import io.cellsweep.impl.util.Rng;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * Rebuilds a state's channels from a few dense patterns, each repeated over a stretch of the band.
 * This is column generation, as in A. Mehrotra and M. A. Trick, "A column generation approach for
 * graph coloring", INFORMS J. Comput. 8(4), 1996.
 *
 * <p>At a fine separation the best plans are made so, and annealing is slow to grow them. {@link
 * MasterProblem} prices the sectors, {@link PricingProblem}s search for patterns that are worth
 * more at those prices, and {@link PatternTiling} lays the final mix down.
 */
public final class ColumnGeneration {
  private final State state;
  private final MasterProblem master;
  private final List<PricingProblem> pricing = new ArrayList<>();

  public ColumnGeneration(State state, boolean pursuesLimits, Rng rng) {
    this.state = state;
    CarrierWorth carrierWorth = new CarrierWorth(state);
    carrierWorth.measure();
    new Penalties(state, pursuesLimits).adjust(carrierWorth.erlangs(), 1);
    master = new MasterProblem(state);
    Layout homes = state.snapshot();
    int spacing = state.band.usualSpacing;
    int step = 1 + spacing / PatternTuning.PERIODS_PER_SPACING;
    for (int period = spacing;
        period <= PatternTuning.LONGEST_PERIOD * spacing + 1;
        period += step) {
      Neighbours ring =
          new Neighbours(state.network, Band.standIn(state.network.scenario, 1, period));
      pricing.add(new PricingProblem(ring, homes, master.prices, rng));
    }
  }

  /**
   * Returns whether the band has room for several patterns, and sectors may fill a stretch of it.
   */
  public static boolean suits(Neighbours exact) {
    Coarsening coarsening = new Coarsening(exact);
    int spacings = exact.band.channelCount / exact.band.usualSpacing;
    return !coarsening.needsRealBand()
        && spacings >= PatternTuning.SHORTEST_BAND
        && coarsening.typicalMaxChannels() >= spacings;
  }

  /** Replaces the state's channels. */
  public void rebuild(Budget budget) {
    MasterProblem.Part old = master.parts.get(0);
    master.balance(0, 1);
    for (int round = 1; steps() < budget.steps() && !budget.isOverdue(); round++) {
      for (PricingProblem problem : pricing) {

        double margin =
            problem == pricing.get(0)
                ? PatternTuning.SHORTEST_PERIOD_MARGIN
                : PatternTuning.LONGER_PERIOD_MARGIN;
        ReusePattern found = problem.find(margin * master.bestWorth(), master.carrierWorth());
        if (found != null) {
          master.add(found);
        }
      }
      if (round >= PatternTuning.ROUNDS_WITH_OLD_CHANNELS
          && master.parts.size() > 1
          && master.parts.contains(old)) {
        master.drop(old);
      }
      master.balance(PatternTuning.FIRST_BALANCING_STEP, PatternTuning.BALANCING_ROUNDS);
      master.parts.removeIf(
          part -> part.width == 0 && part.pattern.worth(master.prices) < PatternTuning.KEPT_WORTH);
    }
    master.balance(PatternTuning.FIRST_BALANCING_STEP, PatternTuning.LAST_BALANCING_ROUNDS);
    dropNarrowParts();
    new PatternTiling(state, master.prices).lay(master.parts);
  }

  private void dropNarrowParts() {
    master.parts.removeIf(part -> part.width == 0);
    while (master.parts.size() > 1) {
      MasterProblem.Part narrowest =
          Collections.min(master.parts, Comparator.comparingDouble(part -> part.width));
      if (narrowest.width >= PatternTuning.NARROWEST_STRETCH * state.band.usualSpacing) {
        return;
      }
      master.drop(narrowest);
      master.balance(PatternTuning.FIRST_BALANCING_STEP, PatternTuning.BALANCING_ROUNDS);
    }
  }

  private long steps() {
    return master.steps() + pricing.stream().mapToLong(PricingProblem::steps).sum();
  }
}
