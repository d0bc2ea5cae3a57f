package io.cellsweep.impl.points.state;

import io.cellsweep.impl.points.problem.Network;
import io.cellsweep.impl.util.Indices;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Which links are in use, seen both as each terminal's ordered homes and as each sector's users.
 */
public final class Homing {
  /** Terminal t's links in use start at {@code t × maxHomes}, in the order that they are tried. */
  final int[] order;

  /** The sectors of {@link #order}. */
  final int[] orderSector;

  final int[] homeCount;

  /** A link's place in its terminal's order, or -1 if it is not in use. */
  final int[] position;

  /** Sector j's links in use lie from {@code firstLink[j]} to {@code usedEnd[j] - 1}. */
  final int[] used;

  final int[] usedEnd;

  private final Network network;

  Homing(Network network) {
    this.network = network;
    order = new int[network.terminalCount * network.maxHomes];
    orderSector = new int[order.length];
    homeCount = new int[network.terminalCount];
    position = new int[network.linkCount];
    Arrays.fill(position, -1);
    used = Indices.upTo(network.linkCount);
    usedEnd = Arrays.copyOf(network.firstLink, network.sectorCount);
  }

  public int homeCount(int terminal) {
    return homeCount[terminal];
  }

  /** Returns the link that a terminal tries at this place in its order. */
  public int link(int terminal, int place) {
    return order[terminal * network.maxHomes + place];
  }

  /** Returns a link's place in its terminal's order, or -1 if it is not in use. */
  public int position(int link) {
    return position[link];
  }

  /** Copies a terminal's links in order into {@code into} and returns their number. */
  public int copyLinks(int terminal, int[] into) {
    System.arraycopy(order, terminal * network.maxHomes, into, 0, homeCount[terminal]);
    return homeCount[terminal];
  }

  /** Returns by terminal the sectors of its first {@code depth} homes. */
  int[][] sectors(int depth) {
    return IntStream.range(0, homeCount.length)
        .mapToObj(
            t ->
                Arrays.copyOfRange(
                    orderSector,
                    t * network.maxHomes,
                    t * network.maxHomes + Math.min(depth, homeCount[t])))
        .toArray(int[][]::new);
  }

  void copy(Homing other) {
    System.arraycopy(other.order, 0, order, 0, order.length);
    System.arraycopy(other.orderSector, 0, orderSector, 0, orderSector.length);
    System.arraycopy(other.homeCount, 0, homeCount, 0, homeCount.length);
    System.arraycopy(other.position, 0, position, 0, position.length);
    System.arraycopy(other.used, 0, used, 0, used.length);
    System.arraycopy(other.usedEnd, 0, usedEnd, 0, usedEnd.length);
  }

  void set(int terminal, int[] links, int from, int count) {
    int base = terminal * network.maxHomes;
    for (int s = 0; s < homeCount[terminal]; s++) {
      position[order[base + s]] = -1;
    }
    for (int s = 0; s < count; s++) {
      order[base + s] = links[from + s];
      orderSector[base + s] = network.linkSector[links[from + s]];
      position[links[from + s]] = s;
    }
    homeCount[terminal] = count;
  }

  void startUsing(int link) {
    used[usedEnd[network.linkSector[link]]++] = link;
  }

  void stopUsing(int link) {
    int sector = network.linkSector[link];
    int slot = network.firstLink[sector];
    while (used[slot] != link) {
      slot++;
    }
    used[slot] = used[--usedEnd[sector]];
  }
}
