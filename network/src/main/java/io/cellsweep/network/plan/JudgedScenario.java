package io.cellsweep.network.plan;

import io.cellsweep.model.Plan;
import io.cellsweep.model.PlanChecker;
import io.cellsweep.model.Scenario;
import io.cellsweep.model.Verdict;
import io.cellsweep.model.Violation;
import io.cellsweep.network.scenario.PlacedScenario;
import java.util.List;

/**
 * A plan for a scenario, with the checker's verdict.
 *
 * @param faults all that makes the plan invalid, in words
 * @param misreported whether the plan's file states figures that the checker does not confirm
 */
public record JudgedScenario(
    PlacedScenario placed, Plan plan, Verdict verdict, List<String> faults, boolean misreported) {

  /** Takes a plan that claims no figures of its own. */
  public static JudgedScenario of(PlacedScenario placed, Plan plan, Verdict verdict) {
    return new JudgedScenario(placed, plan, verdict, inWords(placed, verdict.violations()), false);
  }

  /** Judges a plan file, and the figures that it states. */
  public static JudgedScenario ofFile(PlacedScenario placed, PlanFile file, int threads) {
    Verdict verdict = PlanChecker.check(placed.scenario(), file.plan(), threads);
    List<String> faults = inWords(placed, file.faults(placed.arrangement(), verdict));
    return new JudgedScenario(
        placed, file.plan(), verdict, faults, !file.misreports(verdict).isEmpty());
  }

  public Scenario scenario() {
    return placed.scenario();
  }

  /** Returns the limits on blocking and load that the plan exceeds, in words. */
  public List<String> exceededLimits() {
    return inWords(placed, verdict.exceededLimits());
  }

  private static List<String> inWords(PlacedScenario placed, List<Violation> violations) {
    return violations.stream()
        .map(Violation::message)
        .map(placed.arrangement()::withArfcns)
        .toList();
  }
}
