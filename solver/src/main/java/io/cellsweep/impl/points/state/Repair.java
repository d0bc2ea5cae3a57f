package io.cellsweep.impl.points.state;

import io.cellsweep.impl.points.problem.Network;

/** Removes carriers, the cheapest first, until a state keeps the rules that removal can restore. */
public final class Repair {
  private final State state;
  private final Network network;
  private final Packing packing;
  private final Carriers nearby = new Carriers();
  private final Carriers removed = new Carriers();

  public Repair(State state) {
    this.state = state;
    network = state.network;
    packing = state.packing;
  }

  /**
   * Restores the spacings, {@code max_channels} and the C/I of every link in use. Returns false if
   * pinned channels prevent that.
   */
  public boolean all() {
    forget();
    boolean mended = true;
    for (int j = 0; j < network.sectorCount; j++) {
      for (int i = state.band.channelCount - 1; i >= 0; i--) {
        if (packing.holds(j, i)
            && !state.region.isFixed(j, i)
            && (isOverfull(j) || isTooClose(j, i))) {
          state.remove(j, i);
        }
      }
    }
    for (int link = 0; link < network.linkCount; link++) {
      mended &= state.homing.position(link) < 0 || link(link);
    }
    return mended;
  }

  private boolean isOverfull(int sector) {
    return state.band.realCount(packing.count[sector]) > network.maxChannels[sector];
  }

  private boolean isTooClose(int sector, int channel) {
    if (state.band.sectorSpacing > 1 || state.band.siteSpacing > 0) {
      packing.gather(sector, channel, nearby);
      for (int c = 0; c < nearby.size; c++) {
        int distance = state.band.distance(nearby.channel[c], channel);
        if (state.neighbours.mustKeepApart(sector, nearby.sector[c], distance)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Restores the C/I of one link in use. Returns false if pinned channels prevent that. */
  public boolean link(int link) {
    int sector = network.linkSector[link];
    for (int i = 0; i < state.band.channelCount; i++) {
      while (packing.holds(sector, i) && packing.slack[i][link] < 0) {
        if (!removeOne(link, i)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean removeOne(int link, int channel) {
    int sector = network.linkSector[link];
    double excess = -packing.slack[channel][link];
    packing.gather(sector, channel, nearby);
    int c = Insertion.cheapestRelief(state, state.traffic, nearby, link, excess);
    if (state.region.isFixed(sector, channel)) {
      c = c >= 0 ? c : strongestUnpinned(link);
      return c >= 0 && remove(nearby.sector[c], nearby.channel[c]);
    }
    if (c >= 0) {
      double share =
          Math.min(1, network.coupling[nearby.sector[c]][link] * nearby.leakage[c] / excess);
      if (state.traffic.loss(nearby.sector[c]) < share * state.traffic.loss(sector)) {
        return remove(nearby.sector[c], nearby.channel[c]);
      }
    }
    return remove(sector, channel);
  }

  private int strongestUnpinned(int link) {
    int best = -1;
    double most = 0;
    for (int c = 0; c < nearby.size; c++) {
      double caused = network.coupling[nearby.sector[c]][link] * nearby.leakage[c];
      if (caused > most && !state.region.isFixed(nearby.sector[c], nearby.channel[c])) {
        best = c;
        most = caused;
      }
    }
    return best;
  }

  private boolean remove(int sector, int channel) {
    state.remove(sector, channel);
    removed.add(sector, channel, 0);
    return true;
  }

  /** Empties the list of removed carriers. */
  public void forget() {
    removed.size = 0;
  }

  /** Returns how many carriers were removed for their C/I since {@link #forget}. */
  public int removedCount() {
    return removed.size;
  }

  public int removedSector(int index) {
    return removed.sector[index];
  }

  public int removedChannel(int index) {
    return removed.channel[index];
  }
}
