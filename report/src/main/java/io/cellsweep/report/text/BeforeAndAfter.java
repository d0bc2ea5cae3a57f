package io.cellsweep.report.text;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.cellsweep.formats.input.Numbers;
import io.cellsweep.matrix.CellSetup;
import io.cellsweep.model.Plan;
import io.cellsweep.model.PlanChecker;
import io.cellsweep.model.Scenario;
import io.cellsweep.model.Verdict;
import io.cellsweep.network.plan.JudgedMatrix;
import io.cellsweep.network.scenario.PlacedScenario;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * A plan beside the plan on air.
 *
 * @param sentence the gist
 * @param rows a figure's name, its value before and its value after
 */
public record BeforeAndAfter(String sentence, List<List<String>> rows) {
  /**
   * Judges the plan on air on the same callers, if the scenario has one and is in the field. A
   * sector without carriers there is dark.
   */
  public static Optional<BeforeAndAfter> of(PlacedScenario placed, Plan planned, Verdict after) {
    Scenario scenario = placed.scenario();
    if (!scenario.isField() || !placed.hasPlanOnAir()) {
      return Optional.empty();
    }
    int cores = Runtime.getRuntime().availableProcessors();
    Plan onAir =
        Plan.ofSetups(
            scenario,
            placed.isGsmField()
                ? scenario.gsmProblem(cores).onAir()
                : scenario.sectors().stream()
                    .map(sector -> CellSetup.of(sector.onAirChannels()))
                    .toList());
    Verdict before = PlanChecker.check(scenario, onAir, cores);
    BiFunction<String, ToDoubleFunction<Verdict>, List<String>> row =
        (name, figure) ->
            List.of(
                name,
                Numbers.brief(figure.applyAsDouble(before)),
                Numbers.brief(figure.applyAsDouble(after)));
    return Optional.of(
        new BeforeAndAfter(
            "Before, "
                + Words.rate(before.failureRate())
                + " of covered calls fail; after "
                + Numbers.count(after.retunes(), "retune")
                + ", "
                + Words.rate(after.failureRate())
                + ".",
            List.of(
                row.apply("failure_rate", Verdict::failureRate),
                row.apply("failed_erlangs", Verdict::failedErlangs),
                row.apply("blocked_erlangs", Verdict::blockedErlangs),
                row.apply("interfered_erlangs", Verdict::interferedErlangs),
                row.apply("uncovered_erlangs", Verdict::uncoveredErlangs),
                counts("carriers", onAir.assignments(), planned.assignments()),
                counts("broken rules", before.violations().size(), after.violations().size()))));
  }

  /** Does the same for a matrix. */
  public static Optional<BeforeAndAfter> of(JudgedMatrix after) {
    return JudgedMatrix.onAir(after.placed())
        .map(
            before -> {
              ObjectNode old = before.figures();
              ObjectNode now = after.figures();
              Stream<List<String>> figures =
                  Stream.of("total_interference", "blocked_erlangs", "failure_rate")
                      .filter(now::has)
                      .map(
                          name ->
                              List.of(
                                  name,
                                  Numbers.brief(old.path(name).asDouble()),
                                  Numbers.brief(now.path(name).asDouble())));
              return new BeforeAndAfter(
                  "Before, the total interference is "
                      + Numbers.brief(before.verdict().total())
                      + "; after "
                      + Numbers.count(after.verdict().retunes(), "retune")
                      + ", "
                      + Numbers.brief(after.verdict().total())
                      + ".",
                  Stream.concat(
                          figures,
                          Stream.of(
                              counts(
                                  "carriers",
                                  before.verdict().carriers(),
                                  after.verdict().carriers()),
                              counts(
                                  "broken rules", before.faults().size(), after.faults().size())))
                      .toList());
            });
  }

  private static List<String> counts(String name, int before, int after) {
    return List.of(name, Integer.toString(before), Integer.toString(after));
  }

  public String text() {
    return sentence + "\n\n" + TextTable.render(List.of("", "before", "after"), rows);
  }
}
