package io.cellsweep.impl.points.partition;

import io.cellsweep.impl.engine.CoolingSchedule;
import io.cellsweep.impl.points.local.Schedule;

/**
 * The parameters of the partitioned search, chosen by the quality and scale benchmarks on networks
 * of 60 sectors and more.
 */
final class PartitionTuning {
  static final Schedule COARSE = new Schedule(new CoolingSchedule(1.1, 0.09), 0.7, 0);
  static final Schedule FINE = new Schedule(new CoolingSchedule(0.12, 0.02), 0.4, 0);

  // The shares of the budget that are spent at the end of each phase.
  static final double COARSE_DONE = 0.55;
  static final double COARSE_DONE_ON_REAL_BAND = 0.75;
  static final double FINE_DONE = 0.97;

  static final int COARSE_EPOCHS = 60;
  static final int FINE_EPOCHS = 30;
  static final int EPOCHS_PER_OFFER = 10;

  /** An interferer that can take this share of a link's room is followed move by move. */
  static final double NEAR_SHARE = 0.05;

  /** Towards the end more are followed, so that less breaks when the background is recomputed. */
  static final double LATE_NEAR_SHARE = 0.015;

  /** The least size of a region. */
  static final int REGION_SECTORS = 100;

  /** A thinned band of more channels than this is folded into a ring. */
  static final int LONGEST_COARSE_BAND = 32;

  private PartitionTuning() {}
}
