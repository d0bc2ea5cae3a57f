package io.cellsweep.impl.field.carriers;

import io.cellsweep.impl.engine.CoolingSchedule;

/** The parameters of annealing on surveyed interference, chosen by {@code benchmarks/run field}. */
final class CarrierTuning {
  // The shares of the work that each kind of move gets.
  static final double RETUNE_SHARE = 0.45;
  static final double RECOUNT_SHARE = 0.25;
  static final double SWAP_SHARE = 0.2;
  static final double PROMOTE_SHARE = 0.02;

  /** Large networks do as well without hand-overs, but networks of three sectors lose 3 to 7 %. */
  static final double HAND_OVER_SHARE = 0.1;

  /** One in this many proposed changes of a count removes a carrier; the others add one. */
  static final int TRIES_PER_REMOVAL = 8;

  /** The temperature falls this often in an epoch. */
  static final int ROUNDS = 8;

  /** The least size of a region. Dense rows of up to twice this length stay in the cache. */
  static final int REGION_SECTORS = 200;

  /** The temperatures at which clashes within a site are removed. A clash costs 1. */
  static final CoolingSchedule REPAIR = new CoolingSchedule(0.4, 0.02);

  static final double REPAIR_RETUNE_PRICE = 0.15;

  /**
   * The first try takes this many steps for each sector and channel, and each further one four
   * times more.
   */
  static final int REPAIR_STEPS = 400;

  static final int REPAIR_TRIES = 6;

  private CarrierTuning() {}
}
