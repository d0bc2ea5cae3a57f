package io.cellsweep.network.scenario;

import io.cellsweep.model.Scenario;
import io.cellsweep.network.settings.RunSettings;
import io.cellsweep.network.settings.Settings;
import io.cellsweep.solver.BandwidthSearch;
import io.cellsweep.solver.Capacity;
import io.cellsweep.solver.CapacitySearch;
import io.cellsweep.solver.LeastBandwidth;
import io.cellsweep.solver.Solution;
import io.cellsweep.solver.SolveOptions;
import io.cellsweep.solver.Solver;
import java.util.Optional;

/**
 * A scenario's plan, with what {@code target_blocking} asks besides.
 *
 * @param solution the plan for the scenario as it is
 * @param capacity the most load, if it was sought
 * @param bandwidth the least bandwidth, if it was sought and found
 * @param soughtBandwidth whether it was sought
 */
public record Targeted(
    Solution solution,
    Optional<Capacity> capacity,
    Optional<LeastBandwidth> bandwidth,
    boolean soughtBandwidth) {
  private static final String UNREACHABLE = "unreachable";

  /** Solves, and makes the searches that the settings ask for. They share any time limit. */
  public static Targeted solve(
      Scenario scenario, Solver solver, Settings settings, SolveOptions given) {
    boolean bandwidth = seeks(settings, "bandwidth");
    SolveOptions first = bandwidth ? half(given, 0) : given;
    Optional<Double> target = settings.find(RunSettings.TARGET_BLOCKING);
    Optional<Capacity> capacity =
        target
            .filter(rate -> seeks(settings, "load"))
            .map(rate -> CapacitySearch.find(solver, scenario, rate, first));
    Solution solution =
        capacity.map(Capacity::solutionAtGivenLoad).orElseGet(() -> solver.solve(scenario, first));
    return new Targeted(
        solution,
        capacity,
        target
            .filter(rate -> bandwidth)
            .flatMap(
                rate -> BandwidthSearch.find(solver, scenario, solution, rate, half(given, 1))),
        bandwidth);
  }

  /** Returns whether the settings ask for the search for {@code load} or for {@code bandwidth}. */
  public static boolean seeks(Settings settings, String search) {
    return settings.has(RunSettings.TARGET_BLOCKING)
        && RunSettings.TARGET_SEARCH.inEffect(settings).orElse(search).equals(search);
  }

  /** Returns the status of the plan at the least bandwidth, if that was sought. */
  public Optional<String> bandwidthStatus() {
    return soughtBandwidth
        ? Optional.of(
            bandwidth.map(least -> least.solution().verdict().status()).orElse(UNREACHABLE))
        : Optional.empty();
  }

  public boolean stoppedEarly() {
    return capacity.map(Capacity::stoppedEarly).orElse(solution.stoppedEarly())
        || bandwidth.filter(least -> least.solution().stoppedEarly()).isPresent();
  }

  private static SolveOptions half(SolveOptions whole, int index) {
    SolveOptions.Builder half =
        whole.toBuilder()
            .progress(
                (stage, done, erlangs) ->
                    whole.progress().onProgress(stage, (index + done) / 2, erlangs));
    whole.timeLimit().ifPresent(limit -> half.timeLimit(limit.dividedBy(2).plusNanos(1)));
    return half.build();
  }
}
