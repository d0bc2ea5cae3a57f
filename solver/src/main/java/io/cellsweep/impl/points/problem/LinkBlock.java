package io.cellsweep.impl.points.problem;

import io.cellsweep.impl.util.Decibels;
import io.cellsweep.model.Scenario;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The links of a run of terminals, measured from one computation of their received powers. Links
 * can be numbered only when all terminals' candidates are known, so {@link Network} gathers the
 * blocks afterwards.
 */
final class LinkBlock {
  /**
   * Lets a link that is exactly at the threshold pass despite the rounding of couplings to floats.
   * Both together stay inside the checker's tolerance.
   */
  private static final double ROUNDING_ROOM = 8e-8;

  /** A coupling is cut off here, well inside the range of a float. */
  private static final double MOST_COUPLING = 1e30;

  private static final float[] TAKEN = {};

  /** By link of the block, which go by terminal and then from the strongest candidate. */
  final double[] headroom;

  final int[][] rivals;

  /** By sector and link of the block. */
  private final float[][] coupling;

  /**
   * Measures terminals {@code from} to {@code to - 1}; {@code scenarioIndex} gives the order of the
   * sectors.
   */
  LinkBlock(Scenario scenario, int[] scenarioIndex, int from, int to) {
    double[][] dbm =
        IntStream.range(from, to).mapToObj(scenario::receivedDbm).toArray(double[][]::new);
    int links = IntStream.range(from, to).map(t -> scenario.candidates(t).length).sum();
    headroom = new double[links];
    rivals = new int[links][];
    coupling = new float[scenarioIndex.length][links];
    double noise = Decibels.toRatio(scenario.radio().noiseDbm().orElse(Double.NEGATIVE_INFINITY));
    double[] milliwatts = new double[scenarioIndex.length];
    int link = 0;
    for (int t = from; t < to; t++) {
      double[] received = dbm[t - from];
      Arrays.setAll(milliwatts, j -> Decibels.toRatio(received[scenarioIndex[j]]));
      for (int candidate : scenario.candidates(t)) {
        double perMilliwatt =
            Decibels.toRatio(scenario.radio().cirDb()) / Decibels.toRatio(received[candidate]);
        headroom[link] = 1 + ROUNDING_ROOM - noise * perMilliwatt;
        measure(link++, milliwatts, perMilliwatt);
      }
    }
  }

  private void measure(int link, double[] milliwatts, double perMilliwatt) {
    IntStream.Builder found = IntStream.builder();
    for (int j = 0; j < milliwatts.length; j++) {
      float value = (float) Math.min(milliwatts[j] * perMilliwatt, MOST_COUPLING);
      coupling[j][link] = value;
      if (headroom[link] >= 0 && value > headroom[link]) {
        found.add(j);
      }
    }
    rivals[link] = found.build().toArray();
  }

  /**
   * Returns a sector's couplings and forgets them, so that gathering needs no second copy of all.
   */
  float[] takeCoupling(int sector) {
    float[] row = coupling[sector];
    coupling[sector] = TAKEN;
    return row;
  }
}
