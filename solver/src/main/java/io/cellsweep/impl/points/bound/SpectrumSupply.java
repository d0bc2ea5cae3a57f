package io.cellsweep.impl.points.bound;

import io.cellsweep.impl.points.problem.Neighbours;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The most that the band can be worth at given prices of a channel to each sector. Sectors are
 * taken in groups of neighbours, and the band in windows; each group fills every window with its
 * heaviest set. The sets found so far serve as a quick estimate between exact searches.
 */
final class SpectrumSupply {
  private static final int GROUP_SIZE = 16;

  /** The widest window in which a whole group's carriers fit the bits of a long. */
  static final int WIDEST = Long.SIZE / GROUP_SIZE;

  /** A run of sectors, numbered so that they are neighbours. */
  private record Group(int first, int size, HeaviestSetSearch search, List<double[]> sets) {}

  private final List<Group> groups = new ArrayList<>();
  private final int windows;
  private long steps;

  SpectrumSupply(Neighbours exact, int width) {
    windows = (exact.band.channelCount + width - 1) / width;
    int sectors = exact.network.sectorCount;
    int size = sectors * width <= Long.SIZE && sectors <= 2 * GROUP_SIZE ? sectors : GROUP_SIZE;
    for (int first = 0; first < sectors; first += size) {
      int[] members = IntStream.range(first, Math.min(sectors, first + size)).toArray();
      groups.add(
          new Group(
              first,
              members.length,
              new HeaviestSetSearch(exact, members, width),
              new ArrayList<>()));
    }
  }

  /** Returns a worth that no valid plan's channels exceed, and learns the sets that reach it. */
  double provedWorth(double[] prices, long mostNodes) {
    double worth = 0;
    for (Group group : groups) {
      double[] counts = new double[group.size];
      worth +=
          group.search.heaviest(
              Arrays.copyOfRange(prices, group.first, group.first + group.size), mostNodes, counts);
      if (group.sets.stream().noneMatch(known -> Arrays.equals(known, counts))) {
        group.sets.add(counts);
      }
    }
    return windows * worth;
  }

  /** Fills in the channels that each sector gets from the heaviest known sets. */
  void supply(double[] prices, double[] channels) {
    for (Group group : groups) {
      double[] best = group.sets.get(0);
      double most = 0;
      for (double[] set : group.sets) {
        double worth = 0;
        for (int k = 0; k < set.length; k++) {
          worth += set[k] * prices[group.first + k];
        }
        best = worth > most ? set : best;
        most = worth > most ? worth : most;
      }
      for (int k = 0; k < best.length; k++) {
        channels[group.first + k] = windows * best[k];
      }
      steps += 2L * group.sets.size();
    }
  }

  long steps() {
    return steps + groups.stream().mapToLong(group -> group.search.steps()).sum();
  }
}
