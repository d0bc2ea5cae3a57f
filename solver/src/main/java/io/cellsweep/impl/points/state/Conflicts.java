package io.cellsweep.impl.points.state;

import io.cellsweep.impl.points.problem.Neighbours;
import io.cellsweep.impl.points.problem.Network;

/**
 * The pairs of sectors whose carriers cannot lie at some distance even if nothing else is on air.
 * With these bit sets, most moves are refused without a look at any link.
 */
final class Conflicts {
  /** By sector, distance and word. The relation is symmetric. */
  final long[] bits;

  /** No pair conflicts at this distance or beyond, whichever links are used. */
  final int reach;

  private final Neighbours neighbours;
  private final Network network;
  private final Homing homing;
  private final double[] leakage;

  Conflicts(Neighbours neighbours, Homing homing) {
    this.neighbours = neighbours;
    this.network = neighbours.network;
    this.homing = homing;
    this.leakage = neighbours.band.leakage;
    int longest =
        Math.min(
            leakage.length, Math.max(neighbours.band.sectorSpacing, neighbours.band.siteSpacing));
    for (int link = 0; link < network.linkCount; link++) {
      for (int rival : network.rivals[link]) {
        for (int d = longest; d < leakage.length; d++) {
          longest = breaks(rival, link, d) ? d + 1 : longest;
        }
      }
    }
    reach = longest;
    bits = new long[network.sectorCount * reach * neighbours.words];
    for (int j = 0; j < network.sectorCount; j++) {
      int from = neighbours.band.siteSpacing > 0 ? 0 : j;
      for (int k = from; k <= j; k++) {
        for (int d = 0; d < reach && neighbours.mustKeepApart(j, k, d); d++) {
          set(j, k, d);
        }
      }
    }
  }

  /** Call after the link has come into use. */
  void linkAdded(int link) {
    for (int rival : network.rivals[link]) {
      for (int d = 0; d < reach; d++) {
        if (breaks(rival, link, d)) {
          set(network.linkSector[link], rival, d);
        }
      }
    }
  }

  /** Call after the link has gone out of use. */
  void linkRemoved(int link) {
    int sector = network.linkSector[link];
    for (int rival : network.rivals[link]) {
      for (int d = 0; d < reach; d++) {
        if (breaks(rival, link, d)
            && !breaksAny(rival, sector, d)
            && !breaksAny(sector, rival, d)
            && !neighbours.mustKeepApart(sector, rival, d)) {
          bits[(sector * reach + d) * neighbours.words + (rival >> 6)] &= ~(1L << rival);
          bits[(rival * reach + d) * neighbours.words + (sector >> 6)] &= ~(1L << sector);
        }
      }
    }
  }

  private boolean breaksAny(int interferer, int sector, int distance) {
    for (int u = network.firstLink[sector]; u < homing.usedEnd[sector]; u++) {
      int link = homing.used[u];
      if (network.headroom[link] >= 0 && breaks(interferer, link, distance)) {
        return true;
      }
    }
    return false;
  }

  private boolean breaks(int interferer, int link, int distance) {
    return network.coupling[interferer][link] * leakage[distance] > network.headroom[link];
  }

  private void set(int a, int b, int distance) {
    bits[(a * reach + distance) * neighbours.words + (b >> 6)] |= 1L << b;
    bits[(b * reach + distance) * neighbours.words + (a >> 6)] |= 1L << a;
  }
}
