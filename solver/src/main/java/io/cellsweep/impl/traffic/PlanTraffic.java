package io.cellsweep.impl.traffic;

import io.cellsweep.impl.util.Indices;
import io.cellsweep.traffic.TrafficModel;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** All that the traffic models need to know of a plan. */
public final class PlanTraffic {
  private final int[] circuits;
  private final double[] coveredErlangs;
  private final int[][] homes;

  /** Takes circuits by sector, and by terminal its traffic (0 if it is uncovered) and its homes. */
  public PlanTraffic(int[] circuits, double[] coveredErlangs, int[][] homes) {
    this.circuits = circuits;
    this.coveredErlangs = coveredErlangs;
    this.homes = homes;
  }

  /** Returns the blocked traffic when every terminal offers {@code loadScale} times its own. */
  public double blockedErlangs(TrafficModel model, double loadScale) {
    double[] erlangs = Arrays.stream(coveredErlangs).map(own -> own * loadScale).toArray();
    IntToDoubleFunction blocking =
        switch (model) {
          case POISSON -> {
            FixedPoint fixedPoint = new FixedPoint(circuits, erlangs, homes);
            yield t -> fixedPoint.blockingOf(homes[t]);
          }
          case CORRELATED ->
              new CorrelatedFixedPoint(circuits, erlangs, homes, BurstShare.FITTED)::blockingOf;
        };
    return Indices.sum(homes.length, t -> erlangs[t] * blocking.applyAsDouble(t));
  }
}
