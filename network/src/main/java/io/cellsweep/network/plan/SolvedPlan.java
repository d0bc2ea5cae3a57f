package io.cellsweep.network.plan;

import io.cellsweep.model.Plan;
import io.cellsweep.model.Verdict;
import io.cellsweep.network.scenario.Recipe;
import io.cellsweep.solver.Solution;
import io.cellsweep.solver.TracePoint;
import java.util.List;
import java.util.OptionalDouble;

/**
 * A checked plan with what its file tells about it.
 *
 * @param plan the plan
 * @param verdict the checker's figures
 * @param recipe how it was made
 * @param lowerBoundErlangs what every valid plan blocks at least
 * @param correlatedBlockedErlangs its blocked traffic by the correlated model, if that was chosen
 * @param trace the solver's convergence; empty for a plan that comes from a result folder
 * @param stoppedEarly whether a time limit or Ctrl-C cut the work short
 */
public record SolvedPlan(
    Plan plan,
    Verdict verdict,
    Recipe recipe,
    double lowerBoundErlangs,
    OptionalDouble correlatedBlockedErlangs,
    List<TracePoint> trace,
    boolean stoppedEarly) {
  public static SolvedPlan of(Solution solution, Recipe recipe) {
    return new SolvedPlan(
        solution.plan(),
        solution.verdict(),
        recipe,
        solution.lowerBoundErlangs(),
        solution.correlatedBlockedErlangs(),
        solution.trace(),
        solution.stoppedEarly());
  }

  /** Returns the share of the blocked traffic that the bound does not prove unavoidable. */
  public double gap() {
    double blocked = verdict.blockedErlangs();
    return blocked > 0 ? Math.max(0, 1 - lowerBoundErlangs / blocked) : 0;
  }
}
