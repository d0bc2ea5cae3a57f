package io.cellsweep.impl.points.local;

import io.cellsweep.impl.points.state.State;

/**
 * The prices of shortfalls and of retunes, in mean worths of a carrier. Each rises while its rule
 * is broken and falls while it is kept, so the search moves along the edge of what is allowed.
 */
public final class Penalties {
  private final State state;
  private final boolean pursuesLimits;

  private double shortfall = LocalTuning.FIRST_PENALTY;
  private double retune = LocalTuning.FIRST_PENALTY;

  public Penalties(State state, boolean pursuesLimits) {
    this.state = state;
    this.pursuesLimits = pursuesLimits;
  }

  /**
   * Sets the prices for the next round; {@code factor} is how far they may move. A ring is too
   * coarse to tell whether a rule can be kept, so there the price stays mild.
   */
  public void adjust(double carrierWorth, double factor) {
    double unit = carrierWorth > 0 ? carrierWorth : 1;
    if (pursuesLimits || state.network.hasMinChannels()) {
      if (!state.band.isRing()) {
        shortfall = follow(shortfall, state.traffic.shortfall() > 0, factor * factor, factor);
      }
      state.traffic.setShortfallPrice(shortfall * unit, pursuesLimits);
    }
    if (state.retunes.areLimited()) {
      retune = follow(retune, state.retunes.excess() > 0, factor, factor);
      state.retunes.setPrice(retune * unit);
    }
  }

  private static double follow(double price, boolean broken, double up, double down) {
    return broken
        ? Math.min(LocalTuning.MOST_PENALTY, price * up)
        : Math.max(LocalTuning.LEAST_PENALTY, price / down);
  }
}
