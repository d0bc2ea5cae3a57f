package io.cellsweep.job.cli.plan;

import io.cellsweep.formats.input.InputException;
import io.cellsweep.formats.input.Node;
import io.cellsweep.formats.input.Numbers;
import io.cellsweep.job.console.Console;
import io.cellsweep.job.console.ExitStatus;
import io.cellsweep.job.console.Interrupts;
import io.cellsweep.model.Plan;
import io.cellsweep.model.Scenario;
import io.cellsweep.model.Verdict;
import io.cellsweep.network.plan.JudgedScenario;
import io.cellsweep.report.text.SimulationText;
import io.cellsweep.simulation.HoldingTime;
import io.cellsweep.simulation.SimulationOptions;
import io.cellsweep.simulation.Simulator;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "simulate",
    header = "Measure a plan's blocking by playing calls through it.",
    description =
        "Gives the blocking of the network, each sector and each terminal with 95 %% intervals, and in the field the interfered and failed traffic. It takes the plan as it is; check tells whether it is valid. Ctrl-C reports on the calls so far.",
    footer = {"%nExample:", "  cellsweep simulate scenario.json plan.json --precision 0.05"})
final class SimulateCommand implements Callable<Integer> {
  private static final long USUAL_CALLS = 10_000_000;
  private static final long USUAL_CALLS_IN_FIELD = 2_000_000;
  private static final long MOST_CALLS_FOR_PRECISION = 1_000_000_000;

  @Spec private CommandSpec command = CommandSpec.create();

  @Mixin private PlanArguments arguments = new PlanArguments();

  @Option(
      names = "--calls",
      paramLabel = "N",
      description =
          "The most calls to count, such as 4e7. Default: 1e7, 2e6 in the field, or 1e9 with --precision.")
  private @Nullable String calls;

  @Option(
      names = "--precision",
      paramLabel = "SHARE",
      description =
          "Stop when the network's interval is within this share of its estimate, such as 0.05.")
  private double precision;

  @Option(names = "--seed", paramLabel = "N", description = "The seed of the calls. Default: 1.")
  private long seed = 1;

  @Option(
      names = "--holding-time",
      paramLabel = "NAME",
      description = "The lengths of calls: exponential (the default), fixed or log-normal.")
  private String holdingTime = HoldingTime.EXPONENTIAL.label();

  @Option(
      names = "--holding-cv",
      paramLabel = "X",
      description = "The standard deviation of log-normal lengths over their mean. Default: 2.")
  private @Nullable Double holdingCv;

  @Option(
      names = "--top",
      paramLabel = "N",
      description = "List the N sectors and terminals that block most. Default: 25.")
  private int top = 25;

  @Option(names = "--json", description = "Print one JSON object, with every sector and terminal.")
  private boolean json;

  @Override
  public Integer call() {
    Console console = Console.of(command);
    SimulationOptions.Builder options = options();
    JudgedScenario judged = arguments.judgeOnMap(console);
    if (calls == null && precision == 0 && judged.scenario().isField()) {
      options.calls(USUAL_CALLS_IN_FIELD);
    }
    Scenario scenario = judged.scenario();
    Plan plan = judged.plan();
    Verdict verdict = judged.verdict();
    if (!verdict.valid()) {
      console.note(
          "warning: the plan has "
              + Numbers.count(verdict.violations().size(), "violation")
              + ", which check lists; the simulation takes no account of them.");
    }
    try (Interrupts interrupts = Interrupts.install()) {
      SimulationOptions chosen = options.stopSignal(interrupts::requested).build();
      SimulationText report =
          new SimulationText(scenario, verdict, Simulator.run(scenario, plan, chosen));
      console.print(json ? report.json(chosen).toString() : report.text(top));
      if (interrupts.requested()) {
        console.note("Interrupted; these figures are of the calls so far.");
        return ExitStatus.INTERRUPTED;
      }
      if (precision > 0 && !report.isWithin(precision)) {
        console.note("note: the calls ran out before --precision was met; raise --calls.");
      }
      return ExitStatus.DONE;
    }
  }

  private SimulationOptions.Builder options() {
    long usual = precision > 0 ? MOST_CALLS_FOR_PRECISION : USUAL_CALLS;
    HoldingTime lengths = HoldingTime.fromLabel(holdingTime);
    SimulationOptions.Builder options =
        SimulationOptions.builder()
            .calls(
                calls == null
                    ? usual
                    : Node.scalar("--calls", "calls", calls).whole(100, (long) 1e15))
            .precision(precision)
            .seed(seed)
            .holdingTime(lengths);
    if (holdingCv != null) {
      if (lengths != HoldingTime.LOG_NORMAL) {
        throw new InputException("--holding-cv needs --holding-time log-normal");
      }
      options.holdingCv(holdingCv);
    }
    if (top < 0) {
      throw new InputException("--top is " + top + "; it must be 0 or more");
    }
    return options;
  }
}
