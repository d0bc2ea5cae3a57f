package io.cellsweep.impl.points.memetic;

import io.cellsweep.impl.points.problem.Network;
import io.cellsweep.impl.points.state.Layout;
import io.cellsweep.impl.points.state.Repair;
import io.cellsweep.impl.points.state.State;
import io.cellsweep.impl.util.Rng;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Changes to the homes of many terminals at once, too large for the annealer to make or to judge.
 */
final class Mutations {
  private Mutations() {}

  /** Gives every terminal fresh homes: the strongest or random ones, as few as allowed or all. */
  static void restart(State state, Rng rng) {
    boolean shuffled = rng.nextInt(2) == 0;
    boolean all = rng.nextInt(4) == 0;
    for (int t = 0; t < state.network.terminalCount; t++) {
      int[] links = state.network.terminalLinks[t].clone();
      rng.shuffle(links, shuffled ? links.length : 0);
      rehome(state, t, all ? links : fewest(state.network, t, links));
    }
    state.traffic.settle(0);
  }

  /**
   * Changes the terminals around one sector: to their homes in a mate, at random, or away from it.
   */
  static void aroundOneSector(State state, Layout mate, Rng rng) {
    Network network = state.network;
    int sector = network.linkSector[rng.nextInt(network.linkCount)];
    int kind = rng.nextInt(3);
    for (int link = network.firstLink[sector]; link < network.firstLink[sector + 1]; link++) {
      int terminal = network.linkTerminal[link];
      int[] links = network.terminalLinks[terminal].clone();
      rng.shuffle(links, links.length);
      rehome(
          state,
          terminal,
          switch (kind) {
            case 0 -> mate.links(terminal);
            case 1 -> fewest(network, terminal, links);
            default -> demoted(state, link, links);
          });
    }
    state.traffic.settle(0);
  }

  private static int[] fewest(Network network, int terminal, int[] links) {
    return Arrays.copyOf(links, Math.min(links.length, Math.max(1, network.minHomes(terminal))));
  }

  /** Returns the terminal's homes with one link last in line, so that it goes if it may. */
  private static int[] demoted(State state, int link, int[] candidates) {
    int terminal = state.network.linkTerminal[link];
    int count = state.homing.homeCount(terminal);
    IntStream homes = IntStream.range(0, count).map(s -> state.homing.link(terminal, s));
    IntStream others =
        IntStream.concat(homes, Arrays.stream(candidates)).filter(other -> other != link);
    int keep = Math.max(Math.max(1, state.network.minHomes(terminal)), count - 1);
    return IntStream.concat(others, IntStream.of(link)).distinct().limit(keep).toArray();
  }

  private static void rehome(State state, int terminal, int[] links) {
    Repair repair = new Repair(state);
    state.traffic.settle(Double.POSITIVE_INFINITY);
    state.begin();
    state.setHomes(terminal, links, links.length);
    state.keepIf(Arrays.stream(links).allMatch(repair::link));
  }
}
