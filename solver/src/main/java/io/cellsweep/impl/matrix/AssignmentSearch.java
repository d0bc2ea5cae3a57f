package io.cellsweep.impl.matrix;

import io.cellsweep.impl.engine.Budget;
import io.cellsweep.impl.engine.CoolingSchedule;
import io.cellsweep.impl.engine.Observer;
import io.cellsweep.impl.engine.ParallelJobs;
import io.cellsweep.impl.engine.Phases;
import io.cellsweep.impl.util.Rng;
import io.cellsweep.impl.util.Workers;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.OptionalDouble;

/**
 * Finds channels for a graph's carriers. A short pilot gives a first plan and the scale of the
 * temperatures. In the main run several chains cool side by side, and after each leg all go on from
 * the best (D. Aldous and U. Vazirani, "'Go with the winners' algorithms", FOCS 1994).
 */
final class AssignmentSearch {
  private final InterferenceGraph graph;
  private final Workers workers;
  private final Observer.Progress listener;
  private final Rng rng;
  private Chain leader;
  private Outcome best;

  AssignmentSearch(InterferenceGraph graph, Workers workers, Rng rng, Observer.Progress listener) {
    this.graph = graph;
    this.workers = workers;
    this.listener = listener;
    this.rng = rng;
    int[] channels = graph.startChannel.clone();
    for (int carrier = 0; carrier < channels.length; carrier++) {
      int[] allowed = graph.allowed[graph.node[carrier]];
      channels[carrier] =
          channels[carrier] == InterferenceGraph.NO_CHANNEL
              ? allowed[rng.nextInt(allowed.length)]
              : channels[carrier];
    }
    leader = freshChain(channels);
    best = leader.best();
  }

  /** Returns a chain in which every separation is as cheap as it can be. */
  private Chain freshChain(int[] channels) {
    long[] weights = new long[graph.separations.length];
    Arrays.fill(weights, 1);
    return new Chain(
        graph, channels, weights, graph.retuneUnits, new double[graph.allowed.length], rng);
  }

  /**
   * Returns each carrier's channel in the best plan found, which breaks as few separations as it
   * could.
   */
  int[] search(Budget budget) {
    double strongest = strongestInterference();
    int runs =
        Math.max(
            1,
            Math.min(
                AssignmentTuning.MOST_REHEATS,
                AssignmentTuning.REHEAT_CARRIERS / Math.max(1, graph.node.length)));
    for (int k = 0; k < runs; k++) {
      Phases phases = new Phases(budget.part(k, runs));
      if (k == 0) {
        leg(
            "pilot",
            AssignmentTuning.PILOT.times(strongest),
            0,
            phases.until(AssignmentTuning.PILOTED));
      } else {
        leader = freshChain(best.channels);
      }
      cool(AssignmentTuning.MAIN, typicalInterference().orElse(strongest), phases);
    }
    return best.channels;
  }

  /** Searches at temperatures that leave most of the first plan standing. */
  int[] searchNearStart(Budget budget) {
    return cool(
        AssignmentTuning.NEAR,
        typicalInterference().orElse(AssignmentTuning.PILOT.last() * strongestInterference()),
        new Phases(budget));
  }

  /**
   * Searches at temperatures near the price of a retune, for problems in which that counts more
   * than interference.
   */
  int[] searchAtPrices(Budget budget) {
    return cool(AssignmentTuning.MAIN, (double) graph.retuneUnits, new Phases(budget));
  }

  private int[] cool(CoolingSchedule cooling, double scale, Phases phases) {
    Budget main = phases.until(AssignmentTuning.COOLED);
    int legs = AssignmentTuning.LEGS;
    for (int k = 0; k < legs; k++) {
      leg(
          "search",
          cooling.between((double) k / legs, (k + 1.0) / legs).times(scale),
          AssignmentTuning.WEIGHT_RELIEF
              * Math.max(0, 1 - k / (AssignmentTuning.RELIEF_ENDS * legs)),
          main.part(k, legs));
    }
    CoolingSchedule quench = AssignmentTuning.QUENCH.times(scale);
    leg("search", quench, 0, phases.until(graph.hasPrices() ? AssignmentTuning.QUENCHED : 1));
    if (graph.hasPrices()) {
      // Prices can be far smaller than any interference, so the last leg freezes to a single unit.
      leg(
          "search",
          new CoolingSchedule(quench.last(), Math.min(1, quench.last())),
          0,
          phases.rest());
      best = Outcome.better(best, Chain.descend(graph, best.channels));
    }
    return best.channels;
  }

  private void leg(String stage, CoolingSchedule cooling, double weightRelief, Budget budget) {
    if (best.isPerfect() || budget.isOverdue()) {
      return;
    }
    ParallelJobs.Job<Chain> job =
        (k, part, own) -> leader.branch(own).run(cooling, weightRelief, part);
    List<Chain> chains = ParallelJobs.run(AssignmentTuning.CHAINS, budget, rng, workers, job);
    leader = Collections.min(chains, Comparator.comparingDouble(Chain::energy));
    if (graph.hasPrices() && chains.stream().allMatch(chain -> chain.best().breaches > 0)) {
      // Giving up a carrier can cost far more than a breach, which meanwhile wanders among the
      // separations.
      leader.scaleWeights(AssignmentTuning.PRESSURE);
    }
    for (Chain chain : chains) {
      best = Outcome.better(best, chain.best());
    }
    listener.report(
        best.breaches > 0 ? stage + ", no valid plan yet" : stage,
        budget.until(),
        (double) best.interference * graph.unit);
  }

  /** Returns the mean of each node's strongest entry. With separations alone, any scale will do. */
  private double strongestInterference() {
    LongSummaryStatistics strongest = new LongSummaryStatistics();
    for (long[] row : graph.packed) {
      long most = 0;
      for (long packed : row) {
        most = Math.max(most, InterferenceGraph.coChannel(packed));
        most = Math.max(most, InterferenceGraph.adjacent(packed));
      }
      if (row.length > 0) {
        strongest.accept(most);
      }
    }
    return strongest.getCount() > 0 ? strongest.getAverage() : 1 << 20;
  }

  /**
   * Returns the mean interference of the leader's carriers, each weighted by its own, so that clean
   * carriers do not lower it.
   */
  private OptionalDouble typicalInterference() {
    double sum = 0;
    double squares = 0;
    for (int carrier = 0; carrier < graph.node.length; carrier++) {
      double units =
          (double) leader.state.interferenceAt(graph.node[carrier], leader.state.channel[carrier]);
      sum += units;
      squares += units * units;
    }
    return sum > 0 ? OptionalDouble.of(squares / sum) : OptionalDouble.empty();
  }
}
