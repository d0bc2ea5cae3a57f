package io.cellsweep.impl.points.lagrangean;

import io.cellsweep.impl.points.problem.Network;
import io.cellsweep.impl.points.state.Layout;
import io.cellsweep.impl.points.state.Run;
import io.cellsweep.impl.points.state.State;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The subgradient method, with Algorithm A turning each iteration's multipliers into plans. */
public final class Lagrangean {
  private static final int MOST_ITERATIONS = 40;
  private static final int LEAST_ITERATIONS = 2;

  /**
   * At effort 1, iterations are cut back so that this many pairs of carrier and link are weighed.
   */
  private static final double WORK = 5e8;

  private static final int PATIENCE = 5;

  private final Run run;
  private final Network network;
  private final Layout start;
  private final State state;
  private final ChannelFiller filler;
  private final Relaxation relaxation;

  private Lagrangean(Run run, Layout start) {
    this.run = run;
    this.network = run.network;
    this.start = start;
    state = new State(run.exact);
    filler = new ChannelFiller(state, run.stopwatch);
    relaxation = new Relaxation(network, state.band, run.workers);
  }

  /**
   * Offers the run plans built on {@code start}, and a bound.
   *
   * @param share the part of the run's time and progress that this may take
   */
  public static void solve(Run run, Layout start, double share) {
    solve(run, start, share, MOST_ITERATIONS);
  }

  /** Does the same with only its first iterations, as the start of a longer search. */
  public static void begin(Run run, Layout start, double share) {
    solve(run, start, share, LEAST_ITERATIONS);
  }

  private static void solve(Run run, Layout start, double share, int mostIterations) {
    PowerDominant.solve(run, start);
    if (!run.stopwatch.isPast(share)) {
      new Lagrangean(run, start).iterate(share, mostIterations);
    }
  }

  private void iterate(double share, int mostIterations) {
    boolean allForced = IntStream.range(0, network.linkCount).allMatch(network::isForced);
    double size = (double) network.sectorCount * network.linkCount * state.band.channelCount;
    long iterations =
        Math.round(
            Math.ceil(
                run.effort * Math.max(LEAST_ITERATIONS, Math.min(mostIterations, WORK / size))));
    state.load(run.best(), run.workers);
    relaxation.startFrom(state);
    double damping = 2;
    double bestDual = Double.NEGATIVE_INFINITY;
    int sinceRise = 0;
    for (long iteration = 0; iteration < iterations && !run.stopwatch.isPast(share); iteration++) {
      double dual = relaxation.solve();
      if (allForced) {
        run.offerBound(dual);
      }
      algorithmA();
      run.trace("lagrangean", dual);
      run.progress("lagrangean", share * (double) (iteration + 1) / (double) iterations);
      sinceRise = dual > bestDual ? 0 : sinceRise + 1;
      bestDual = Math.max(bestDual, dual);
      if (sinceRise == PATIENCE) {
        damping /= 2;
        sinceRise = 0;
      }
      relaxation.step(damping * Math.max(0, run.best().score.blockedErlangs() - dual));
    }
  }

  /**
   * Steps 1 and 10: one plan for each phase. A phase gives a terminal no more homes than it counts.
   */
  private void algorithmA() {
    for (int depth = 1; depth <= network.maxHomes && !run.stopwatch.isPast(1); depth++) {
      state.load(start, run.workers);
      for (int t = 0; t < network.terminalCount; t++) {
        int[] links =
            Arrays.stream(relaxation.homingOrder[t])
                .filter(l -> state.brokenChannels(l) == 0)
                .toArray();
        state.setHomes(t, links, Math.min(links.length, Math.max(depth, network.minHomes(t))));
      }
      filler.fill(relaxation.channelOrder, depth);
      run.offer(state.snapshot());
      for (int t = 0; t < network.terminalCount; t++) {
        filler.addCleanHomes(t);
      }
      state.traffic.settle(0);
      new Rerouter(state).dropAndAdd();
      filler.fill(relaxation.channelOrder, network.maxHomes);
      run.offer(state.snapshot());
    }
  }
}
