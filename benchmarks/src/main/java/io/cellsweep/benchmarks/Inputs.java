package io.cellsweep.benchmarks;

import io.cellsweep.impl.engine.Observer;
import io.cellsweep.impl.engine.SearchContext;
import io.cellsweep.impl.engine.Stopwatch;
import io.cellsweep.impl.points.lagrangean.PowerDominant;
import io.cellsweep.impl.points.problem.Network;
import io.cellsweep.impl.points.state.Run;
import io.cellsweep.impl.util.Workers;
import io.cellsweep.model.Scenario;
import io.cellsweep.network.problem.ProblemFactory;
import io.cellsweep.network.settings.Assignment;
import io.cellsweep.network.settings.GeneratorSettings;
import io.cellsweep.network.settings.InputFiles;
import io.cellsweep.network.settings.Settings;
import io.cellsweep.planner.task.Loader;
import io.cellsweep.solver.SolveOptions;
import io.cellsweep.solver.Solver;
import io.cellsweep.traffic.TrafficModel;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The scenarios that benchmarks work on. */
final class Inputs {
  private Inputs() {}

  static Scenario read(Path file) {
    return Loader.problemOnMap(file, Settings.NONE, note -> {}).placed().scenario();
  }

  /** Returns a topology of the sweeps' own generator, for settings given as {@code name=value}. */
  static Scenario generate(long seed, int topology, String... settings) {
    ProblemFactory factory = new ProblemFactory(new InputFiles());
    // The figures in best-known.csv belong to the first generator's networks.
    Settings given =
        Assignment.toSettings(List.of(settings)).with(GeneratorSettings.GENERATOR_VERSION, 1);
    return factory.build(factory.resolve(given), seed, topology);
  }

  /** Gives the JIT compiler the solver's code to work on. */
  static void warmUp() {
    for (int k = 0; k < 6; k++) {
      Scenario scenario =
          generate(
              0,
              k,
              "separation_khz=" + (50 << (k % 3)),
              "load_erlangs=" + (2 + 2 * k),
              "min_homes=" + (1 + k % 2 * 2));
      Solver.defaultSolver()
          .solve(
              scenario,
              SolveOptions.builder()
                  .trafficModel(k == 2 ? TrafficModel.CORRELATED : TrafficModel.POISSON)
                  .build());
    }
  }

  /**
   * Returns a run on one core, with the power-dominant plan as its best, that reports to nobody.
   */
  static Run startRun(Scenario scenario) {

    Run run =
        new Run(
            new Network(scenario, TrafficModel.POISSON, Workers.SERIAL),
            new SearchContext(1, 1, Workers.SERIAL, new Stopwatch(Optional.empty(), () -> false)),
            new Observer(Observer.Progress.NONE));
    PowerDominant.solve(run, run.best());
    return run;
  }
}
