package io.cellsweep.impl.traffic;

/**
 * The correlated model: how much harder a sector is pressed at the moments when calls overflow to
 * it than on average.
 *
 * <p>A call overflows only while its earlier homes are full, and then all their other calls
 * overflow too. If that lasted for ever, the sector would be offered the whole of that traffic;
 * since it does not, it feels a share. The share is larger when the earlier homes are often full,
 * and when it takes a long burst to fill them and the sector: that is, when they are lightly loaded
 * and the sector is large beside them.
 *
 * @param durationWeight the weight of the time that it takes to fill them
 * @param fullnessWeight the weight of how often they are full
 */
public record BurstShare(double durationWeight, double fullnessWeight) {
  /**
   * The weights that are in use. They come from simulated random networks; the fit benchmark
   * repeats that.
   */
  public static final BurstShare FITTED = new BurstShare(0.23, 0.15);

  /**
   * Returns the share of a terminal's traffic that presses on a sector beyond its mean overflow.
   *
   * @param earlierFull the chance that all the terminal's earlier homes are full
   * @param earlierCircuits their circuits together, at least 1
   * @param earlierErlangs the load that they are offered together
   * @param circuits the sector's own circuits
   */
  public double of(double earlierFull, int earlierCircuits, double earlierErlangs, int circuits) {
    double jointCircuits = 2.0 * circuits * earlierCircuits / (circuits + earlierCircuits);
    double share =
        durationWeight * Math.sqrt(jointCircuits / (earlierErlangs + Double.MIN_NORMAL))
            + fullnessWeight * Math.sqrt(earlierFull);
    return (1 - earlierFull) * (share < 1 ? share : 1);
  }
}
