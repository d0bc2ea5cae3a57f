package io.cellsweep.sweeps.run;

import io.cellsweep.formats.band.Arfcns;
import io.cellsweep.matrix.MatrixVerdict;
import io.cellsweep.model.Plan;
import io.cellsweep.model.SampledErlangs;
import io.cellsweep.model.Scenario;
import io.cellsweep.model.Verdict;
import io.cellsweep.network.plan.JudgedMatrix;
import io.cellsweep.network.plan.PlanWriter;
import io.cellsweep.network.results.RunColumns;
import io.cellsweep.network.scenario.PlacedMatrix;
import io.cellsweep.network.scenario.Recipe;
import io.cellsweep.network.scenario.Targeted;
import io.cellsweep.network.settings.RunSettings;
import io.cellsweep.network.settings.Settings;
import io.cellsweep.simulation.Estimate;
import io.cellsweep.simulation.HoldingTime;
import io.cellsweep.simulation.SimulationOptions;
import io.cellsweep.simulation.SimulationResult;
import io.cellsweep.simulation.Simulator;
import io.cellsweep.solver.Solution;
import io.cellsweep.solver.SolveOptions;
import java.util.function.BooleanSupplier;

/** Solves a scenario and fills in the result columns of its row. */
final class Measurements {

  private Measurements() {}

  static void fill(RunRow row, RunSpec spec, Scenario scenario, BooleanSupplier stop) {
    Recipe recipe = spec.recipe();
    SolveOptions options = recipe.options().stopSignal(stop).build();
    Targeted found = Targeted.solve(scenario, recipe.solver(), spec.settings(), options);
    Solution solution = found.solution();
    Verdict verdict = solution.verdict();
    row.set(RunColumns.STATUS, verdict.status());
    row.set(RunColumns.OFFERED_ERLANGS, verdict.offeredErlangs());
    row.set(RunColumns.UNCOVERED_ERLANGS, verdict.uncoveredErlangs());
    row.set(RunColumns.BLOCKED_ERLANGS, verdict.blockedErlangs());
    row.set(RunColumns.LOST_ERLANGS, verdict.lostErlangs());
    row.set(RunColumns.BLOCKING_RATE, verdict.blockingRate());
    row.set(RunColumns.LOWER_BOUND_ERLANGS, solution.lowerBoundErlangs());
    verdict
        .field()
        .ifPresentOrElse(
            field -> {
              SampledErlangs failed = field.network().failed();
              set(
                  row,
                  RunColumns.FAILED_ERLANGS,
                  new Estimate(failed.value(), failed.low(), failed.high()));
              row.set(RunColumns.INTERFERED_ERLANGS, verdict.interferedErlangs());
              row.set(RunColumns.FAILURE_RATE, verdict.failureRate());
            },
            () -> row.set(RunColumns.GAP, solution.gap()));
    row.set(RunColumns.WORST_SECTOR_BLOCKING, verdict.worstSectorBlocking());
    verdict.worstCirDb().ifPresent(cirDb -> row.set(RunColumns.WORST_CIR_DB, cirDb));
    row.set(RunColumns.ASSIGNMENTS, solution.plan().assignments());
    row.set(RunColumns.CHANNEL_COUNT, scenario.radio().channelCount());
    row.set(RunColumns.PLAN, PlanWriter.compact(scenario, solution.plan(), verdict));
    double covered = verdict.offeredErlangs() - verdict.uncoveredErlangs();
    solution
        .correlatedBlockedErlangs()
        .ifPresent(
            blocked -> {
              row.set(RunColumns.CORRELATED_BLOCKED_ERLANGS, blocked);
              row.set(RunColumns.CORRELATED_BLOCKING_RATE, covered > 0 ? blocked / covered : 0);
            });
    found.bandwidth().ifPresent(least -> row.set(RunColumns.LEAST_BANDWIDTH_KHZ, least.khz()));
    found.bandwidthStatus().ifPresent(status -> row.set(RunColumns.LEAST_BANDWIDTH_STATUS, status));
    found
        .capacity()
        .ifPresent(
            capacity -> {
              row.set(RunColumns.CAPACITY_ERLANGS, capacity.erlangs());
              row.set(RunColumns.CAPACITY_ERLANGS_PER_MHZ, capacity.erlangsPerMhz());
              row.set(RunColumns.CAPACITY_LOAD_SCALE, capacity.loadScale());
              row.set(RunColumns.CAPACITY_STATUS, capacity.solution().verdict().status());
            });
    if (RunSettings.SIMULATED_CALLS.inEffect(spec.settings()).isPresent()) {
      simulate(row, spec, scenario, solution.plan(), stop);
    }
  }

  static void fill(RunRow row, RunSpec spec, PlacedMatrix placed, BooleanSupplier stop) {
    JudgedMatrix judged =
        JudgedMatrix.of(placed, placed.solve(spec.recipe().options().stopSignal(stop).build()));
    MatrixVerdict verdict = judged.verdict();
    row.set(RunColumns.STATUS, "feasible");
    row.set(RunColumns.TOTAL_INTERFERENCE, verdict.total());
    row.set(RunColumns.ASSIGNMENTS, verdict.carriers());
    row.set(RunColumns.CHANNEL_COUNT, placed.problem().channels().size());
    row.set(RunColumns.SPECTRUM_KHZ, Arfcns.STEP_KHZ * placed.problem().channels().size());
    row.set(RunColumns.PLAN, judged.compact());
    if (placed.hasTraffic()) {
      row.set(RunColumns.OFFERED_ERLANGS, placed.problem().offeredErlangs());
      row.set(RunColumns.BLOCKED_ERLANGS, verdict.blockedErlangs());
      row.set(RunColumns.BLOCKING_RATE, judged.rateOf(verdict.blockedErlangs()));
      row.set(RunColumns.INTERFERED_ERLANGS, verdict.total());
      row.set(RunColumns.FAILED_ERLANGS.value(), judged.failedErlangs());
      row.set(RunColumns.LOST_ERLANGS, judged.failedErlangs());
      row.set(RunColumns.FAILURE_RATE, judged.rateOf(judged.failedErlangs()));
    }
  }

  private static void simulate(
      RunRow row, RunSpec spec, Scenario scenario, Plan plan, BooleanSupplier stop) {
    Settings settings = spec.settings();
    SimulationOptions.Builder options =
        SimulationOptions.builder()
            .calls(RunSettings.SIMULATED_CALLS.inEffect(settings).orElseThrow())
            .seed(spec.recipe().seed())
            .stopSignal(stop);
    settings
        .find(RunSettings.HOLDING_TIME)
        .map(HoldingTime::fromLabel)
        .ifPresent(options::holdingTime);
    settings.find(RunSettings.HOLDING_CV).ifPresent(options::holdingCv);
    SimulationResult result = Simulator.run(scenario, plan, options.build());
    set(row, RunColumns.SIMULATED_BLOCKED_ERLANGS, result.blockedErlangs());
    set(row, RunColumns.SIMULATED_BLOCKING_RATE, result.blockingRate());
    if (scenario.isField()) {
      set(row, RunColumns.SIMULATED_FAILED_ERLANGS, result.failedErlangs());
      set(row, RunColumns.SIMULATED_FAILURE_RATE, result.failureRate());
    }
  }

  private static void set(RunRow row, RunColumns.Estimated columns, Estimate estimate) {
    row.set(columns.value(), estimate.value());
    row.set(columns.low(), estimate.low());
    row.set(columns.high(), estimate.high());
  }
}
