package io.cellsweep.impl.points;

import io.cellsweep.impl.engine.Stopwatch;
import io.cellsweep.impl.points.problem.Network;
import io.cellsweep.impl.points.state.Layout;
import io.cellsweep.impl.points.state.Score;
import io.cellsweep.impl.util.Rng;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/**
 * Chooses between the plan for the paper's formula and those for the correlated model. A search
 * exploits whatever estimate it is given, so simulated calls decide, and the first plan stays
 * unless another is shown to be better.
 */
final class SimulatedChoice {
  private static final int BATCHES = 32;

  /** A batch lasts at least so many holding times, which makes batches all but independent. */
  private static final double LEAST_BATCH = 10;

  /** A challenger must lead by so many standard errors. */
  private static final double SURE = 2;

  /** With fewer blocked calls, simulation tells nothing, and the correlated estimate decides. */
  private static final int LEAST_BLOCKED = 20;

  /** That estimate is good to about this factor, which a challenger must then gain. */
  private static final double ESTIMATE_FACTOR = 2;

  private SimulatedChoice() {}

  /** Takes layouts that are scored by the correlated model, the incumbent first. */
  static Layout among(
      List<Layout> all, Network network, double calls, Rng rng, Stopwatch stopwatch) {
    Score best =
        all.stream().map(layout -> layout.score).min(Comparator.naturalOrder()).orElseThrow();
    List<Layout> finalists =
        all.stream()
            .filter(
                layout ->
                    layout.score.faults() == best.faults()
                        && layout.score.overLimit() == best.overLimit())
            .toList();
    double erlangs = Arrays.stream(network.scenario.coveredErlangs()).sum();
    long batch = (long) Math.max(calls / BATCHES, LEAST_BATCH * erlangs);
    if (finalists.size() == 1
        || erlangs == 0
        || batch > Math.max(calls, RefinedTuning.CHEAP_CALLS)) {
      return finalists.get(0);
    }
    CommonCalls common =
        new CommonCalls(
            network.scenario,
            finalists.stream().map(layout -> layout.toPlan(network)).toList(),
            rng);
    common.play(batch);
    List<long[]> batches = new ArrayList<>();
    while (batches.size() < BATCHES && !stopwatch.isPast(1)) {
      batches.add(common.play(batch));
    }
    boolean telling = batches.stream().mapToLong(blocked -> blocked[0]).sum() >= LEAST_BLOCKED;
    Layout incumbent = finalists.get(0);
    Layout chosen = incumbent;
    double least = Double.POSITIVE_INFINITY;
    for (int p = 1; p < finalists.size() && batches.size() > 1; p++) {
      SummaryStatistics change = new SummaryStatistics();
      for (long[] blocked : batches) {
        change.addValue((double) (blocked[p] - blocked[0]));
      }
      double estimate = finalists.get(p).score.blockedErlangs();
      boolean better =
          telling
              ? change.getMean() < -SURE * change.getStandardDeviation() / Math.sqrt(batches.size())
              : change.getMean() <= 0
                  && ESTIMATE_FACTOR * estimate < incumbent.score.blockedErlangs();
      double figure = telling ? change.getMean() : estimate;
      if (better && figure < least) {
        chosen = finalists.get(p);
        least = figure;
      }
    }
    return chosen;
  }
}
