package io.cellsweep.impl.engine;

import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;

/**
 * The Metropolis rule: a rise in cost of d is accepted with probability {@code exp(-d /
 * temperature)}. See N. Metropolis, A. W. Rosenbluth, M. N. Rosenbluth, A. H. Teller and E. Teller,
 * "Equation of state calculations by fast computing machines", J. Chem. Phys. 21(6), 1953.
 *
 * <p>The random number is drawn first, and turned into a threshold that the rise must not pass. A
 * move that knows its threshold can give up as soon as it is sure to pass it, which most moves do.
 */
public final class MetropolisAcceptor {
  private static final int QUANTILES = 1024;
  private static final double[] EXPONENTIAL =
      IntStream.range(0, QUANTILES)
          .mapToDouble(k -> -FastMath.log((k + 0.5) / QUANTILES))
          .toArray();

  private double temperature;

  public double temperature() {
    return temperature;
  }

  public void setTemperature(double value) {
    temperature = value;
  }

  /** Draws a threshold from the lowest ten of these bits, which leaves the others for the move. */
  public double threshold(long randomBits) {
    return temperature * EXPONENTIAL[(int) randomBits & (QUANTILES - 1)];
  }

  public boolean accepts(double costBefore, double costAfter, double threshold) {
    return costAfter <= costBefore + threshold;
  }
}
