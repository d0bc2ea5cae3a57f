package io.cellsweep.impl.points.bound;

import io.cellsweep.impl.points.problem.Network;
import io.cellsweep.impl.points.state.Run;
import io.cellsweep.impl.points.state.State;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;

/**
 * A lower bound on the blocked traffic of every valid plan, from the independent sets of carriers:
 * those that can be on air together.
 *
 * <p>Let x_tj be the traffic of terminal t that sector j carries, and give each terminal a weight
 * q_t in [0, 1]. Then {@code blocked = Σ_t (λ_t − Σ_j x_tj) ≥ Σ_t q_t λ_t − Σ_j Σ_t q_t x_tj}.
 *
 * <ol>
 *   <li>Terminals that together offer Λ send a sector at most Λ, and other traffic only raises its
 *       blocking, so it carries at most {@code Λ (1 − B(n, Λ))} of theirs. Applied to the terminals
 *       above each level of q, this gives {@code Σ_t q_t x_tj ≤ Σ_t q_t λ_t − φ_j(n_j)}, with φ as
 *       in {@link SectorDemand}.
 *   <li>For any prices w ≥ 0, {@code Σ_j w_j n_j} is at most the worth W that {@link
 *       SpectrumSupply} proves for the band.
 * </ol>
 *
 * <p>So {@code blocked ≥ Σ_t q_t λ_t (1 − candidates_t) + Σ_j min_n (φ_j(n) + w_j n) − W} for any q
 * and w. It is the dual of the LP that spends the band on independent sets, tightened by Erlang's
 * formula. The search for good q and w takes short cuts; a value counts only where W was proved.
 */
public final class IndependentSetBound {
  /** The bound is a difference of large sums; this share of their size is given up for rounding. */
  private static final double ROUNDING = 1e-10;

  // The subgradient method's parameters, chosen by the bounds of the quality benchmark.
  private static final int STEPS_BETWEEN_PROOFS = 12;
  private static final double FIRST_STEP = 0.4;
  private static final double LAST_STEP = 0.002;

  /** A direction is this much of the last one and this much of the new slope. */
  private static final double MOMENTUM = 0.7;

  private static final double NEW_SLOPE = 0.3;

  /** A proof may take about one part in so many of the work. */
  private static final int PROOFS = 20;

  private static final int LEAST_NODES = 100;

  private final Run run;
  private final Network network;
  private final SpectrumSupply supply;
  private final SectorDemand[] demand;
  private final double[] weight;
  private final double[] price;
  private final double[] slope;
  private final double[] supplied;
  private final double[] weightDrift;
  private final double[] priceDrift;

  private IndependentSetBound(Run run, State plan, int width) {
    this.run = run;
    network = run.network;
    supply = new SpectrumSupply(run.exact, width);
    demand =
        IntStream.range(0, network.sectorCount)
            .mapToObj(j -> new SectorDemand(network, j))
            .toArray(SectorDemand[]::new);
    weight = new double[network.terminalCount];
    slope = new double[network.terminalCount];
    weightDrift = new double[network.terminalCount];
    price = new double[network.sectorCount];
    supplied = new double[network.sectorCount];
    priceDrift = new double[network.sectorCount];
    Arrays.setAll(price, plan.traffic::worth);
    // A terminal starts at the cost of one more erlang at its cheapest candidate.
    int circuits = network.scenario.radio().circuitsPerChannel();
    for (int t = 0; t < weight.length; t++) {
      int[] links = network.terminalLinks[t];
      weight[t] = links.length == 0 ? 0 : 1;
      for (int k = 0; links.length > 1 && k < links.length; k++) {
        weight[t] =
            Math.min(weight[t], plan.traffic.worth(network.linkSector[links[k]]) / circuits);
      }
    }
  }

  /** Offers the run a bound, for about this many steps of work. */
  public static void prove(Run run, double steps) {
    if (run.network.linkCount == 0 || run.stopwatch.isPast(1)) {
      return;
    }
    State plan = new State(run.exact);
    plan.load(run.best(), run.workers);
    // Within one spacing, neighbouring channels are hardly more separate than one; so look wider.
    int spacing = Math.min(SpectrumSupply.WIDEST, run.exact.band.usualSpacing);
    int wide = Math.min(run.exact.band.channelCount, Math.min(SpectrumSupply.WIDEST, 2 * spacing));
    new IndependentSetBound(run, plan, Math.min(spacing, wide))
        .ascend(wide > spacing ? steps / 2 : steps);
    if (wide > spacing) {
      new IndependentSetBound(run, plan, wide).ascend(steps / 2);
    }
    run.trace("bound", 0);
  }

  private void ascend(double budget) {
    long mostNodes = (long) (budget / PROOFS / network.sectorCount) + LEAST_NODES;
    double done = 0;
    while (done < 1 && !run.stopwatch.isPast(1)) {
      done =
          (double) (supply.steps() + Arrays.stream(demand).mapToLong(SectorDemand::steps).sum())
              / budget;
      double worth = supply.provedWorth(price, mostNodes);
      run.offerBound(demandSide() - worth * (1 + ROUNDING));
      double size = FIRST_STEP * FastMath.pow(LAST_STEP / FIRST_STEP, done);
      for (int k = 0; k < STEPS_BETWEEN_PROOFS; k++) {
        step(size);
        demandSide();
      }
    }
  }

  private double demandSide() {
    double doubleCounted = 0;
    for (int t = 0; t < weight.length; t++) {
      slope[t] = -network.erlangs[t] * Math.max(0, network.terminalLinks[t].length - 1);
      doubleCounted -= weight[t] * slope[t];
    }
    double sum = 0;
    for (int j = 0; j < demand.length; j++) {
      sum += demand[j].minimise(weight, price[j], slope);
    }
    return sum * (1 - ROUNDING) - doubleCounted * (1 + ROUNDING);
  }

  /**
   * Steps are factors, because prices span many orders of magnitude; they follow a smoothed slope.
   */
  private void step(double size) {
    supply.supply(price, supplied);
    double channels = run.exact.band.channelCount;
    for (int j = 0; j < price.length; j++) {
      priceDrift[j] =
          MOMENTUM * priceDrift[j] + NEW_SLOPE * (demand[j].channels - supplied[j]) / channels;
      price[j] *= FastMath.exp(size * priceDrift[j]);
    }
    for (int t = 0; t < weight.length; t++) {
      if (network.erlangs[t] > 0) {
        weightDrift[t] = MOMENTUM * weightDrift[t] + NEW_SLOPE * slope[t] / network.erlangs[t];
        weight[t] = Math.min(1, weight[t] * FastMath.exp(size * weightDrift[t] / 2));
      }
    }
  }
}
