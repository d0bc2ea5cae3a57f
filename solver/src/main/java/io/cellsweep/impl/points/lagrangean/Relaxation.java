package io.cellsweep.impl.points.lagrangean;

import io.cellsweep.impl.points.problem.Band;
import io.cellsweep.impl.points.problem.Network;
import io.cellsweep.impl.points.state.State;
import io.cellsweep.impl.util.Workers;
import java.util.Arrays;

/**
 * The paper's relaxation (LR) of constraints (2), (3) and (4), with its multipliers.
 *
 * <p>Take any valid plan in which every candidate is a home. Its orders, blockings d, loads g and
 * channels y satisfy (2) and (3) exactly and (4) with slack, so for any μ¹, μ² and μ³ ≥ 0 the
 * Lagrangean at that point is at most the plan's blocked traffic. The subproblems minimise it over
 * a set that holds that point, so their sum is a lower bound. They let d reach 1 and g the sector's
 * whole reachable traffic, not just the limits (11) and (12): the bound then also holds for plans
 * that are over a limit.
 *
 * <p>The paper's λ is {@code erlangs}, its a ratios are {@code coupling}, and θ is {@code leakage}.
 */
final class Relaxation {
  /**
   * The dual value is a difference of large sums; this share of their size is given up for
   * rounding.
   */
  private static final double ROUNDING = 1e-11;

  private final Network network;
  private final InterferenceRows rows;
  private final ChannelSubproblem.Range[] ranges;
  private final double[] mu1;
  private final double[] mu2;
  private final double[] blockingGap;
  private final double[] loadGap;
  private final double[][] coefficient;
  private double squaredLength;

  /** By terminal: its links in SUB1's order. */
  final int[][] homingOrder;

  /** By sector: the channels in the order of their coefficients in SUB2. */
  final int[][] channelOrder;

  Relaxation(Network network, Band band, Workers workers) {
    this.network = network;
    rows = new InterferenceRows(network, band, workers);
    ranges = new ChannelSubproblem.Range[network.sectorCount];
    Arrays.setAll(
        ranges,
        j ->
            new ChannelSubproblem.Range(
                network.minChannels[j], network.maxChannels[j], network.reachableErlangs(j)));
    mu1 = new double[network.linkCount];
    mu2 = new double[network.sectorCount];
    blockingGap = new double[network.linkCount];
    loadGap = new double[network.sectorCount];
    coefficient = new double[network.sectorCount][band.channelCount];
    homingOrder = new int[network.terminalCount][0];
    channelOrder = new int[network.sectorCount][0];
  }

  /** Starts μ¹ and μ² at the marginal costs of blocking and of load in a known plan. */
  void startFrom(State plan) {
    for (int j = 0; j < network.sectorCount; j++) {
      int links = network.firstLink[j + 1] - network.firstLink[j];
      Arrays.fill(
          mu1,
          network.firstLink[j],
          network.firstLink[j + 1],
          plan.traffic.blockingSensitivity(j) * plan.traffic.blocking(j) / links);
      mu2[j] = plan.traffic.impliedCost(j);
    }
  }

  /** Solves both subproblems at the present multipliers and returns the dual value. */
  double solve() {
    double value = rows.price(coefficient);
    double size = Math.abs(value);
    boolean[][] held = new boolean[coefficient[0].length][network.sectorCount];
    for (int j = 0; j < network.sectorCount; j++) {
      int from = network.firstLink[j];
      int to = network.firstLink[j + 1];
      double mu1Sum = Arrays.stream(mu1, from, to).sum();
      ChannelSubproblem sub2 =
          new ChannelSubproblem(
              network.scenario.radio(), ranges[j], mu1Sum, mu2[j], coefficient[j]);
      value += sub2.value;
      size += Math.abs(sub2.value) + Math.abs(mu1Sum) + Math.abs(mu2[j]) * ranges[j].maxErlangs();
      channelOrder[j] = sub2.order;
      for (int k = 0; k < sub2.count; k++) {
        held[sub2.order[k]][j] = true;
      }
      Arrays.fill(blockingGap, from, to, sub2.blocking);
      loadGap[j] = -sub2.offeredErlangs;
    }
    for (int t = 0; t < network.terminalCount; t++) {
      value += network.terminalLinks[t].length > 0 ? solveHoming(t) : 0;
    }
    squaredLength = rows.measure(held) + Arrays.stream(blockingGap).map(gap -> gap * gap).sum();
    for (int j = 0; j < network.sectorCount; j++) {
      squaredLength += loadGap[j] * loadGap[j] * loadScale(j);
    }
    return value - ROUNDING * size;
  }

  private double solveHoming(int terminal) {
    int[] links = network.terminalLinks[terminal];
    HomingSubproblem sub1 =
        new HomingSubproblem(
            network.erlangs[terminal],
            Arrays.stream(links).mapToDouble(link -> mu1[link]).toArray(),
            Arrays.stream(links).mapToDouble(link -> mu2[network.linkSector[link]]).toArray());
    homingOrder[terminal] = Arrays.stream(sub1.order).map(k -> links[k]).toArray();
    for (int k = 0; k < links.length; k++) {
      blockingGap[links[k]] -= sub1.blocking[k];
      loadGap[network.linkSector[links[k]]] += sub1.arrivingErlangs[k];
    }
    return sub1.value;
  }

  /** Takes the subgradient step {@code t = δ (Z_P − Z_D) / ‖g‖²}, given its numerator. */
  void step(double dampedGap) {
    double size = squaredLength > 0 ? dampedGap / squaredLength : 0;
    rows.step(size);
    Arrays.setAll(mu1, link -> mu1[link] + size * blockingGap[link]);
    Arrays.setAll(mu2, j -> mu2[j] + size * loadGap[j] * loadScale(j));
  }

  /**
   * Row (3) is in erlangs; it is divided by the sector's reachable traffic, which enters squared.
   */
  private double loadScale(int sector) {
    double most = ranges[sector].maxErlangs();
    return most > 1e-100 ? 1 / (most * most) : 0;
  }
}
