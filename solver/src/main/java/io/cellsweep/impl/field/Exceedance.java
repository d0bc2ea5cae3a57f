package io.cellsweep.impl.field;

import io.cellsweep.impl.util.Decibels;
import org.apache.commons.math3.special.Erf;

/**
 * The chance that a site's shadowing factor exceeds a ratio, in a table that the ratio's own bits
 * index.
 */
final class Exceedance {
  /** The exponent and six bits of the fraction give steps of about 0.05 dB. */
  private static final int SHIFT = 46;

  private static final int FIRST = (int) (Double.doubleToRawLongBits(0x1p-40) >> SHIFT);
  private static final int SIZE = (int) (Double.doubleToRawLongBits(0x1p40) >> SHIFT) - FIRST;

  /** Past this many standard deviations the chance is 0 or 1. */
  private static final int TAIL = 6;

  private final float[] chance = new float[SIZE];

  private final double deviationDb;

  Exceedance(double deviationDb) {
    this.deviationDb = deviationDb;
    for (int k = 0; k < SIZE; k++) {
      double middle = Double.longBitsToDouble((2L * (FIRST + k) + 1) << (SHIFT - 1));
      double z = Decibels.fromRatio(middle) / deviationDb;
      chance[k] = Math.abs(z) > TAIL ? (z < 0 ? 1 : 0) : (float) (Erf.erfc(z / Math.sqrt(2)) / 2);
    }
  }

  /** Returns the ratio that is exceeded with a chance. */
  double ratioOf(double probability) {
    return Decibels.toRatio(deviationDb * Math.sqrt(2) * Erf.erfcInv(2 * probability));
  }

  /** The ratio must not be negative, and may be infinite. */
  float of(double ratio) {
    return chance[
        Math.max(
            0, Math.min(SIZE - 1, (int) (Double.doubleToRawLongBits(ratio) >> SHIFT) - FIRST))];
  }
}
