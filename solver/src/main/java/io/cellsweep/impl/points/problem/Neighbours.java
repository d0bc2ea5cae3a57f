package io.cellsweep.impl.points.problem;

import io.cellsweep.impl.util.Indices;
import java.util.BitSet;

/**
 * A network on a band: which sectors are near enough to be followed move by move, and which
 * channels each may use. Nothing changes after construction, so states can share it.
 */
public final class Neighbours {
  public final Network network;
  public final Band band;

  /** The length of a bit set of sectors, in longs. */
  public final int words;

  /** By sector, distance and word: the sectors that are near at that distance in frequency. */
  public final long[] near;

  /** For each sector, the words in which it has any near sector. */
  public final int[][] nearWords;

  /** Whether some interferers are not near, and so are counted only now and then. */
  public final boolean hasBackground;

  private final BitSet forbidden = new BitSet();
  private final BitSet pinned = new BitSet();
  private final BitSet onAir = new BitSet();

  /** Follows every interferer. */
  public Neighbours(Network network, Band band) {
    this(network, band, 0);
  }

  /**
   * Follows pairs of sectors of which one can take at least {@code leastShare} of a link's room.
   */
  public Neighbours(Network network, Band band, double leastShare) {
    this.network = network;
    this.band = band;
    words = (network.sectorCount + 63) / 64;
    hasBackground = leastShare > 0;
    int reach = band.leakage.length;
    near = new long[network.sectorCount * reach * words];
    for (int k = 0; k < network.sectorCount; k++) {
      for (int j = 0; j < network.sectorCount; j++) {
        double share = hasBackground ? largestShare(k, j) : 1;
        for (int d = 0; d < reach; d++) {
          if (share * band.leakage[d] >= leastShare || mustKeepApart(j, k, d)) {
            near[(j * reach + d) * words + (k >> 6)] |= 1L << k;
            near[(k * reach + d) * words + (j >> 6)] |= 1L << j;
          }
        }
      }
    }
    nearWords = new int[network.sectorCount][];
    for (int j = 0; j < network.sectorCount; j++) {
      int row = j * reach * words;
      nearWords[j] = Indices.where(words, w -> near[row + w] != 0);
      markChannels(j);
    }
  }

  private double largestShare(int interferer, int sector) {
    double largest = 0;
    for (int link = network.firstLink[sector]; link < network.firstLink[sector + 1]; link++) {
      double coupling = network.coupling[interferer][link];
      if (network.headroom[link] >= 0 && coupling > largest * network.headroom[link]) {
        largest = coupling / network.headroom[link];
      }
    }
    return largest;
  }

  /**
   * A ring knows nothing of single channels; what breaks their rules is lost when it is unrolled.
   */
  private void markChannels(int sector) {
    if (!band.isRing()) {
      mark(forbidden, sector, network.scenario.channelRules().blockedChannels());
      mark(forbidden, sector, network.sectors[sector].blockedChannels());
      mark(pinned, sector, network.sectors[sector].pinnedChannels());
      mark(onAir, sector, network.sectors[sector].onAirChannels());
    }
  }

  private void mark(BitSet set, int sector, Iterable<Integer> realChannels) {
    for (int real : realChannels) {
      if (band.standingFor(real) >= 0) {
        set.set(sector * band.channelCount + band.standingFor(real));
      }
    }
  }

  /** Returns whether a spacing rule forbids carriers of these sectors at this distance. */
  public boolean mustKeepApart(int a, int b, int distance) {
    return a == b
        ? distance < band.sectorSpacing
        : distance < band.siteSpacing && network.site[a] == network.site[b];
  }

  public boolean isForbidden(int sector, int channel) {
    return forbidden.get(sector * band.channelCount + channel);
  }

  public boolean isPinned(int sector, int channel) {
    return pinned.get(sector * band.channelCount + channel);
  }

  public boolean isOnAir(int sector, int channel) {
    return onAir.get(sector * band.channelCount + channel);
  }
}
