package io.cellsweep.impl.points.local;

import io.cellsweep.impl.engine.CoolingSchedule;
import io.cellsweep.impl.points.moves.CarrierWorth;

/**
 * How one annealing run cools, and how it divides its work. Channel moves get what is left.
 *
 * @param cooling the temperatures, in units of {@link CarrierWorth}
 * @param homingShare the share of work that goes to changes of homes
 * @param copyShare the share that goes to copying stretches of the band
 * @param changesRoles whether some changes of homes are role moves
 */
public record Schedule(
    CoolingSchedule cooling, double homingShare, double copyShare, boolean changesRoles) {
  public Schedule(CoolingSchedule cooling, double homingShare, double copyShare) {
    this(cooling, homingShare, copyShare, false);
  }

  Schedule withRoleMoves() {
    return new Schedule(cooling, homingShare, copyShare, true);
  }

  /** Takes what is left to take, and hardly anything uphill. Chosen by the quality benchmark. */
  public static final Schedule QUENCH = new Schedule(new CoolingSchedule(0.02, 0.002), 0.4, 0);

  /** Returns the part between two shares of this schedule. */
  public Schedule between(double start, double end) {
    return new Schedule(cooling.between(start, end), homingShare, copyShare, changesRoles);
  }
}
