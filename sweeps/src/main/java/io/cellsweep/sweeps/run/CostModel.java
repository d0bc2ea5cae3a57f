package io.cellsweep.sweeps.run;

import io.cellsweep.model.CallerModel;
import io.cellsweep.network.problem.ProblemFactory;
import io.cellsweep.network.settings.HomingSettings;
import io.cellsweep.network.settings.RunSettings;
import io.cellsweep.network.settings.Settings;
import io.cellsweep.planner.network.Band;
import io.cellsweep.planner.network.NetworkProblem;
import io.cellsweep.solver.Solver;
import io.cellsweep.traffic.TrafficModel;

/**
 * A rough estimate of a run's CPU seconds, fitted to generated topologies on the machine of
 * docs/cluster.md. It orders the runs and sizes the first tasks; the driver corrects its scale by
 * what it measures.
 */
final class CostModel {
  private static final double SECONDS_PER_CALL = 3e-8;
  private static final double SECONDS_PER_PAIR = 3e-7;
  private static final double SECONDS_PER_CALL_IN_FIELD = 7e-7;
  private static final double JUDGE_SECONDS = 0.1;
  private static final double JUDGE_SECONDS_PER_SECTOR = 0.006;
  private static final double FIELD_SECONDS_PER_SECTOR = 0.025;
  private static final double MATRIX_SECONDS_PER_CARRIER = 0.012;
  private static final int SOLVES_FOR_CAPACITY = 3;
  private static final int SOLVES_FOR_BANDWIDTH = 6;

  private CostModel() {}

  /** Checks every band, and returns the estimate for the whole network. */
  static double seconds(NetworkProblem network) {
    double seconds = 0;
    for (Band band : network.bands()) {
      seconds += seconds(band.settings(), network.check(band));
    }
    return Math.min(seconds, network.settings().find(RunSettings.TIMEOUT_SECONDS).orElse(seconds));
  }

  static double seconds(Settings settings, ProblemFactory.Size size) {
    if (size.isMatrix()) {
      return MATRIX_SECONDS_PER_CARRIER * size.carriers() * settings.get(RunSettings.EFFORT);
    }
    double simulation =
        (HomingSettings.callerModel(settings) == CallerModel.FIELD
                ? SECONDS_PER_CALL_IN_FIELD
                : SECONDS_PER_CALL)
            * settings.find(RunSettings.SIMULATED_CALLS).orElse(0L);
    int solves =
        1
            + (RunSettings.seeksCapacity(settings) ? SOLVES_FOR_CAPACITY : 0)
            + (RunSettings.seeksBandwidth(settings) ? SOLVES_FOR_BANDWIDTH : 0);
    return solves * solve(settings, size) + simulation;
  }

  private static double solve(Settings settings, ProblemFactory.Size size) {
    return HomingSettings.callerModel(settings) == CallerModel.FIELD
        ? inField(settings, size)
        : onPoints(settings, size);
  }

  private static double inField(Settings settings, ProblemFactory.Size size) {
    double judge = JUDGE_SECONDS + JUDGE_SECONDS_PER_SECTOR * size.sectors();
    boolean refined = settings.get(RunSettings.SOLVER).equals(Solver.defaultSolver().name());
    return judge
        + (refined
            ? FIELD_SECONDS_PER_SECTOR * size.sectors() * settings.get(RunSettings.EFFORT)
            : onPoints(settings, size));
  }

  /** Sizes are taken against the default topology at 200 kHz. */
  private static double onPoints(Settings settings, ProblemFactory.Size size) {
    double sectors = size.sectors() / 15.0;
    double terminals = size.terminals() / 20.0;
    double channels = size.channels() / 62.0;
    double construction = 0.0015 * Math.sqrt(channels) * Math.sqrt(sectors * terminals);
    boolean correlated =
        settings.get(RunSettings.TRAFFIC_MODEL).equals(TrafficModel.CORRELATED.label());
    double search =
        switch (settings.get(RunSettings.SOLVER)) {
          case "power-dominant" -> 0;
          case "lagrangean" -> 0.066 * sectors * Math.pow(channels, 0.55);
          default ->
              (0.34 * sectors + 0.12 * terminals) * Math.pow(channels, 0.43) * (correlated ? 2 : 1);
        };
    return SECONDS_PER_PAIR * size.sectors() * size.terminals()
        + construction
        + settings.get(RunSettings.EFFORT) * search;
  }
}
