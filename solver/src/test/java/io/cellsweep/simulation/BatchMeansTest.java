package io.cellsweep.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

/**
 * The expected intervals were computed with SciPy's t and beta distributions, and its Wilson
 * interval.
 */
class BatchMeansTest {
  private static BatchMeans of(long tries, long... failures) {
    BatchMeans means = new BatchMeans();
    for (long failed : failures) {
      means.add(new Batch(new long[] {tries}, new long[] {failed}));
    }
    return means;
  }

  private static void assertInterval(Estimate estimate, double low, double high, double error) {
    assertThat(new double[] {estimate.low(), estimate.high()})
        .containsExactly(new double[] {low, high}, within(error));
  }

  @Test
  void fewEventsGetAClopperPearsonInterval() {
    Estimate estimate = of(100, 2, 9, 0, 5).estimate(0, 6);

    assertThat(estimate.value()).isEqualTo(0.04);
    assertInterval(estimate, 0.0025633, 0.1654546, 1e-6);
  }

  @Test
  void noEventGivesAnUpperLimitByTheExpectedBursts() {
    assertInterval(of(100, 0, 0, 0, 0).estimate(0, 6), 0, 0.1357432, 1e-6);
  }

  @Test
  void manyEventsGetWilsonsInterval() {
    assertInterval(of(10_000, 2000, 2100, 1900, 2040).estimate(0, 1), 0.18795, 0.21469, 5e-5);
  }

  @Test
  void oneBatchTellsNothing() {
    assertInterval(of(100, 5).estimate(0, 1), 0, 1, 0);
  }

  @Test
  void halvingJoinsNeighbours() {
    BatchMeans means = of(50, 1, 1, 4, 5, 0, 0, 2, 3);

    means.halve();

    assertThat(means.estimate(0, 6)).isEqualTo(of(100, 2, 9, 0, 5).estimate(0, 6));
  }
}
