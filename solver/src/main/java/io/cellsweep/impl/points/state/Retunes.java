package io.cellsweep.impl.points.state;

import io.cellsweep.impl.points.problem.Neighbours;
import java.util.Arrays;

/** How many carriers differ from the plan on air, and what each adds to the cost. */
public final class Retunes {
  private final Neighbours neighbours;
  private final int[] channelCount;
  private final int most;
  private double price;

  /** Kept up to date by the state. */
  int count;

  Retunes(Neighbours neighbours, int[] channelCount) {
    this.neighbours = neighbours;
    this.channelCount = channelCount;
    most = neighbours.network.scenario.channelRules().maxRetunes().orElse(Integer.MAX_VALUE);
    count = Arrays.stream(neighbours.network.sectors).mapToInt(s -> s.onAirChannels().size()).sum();
  }

  public boolean areLimited() {
    return neighbours.network.scenario.channelRules().maxRetunes().isPresent();
  }

  /** Returns how many are past the limit; negative while some are left. */
  public int excess() {
    return count - most;
  }

  /** Returns how the count would change if a sector got a channel. */
  public int toAdd(int sector, int channel) {
    boolean grows =
        channelCount[sector] >= neighbours.network.sectors[sector].onAirChannels().size();
    return (grows ? 1 : 0) - (neighbours.isOnAir(sector, channel) ? 1 : 0);
  }

  public double price() {
    return price;
  }

  public void setPrice(double erlangs) {
    price = erlangs;
  }
}
