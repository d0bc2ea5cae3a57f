package io.cellsweep.job.cli.plan;

import io.cellsweep.formats.input.Numbers;
import io.cellsweep.formats.output.OutputFiles;
import io.cellsweep.job.console.Console;
import io.cellsweep.job.console.Interrupts;
import io.cellsweep.model.CallerModel;
import io.cellsweep.model.Plan;
import io.cellsweep.model.PlanChecker;
import io.cellsweep.model.Scenario;
import io.cellsweep.network.plan.PlanWriter;
import io.cellsweep.network.plan.SolvedPlan;
import io.cellsweep.network.problem.LoadedScenario;
import io.cellsweep.network.problem.Loader;
import io.cellsweep.network.scenario.PlacedMatrix;
import io.cellsweep.network.scenario.Recipe;
import io.cellsweep.network.settings.Assignment;
import io.cellsweep.network.settings.InputFiles;
import io.cellsweep.network.settings.NetworkSettings;
import io.cellsweep.network.settings.RunSettings;
import io.cellsweep.network.settings.Settings;
import io.cellsweep.report.text.BeforeAndAfter;
import io.cellsweep.simulation.SimulationOptions;
import io.cellsweep.simulation.Simulator;
import io.cellsweep.solver.Solution;
import io.cellsweep.solver.SolveOptions;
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
    Loader loader = Loader.ofFile(scenarioFile, overrides);
    if (loader.isMatrix()) {
      return solveMatrix(loader, overrides, console);
    }
    LoadedScenario loaded = loader.scenario();
    loaded.notes().forEach(console::note);
    Scenario scenario = loaded.scenario();
    long unlimited =
        scenario.sectors().stream()
            .filter(sector -> !sector.onAirChannels().isEmpty() && sector.maxChannels().isEmpty())
            .count();
    if (unlimited > 0
        && scenario.channelRules().maxRetunes().isEmpty()
        && !overrides.has(NetworkSettings.CARRIER_COUNTS)) {
      console.note(
          "warning: nothing limits the number of carriers in "
              + Numbers.count(unlimited, "sector")
              + " on air, and more need hardware. Keep their numbers with --set carrier_counts=keep, or limit them with --set max_channels=N.");
    }
    Recipe recipe = solver.recipe(loaded.recipe());
    SolveOptions.Builder options = solver.options(recipe);

    try (Interrupts interrupts = Interrupts.install()) {
      Solved solved = Solved.of(scenario, recipe, options, overrides, console, interrupts);
      Solution solution = solved.solution();
      OutputFiles.write(
          out,
          PlanWriter.write(
              loaded.placed(), SolvedPlan.of(solution, recipe), scenarioAssignments()));
      Optional<String> written = tables.write(loaded.placed(), solution.plan(), solution.verdict());
      solved.printFigures(console);
      if (!interrupts.requested() && !scenario.isField()) {
        simulate(console, scenario, solution, recipe, interrupts);
        judgeInField(console, scenario, solution.plan());
      }
      solved.printTargets(console, interrupts);
      if (loaded.placed().hasPlanOnAir()) {
        console.print(VerdictText.changes(loaded.placed(), solution.plan()));
      }
      console.print(VerdictText.line("plan", out.toString()));
      written.ifPresent(console::print);
      return solved.close(console, interrupts);
    }
  }

  private int solveMatrix(Loader loader, Settings overrides, Console console) {
    PlacedMatrix placed = loader.matrix();
    MatrixSteps.requireKind(placed, out, "--out ");
    loader.notes().forEach(console::note);
    try (Interrupts interrupts = Interrupts.install()) {
      MatrixSteps.SolvedMatrix solved =
          MatrixSteps.solve(placed, loader.recipe(), overrides, solver, console, interrupts);
      String text = solved.judged().write(solved.recipe(), scenarioAssignments());
      if (placed.tables().isPresent()) {
        OutputFiles.write(out, text);
      } else {
        OutputFiles.writeAsNamed(out, text);
      }
      Optional<String> written = tables.write(solved.judged());
      BeforeAndAfter.of(solved.judged()).ifPresent(both -> console.print(both.text() + "\n"));
      console.print(MatrixSteps.figures(solved.judged()));
      console.print(VerdictText.line("plan", out.toString()));
      written.ifPresent(console::print);
      return Solved.close(console, interrupts, solved.stoppedEarly());
    }
  }

  /** Where the terminals stand for areas, a plan's figures on points alone mislead. */
  private void judgeInField(Console console, Scenario scenario, Plan plan) {
    if (scenario.terminals().stream().anyMatch(terminal -> terminal.spreadKm() > 0)) {
      Scenario field =
          scenario.toBuilder()
              .homing(scenario.homing().toBuilder().callerModel(CallerModel.FIELD).build())
              .build();
      boolean shadowed = scenario.radio().shadowingDb() > 0;
      console.print(
          VerdictText.line(
              "failure_rate in the field",
              Numbers.brief(PlanChecker.check(field, plan, solver.threads()).failureRate())
                  + (shadowed ? "" : ", even without shadowing")
                  + "; plan for callers who stand anywhere with --set caller_model=field"
                  + (shadowed ? "" : " --set shadowing_db=8")));
    }
  }

  /** Plays a few million calls, since the formula can flatter a plan by orders of magnitude. */
  private static void simulate(
      Console console, Scenario scenario, Solution solution, Recipe recipe, Interrupts interrupts) {
    SimulationOptions brief =
        SimulationOptions.builder()
            .calls(4_000_000)
            .precision(0.05)
            .stopSignal(interrupts::requested)
            .build();
    SimulationReport report =
        new SimulationReport(
            scenario, solution.verdict(), Simulator.run(scenario, solution.plan(), brief));
    console.print(VerdictText.line("simulated_blocked_erlangs", report.blockedErlangs()));
    String advice =
        solution.correlatedBlockedErlangs().isPresent() || !recipe.solver().name().equals("refined")
            ? ""
            : " With --set traffic_model=correlated the solver minimises a closer estimate.";
    report.disagreement().ifPresent(text -> console.note("warning: " + text + advice));
  }

  private List<String> scenarioAssignments() {
    return assignments.stream()
        .filter(
            option ->
                Assignment.toSettings(List.of(option))
                    .only(RunSettings.GROUP.settings())
                    .equals(Settings.NONE))
        .toList();
  }
}
