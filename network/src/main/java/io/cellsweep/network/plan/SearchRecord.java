package io.cellsweep.network.plan;

import io.cellsweep.network.scenario.Recipe;
import io.cellsweep.solver.Solution;
import io.cellsweep.solver.TracePoint;
import java.util.List;
import java.util.OptionalDouble;

/**
 * What a plan file tells of the search that made the plan.
 *
 * @param recipe the solver, its effort and its seed
 * @param lowerBoundErlangs what every valid plan blocks at least
 * @param correlatedBlockedErlangs the blocked traffic by the correlated model, if that was chosen
 * @param trace the solver's convergence; empty for a plan that comes from a result folder
 * @param stoppedEarly whether a time limit or Ctrl-C cut the work short
 */
public record SearchRecord(
    Recipe recipe,
    double lowerBoundErlangs,
    OptionalDouble correlatedBlockedErlangs,
    List<TracePoint> trace,
    boolean stoppedEarly) {

  public static SearchRecord of(Solution solution, Recipe recipe) {
    return new SearchRecord(
        recipe,
        solution.lowerBoundErlangs(),
        solution.correlatedBlockedErlangs(),
        solution.trace(),
        solution.stoppedEarly());
  }

  /** Returns the share of some blocked traffic that the bound does not prove unavoidable. */
  double gap(double blockedErlangs) {
    return blockedErlangs > 0 ? Math.max(0, 1 - lowerBoundErlangs / blockedErlangs) : 0;
  }
}
