package io.cellsweep.impl.points.lagrangean;

import io.cellsweep.impl.points.problem.Network;
import io.cellsweep.impl.points.state.Overflow;
import io.cellsweep.impl.points.state.State;
import io.cellsweep.impl.util.Indices;
import java.util.Arrays;
import java.util.Comparator;

/**
 * Drop-and-add, steps 7 to 9 of Algorithm A: moves traffic from sectors in trouble to ones with
 * room.
 */
final class Rerouter {
  private static final int MOST_ROUNDS = 3;
  private static final double TOLERANCE = 1e-4;

  private final State state;
  private final Network network;
  private final Overflow traffic;
  private final int[] links;

  Rerouter(State state) {
    this.state = state;
    network = state.network;
    traffic = state.traffic;
    links = new int[network.maxHomes];
  }

  /**
   * Goes through the sectors, the most infeasible first. The paper stops once all are feasible;
   * this goes on to those that block most, since any move that it keeps is an improvement.
   */
  void dropAndAdd() {
    boolean changed = true;
    for (int round = 0; changed && round < MOST_ROUNDS; round++) {
      changed = false;
      Comparator<Integer> trouble =
          Comparator.<Integer>comparingDouble(traffic::excess)
              .thenComparingDouble(traffic::blocking);
      for (int sector : Indices.sorted(Indices.upTo(network.sectorCount), trouble.reversed())) {
        for (int link = network.firstLink[sector]; link < network.firstLink[sector + 1]; link++) {
          changed |= state.homing.position(link) >= 0 && reroute(link);
        }
      }
    }
    traffic.markAll();
    traffic.settle(0);
  }

  /** Tries the terminal's other candidates in the order of their residual capacity. */
  private boolean reroute(int link) {
    return Arrays.stream(network.terminalLinks[network.linkTerminal[link]])
        .filter(
            other ->
                state.homing.position(other) < 0
                    || state.homing.position(other) > state.homing.position(link))
        .boxed()
        .sorted(Comparator.comparingDouble(other -> -residualCapacity(network.linkSector[other])))
        .anyMatch(other -> tryToDemote(link, other));
  }

  private double residualCapacity(int sector) {
    return traffic.circuits(sector) - traffic.offeredErlangs(sector);
  }

  /**
   * Puts {@code better} in the place of {@code link}, which takes its place or, if it had none, is
   * dropped. Keeps the change if the two sectors pass their limits by less, or by the same and less
   * is blocked.
   */
  boolean tryToDemote(int link, int better) {
    int terminal = network.linkTerminal[link];
    int count = state.homing.copyLinks(terminal, links);
    if (state.homing.position(better) >= 0) {
      links[state.homing.position(better)] = link;
    } else if (state.brokenChannels(better) > 0) {
      return false;
    }
    links[state.homing.position(link)] = better;
    double excess = excess(terminal);
    double blocked = traffic.blockedErlangs();
    double tolerance = TOLERANCE * blocked / network.sectorCount;
    state.begin();
    state.setHomes(terminal, links, count);
    traffic.settle(tolerance);
    boolean improved =
        excess(terminal) < excess * (1 - TOLERANCE)
            || (excess(terminal) <= excess && traffic.blockedErlangs() < blocked - 10 * tolerance);
    return state.keepIf(improved);
  }

  private double excess(int terminal) {
    double sum = 0;
    for (int link : network.terminalLinks[terminal]) {
      sum += traffic.excess(network.linkSector[link]);
    }
    return sum;
  }
}
