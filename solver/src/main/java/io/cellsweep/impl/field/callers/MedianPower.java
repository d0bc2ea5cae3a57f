package io.cellsweep.impl.field.callers;

import java.util.Optional;

/** The power that callers receive before shadowing. */
public interface MedianPower {
  /** The powers from one list of sectors. */
  interface FromSectors {
    /** Returns a new array, for a caller of this terminal who stands here. */
    double[] dbm(int terminal, double xKm, double yKm);
  }

  FromSectors from(int[] sectors);

  /**
   * Returns whether paths are traced over terrain, so that a new place is costly and a known one is
   * not.
   */
  default boolean isOverTerrain() {
    return false;
  }

  /**
   * Returns the sectors that a terminal hears, strongest first, if powers come from a table and not
   * from positions.
   */
  default Optional<int[]> listedFor(int terminal) {
    return Optional.empty();
  }
}
