package io.cellsweep.model;

import io.cellsweep.impl.traffic.PlanTraffic;
import io.cellsweep.impl.util.Require;
import io.cellsweep.traffic.TrafficModel;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * What a plan blocks by one of the traffic models, at its scenario's load or at a multiple of it.
 */
public final class BlockingEstimate {
  private final DoubleUnaryOperator blocked;
  private final DoubleUnaryOperator failed;

  private BlockingEstimate(DoubleUnaryOperator blocked, DoubleUnaryOperator failed) {
    this.blocked = blocked;
    this.failed = failed;
  }

  /**
   * Returns the estimate for a plan. On points it is taken as it is: no interference is looked at.
   *
   * @throws io.cellsweep.error.InvalidValueException for the correlated model in the field
   */
  public static BlockingEstimate of(Scenario scenario, Plan plan, TrafficModel model) {
    plan.requireShapeOf(scenario);
    scenario.homing().callerModel().require(model);
    if (scenario.isField()) {
      FieldEstimate field = new FieldEstimate(scenario, plan);
      return new BlockingEstimate(field::blockedErlangs, field::failedErlangs);
    }
    int[] circuits =
        IntStream.range(0, plan.sectorCount())
            .map(j -> scenario.radio().circuits(plan.channels(j).length))
            .toArray();
    int[][] homes =
        IntStream.range(0, plan.terminalCount()).mapToObj(plan::homes).toArray(int[][]::new);
    PlanTraffic traffic = new PlanTraffic(circuits, scenario.coveredErlangs(), homes);
    DoubleUnaryOperator blocked = scale -> traffic.blockedErlangs(model, scale);
    return new BlockingEstimate(blocked, blocked);
  }

  /** Returns the blocked traffic. */
  public double blockedErlangs() {
    return blockedErlangs(1);
  }

  /** Returns the blocked traffic if every terminal offered {@code loadScale} times its traffic. */
  public double blockedErlangs(double loadScale) {
    return blocked.applyAsDouble(checked(loadScale));
  }

  /** Returns that traffic together with the interfered, of which there is none on points. */
  public double failedErlangs(double loadScale) {
    return failed.applyAsDouble(checked(loadScale));
  }

  private static double checked(double loadScale) {
    return Require.between("load_scale", loadScale, 0, 1e100);
  }
}
