package io.cellsweep.impl.points;

import io.cellsweep.impl.engine.CoolingSchedule;
import io.cellsweep.impl.points.local.Schedule;

/** How the default solver divides its work, chosen by {@code benchmarks/run quality}. */
final class RefinedTuning {
  /**
   * The work at effort 1, in the steps that a state counts: about a second for the paper's network.
   */
  static final double STEPS_PER_SECTOR = 1.45e6;

  static final double STEPS_PER_LINK = 8e4;

  /** The shares of the time and progress at which the Lagrangean method and the search end. */
  static final double LAGRANGEAN_DONE = 0.15;

  static final double SEARCH_DONE = 0.95;

  /** The bound gets this share of the search's steps. */
  static final double BOUND_STEPS = 0.1;

  /**
   * On large networks the Lagrangean method gains nothing, so it is cut short, and the search gets
   * this many times the steps.
   */
  static final double STEPS_OF_LARGE = 1.25;

  static final Schedule TOWARDS_RULES = new Schedule(new CoolingSchedule(0.3, 0.03), 0.35, 0);
  static final Schedule WITHIN_RULES = new Schedule(new CoolingSchedule(0.12, 0.02), 0.35, 0.1);

  /**
   * The first search for a valid plan gets this share of the steps, and each further one this many
   * times more.
   */
  static final double FIRST_REPAIR = 0.005;

  static final int REPAIR_GROWTH = 3;

  /**
   * Limits on blocking and load that are not met by this share of the search are set aside, and
   * tried once more from the next share on.
   */
  static final double LIMITS_TRIED = 0.12;

  static final double LIMITS_TRIED_AGAIN = 0.85;

  /** Under the correlated model, this share of the steps comes on top. */
  static final double CORRELATED_STEPS = 0.6;

  /**
   * This share of those extra steps adapts the plan that the paper's formula gave, and the rest
   * searches afresh.
   */
  static final double CORRELATED_POLISHED = 0.25;

  /** The share of that stage's time by which the search ends, and the finalists are simulated. */
  static final double CORRELATED_DONE = 0.7;

  /**
   * The finalists are simulated with this many calls for each step of the search, and at least with
   * the next number.
   */
  static final double CALLS_PER_STEP = 0.1;

  static final double CHEAP_CALLS = 2e5;

  private RefinedTuning() {}
}
