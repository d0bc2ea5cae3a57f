package io.cellsweep.impl.points.state;

import io.cellsweep.impl.points.problem.Band;
import io.cellsweep.impl.points.problem.Neighbours;
import io.cellsweep.impl.points.problem.Network;

/**
 * Works out, without changing the state, which carriers must go so that a sector can take a
 * channel, and what that would cost. Several instances may read one state at the same time.
 */
public final class Insertion {
  /** A threshold that no ejection fits in. */
  private static final double NO_EJECTIONS = Double.NEGATIVE_INFINITY;

  /**
   * A carrier is ejected only if that removes this share of the excess. Chosen by the quality
   * benchmark.
   */
  private static final double LEAST_RELIEF = 0.2;

  private final State state;
  private final Network network;
  private final Band band;
  private final Neighbours neighbours;
  private final Packing packing;
  private final Homing homing;
  private final Prices prices;
  private final Carriers ejected = new Carriers();
  private final Carriers nearby = new Carriers();
  private final double[] leakageTo;
  private int sector;
  private int channel;
  private double cost;
  private double threshold;
  private long steps;

  /** Values carriers by the state's traffic. */
  public Insertion(State state) {
    this(state, state.traffic);
  }

  public Insertion(State state, Prices prices) {
    this.state = state;
    network = state.network;
    band = state.band;
    neighbours = state.neighbours;
    packing = state.packing;
    homing = state.homing;
    this.prices = prices;
    leakageTo = new double[band.channelCount];
    for (int d = 0; d < band.leakage.length; d++) {
      leakageTo[d] = band.leakage[d];
      if (band.isRing() && d > 0) {
        leakageTo[band.channelCount - d] = band.leakage[d];
      }
    }
  }

  /** Returns whether a sector can take a channel with nothing ejected. */
  public boolean fits(int newSector, int newChannel) {
    return plan(newSector, newChannel, NO_EJECTIONS);
  }

  /**
   * Returns whether a sector can take a channel such that no ejection raises the estimated change
   * in cost above {@code most}. If so, {@link #apply} makes the move.
   */
  public boolean plan(int newSector, int newChannel, double most) {
    steps += 2;
    if (packing.holds(newSector, newChannel) || state.region.isFrozen(newSector)) {
      return false;
    }
    sector = newSector;
    channel = newChannel;
    threshold = most;
    cost = -prices.gain(sector);
    ejected.size = 0;
    if (!ejectConflicts() || neighbours.isForbidden(sector, channel) || !keepMaxChannels()) {
      return false;
    }
    packing.gather(sector, channel, nearby);
    steps += 3 + nearby.size / 2;
    for (int c = nearby.size - 1; c >= 0 && ejected.size > 0; c--) {
      if (isEjected(nearby.sector[c], nearby.channel[c])) {
        nearby.removeAt(c);
      }
    }
    return protectOwnLinks() && protectOthers();
  }

  /** Makes the move that was last planned. */
  public void apply() {
    if (keepsCounts()) {
      state.retune(sector, ejected.channel[0], channel);
      return;
    }
    for (int e = 0; e < ejected.size; e++) {
      state.remove(ejected.sector[e], ejected.channel[e]);
    }
    state.add(sector, channel);
  }

  /** Returns whether the move that was last planned only retunes one carrier. */
  public boolean keepsCounts() {
    return ejected.size == 1 && ejected.sector[0] == sector;
  }

  /** Returns the estimated change in cost of the move that was last planned. */
  public double cost() {
    return cost;
  }

  /** Returns a count of the work done since the last call. */
  public long takeSteps() {
    long taken = steps;
    steps = 0;
    return taken;
  }

  /** Gives a sector a channel if that lowers the cost by more than {@code tolerance}. */
  public void improve(int newSector, int newChannel, double tolerance) {
    double least = tolerance + state.retunes.price();
    if (prices.gain(newSector) > least && plan(newSector, newChannel, -least)) {
      apply();
    }
  }

  /** Offers a channel that a sector has given up to the sectors that it kept out. */
  public void refill(int oldSector, int freedChannel) {
    for (int word : neighbours.nearWords[oldSector]) {
      long keptOut =
          state.conflicts.bits[oldSector * state.conflicts.reach * neighbours.words + word];
      for (long m = keptOut; m != 0; m &= m - 1) {
        improve(word * 64 + Long.numberOfTrailingZeros(m), freedChannel, 0);
      }
    }
  }

  private boolean ejectConflicts() {
    int reach = state.conflicts.reach;
    long[] conflicts = state.conflicts.bits;
    int words = neighbours.words;
    int[] window = band.window[channel];
    int[] distance = band.windowDistance[channel];
    for (int x = 0; x < window.length && distance[x] < reach; x++) {
      int row = (sector * reach + distance[x]) * words;
      for (int word : neighbours.nearWords[sector]) {
        for (long m = conflicts[row + word] & packing.holders[window[x] * words + word];
            m != 0;
            m &= m - 1) {
          if (!eject(word * 64 + Long.numberOfTrailingZeros(m), window[x])) {
            return false;
          }
        }
      }
    }
    return true;
  }

  /** A full sector moves its next carrier up the band to the new channel. */
  private boolean keepMaxChannels() {
    if (band.realCount(packing.count[sector] + 1 - timesEjected(sector))
        <= network.maxChannels[sector]) {
      return true;
    }
    for (int step = 1; step < band.channelCount; step++) {
      int other = (channel + step) % band.channelCount;
      if (packing.holds(sector, other) && !state.region.isFixed(sector, other)) {
        return !isEjected(sector, other) && eject(sector, other);
      }
    }
    return false;
  }

  private boolean protectOwnLinks() {
    for (int u = network.firstLink[sector]; u < homing.usedEnd[sector]; u++) {
      int link = homing.used[u];
      double excess = packing.interference(nearby, link) - packing.room[channel][link];
      steps += 1 + nearby.size / 8;
      while (excess > 0) {
        int c = cheapestRelief(state, prices, nearby, link, excess);
        if (c < 0 || !eject(nearby.sector[c], nearby.channel[c])) {
          return false;
        }
        excess -= network.coupling[nearby.sector[c]][link] * nearby.leakage[c];
        nearby.removeAt(c);
      }
    }
    return true;
  }

  /** Returns the listed carrier that removes a link's excess at the least loss per unit, or -1. */
  static int cheapestRelief(
      State state, Prices prices, Carriers carriers, int link, double excess) {
    int best = -1;
    double bestLoss = 1;
    double bestRelief = 0;
    for (int c = 0; c < carriers.size; c++) {
      double caused = state.network.coupling[carriers.sector[c]][link] * carriers.leakage[c];
      double relief = caused < excess ? caused : excess;
      double loss = prices.loss(carriers.sector[c]) + Double.MIN_NORMAL;
      if (relief * bestLoss > bestRelief * loss
          && relief > LEAST_RELIEF * excess
          && !state.region.isFixed(carriers.sector[c], carriers.channel[c])) {
        best = c;
        bestLoss = loss;
        bestRelief = relief;
      }
    }
    return best;
  }

  private boolean protectOthers() {
    float[] coupling = network.coupling[sector];
    int[] used = homing.used;
    for (int c = 0; c < nearby.size; c++) {
      int victim = nearby.sector[c];
      double[] slack = packing.slack[nearby.channel[c]];
      double leakage = nearby.leakage[c];
      steps++;
      for (int u = network.firstLink[victim], end = homing.usedEnd[victim]; u < end; u++) {
        double excess = coupling[used[u]] * leakage - slack[used[u]];
        if (excess > 0 && excess > relief(used[u], nearby.channel[c])) {
          if (!eject(victim, nearby.channel[c])) {
            return false;
          }
          break;
        }
      }
    }
    return true;
  }

  /** Returns what the ejections so far take off a link's interference on a channel. */
  private double relief(int link, int onChannel) {
    double sum = 0;
    for (int e = 0; e < ejected.size; e++) {
      int distance = Math.abs(ejected.channel[e] - onChannel);
      sum += network.coupling[ejected.sector[e]][link] * leakageTo[distance];
    }
    return sum;
  }

  private boolean eject(int victim, int victimChannel) {
    int earlier = timesEjected(victim) - (victim == sector ? 1 : 0);
    cost +=
        earlier < 0
            ? prices.gain(victim)
            : earlier == 0 ? prices.loss(victim) : prices.secondLoss(victim);
    if (cost > threshold || state.region.isFixed(victim, victimChannel)) {
      return false;
    }
    ejected.add(victim, victimChannel, 0);
    return true;
  }

  private int timesEjected(int victim) {
    int times = 0;
    for (int e = 0; e < ejected.size; e++) {
      times += ejected.sector[e] == victim ? 1 : 0;
    }
    return times;
  }

  private boolean isEjected(int victim, int victimChannel) {
    for (int e = 0; e < ejected.size; e++) {
      if (ejected.sector[e] == victim && ejected.channel[e] == victimChannel) {
        return true;
      }
    }
    return false;
  }
}
