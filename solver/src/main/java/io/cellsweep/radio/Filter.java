package io.cellsweep.radio;

import io.cellsweep.impl.util.Decibels;
import io.cellsweep.impl.util.Require;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The net filter discrimination of a matched transmitter and receiver with power spectrum S: {@code
 * θ(Δf) = ∫ S(f) S(f + Δf) df / ∫ S(f)² df}. Computed leakage under -80 dB is taken as 0.
 */
public sealed interface Filter permits Filter.Gmsk, Filter.Msk, Filter.RaisedCosine, TableFilter {
  /** GSM's modulation. */
  static Filter gsm() {
    return new Gmsk(0.3, 270.833);
  }

  /** Returns the share of a carrier's power that reaches a receiver tuned this far away. */
  double leakage(double offsetKhz);

  /** Returns a table that leaks as this filter does at every multiple of {@code separationKhz}. */
  default TableFilter tabulate(double separationKhz) {
    Require.positive("separation_khz", separationKhz, 1e6);
    DoubleStream.Builder steps = DoubleStream.builder().add(0);
    for (int k = 1; k < TableFilter.MOST_POINTS && leakage(k * separationKhz) > 0; k++) {
      steps.add(Math.max(0, -Decibels.fromRatio(leakage(k * separationKhz))));
    }
    double[] rejectionDb = steps.build().toArray();
    if (rejectionDb.length == 1) {
      // A table needs two points; this one ends before the first neighbouring channel.
      return TableFilter.of(new double[] {0, separationKhz / 2}, new double[] {0, 80});
    }
    return TableFilter.of(
        IntStream.range(0, rejectionDb.length).mapToDouble(k -> k * separationKhz).toArray(),
        rejectionDb);
  }

  /**
   * Gaussian minimum-shift keying.
   *
   * @param bt the Gaussian filter's bandwidth times the bit period
   * @param bitRateKbps the bit rate
   */
  record Gmsk(double bt, double bitRateKbps) implements Filter {
    /** Checks the ranges. */
    public Gmsk {
      Require.between("bt", bt, 0.1, 2);
      Require.positive("bit_rate_kbps", bitRateKbps, 1e6);
    }

    @Override
    public double leakage(double offsetKhz) {
      return Spectrum.gmsk(bt).overlap(offsetKhz / bitRateKbps);
    }
  }

  /**
   * Minimum-shift keying.
   *
   * @param bitRateKbps the bit rate
   */
  record Msk(double bitRateKbps) implements Filter {
    /** Checks the range. */
    public Msk {
      Require.positive("bit_rate_kbps", bitRateKbps, 1e6);
    }

    @Override
    public double leakage(double offsetKhz) {
      return Spectrum.MSK.overlap(offsetKhz / bitRateKbps);
    }
  }

  /**
   * A raised-cosine power spectrum, at one bit a symbol.
   *
   * @param rollOff the excess bandwidth, from 0 to 1
   * @param bitRateKbps the symbol rate
   */
  record RaisedCosine(double rollOff, double bitRateKbps) implements Filter {
    /** Checks the ranges. */
    public RaisedCosine {
      Require.between("roll_off", rollOff, 0, 1);
      Require.positive("bit_rate_kbps", bitRateKbps, 1e6);
    }

    @Override
    public double leakage(double offsetKhz) {
      return Spectrum.raisedCosineOverlap(rollOff, offsetKhz / bitRateKbps);
    }
  }
}
