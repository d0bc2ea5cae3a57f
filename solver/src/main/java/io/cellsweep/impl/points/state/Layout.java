package io.cellsweep.impl.points.state;

import io.cellsweep.impl.points.problem.Band;
import io.cellsweep.impl.points.problem.Neighbours;
import io.cellsweep.impl.points.problem.Network;
import io.cellsweep.impl.util.Indices;
import io.cellsweep.model.Plan;
import java.util.Arrays;

/** An unchanging copy of a {@link State}'s channels and homes, with the score that it had. */
public final class Layout {
  public final Band band;
  public final Score score;

  private final int words;
  private final int maxHomes;
  private final long[] holders;
  private final int[] order;
  private final int[] homeCount;

  Layout(Neighbours neighbours, Packing packing, Homing homing, Score score) {
    this.band = neighbours.band;
    this.score = score;
    words = neighbours.words;
    maxHomes = neighbours.network.maxHomes;
    holders = packing.holders.clone();
    order = homing.order.clone();
    homeCount = homing.homeCount.clone();
  }

  public boolean holds(int sector, int channel) {
    return (holders[channel * words + (sector >> 6)] & (1L << sector)) != 0;
  }

  /** Returns a sector's channels on {@link #band}. */
  public int[] channels(int sector) {
    return Indices.where(band.channelCount, i -> holds(sector, i));
  }

  /** Returns a terminal's links in the order that they are tried. */
  public int[] links(int terminal) {
    return Arrays.copyOfRange(
        order, terminal * maxHomes, terminal * maxHomes + homeCount[terminal]);
  }

  /** Returns it as a plan. It must be on the whole band. */
  public Plan toPlan(Network network) {
    return network.toPlan(this::channels, this::links);
  }
}
