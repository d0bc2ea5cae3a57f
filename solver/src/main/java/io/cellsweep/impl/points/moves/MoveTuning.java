package io.cellsweep.impl.points.moves;

/**
 * The parameters of the moves. All were chosen by {@code benchmarks/run quality}, unless one says
 * otherwise.
 */
final class MoveTuning {
  /** The channel moves that are drawn at once. */
  static final int BATCH = 256;

  /**
   * A batch stays among this many neighbours, whose data then fits the cache. Chosen by {@code
   * benchmarks/run scale}.
   */
  static final int BATCH_SECTORS = 32;

  /**
   * Links are taken in order, with random strides up to this, for the cache. Chosen by {@code
   * benchmarks/run scale}.
   */
  static final int LONGEST_STRIDE = 8;

  /** The longest stretch of the band that is copied, in usual spacings. */
  static final int LONGEST_COPY = 4;

  /** The most links that one reuse move gives up. */
  static final int MOST_LINKS_GIVEN_UP = 6;

  /**
   * After a change of homes, channels are repacked if the change misses acceptance by less than the
   * worth of this many carriers.
   */
  static final double REPACKING_REACH = 1.5;

  /**
   * The reach grows by this times a carrier's share of the whole cost, which is large under light
   * load.
   */
  static final double LIGHT_LOAD_REACH = 100;

  /** The typical worth of a carrier is this share of the weighted mean. */
  static final double TYPICAL_WORTH = 0.85;

  /**
   * In that mean each sector counts with this much of a carrier more, so that dark sectors count
   * too.
   */
  static final double EXTRA_CARRIER = 0.1;

  /** A sector's heat is the worth around it over the typical one, to this power. */
  static final double HEAT_POWER = 0.6;

  /** Heat lies between this and its inverse. */
  static final double MOST_HEAT = 10;

  /** Heat is adjusted once in so many rounds, by this share of the way. */
  static final int ROUNDS_PER_HEAT = 8;

  static final double HEAT_STEP = 0.3;

  private MoveTuning() {}
}
