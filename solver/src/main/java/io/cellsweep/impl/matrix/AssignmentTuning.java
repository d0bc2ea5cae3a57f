package io.cellsweep.impl.matrix;

import io.cellsweep.impl.engine.CoolingSchedule;

/**
 * The parameters of the search on a matrix, chosen by {@code benchmarks/run matrix} on the COST 259
 * scenarios. They depend on a problem only through its size and the scale of its interference.
 */
final class AssignmentTuning {
  /** The work of each chain at effort 1. */
  static final double STEPS_PER_CARRIER = 5e6;

  /** This many chains run side by side, whatever the number of cores. */
  static final int CHAINS = 2;

  /** The temperatures of the pilot, in units of a node's strongest interference. */
  static final CoolingSchedule PILOT = new CoolingSchedule(0.3, 0.003);

  /**
   * The temperatures of the main run, in units of the interference of a typical disturbed carrier
   * after the pilot.
   */
  static final CoolingSchedule MAIN = new CoolingSchedule(0.55, 0.055);

  /** The temperatures of a run that stays near its start, in the same unit. */
  static final CoolingSchedule NEAR = new CoolingSchedule(0.2, 0.055);

  static final CoolingSchedule QUENCH = new CoolingSchedule(0.055, 0.003);

  // The shares of the budget that are spent at the end of each phase.
  static final double PILOTED = 0.03;
  static final double COOLED = 0.95;
  static final double QUENCHED = 0.985;

  /**
   * On a small problem, single runs differ widely however long they are. So the search reheats its
   * best plan: this number divided by the number of carriers times.
   */
  static final int REHEAT_CARRIERS = 500;

  static final int MOST_REHEATS = 8;

  /** The main run has this many legs. After each, all chains go on from the best. */
  static final int LEGS = 20;

  static final double SWAP_SHARE = 0.1;

  /**
   * In a round each carrier is looked at this many times, unless a leg would then have too few
   * rounds.
   */
  static final double SWEEPS_PER_ROUND = 100;

  static final int LEAST_ROUNDS = 30;

  /**
   * When the temperature falls by some factor, the weight of a broken separation grows by that
   * factor to this power.
   */
  static final double WEIGHT_GROWTH = 20;

  static final double MOST_GROWTH = 2;

  /**
   * The weight of a kept separation falls with the temperature to this power. The power fades to 0
   * at the next share of the legs.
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

  /** No weight is below this many times the temperature. */
  static final double LEAST_WEIGHT = 4;

  /**
   * A carrier with the mean cost is tried this many times more often than one that costs nothing.
   */
  static final double FOCUS = 5;

  static final int MOST_FOCUS = 25;

  /** The weight of the newest reading in the running mean of a node's cost. */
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

  /** The share of the work for the run that stays near the plan on air. */
  static final double GENTLE_RUN = 0.15;

  /** The work of choosing BSICs, in looks at every cell. */
  static final double BSIC_SWEEPS = 3000;

  private AssignmentTuning() {}
}
