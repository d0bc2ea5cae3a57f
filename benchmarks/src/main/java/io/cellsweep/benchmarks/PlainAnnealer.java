package io.cellsweep.benchmarks;

import io.cellsweep.impl.engine.Budget;
import io.cellsweep.impl.engine.CoolingSchedule;
import io.cellsweep.impl.engine.Phases;
import io.cellsweep.impl.points.local.LocalSearch;
import io.cellsweep.impl.points.local.Schedule;
import io.cellsweep.impl.points.state.Run;
import io.cellsweep.impl.util.Rng;
import io.cellsweep.model.Plan;
import io.cellsweep.model.PlanChecker;
import io.cellsweep.model.Scenario;
import io.cellsweep.model.Verdict;
import java.io.IOException;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * The peer for plans on points: one long annealing run on the real band. It has the product's moves
 * and its incremental state, and none of its rings, breeding, reuse patterns or regions.
 */
@Command(
    name = "annealer",
    description = "Prints best-known.csv: what one long run of plain annealing blocks.")
final class PlainAnnealer implements Callable<Integer> {
  private static final Schedule SCHEDULE = new Schedule(new CoolingSchedule(0.6, 0.02), 0.4, 0);

  @Mixin private Folder folder = new Folder();

  @Option(
      names = "--steps",
      description = "The work for 15 sectors; it grows with their root. Default: 1.5e9.")
  private double steps = 1.5e9;

  @Override
  public Integer call() throws IOException {
    System.out.println("scenario,best_known,seconds");
    folder
        .scenarios()
        .forEach(
            (name, scenario) -> {
              Timed<Plan> timed = Timed.onOneCore(() -> anneal(scenario));
              Verdict verdict = PlanChecker.check(scenario, timed.result());
              if (!verdict.valid()) {
                throw new IllegalStateException(name + ": " + verdict.violations().get(0));
              }
              System.out.printf(
                  Locale.ROOT, "%s,%.5g,%.0f%n", name, verdict.blockedErlangs(), timed.seconds());
            });
    return 0;
  }

  private Plan anneal(Scenario scenario) {
    Run run = Inputs.startRun(scenario);
    LocalSearch local = new LocalSearch(run, false);
    Rng rng = new Rng(1);
    Phases phases =
        new Phases(
            new Budget(steps * Math.sqrt(scenario.sectors().size() / 15.0), 0, 1, run.stopwatch));
    local.annealBest(SCHEDULE, phases.until(0.98), rng);
    local.annealBest(Schedule.QUENCH, phases.rest(), rng);
    return run.best().toPlan(run.network);
  }
}
