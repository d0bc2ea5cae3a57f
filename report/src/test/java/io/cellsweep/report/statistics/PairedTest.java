package io.cellsweep.report.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PairedTest {
  private static final double NONE = Double.NaN;

  @Test
  void onlyTopologiesWithBothValuesAreCompared() {
    Paired paired =
        Paired.of(
            new double[] {8, 4, 2, 1e6, NONE, 3}, new double[] {2, 1, 4, 1e6 + 1e-4, 7}, 1e9, 1);

    assertThat(List.of(paired.pairs(), paired.lower(), paired.higher(), paired.ties()))
        .containsExactly(4, 2, 1, 1);
    assertThat(paired.difference()).isCloseTo(-7 / 4.0, within(1e-12));
    assertThat(paired.ratio()).isCloseTo(Math.pow(1 / 8.0, 0.25), within(1e-12));
    assertThat(paired.reduction()).isCloseTo(7 / (1e6 + 14), within(1e-15));
    assertThat(paired.medianReduction()).isEqualTo(0.375);
  }

  /**
   * Six wins in six have a one-sided chance of 1/64, which is under 2.5 % but not under half of
   * that.
   */
  @ParameterizedTest
  @CsvSource({"5, 1, 0", "6, 1, -1", "6, 2, 0", "7, 2, -1"})
  void whereZerosLeaveNoRatioTheSignTestDecides(int wins, int looks, int order) {
    double[] a = new double[wins];
    Arrays.fill(a, 0.1);

    assertThat(Paired.of(a, new double[wins], 1, looks).order()).isEqualTo(order);
    assertThat(Paired.of(new double[wins], a, 1, looks).order()).isEqualTo(-order);
  }

  /**
   * The expected values are SciPy's: Student's interval on the logit scale, and Hall's
   * transformation.
   */
  @Test
  void intervalsMatchAnIndependentComputation() {
    Interval rate = Spread.of(new double[] {0.2, NONE, 0.5, 0.6, 0.7}, 1, 2).interval();
    Interval skewed = Intervals.ofSignedMean(new double[] {-1, 0, 1, 2, 9}, 1);

    assertThat(new double[] {rate.low(), rate.high(), skewed.low(), skewed.high()})
        .containsExactly(new double[] {0.1413079, 0.8586921, -2.7198733, 22.3022424}, within(1e-5));
  }
}
