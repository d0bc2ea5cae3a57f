package io.cellsweep.impl.points.local;

import io.cellsweep.impl.points.problem.Band;
import io.cellsweep.impl.points.problem.Neighbours;
import io.cellsweep.impl.points.problem.Network;
import java.util.Arrays;

/** Chooses the smaller stand-ins for the band on which a search starts; see {@link Band}. */
public final class Coarsening {
  private final Neighbours exact;
  private final Network network;

  public Coarsening(Neighbours exact) {
    this.exact = exact;
    network = exact.network;
  }

  /** Returns whether the rules tie carriers to channels, which only the real band can show. */
  public boolean needsRealBand() {
    return network.scenario.channelRules().maxRetunes().isPresent()
        || Arrays.stream(network.sectors).anyMatch(sector -> !sector.pinnedChannels().isEmpty());
  }

  /** Returns the {@code max_channels} of a typical sector. */
  public int typicalMaxChannels() {
    int[] sorted = Arrays.stream(network.maxChannels).sorted().toArray();
    return sorted[sorted.length / 2];
  }

  /** Returns a ring at the real separation that is about this many usual spacings long. */
  public Neighbours ring(double spacings) {
    if (needsRealBand()) {
      return exact;
    }
    double shortest = Math.ceil((double) exact.band.channelCount / mostRepeats());
    int period =
        (int) Math.min(Integer.MAX_VALUE, Math.max(shortest, spacings * exact.band.usualSpacing));
    return new Neighbours(network, Band.standIn(network.scenario, 1, period));
  }

  /** Returns the whole band, without its very weak leakage. */
  public Neighbours wholeBand() {
    return ring(Double.POSITIVE_INFINITY);
  }

  /**
   * Returns a band of only those channels that are far enough apart for one sector to use them all.
   * If there are more than {@code longest}, it is folded into a ring.
   */
  public Band thinned(int longest) {
    Band whole = exact.band;
    if (needsRealBand()) {
      return whole;
    }
    int spacings = (whole.channelCount + whole.leakageSpacing - 1) / whole.leakageSpacing;
    int folds =
        network.scenario.channelRules().blockedChannels().isEmpty()
            ? Math.min(mostRepeats(), (spacings + longest - 1) / longest)
            : 1;
    return Band.standIn(network.scenario, whole.leakageSpacing, (spacings + folds - 1) / folds);
  }

  private int mostRepeats() {
    return Math.max(1, typicalMaxChannels() / LocalTuning.LEAST_CHANNELS_ON_RING);
  }
}
