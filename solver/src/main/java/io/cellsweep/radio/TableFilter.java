package io.cellsweep.radio;

import io.cellsweep.error.InvalidValueException;
import io.cellsweep.impl.util.Decibels;
import io.cellsweep.impl.util.Require;
import java.util.Arrays;

/** Rejection read from a table: linear in dB between points, and no leakage past the last. */
public final class TableFilter implements Filter {
  static final int MOST_POINTS = 10_000;

  private final double[] offsetKhz;
  private final double[] rejectionDb;

  private TableFilter(double[] offsetKhz, double[] rejectionDb) {
    this.offsetKhz = offsetKhz;
    this.rejectionDb = rejectionDb;
  }

  /** Returns the filter through these points. They start at 0 kHz and 0 dB, and offsets rise. */
  public static TableFilter of(double[] offsetKhz, double[] rejectionDb) {
    if (offsetKhz.length != rejectionDb.length) {
      throw new InvalidValueException(
          "rejection_db",
          "rejection_db has %s values and offset_khz has %s; give one rejection for each offset"
              .formatted(rejectionDb.length, offsetKhz.length));
    }
    if (offsetKhz.length < 2 || offsetKhz.length > MOST_POINTS) {
      throw new InvalidValueException(
          "offset_khz",
          "offset_khz has " + offsetKhz.length + " values; a table needs 2 to " + MOST_POINTS);
    }
    if (offsetKhz[0] != 0 || rejectionDb[0] != 0) {
      throw new InvalidValueException(
          offsetKhz[0] != 0 ? "offset_khz" : "rejection_db",
          ("the filter table starts at %s kHz and %s dB; rejection is relative to the"
                  + " channel itself, so start both lists with 0")
              .formatted(Require.text(offsetKhz[0]), Require.text(rejectionDb[0])));
    }
    for (int k = 1; k < offsetKhz.length; k++) {
      Require.between("rejection_db", rejectionDb[k], 0, 1000);
      if (!(offsetKhz[k] > offsetKhz[k - 1]) || Double.isInfinite(offsetKhz[k])) {
        throw new InvalidValueException(
            "offset_khz",
            "offset_khz has %s after %s; list the offsets in rising order"
                .formatted(Require.text(offsetKhz[k]), Require.text(offsetKhz[k - 1])));
      }
    }
    return new TableFilter(offsetKhz.clone(), rejectionDb.clone());
  }

  /** Returns the offsets of the points. */
  public double[] offsetKhz() {
    return offsetKhz.clone();
  }

  /** Returns the rejection at each offset. */
  public double[] rejectionDb() {
    return rejectionDb.clone();
  }

  @Override
  public double leakage(double offsetKhz) {
    double offset = Math.abs(offsetKhz);
    int found = Arrays.binarySearch(this.offsetKhz, offset);
    if (found >= 0) {
      return Decibels.toRatio(-rejectionDb[found]);
    }
    int above = -found - 1;
    if (above == rejectionDb.length) {
      return 0;
    }
    double share =
        (offset - this.offsetKhz[above - 1]) / (this.offsetKhz[above] - this.offsetKhz[above - 1]);
    return Decibels.toRatio(
        -(rejectionDb[above - 1] + share * (rejectionDb[above] - rejectionDb[above - 1])));
  }

  @Override
  public TableFilter tabulate(double separationKhz) {
    return this;
  }
}
