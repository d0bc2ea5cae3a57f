package io.cellsweep.impl.points.state;

import io.cellsweep.impl.points.problem.Network;
import io.cellsweep.impl.traffic.BurstShare;

/** The correlated model's burst load on one sector, from its partners' present figures. */
final class BurstLoad {
  private final Network network;
  private final Homing homing;
  private final Overflow traffic;

  /** By sector: the traffic that presses from it on the one at hand. All 0 between calls. */
  private final double[] burstFrom;

  /** By sector: the overflow to the one at hand that found it full. All 0 between calls. */
  private final double[] overflowPast;

  BurstLoad(Network network, Homing homing, Overflow traffic) {
    this.network = network;
    this.homing = homing;
    this.traffic = traffic;
    burstFrom = new double[network.sectorCount];
    overflowPast = new double[network.sectorCount];
  }

  /** Returns the extra load that the calls overflowing to a sector meet there, on average. */
  double on(int sector, int circuits) {
    double overflow = 0;
    for (int u = network.firstLink[sector]; u < homing.usedEnd[sector]; u++) {
      overflow += book(homing.used[u], circuits);
    }
    double sum = 0;
    for (int u = network.firstLink[sector]; u < homing.usedEnd[sector]; u++) {
      int base = network.linkTerminal[homing.used[u]] * network.maxHomes;
      for (int s = base; s < base + homing.position[homing.used[u]]; s++) {
        int earlier = homing.orderSector[s];
        sum += burstFrom[earlier] * overflowPast[earlier];
        burstFrom[earlier] = 0;
        overflowPast[earlier] = 0;
      }
    }
    return overflow > 0 ? sum / overflow : 0;
  }

  /**
   * Books one link's burst and returns its mean overflow; 0 if it is the first home with circuits.
   */
  private double book(int link, int circuits) {
    int base = network.linkTerminal[link] * network.maxHomes;
    int own = base + homing.position[link];
    int previous = -1;
    int earlierCircuits = 0;
    double earlierErlangs = 0;
    double full = 1;
    for (int s = base; s < own; s++) {
      int earlier = homing.orderSector[s];
      if (traffic.circuits(earlier) > 0) {
        full *= previous < 0 ? traffic.blocking(earlier) : traffic.laterBlocking(earlier);
        earlierCircuits += traffic.circuits(earlier);
        earlierErlangs += traffic.offeredErlangs(earlier);
        previous = earlier;
      }
    }
    if (previous < 0) {
      return 0;
    }
    double erlangs = network.erlangs[network.linkTerminal[link]];
    burstFrom[previous] +=
        erlangs * BurstShare.FITTED.of(full, earlierCircuits, earlierErlangs, circuits);
    for (int s = base; s < own; s++) {
      overflowPast[homing.orderSector[s]] += erlangs * full;
    }
    return erlangs * full;
  }
}
