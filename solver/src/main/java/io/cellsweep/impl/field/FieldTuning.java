package io.cellsweep.impl.field;

import io.cellsweep.impl.engine.CoolingSchedule;

/** The parameters of the field solver, chosen by the field benchmark unless one says otherwise. */
final class FieldTuning {
  /** The annealing steps at effort 1. */
  static final double STEPS_PER_SECTOR = 1.1e6;

  /** The callers of one survey at effort 1. They grow with the root of the effort. */
  static final double CALLERS_PER_SECTOR = 1000;

  static final double LEAST_CALLERS_PER_SECTOR = 100;

  /** A place costs far more than a draw of shadowing, so each gets several. */
  static final int DRAWS_PER_PLACE = 8;

  /**
   * Over terrain, surveys return to a pool of places whose paths are known: so many for each
   * sector, and at least so many in all. The judge has places of its own.
   */
  static final double POOLED_PLACES_PER_SECTOR = 150;

  static final double LEAST_POOLED_PLACES = 20_000;

  /** The sectors that a caller of a survey hears one by one. */
  static final int NEAR_SECTORS = 128;

  /**
   * The temperatures of the short first runs, of the main run, and of a run that stays near the
   * plan on air.
   */
  static final CoolingSchedule PILOT = new CoolingSchedule(0.3, 0.02);

  static final CoolingSchedule MAIN = new CoolingSchedule(0.5, 0.03);
  static final CoolingSchedule GENTLE = new CoolingSchedule(0.05, 0.01);
  static final CoolingSchedule QUENCH = new CoolingSchedule(0.03, 0.001);

  /**
   * Under a limit, a retune must be given back before a better one is made, which takes more heat.
   */
  static final CoolingSchedule UNDER_MAX_RETUNES = new CoolingSchedule(2, 0.03);

  /**
   * Where the limit is below this share of the carriers, runs end far apart, so the work goes into
   * many.
   */
  static final double FEW_RETUNES = 0.5;

  static final int RESTARTS = 12;
  static final int RESTARTS_PER_SURVEY = 4;

  static final int PILOTS = 3;
  static final int PILOT_EPOCHS = 12;
  static final int QUENCH_EPOCHS = 8;

  /** The main run stops for a survey between its legs. */
  static final int LEGS = 6;

  static final int EPOCHS_PER_LEG = 25;

  /** No survey is made in the first legs, whose plans are too hot to resemble the last. */
  static final int HOT_LEGS = 2;

  /** The share of the model that a new survey gets: after a pilot, and in the main run. */
  static final double PILOT_WEIGHT = 0.7;

  static final double LEG_WEIGHT = 0.35;

  // The shares of the budget that are spent at the end of each phase.
  static final double PILOTED = 0.12;
  static final double TRIED_GENTLY = 0.25;
  static final double TRIED_COARSELY = 0.4;
  static final double COOLED = 0.96;

  /** A run that starts on coarse channels stays on them for this share of its budget. */
  static final double COARSE_SHARE = 0.75;

  /** Under a time limit, a survey takes at most this share of what its phase has left. */
  static final double SURVEY_TIME = 0.25;

  /** The rounds by which the overflow follows in an epoch, and after a survey. */
  static final int OVERFLOW_ROUNDS = 2;

  static final int OVERFLOW_ROUNDS_AFTER_SURVEY = 10;

  /** A call at a home that carries little is measured this many times as often as it occurs. */
  static final double OVERFLOW_OVERSAMPLING = 4;

  /**
   * A survey takes blockings within these, so that it measures links that a change of counts would
   * load.
   */
  static final double LEAST_BLOCKING = 0.005;

  static final double MOST_BLOCKING = 0.8;

  /** Entries under this share of their row's sum are dropped. */
  static final double NEGLIGIBLE_ENTRY = 1e-6;

  /** Leakage that takes less than this share of what a call can bear is left out of the matrix. */
  static final double NEGLIGIBLE_LEAKAGE = 0.02;

  /** For that, no home is taken to be more than 15 dB under the strongest. */
  static final double WEAKEST_HOME = 0.03;

  /** The failure rate that sets the first temperatures, and the least that sets later ones. */
  static final double FIRST_FAILURE_RATE = 0.02;

  static final double LEAST_FAILURE_RATE = 1e-3;

  /** Blocked traffic past this many erlangs for each circuit of a sector sets no scale. */
  static final double AVOIDABLE_BLOCKED_PER_CIRCUIT = 0.25;

  /**
   * Prices in units of the failed traffic per carrier. Together they move the failed traffic by
   * less than the judge's precision.
   */
  static final double CARRIER_PRICE = 0.03;

  static final double RETUNE_PRICE = 0.02;

  /**
   * A carrier costs at least this many temperatures. Otherwise heat alone would fill every free
   * channel.
   */
  static final double ENTROPY_PRICE = 2.5;

  /**
   * Under a limit, a retune costs at least this many temperatures. Otherwise heat alone would use
   * up the limit.
   */
  static final double RETUNE_ENTROPY_PRICE = 1;

  /**
   * A limit's breach costs this many times the sector's traffic, and a clash this many times the
   * network's.
   */
  static final double LIMIT_PRICE = 10;

  static final double CLASH_PRICE = 100;

  /**
   * The search keeps this share of a limit, since the judge's callers load a sector a little
   * differently.
   */
  static final double LIMIT_MARGIN = 0.95;

  /** The price of load over a limit changes by this factor in an epoch. */
  static final double PRICE_STEP = 1.2;

  /**
   * The price of an erlang over {@code max_erlangs}. It falls slowly, so that the limit stays kept.
   */
  static final double FIRST_LOAD_PRICE = 0.05;

  static final double MOST_LOAD_PRICE = 10;
  static final double LOAD_PRICE_DECAY = 0.99;

  /** The callers for each sector, and in all at least, on whom finished plans are compared. */
  static final int FINAL_CALLERS_PER_SECTOR = 300;

  static final int LEAST_FINAL_CALLERS = 20_000;

  /** Telling whether a new plan beats the one on air takes more. */
  static final int LEAST_FINAL_CALLERS_FOR_RETUNES = 200_000;

  /**
   * Plans whose failed traffic differs by less than this share are equally good: about the judge's
   * precision.
   */
  static final double TIE = 0.02;

  /** The run that stays near the plan on air pays this many times the usual price for a retune. */
  static final double GENTLE_RETUNE_FACTOR = 10;

  /**
   * With less shadowing than this between sites, a call's fate jumps with each carrier, and the
   * model holds only very near the surveyed plans. The search is then made of this many pilots.
   */
  static final double SMOOTHING_DB = 2;

  /**
   * So it is where more than this share of calls fails, since each carrier then moves much traffic.
   */
  static final double OVERLOADED = 0.2;

  static final int ROUGH_PILOTS = 16;

  /** The share of the model that a survey then gets. */
  static final double ROUGH_WEIGHT = 0.4;

  /**
   * Where GSM's rules bind the channels, the plan is mended in so many runs, which start at this
   * share of the time.
   */
  static final int MENDING_RUNS = 2;

  static final double MENDING_FROM = 0.65;

  /** Their work at effort 1, in the matrix search's own steps. */
  static final double MENDING_STEPS_PER_CARRIER = 2e6;

  /**
   * If the time is up before the rules are kept, up to so many runs follow: the first of this work,
   * each four times the last.
   */
  static final int OVERTIME_RUNS = 3;

  static final double OVERTIME_STEPS_PER_CARRIER = 3e4;

  /** Mending leaves out entries under this share of their row's sum. */
  static final double NEGLIGIBLE_RELATION = 1e-4;

  private FieldTuning() {}
}
