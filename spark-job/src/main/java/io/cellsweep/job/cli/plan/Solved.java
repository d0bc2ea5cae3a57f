package io.cellsweep.job.cli.plan;

import io.cellsweep.formats.input.Numbers;
import io.cellsweep.job.console.Console;
import io.cellsweep.job.console.ExitStatus;
import io.cellsweep.job.console.Interrupts;
import io.cellsweep.job.console.Progress;
import io.cellsweep.model.Scenario;
import io.cellsweep.model.Verdict;
import io.cellsweep.network.plan.PlanWriter;
import io.cellsweep.network.scenario.Recipe;
import io.cellsweep.network.scenario.Targeted;
import io.cellsweep.network.settings.Settings;
import io.cellsweep.report.text.Words;
import io.cellsweep.solver.Solution;
import io.cellsweep.solver.SolveOptions;

/** One scenario as {@code solve} and {@code plan} have solved it. */
record Solved(Targeted found) {
  private static final int MOST_LIMITS = 5;
  private static final double NOTABLY_UNCOVERED = 0.1;

  /** Solves, showing progress, until it is done or interrupted. */
  static Solved of(
      Scenario scenario,
      Recipe recipe,
      SolveOptions.Builder options,
      Settings settings,
      Console console,
      Interrupts interrupts) {
    scenario.extrapolationNote().ifPresent(note -> console.note("note: " + note));
    String unit = scenario.isField() ? " E failed" : " E blocked";
    try (Progress progress = new Progress(console)) {
      options
          .stopSignal(interrupts::requested)
          .progress(
              (stage, done, erlangs) ->
                  progress.update(done, () -> stage + ", " + Numbers.brief(erlangs) + unit));
      return new Solved(Targeted.solve(scenario, recipe.solver(), settings, options.build()));
    }
  }

  Solution solution() {
    return found.solution();
  }

  void printFigures(Console console) {
    console.print(VerdictText.figures(PlanWriter.figures(solution().plan(), solution().verdict())));
    if (solution().verdict().field().isEmpty()) {
      console.print(
          VerdictText.line(
              "lower_bound_erlangs",
              Numbers.brief(solution().lowerBoundErlangs())
                  + " (gap "
                  + Math.round(100 * solution().gap())
                  + " %)"));
    }
    solution()
        .correlatedBlockedErlangs()
        .ifPresent(
            value ->
                console.print(
                    VerdictText.line("correlated_blocked_erlangs", Numbers.brief(value))));
  }

  void printTargets(Console console, Interrupts interrupts) {
    if (!interrupts.requested()) {
      found.capacity().map(VerdictText::capacity).ifPresent(console::print);
      found
          .bandwidth()
          .ifPresent(
              least ->
                  console.print(
                      VerdictText.line("least_bandwidth_khz", Numbers.text(least.khz()))));
      found
          .bandwidthStatus()
          .ifPresent(status -> console.print(VerdictText.line("least_bandwidth_status", status)));
    }
  }

  /** Notes what falls short, and returns the exit status. */
  int close(Console console, Interrupts interrupts) {
    Verdict verdict = solution().verdict();
    if (verdict.field().isPresent()
        && verdict.uncoveredErlangs() > NOTABLY_UNCOVERED * verdict.offeredErlangs()) {
      console.note(
          "warning: "
              + Words.rate(verdict.uncoveredErlangs() / verdict.offeredErlangs())
              + " of the traffic hears no sector, and failure_rate leaves it out; check the powers, the environment and where the demand lies.");
    }
    VerdictText.list(solution().verdict().exceededLimits(), MOST_LIMITS)
        .forEach(line -> console.note("over limit: " + line));
    return close(console, interrupts, found.stoppedEarly());
  }

  /** Says so if the work was cut short, and returns the exit status. */
  static int close(Console console, Interrupts interrupts, boolean stoppedEarly) {
    if (stoppedEarly) {
      console.note(
          (interrupts.requested() ? "Interrupted" : "The time limit was reached")
              + "; this is the best plan so far.");
    }
    return interrupts.requested() ? ExitStatus.INTERRUPTED : ExitStatus.DONE;
  }
}
