package io.cellsweep.impl.points.pattern;

/**
 * The parameters of column generation, chosen by {@code benchmarks/run quality} at 100 and 50 kHz.
 * Lengths are in usual spacings.
 */
final class PatternTuning {
  /** The shortest band that has room for several patterns. */
  static final int SHORTEST_BAND = 16;

  static final int LONGEST_PERIOD = 3;

  /**
   * At very fine separations, only about this many periods are tried for each spacing of length.
   */
  static final int PERIODS_PER_SPACING = 6;

  /**
   * A pattern that would cover less of the band than this is dropped, since the losses at its ends
   * would outweigh it.
   */
  static final double NARROWEST_STRETCH = 1.5;

  /** The length over which the ways to join a pattern on are compared. */
  static final int SEAM = 3;

  /**
   * A new pattern needs this share of the best's worth. Seams cost less between short periods, so
   * the shortest may tie.
   */
  static final double SHORTEST_PERIOD_MARGIN = 0.999;

  static final double LONGER_PERIOD_MARGIN = 1.002;

  /** Unused patterns are kept while they are worth this share of the best. */
  static final double KEPT_WORTH = 0.85;

  /** The plan that the search started from stays in the mix for this many rounds. */
  static final int ROUNDS_WITH_OLD_CHANNELS = 8;

  /** The master problem moves width in so many steps, the last time in more. */
  static final int BALANCING_ROUNDS = 80;

  static final int LAST_BALANCING_ROUNDS = 320;

  /** Its first step is this share of the band, and its last this many channels. */
  static final double FIRST_BALANCING_STEP = 0.02;

  static final double LAST_BALANCING_CHANNELS = 0.1;

  /** It settles the traffic to within this share of the cost. */
  static final double MASTER_TOLERANCE = 1e-3;

  /** The pricing problem cools linearly over these sweeps, in units of a carrier's worth. */
  static final int SWEEPS = 20;

  static final double FIRST_TEMPERATURE = 0.3;
  static final double LAST_TEMPERATURE = 0.06;

  /** A pattern must be this much better than the last to replace it: more than rounding. */
  static final double LEAST_GAIN = 1e-6;

  private PatternTuning() {}
}
