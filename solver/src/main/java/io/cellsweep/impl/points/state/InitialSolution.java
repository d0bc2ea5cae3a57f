package io.cellsweep.impl.points.state;

import io.cellsweep.error.NoValidPlanException;
import io.cellsweep.impl.points.problem.Neighbours;
import io.cellsweep.impl.points.problem.Network;
import io.cellsweep.impl.util.Indices;
import io.cellsweep.impl.util.Workers;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Builds the plan that every solver starts from: pinned channels, the plan on air, least counts.
 */
final class InitialSolution {
  private InitialSolution() {}

  /**
   * Returns a layout that keeps the C/I threshold. It may still have faults: a greedy pass can miss
   * {@code min_channels} and {@code max_retunes} where a search would not.
   *
   * @throws NoValidPlanException if the pinned channels alone leave a terminal too few homes
   */
  static Layout firstLayout(Neighbours exact) {
    Network network = exact.network;
    State state = new State(exact);
    for (int j = 0; j < network.sectorCount; j++) {
      for (int channel : network.sectors[j].pinnedChannels()) {
        state.add(j, channel);
      }
    }
    int[][] usable =
        IntStream.range(0, network.terminalCount)
            .mapToObj(t -> usableLinks(state, t))
            .toArray(int[][]::new);
    if (network.scenario.channelRules().maxRetunes().isPresent()) {
      addChannelsOnAir(state);
    }
    for (int t = 0; t < network.terminalCount; t++) {
      int[] links = cleanestFirst(state, usable[t]);
      state.setHomes(t, links, Math.min(links.length, Math.max(1, network.minHomes(t))));
    }
    state.refresh(Workers.SERIAL);
    new Repair(state).all();
    Insertion insertion = new Insertion(state);
    for (int j = 0; j < network.sectorCount; j++) {
      for (int i = 0; i < state.band.channelCount && state.traffic.missingChannels(j) > 0; i++) {
        if (insertion.fits(j, i)) {
          insertion.apply();
        }
      }
    }
    state.traffic.settle(0);
    return state.snapshot();
  }

  private static int[] usableLinks(State pinnedOnly, int terminal) {
    Network network = pinnedOnly.network;
    int[] links = network.terminalLinks[terminal];
    int[] usable = Arrays.stream(links).filter(l -> pinnedOnly.brokenChannels(l) == 0).toArray();
    if (usable.length < network.minHomes(terminal)) {
      List<String> broken =
          Arrays.stream(links)
              .filter(l -> pinnedOnly.brokenChannels(l) > 0)
              .mapToObj(l -> network.sectors[network.linkSector[l]])
              .map(sector -> sector.id() + " " + sector.pinnedChannels())
              .toList();
      throw new NoValidPlanException(
          "pinned_channels contradict cir_db: with only the pinned channels on air, terminal "
              + network.scenario.terminals().get(terminal).id()
              + " misses the threshold on "
              + String.join(" and ", broken)
              + ", which leaves it fewer than min_homes ("
              + network.minHomes(terminal)
              + ") homes; unpin one of the channels that meet there, or lower min_homes or cir_db");
    }
    return usable;
  }

  private static void addChannelsOnAir(State state) {
    for (int j = 0; j < state.network.sectorCount; j++) {
      for (int channel : state.network.sectors[j].onAirChannels()) {
        if (!state.holds(j, channel) && !state.neighbours.isForbidden(j, channel)) {
          state.add(j, channel);
        }
      }
    }
  }

  /**
   * Among links with as few broken channels, one that has channels goes first, then the strongest.
   */
  private static int[] cleanestFirst(State state, int[] links) {
    return Indices.sorted(
        links,
        Comparator.comparingInt(state::brokenChannels)
            .thenComparing(link -> state.channelCount(state.network.linkSector[link]) == 0));
  }
}
