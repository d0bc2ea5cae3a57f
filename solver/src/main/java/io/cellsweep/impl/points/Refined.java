package io.cellsweep.impl.points;

import io.cellsweep.impl.engine.Budget;
import io.cellsweep.impl.engine.Phases;
import io.cellsweep.impl.points.bound.IndependentSetBound;
import io.cellsweep.impl.points.lagrangean.Lagrangean;
import io.cellsweep.impl.points.local.LocalSearch;
import io.cellsweep.impl.points.memetic.MemeticSearch;
import io.cellsweep.impl.points.partition.PartitionedSearch;
import io.cellsweep.impl.points.state.Layout;
import io.cellsweep.impl.points.state.Run;
import io.cellsweep.impl.util.Rng;
import java.util.stream.Stream;

/** The Lagrangean method, then local search on channels, homes and their order, then a bound. */
public final class Refined {
  private Refined() {}

  /** Offers the run plans and bounds. */
  public static void solve(Run run) {
    if (LocalSearch.isSmall(run.network)) {
      Lagrangean.solve(run, run.best(), RefinedTuning.LAGRANGEAN_DONE);
    } else {
      Lagrangean.begin(run, run.best(), RefinedTuning.LAGRANGEAN_DONE);
    }
    improve(
        run,
        new Budget(
            steps(run) * (LocalSearch.isSmall(run.network) ? 1 : RefinedTuning.STEPS_OF_LARGE),
            RefinedTuning.LAGRANGEAN_DONE,
            RefinedTuning.SEARCH_DONE,
            run.stopwatch));
    IndependentSetBound.prove(run, RefinedTuning.BOUND_STEPS * steps(run));
  }

  /**
   * Searches on by the correlated model, and returns the layout that simulates best.
   *
   * @param run a new run under that model
   * @param byFormula the result of {@link #solve} under the paper's formula
   */
  public static Layout underCorrelation(Run run, Layout byFormula) {
    if (run.network.linkCount == 0 || byFormula.score.faults() > 0) {
      return byFormula;
    }
    Phases phases =
        new Phases(
            new Budget(
                RefinedTuning.CORRELATED_STEPS * steps(run),
                0,
                RefinedTuning.CORRELATED_DONE,
                run.stopwatch));
    Rng rng = new Rng(~run.seed);
    LocalSearch local =
        byFormula.score.overLimit() ? LocalSearch.ignoringLimits(run) : LocalSearch.withLimits(run);
    Layout incumbent = LocalSearch.open(run.exact, byFormula, run.workers).snapshot();
    run.offer(incumbent);
    local.annealBest(
        RefinedTuning.WITHIN_RULES, phases.until(RefinedTuning.CORRELATED_POLISHED), rng);
    Layout polished = run.best();
    search(local, phases.rest(), rng);
    Layout chosen =
        SimulatedChoice.among(
            Stream.of(incumbent, polished, run.best()).distinct().toList(),
            run.network,
            Math.max(RefinedTuning.CHEAP_CALLS, RefinedTuning.CALLS_PER_STEP * steps(run)),
            rng.split(),
            run.stopwatch);
    return chosen.equals(incumbent) ? byFormula : chosen;
  }

  /** Returns the work that a run's effort buys. */
  private static double steps(Run run) {
    return run.effort
        * (RefinedTuning.STEPS_PER_SECTOR * run.network.sectorCount
            + RefinedTuning.STEPS_PER_LINK * run.network.linkCount);
  }

  /**
   * Searches for a plan that keeps {@code min_channels} and {@code max_retunes}, if the run has
   * none.
   */
  public static void removeFaults(Run run) {
    LocalSearch local = LocalSearch.ignoringLimits(run);
    Rng rng = new Rng(run.seed);
    for (double share = RefinedTuning.FIRST_REPAIR;
        share < 1 && run.best().score.faults() > 0;
        share *= RefinedTuning.REPAIR_GROWTH) {
      local.annealBest(
          RefinedTuning.TOWARDS_RULES, new Budget(share * steps(run), 0, 1, run.stopwatch), rng);
    }
  }

  private static void improve(Run run, Budget budget) {
    if (run.network.linkCount == 0) {
      return;
    }
    Phases phases = new Phases(budget);
    Rng rng = new Rng(run.seed).split();
    LocalSearch withLimits = LocalSearch.withLimits(run);
    if (!run.best().score.overLimit()) {
      search(withLimits, budget, rng);
      return;
    }
    // The limits come first where they can be met, and must not cost blocking where they cannot.
    withLimits.annealBest(
        RefinedTuning.TOWARDS_RULES, phases.until(RefinedTuning.LIMITS_TRIED), rng);
    if (!run.best().score.overLimit()) {
      search(withLimits, phases.rest(), rng);
      return;
    }
    search(LocalSearch.ignoringLimits(run), phases.until(RefinedTuning.LIMITS_TRIED_AGAIN), rng);
    withLimits.annealBest(RefinedTuning.WITHIN_RULES, phases.rest(), rng);
  }

  private static void search(LocalSearch local, Budget budget, Rng rng) {
    if (local.network().scenario.channelRules().maxRetunes().isPresent()) {
      // Retunes are one budget for the whole network, which regions could not share.

      local.annealBest(RefinedTuning.TOWARDS_RULES, budget, rng);
    } else if (LocalSearch.isSmall(local.network())) {
      new MemeticSearch(local, budget, rng).search();
    } else {
      new PartitionedSearch(local, rng).search(budget);
    }
  }
}
