package io.cellsweep.job.cli.plan;

import io.cellsweep.formats.output.OutputFiles;
import io.cellsweep.job.console.Console;
import io.cellsweep.job.console.Interrupts;
import io.cellsweep.job.console.Progress;
import io.cellsweep.network.settings.Assignment;
import io.cellsweep.network.settings.InputFiles;
import io.cellsweep.network.settings.NetworkSettings;
import io.cellsweep.network.settings.RunSettings;
import io.cellsweep.network.settings.Settings;
import io.cellsweep.planner.problem.Problem;
import io.cellsweep.planner.problem.SolvedPlan;
import io.cellsweep.planner.task.Loader;
import io.cellsweep.report.text.VerdictText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "solve",
    header = "Plan one scenario.",
    description =
        "Uses every core; the plan depends only on the scenario, the solver, the effort and the seed. Ctrl-C writes the best plan so far. The scenario's solve block, if it has one, gives the defaults.",
    footer = {
      "%nExamples:",
      "  cellsweep solve scenario.json --out plan.json --effort 5 --set separation_khz=100",
      "  cellsweep solve city.scen --out city.ass --time-limit 5m"
    })
final class SolveCommand implements Callable<Integer> {
  @Spec private CommandSpec command = CommandSpec.create();

  @Parameters(
      paramLabel = "SCENARIO",
      description = "The scenario file, or a COST 259 one (.scen, .scen.gz).")
  private Path scenarioFile = Path.of("");

  @Option(
      names = "--out",
      required = true,
      paramLabel = "PLAN",
      description = "The plan file to write.")
  private Path out = Path.of("");

  @Mixin private TablesOption tables = new TablesOption();

  @Mixin private SolverOptions solver = new SolverOptions();

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "Override a setting of the scenario; see docs/settings.md.")
  private List<String> assignments = new ArrayList<>();

  @Override
  public Integer call() {
    Console console = Console.of(command);
    Settings overrides = solver.addTo(Assignment.toSettings(assignments));
    List<String> inputs =
        InputFiles.paths(overrides.with(NetworkSettings.SCENARIO, scenarioFile.toString()));
    OutputFiles.requireWritable(out, inputs);
    tables.requireWritable(inputs);
    Problem problem = Loader.problem(scenarioFile, overrides, console::note);
    problem.requirePlanName(out, "--out ");
    problem.hardwareWarning().ifPresent(console::note);
    problem.extrapolationNote().ifPresent(note -> console.note("note: " + note));
    try (Interrupts interrupts = Interrupts.install()) {
      SolvedPlan solved;
      try (Progress progress = new Progress(console)) {
        solved = problem.solve(solver.options(problem, progress, interrupts));
      }
      solved.write(out, assignments.stream().filter(SolveCommand::changesScenario).toList());
      Optional<String> written = tables.write(solved.judged());
      console.print(solved.review(console::note));
      console.print(VerdictText.line("plan", out.toString()));
      written.ifPresent(console::print);
      solved.warnings().forEach(console::note);
      return SolverOptions.finish(console, interrupts, solved.stoppedEarly());
    }
  }

  private static boolean changesScenario(String assignment) {
    return Assignment.toSettings(List.of(assignment))
        .only(RunSettings.GROUP.settings())
        .equals(Settings.NONE);
  }
}
