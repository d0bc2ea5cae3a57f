package io.cellsweep.impl.matrix;

import io.cellsweep.impl.engine.CoolingSchedule;

/**
 * The parameters of the search on a matrix, chosen by the matrix benchmark. None depends on an
 * instance but through its scale.
 */
final class AssignmentTuning {
  /** The work of each chain at effort 1. */
  static final double STEPS_PER_CARRIER = 5e6;

  /** So many chains run side by side, whatever the cores. */
  static final int CHAINS = 2;

  /** The temperatures of the pilot, in units of a node's strongest interference. */
  static final CoolingSchedule PILOT = new CoolingSchedule(0.3, 0.003);

  /** The temperatures of the main run, in units of what a paying carrier has after the pilot. */
  static final CoolingSchedule MAIN = new CoolingSchedule(0.55, 0.055);

  /** Those of a run that stays near its start, in units of what a paying carrier has there. */
  static final CoolingSchedule NEAR = new CoolingSchedule(0.2, 0.055);

  static final CoolingSchedule QUENCH = new CoolingSchedule(0.055, 0.003);

  // The shares of the budget that are spent at the end of each phase.
  static final double PILOTED = 0.03;
  static final double COOLED = 0.95;
  static final double QUENCHED = 0.985;

  /**
   * Runs on few carriers end far apart however long they are, so the work goes into as many as hold
   * this many carriers in all. Each reheats the best plan so far.
   */
  static final int REHEAT_CARRIERS = 500;

  static final int MOST_REHEATS = 8;

  /** The main run has this many legs. After each, all chains go on from the best. */
  static final int LEGS = 20;

  static final double SWAP_SHARE = 0.1;

  /**
   * A round is as much work as so many looks at every carrier, or less if a leg would have too few.
   */
  static final double SWEEPS_PER_ROUND = 100;

  static final int LEAST_ROUNDS = 30;

  /**
   * A broken separation's weight grows as the temperature falls, to this power, but at most by a
   * factor in one round.
   */
  static final double WEIGHT_GROWTH = 20;

  static final double MOST_GROWTH = 2;

  /**
   * A kept one's falls with it, at first to this power, and not at all once this share of the legs
   * is done.
   */
  static final double WEIGHT_RELIEF = 1;

  static final double RELIEF_ENDS = 0.7;

  /** The factors on the price of a retune, after a round that ends over the limit and within it. */
  static final double RETUNE_GROWTH = 1.15;

  static final double RETUNE_RELIEF = 1.08;

  /**
   * Where there are prices, all weights grow by this factor after a leg that has met no valid plan.
   */
  static final int PRESSURE = 2;

  /** No weight is below so many temperatures. */
  static final double LEAST_WEIGHT = 4;

  /**
   * A carrier that pays the mean is tried this many times more than one that pays nothing, and none
   * more than the most.
   */
  static final double FOCUS = 5;

  static final int MOST_FOCUS = 25;

  /** The share of a node's record that each reading of one of its carriers replaces. */
  static final double FOCUS_MEMORY = 0.02;

  /**
   * Where counts are free or a plan is on air, short runs with this share of the work each come
   * first.
   */
  static final double SHORT_RUN = 0.06;

  static final int RECOUNTS = 4;

  /**
   * A run gives a cell at most this many more carriers, since its costs hold only near the start.
   */
  static final int MOST_ADDED = 2;

  /** A cell whose count is free starts with enough carriers to block at most this share. */
  static final double FIRST_BLOCKING = 0.02;

  /**
   * The prices of a carrier and of a retune, in units of a good plan's cost for each carrier. They
   * are those of the field solver.
   */
  static final double CARRIER_PRICE = 0.03;

  static final double RETUNE_PRICE = 0.02;

  /**
   * For that unit, the cost counts as this share of the traffic more, or of the cells where there
   * is none.
   */
  static final double LEAST_FAILURE_RATE = 1e-3;

  /**
   * The run that stays near the plan on air has this share of the work, and pays this many times
   * more for a retune.
   */
  static final double GENTLE_RUN = 0.15;

  static final double GENTLE_RETUNE_FACTOR = 10;

  /** Of plans whose costs differ by less than this share, the one with the fewest retunes wins. */
  static final double TIE = 0.02;

  /** The work of choosing BSICs, in looks at every cell. */
  static final double BSIC_SWEEPS = 3000;

  private AssignmentTuning() {}
}
