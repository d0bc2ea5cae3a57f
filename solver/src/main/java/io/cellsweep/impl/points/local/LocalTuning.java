package io.cellsweep.impl.points.local;

/** The parameters of one annealing run, chosen by {@code benchmarks/run quality}. */
final class LocalTuning {
  /** The temperature and the penalties are adjusted after this many steps for each free sector. */
  static final int ROUND_STEPS = 300;

  /** Rounds are shortened so that a run has this many. */
  static final int LEAST_ROUNDS = 16;

  /** Errors in the cost below this share of the temperature are not passed on to other sectors. */
  static final double TOLERANCE = 0.2;

  /** The share of the homing moves' work that goes to reuse moves. */
  static final double REUSE_SHARE = 0.4;

  /** Up to this many sectors, a copy of the plan is cheap enough to take after any move. */
  static final int WATCHED_SECTORS = 64;

  /** Penalties start here and stay between the next two, in units of a carrier's worth. */
  static final double FIRST_PENALTY = 2;

  static final double LEAST_PENALTY = 0.05;
  static final double MOST_PENALTY = 1e4;

  /** Over a whole run a penalty can change by a factor of about e to this power. */
  static final int PENALTY_RANGE = 40;

  /** In one round it changes by at most this share. */
  static final double MOST_PENALTY_CHANGE = 0.5;

  /** A ring is long enough for a typical sector to hold this many of its channels. */
  static final int LEAST_CHANNELS_ON_RING = 3;

  /** The share of the homing moves' work that goes to role moves. */
  static final double ROLE_SHARE = 0.2;

  /**
   * Below this blocking rate single channels decide, such as two or three for a sector that takes
   * only overflow, and a ring is too coarse to rank choices.
   */
  static final double LIGHT_LOAD = 2e-3;

  /** Small networks get the memetic search and role moves; larger ones get regions and heat. */
  static final int SMALL_NETWORK = 40;

  private LocalTuning() {}
}
