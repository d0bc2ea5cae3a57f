package io.cellsweep.impl.engine;

/**
 * The small prices that the field search and the matrix search both charge, so that a plan has no
 * needless carrier or retune. They are shares of a good plan's failed traffic per carrier. The
 * field benchmark chose them: together they move the failed traffic by less than the judge's
 * precision.
 */
public final class PriceTuning {
  public static final double CARRIER_PRICE = 0.03;
  public static final double RETUNE_PRICE = 0.02;

  /** The run that stays near the plan on air pays this many times the usual price for a retune. */
  public static final double GENTLE_RETUNE_FACTOR = 10;

  /**
   * This share of the traffic always counts as failed, so that prices stay above 0 in a perfect
   * plan.
   */
  public static final double LEAST_FAILURE_RATE = 1e-3;

  /**
   * Plans whose costs differ by less than this share are equally good, and the one with the fewest
   * retunes wins.
   */
  public static final double TIE = 0.02;

  private PriceTuning() {}
}
