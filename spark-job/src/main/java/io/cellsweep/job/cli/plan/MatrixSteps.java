package io.cellsweep.job.cli.plan;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.cellsweep.formats.cost259.AssignmentFile;
import io.cellsweep.formats.input.InputException;
import io.cellsweep.formats.input.Numbers;
import io.cellsweep.formats.output.Json;
import io.cellsweep.job.console.Console;
import io.cellsweep.job.console.ExitStatus;
import io.cellsweep.job.console.Interrupts;
import io.cellsweep.job.console.Progress;
import io.cellsweep.matrix.solver.MatrixSolver;
import io.cellsweep.network.plan.JudgedMatrix;
import io.cellsweep.network.scenario.PlacedMatrix;
import io.cellsweep.network.scenario.Recipe;
import io.cellsweep.network.settings.RunSettings;
import io.cellsweep.network.settings.Settings;
import io.cellsweep.solver.SolveOptions;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;

/** What {@code solve}, {@code plan} and {@code check} do with a matrix. */
final class MatrixSteps {
  private MatrixSteps() {}

  /** A plan, and whether the user's signal or a limit on a given effort ended the work. */
  record SolvedMatrix(JudgedMatrix judged, Recipe recipe, boolean stoppedEarly) {}

  /** Solves, showing progress. A time limit is used in full unless an effort is given too. */
  static SolvedMatrix solve(
      PlacedMatrix placed,
      Recipe own,
      Settings given,
      SolverOptions solver,
      Console console,
      Interrupts interrupts) {
    Recipe recipe = solver.recipe(own);
    SolveOptions.Builder options = solver.options(recipe);
    boolean usesAllTime = options.build().timeLimit().isPresent() && !given.has(RunSettings.EFFORT);
    if (usesAllTime) {
      options.effort(MatrixSolver.ENDLESS_EFFORT);
    }
    try (Progress progress = new Progress(console)) {
      options
          .stopSignal(interrupts::requested)
          .progress(
              (stage, done, total) ->
                  progress.update(done, () -> stage + ", interference " + Numbers.brief(total)));
      MatrixSolver.Result result = placed.solve(options.build());
      return new SolvedMatrix(
          JudgedMatrix.of(placed, result),
          recipe,
          result.stoppedEarly() && (interrupts.requested() || !usesAllTime));
    }
  }

  /** Refuses a name of a plan that belongs to the other kind of scenario. */
  static void requireKind(PlacedMatrix placed, Path plan, String role) {
    boolean tabled = placed.tables().isPresent();
    if (tabled
        ? AssignmentFile.isNamed(plan.toString())
        : plan.toString().matches("(?is).*\\.json")) {
      throw new InputException(
          role
              + plan
              + (tabled
                  ? ": a COST 259 assignment goes with a .scen file, and this scenario's plans are JSON"
                  : ": the plan of a COST 259 scenario is an assignment file, named with .ass or .ass.gz"));
    }
  }

  static int check(JudgedMatrix judged, TablesOption tables, boolean json, Console console) {
    Optional<String> written = tables.write(judged);
    if (json) {
      ObjectNode result =
          Json.object().put("valid", judged.faults().isEmpty()).setAll(judged.figures());
      judged.faults().forEach(result.putArray("faults")::add);
      console.print(result.toString());
    } else {
      console.print(VerdictText.validity(judged.faults()));
      console.print(figures(judged));
      written.ifPresent(console::print);
    }
    return judged.faults().isEmpty() ? ExitStatus.DONE : ExitStatus.FAILED;
  }

  /** Published totals are compared to their last digit, so these have more than other figures. */
  static String figures(JudgedMatrix judged) {
    return judged.figures().properties().stream()
        .map(
            entry ->
                VerdictText.line(
                    entry.getKey(), Numbers.text(Numbers.round(entry.getValue().asDouble(), 7))))
        .collect(Collectors.joining("\n"));
  }
}
