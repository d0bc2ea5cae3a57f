package io.cellsweep.impl.points.memetic;

import io.cellsweep.impl.engine.CoolingSchedule;
import io.cellsweep.impl.points.local.Schedule;
import io.cellsweep.impl.util.Rng;

/**
 * The parameters of the memetic search, chosen by {@code benchmarks/run quality} on networks of the
 * paper's size. Lengths are in usual spacings. <em>Breadth</em> grows as the root of the work per
 * sector, and is about 1 at effort 1.
 */
final class MemeticTuning {
  static final Schedule SCOUT = new Schedule(new CoolingSchedule(0.35, 0.05), 0.5, 0.05);
  static final Schedule WHOLE_BAND_SCOUT = new Schedule(new CoolingSchedule(1.5, 0.1), 0.6, 0.1);
  static final Schedule CHILD = new Schedule(new CoolingSchedule(0.15, 0.04), 0.35, 0.2);
  static final Schedule FINAL = new Schedule(new CoolingSchedule(0.08, 0.025), 0.15, 0.4);

  /** It cools far enough to order the sectors that block next to nothing as well. */
  static final Schedule QUENCH = new Schedule(new CoolingSchedule(0.02, 1e-5), 0.4, 0);

  static final double SHORT_RING = 5;
  static final double LONG_RING = 10;
  static final double BREEDING_RING = 20;

  /** The steps of a short run, for each cell: one sector over one usual spacing of the ring. */
  static final double STEPS_PER_CELL = 5000;

  /**
   * Under light load the choices of homes differ by orders of magnitude, so far shorter runs can
   * rank them.
   */
  static final double QUICK_STEPS_PER_CELL = 600;

  /** Breadth 1 pays for this many cells of each sector. */
  static final int CELLS_AT_BREADTH_ONE = 400;

  static final int MOST_SCOUTS = 10_000;

  /** Below this breadth there is work for one long run on the real band only. */
  static final double NARROW = 1.5;

  // The shares of the budget that are spent at the end of each phase.
  static final double SCOUTED = 0.08;
  static final double SELECTED = 0.52;
  static final double SELECTED_UNDER_LIGHT_LOAD = 0.6;
  static final double SELECTED_WITH_FORCED_HOMES = 0.3;
  static final double FINISHED = 0.75;
  static final double FINISHED_UNDER_LIGHT_LOAD = 0.72;
  static final double POLISHED = 0.97;

  // The same within the phase of selection: on rings, and on the whole band.
  static final double SCOUTED_ON_LONG_RINGS = 0.26;
  static final double MOVED_TO_BREEDING_RING = 0.42;
  static final double SCOUTED_BEFORE_BREEDING = 0.6;
  static final double SCOUTED_AFRESH = 0.6;

  /** The share of a finishing run that goes to column generation. */
  static final double REBUILT = 0.3;

  private MemeticTuning() {}

  /** Returns how many layouts go on from one phase to the next. */
  static int survivors(double breadth) {
    return (int) Math.min(12, Math.max(2, 3 * Math.sqrt(breadth)));
  }

  static int survivorsUnderLightLoad(double breadth, boolean freeHomes) {
    return Math.max(freeHomes ? 2 : 1, survivors(breadth) - 2);
  }

  static int keptScouts(double breadth) {
    return 1 + (int) Math.round(3 * breadth);
  }

  static int generations(double breadth) {
    return (int) Math.ceil(5 * breadth);
  }

  static int generationsUnderLightLoad(double breadth) {
    return (int) Math.max(0, 2 * breadth - 3);
  }

  static int polishingRounds(double breadth) {
    return (int) Math.ceil(breadth / 2.5);
  }

  static int polishingRoundsUnderLightLoad(double breadth) {
    return (int) Math.ceil(1.5 * breadth);
  }

  static int polishingTries(double breadth) {
    return breadth < NARROW ? 1 : 4;
  }

  /** Returns a schedule that starts at a random temperature, well above the final run's. */
  static Schedule reheating(Rng rng) {
    return new Schedule(new CoolingSchedule(0.2 + 0.4 * rng.nextDouble(), 0.04), 0.1, 0.5);
  }
}
