package io.cellsweep.selection;

import io.cellsweep.impl.field.callers.CallerSample;
import io.cellsweep.impl.field.callers.LossTable;
import io.cellsweep.impl.util.Workers;
import io.cellsweep.model.Plan;
import io.cellsweep.model.PlanChecker;
import io.cellsweep.model.Scenario;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Compares plans for one network, for a caller that keeps the best. Choosing by the judge's own
 * figure would flatter that figure, so in the field this draws other callers.
 */
public final class SelectionSample {
  private static final long SEED = 0x73656c656374L;
  private static final int LEAST_CALLERS = 200_000;
  private static final int CALLERS_PER_SECTOR = 300;

  private SelectionSample() {}

  /**
   * Returns the traffic that fails under a valid plan. Every plan of a network meets the same
   * callers.
   */
  public static double failedErlangs(Scenario scenario, Plan plan, int threads) {
    if (!scenario.isField()) {
      return PlanChecker.check(scenario, plan).blockedErlangs();
    }
    int[][] channels =
        IntStream.range(0, plan.sectorCount()).mapToObj(plan::channels).toArray(int[][]::new);
    int[] circuits =
        Arrays.stream(channels).mapToInt(held -> scenario.radio().circuits(held.length)).toArray();
    int callers = Math.max(LEAST_CALLERS, CALLERS_PER_SECTOR * channels.length);
    try (Workers workers = new Workers(threads)) {
      CallerSample sample =
          new CallerSample(scenario.callerField(), channels, callers, SEED, workers);
      return new LossTable(sample, circuits, CallerSample.NONE, 1)
          .erlangs(LossTable.networkRow(), LossTable.Kind.FAILED);
    }
  }
}
