package io.cellsweep.benchmarks;

import io.cellsweep.formats.input.InputException;
import io.cellsweep.formats.input.Numbers;
import io.cellsweep.formats.output.OutputFiles;
import io.cellsweep.model.Plan;
import io.cellsweep.model.PlanChecker;
import io.cellsweep.model.Scenario;
import io.cellsweep.model.Verdict;
import io.cellsweep.network.plan.PlanWriter;
import io.cellsweep.selection.Condition;
import io.cellsweep.simulation.SimulationOptions;
import io.cellsweep.simulation.SimulationResult;
import io.cellsweep.simulation.Simulator;
import io.cellsweep.solver.Solution;
import io.cellsweep.solver.SolveOptions;
import io.cellsweep.solver.Solver;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "field",
    description = "Failed traffic in the field against the textbook planner, by the judge.")
final class InField implements Callable<Integer> {
  private static final int STRESS_CALLERS = 200_000;

  @Mixin private Folder folder = new Folder();

  @Option(
      names = "--live",
      description = "Take the benchmarks' own networks live, and not at full load.")
  private boolean live;

  @Option(
      names = "--stress",
      description = "Also judge the plans under assumptions that neither planner knew.")
  private boolean stress;

  @Option(
      names = "--simulate",
      paramLabel = "CALLS",
      description = "Also play so many calls through refined's first plan.")
  private long calls;

  @Option(names = "--no-textbook", description = "Leave the textbook planner out.")
  private boolean noTextbook;

  @Option(
      names = "--plans",
      paramLabel = "FOLDER",
      description = "Write the plans there, for another judge.")
  private @Nullable Path plans;

  @Option(
      names = "--efforts",
      split = ",",
      defaultValue = "1",
      description = "Default: ${DEFAULT-VALUE}.")
  private List<Double> efforts = List.of();

  @Option(names = "--seeds", description = "Runs at each effort. Default: 5.")
  private int seeds = 5;

  @Option(names = "--threads", description = "Default: all cores.")
  private int threads = Runtime.getRuntime().availableProcessors();

  private record Judged(Plan plan, Verdict verdict) {}

  /** The plans of both planners for one scenario, a plan for each seed. */
  private record Contest(
      String name, Scenario scenario, List<Timed<Judged>> textbook, List<Timed<Judged>> refined) {}

  @Override
  public Integer call() throws IOException {
    if (stress && noTextbook) {
      throw new InputException("--stress compares with the textbook planner; remove --no-textbook");
    }
    MarkdownTable.header(
        "scenario",
        "planner",
        "failed erlangs, geometric mean",
        "worst seed",
        "/ textbook",
        "with two tries",
        "failure rate",
        "carriers",
        "seconds");
    List<Contest> contests = new ArrayList<>();
    folder
        .scenarios(live ? ReferenceSet::live : ReferenceSet::inField)
        .forEach((name, scenario) -> contests.addAll(measure(name, scenario)));
    if (stress) {
      printStress(contests);
    }
    if (calls > 0) {
      printSimulation(contests);
    }
    return 0;
  }

  private List<Contest> measure(String name, Scenario scenario) {
    if (!scenario.isField()) {
      throw new InputException(name + " is not in the field; give its homing caller_model: field");
    }
    // The textbook planner uses one core, so its seeds run side by side.
    List<Timed<Judged>> textbook =
        IntStream.rangeClosed(1, noTextbook ? 0 : seeds)
            .parallel()
            .mapToObj(seed -> Timed.onOneCore(() -> textbook(scenario, seed)))
            .toList();
    if (!noTextbook) {
      report(name, scenario, "textbook", textbook, textbook);
    }
    List<Contest> contests = new ArrayList<>();
    for (double effort : efforts) {
      List<Timed<Judged>> refined =
          IntStream.rangeClosed(1, seeds)
              .mapToObj(seed -> Timed.onTheWall(() -> refined(scenario, effort, seed)))
              .toList();
      report(name, scenario, "refined-" + Numbers.text(effort), refined, textbook);
      contests.add(
          new Contest(name + ", effort " + Numbers.text(effort), scenario, textbook, refined));
    }
    return contests;
  }

  private static Judged textbook(Scenario scenario, int seed) {
    Plan plan = TextbookPlanner.plan(scenario, seed);
    return new Judged(plan, PlanChecker.check(scenario, plan));
  }

  private Judged refined(Scenario scenario, double effort, int seed) {
    Solution solution =
        Solver.defaultSolver()
            .solve(
                scenario,
                SolveOptions.builder().effort(effort).seed(seed).threads(threads).build());
    return new Judged(solution.plan(), solution.verdict());
  }

  /** Prints a planner's row, and writes its plans if that is asked for. */
  private void report(
      String name,
      Scenario scenario,
      String planner,
      List<Timed<Judged>> runs,
      List<Timed<Judged>> textbook) {
    DescriptiveStatistics failed = over(runs, run -> run.verdict().failedErlangs());
    MarkdownTable.row(
        name,
        planner,
        failed.getGeometricMean(),
        failed.getMax(),
        failed.getGeometricMean()
            / over(textbook, run -> run.verdict().failedErlangs()).getGeometricMean(),
        over(runs, run -> run.verdict().field().orElseThrow().failedWithTwoTries().value())
            .getGeometricMean(),
        over(runs, run -> run.verdict().failureRate()).getGeometricMean(),
        over(runs, run -> run.plan().assignments()).getMean(),
        runs.stream().mapToDouble(Timed::seconds).average().orElseThrow());
    for (int k = 0; plans != null && k < runs.size(); k++) {
      Judged run = runs.get(k).result();
      OutputFiles.write(
          plans.resolve(name + "." + planner + "." + (k + 1) + ".json"),
          PlanWriter.compact(scenario, run.plan(), run.verdict()).toString());
    }
  }

  /** Prints refined's failed traffic over the textbook planner's. */
  private void printStress(List<Contest> contests) {
    MarkdownTable.header(
        Stream.concat(Stream.of("judged"), contests.stream().map(Contest::name))
            .toArray(String[]::new));
    for (Condition condition : Condition.values()) {
      List<Object> row = new ArrayList<>(List.of(condition.label()));
      for (Contest contest : contests) {
        ToDoubleFunction<Judged> failed =
            run -> condition.failedErlangs(contest.scenario(), run.plan(), STRESS_CALLERS, threads);
        row.add(
            condition.appliesTo(contest.scenario())
                ? over(contest.refined(), failed).getGeometricMean()
                    / over(contest.textbook(), failed).getGeometricMean()
                : Double.NaN);
      }
      MarkdownTable.row(row.toArray());
    }
  }

  /** Prints the judge's figures beside those of simulated calls. */
  private void printSimulation(List<Contest> contests) {
    MarkdownTable.header(
        "scenario", "interfered erlangs", "simulated", "± at 95 %", "blocked erlangs", "simulated");
    for (Contest contest : contests) {
      Judged run = contest.refined().get(0).result();
      SimulationResult result =
          Simulator.run(
              contest.scenario(), run.plan(), SimulationOptions.builder().calls(calls).build());
      MarkdownTable.row(
          contest.name(),
          run.verdict().interferedErlangs(),
          result.interferedErlangs().value(),
          result.interferedErlangs().high() - result.interferedErlangs().value(),
          run.verdict().blockedErlangs(),
          result.blockedErlangs().value());
    }
  }

  private static DescriptiveStatistics over(
      List<Timed<Judged>> runs, ToDoubleFunction<Judged> figure) {
    return new DescriptiveStatistics(
        runs.stream().map(Timed::result).mapToDouble(figure).toArray());
  }
}
