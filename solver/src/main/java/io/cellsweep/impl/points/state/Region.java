package io.cellsweep.impl.points.state;

import io.cellsweep.impl.points.problem.Neighbours;
import io.cellsweep.impl.points.problem.Network;
import io.cellsweep.impl.util.Indices;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The part of a network that a search may change: at first, all of it. */
public final class Region {
  private final Neighbours neighbours;
  private final Network network;
  private final boolean[] frozen;
  private int[] sectors;

  Region(Neighbours neighbours) {
    this.neighbours = neighbours;
    network = neighbours.network;
    frozen = new boolean[network.sectorCount];
    sectors = Indices.upTo(network.sectorCount);
  }

  /** Freezes all sectors but these, which must be in rising order. */
  public void confineTo(int[] free) {
    sectors = free;
    Arrays.fill(frozen, true);
    Arrays.stream(free).forEach(j -> frozen[j] = false);
  }

  /** Returns the sectors whose channels may change. Do not change the array. */
  public int[] sectors() {
    return sectors;
  }

  /** Returns those of their links whose terminals may change homes. */
  public IntStream links() {
    return Arrays.stream(sectors)
        .flatMap(j -> IntStream.range(network.firstLink[j], network.firstLink[j + 1]))
        .filter(this::mayRehome);
  }

  /**
   * Returns whether a link's terminal may change homes: it belongs to its strongest sector's
   * region.
   */
  public boolean mayRehome(int link) {
    return !frozen[network.linkSector[network.terminalLinks[network.linkTerminal[link]][0]]];
  }

  boolean isFrozen(int sector) {
    return frozen[sector];
  }

  /** Returns whether a carrier must stay. */
  public boolean isFixed(int sector, int channel) {
    return frozen[sector] || neighbours.isPinned(sector, channel);
  }
}
