package io.cellsweep.sweeps.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.cellsweep.model.Scenario;
import io.cellsweep.model.Sector;
import io.cellsweep.network.problem.ProblemFactory;
import io.cellsweep.network.results.RunColumns;
import io.cellsweep.sweeps.grid.Sweep;
import io.cellsweep.sweeps.grid.Sweeps;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RunSolverTest {
  private static Scenario scenario(RunList runs, int point, int topology) {
    return new ProblemFactory(runs.sweep().files())
        .build(runs.settings(point), runs.sweep().seed(), topology);
  }

  private static List<Double> places(Scenario scenario) {
    return Stream.concat(
            scenario.sectors().stream()
                .flatMap(s -> Stream.of(s.xKm(), s.yKm(), s.heightM(), s.azimuthDeg())),
            scenario.terminals().stream().flatMap(t -> Stream.of(t.xKm(), t.yKm(), t.heightM())))
        .toList();
  }

  @Test
  void everyPointMeetsTheSameTopologiesAndSolverSeeds() {
    RunList runs =
        Sweeps.runs(
            "topologies: 2\ngrid: {zip: {environment: [open, urban], separation_khz: [50, 300], load_erlangs: [2, 9]}}");
    RunSolver solver = new RunSolver(runs.sweep());
    assertThat(places(scenario(runs, 0, 1)))
        .isEqualTo(places(scenario(runs, 1, 1)))
        .isNotEqualTo(places(scenario(runs, 0, 0)));
    assertThat(solver.spec(runs.number(0, 1)).recipe().seed())
        .isEqualTo(solver.spec(runs.number(1, 1)).recipe().seed());
  }

  @Test
  void sitesKeepTheirDistance() {
    List<Sector> sectors =
        scenario(Sweeps.runs("settings: {sites: 100, sectors_per_site: 1}"), 0, 0).sectors();
    for (Sector a : sectors) {
      assertThat(
              sectors.stream()
                  .filter(b -> Math.hypot(a.xKm() - b.xKm(), a.yKm() - b.yKm()) < 0.9999))
          .containsExactly(a);
    }
  }

  @Test
  void aRowHoldsItsSettingsAndFigures() {
    RunList runs =
        Sweeps.runs("settings: {scenario: a.json, load_scale: 2, solver: power-dominant}");
    RunSolver solver = new RunSolver(runs.sweep());
    RunRow row = solver.solve(0, () -> false).orElseThrow();
    assertThat(row.cell("offered_erlangs")).isEqualTo(10.0);
    assertThat(row.cell("channel_count")).isEqualTo(19);
    assertThat(row.text(RunColumns.STATUS)).isEqualTo("feasible");
    assertThat(row.spec()).isEqualTo(solver.spec(0));
  }

  private static RunRow oneHome(String... set) {
    RunList runs =
        Sweeps.runs(
            "settings: {scenario: a.json, max_homes: 1, max_channels: 3, effort: 0.1}", set);
    return new RunSolver(runs.sweep()).solve(0, () -> false).orElseThrow();
  }

  /** With one home the formula is Erlang B, which is exact for any length of calls. */
  @ParameterizedTest
  @ValueSource(strings = {"exponential", "fixed"})
  void simulationAgreesWithErlangB(String holdingTime) {
    RunRow row = oneHome("simulated_calls=1e6", "holding_time=" + holdingTime);
    double simulated = (Double) row.cell("simulated_blocked_erlangs");
    // 2 E and 3 E on three circuits lose 4/19 and 9/26 of their calls.
    assertThat(simulated).isCloseTo(2 * 4.0 / 19 + 3 * 9.0 / 26, withinPercentage(2));
    assertThat((Double) row.cell("simulated_blocking_rate"))
        .isCloseTo(simulated / 5, within(1e-12))
        .isStrictlyBetween(
            (Double) row.cell("simulated_blocking_rate_low"),
            (Double) row.cell("simulated_blocking_rate_high"));
    assertThat(oneHome("simulated_calls=0").cell("simulated_blocking_rate")).isNull();
  }

  @Test
  void capacityAgreesWithTheErlangTable() {
    RunRow row = oneHome("target_blocking=0.02", "load_erlangs=1");
    // Three circuits carry 0.602 E at 2 %, and there are two such sectors in 2 MHz.
    assertThat((Double) row.cell("capacity_load_scale")).isCloseTo(0.602, within(0.001));
    assertThat((Double) row.cell("capacity_erlangs")).isCloseTo(1.204, within(0.002));
    assertThat((Double) row.cell("capacity_erlangs_per_mhz")).isCloseTo(0.602, within(0.001));
    assertThat(row.cell("offered_erlangs")).isEqualTo(2.0);
  }

  @Test
  void theCorrelatedEstimateHasColumnsOfItsOwn() {
    RunRow row = oneHome("traffic_model=correlated");
    assertThat((Double) row.cell("correlated_blocking_rate"))
        .isCloseTo((2 * 4.0 / 19 + 3 * 9.0 / 26) / 5, withinPercentage(1));
    assertThat(oneHome().cell("correlated_blocked_erlangs")).isNull();
  }

  @Test
  void aRunPastItsTimeoutFails() {
    RunRow row =
        new RunSolver(Sweeps.runs("settings: {effort: 100000, timeout_seconds: 0.05}").sweep())
            .solve(0, () -> false)
            .orElseThrow();
    assertThat(row.failed()).isTrue();
    assertThat(row.text(RunColumns.ERROR)).contains("timeout_seconds (0.05)");
    assertThat(row.cell("blocking_rate")).isNull();
  }

  @Test
  void aRunThatThrowsFails() {
    RunRow row =
        new RunSolver(Sweeps.runs("settings: {min_channels: 30, effort: 0.01}").sweep())
            .solve(0, () -> false)
            .orElseThrow();
    assertThat(row.failed()).isTrue();
    assertThat(row.text(RunColumns.ERROR)).contains("no plan was found", "min_channels");
  }

  @Test
  void aRunThatCannotFitIsRefusedWithTheMemoryThatWould() {
    Sweep sweep = Sweeps.runs("settings: {sites: 1000, terminals: 50000, side_km: 200}").sweep();
    RunRow row = new RunSolver(sweep, 512 << 20).solve(0, () -> false).orElseThrow();
    assertThat(row.text(RunColumns.ERROR))
        .containsPattern("needs about 1,\\d+ MB.*has 412 MB.*--executor-memory 3g");
  }

  @Test
  void aLargeRunWaitsUntilAnotherHasLeftItRoom() {
    HeapShares heap = new HeapShares(1100L << 20);
    List<String> done = new ArrayList<>();
    AtomicInteger polls = new AtomicInteger();
    heap.within(
        400 << 20,
        () -> false,
        () -> {
          heap.within(
              400 << 20, () -> polls.incrementAndGet() > 1, () -> done.add("large, beside it"));
          heap.within(100 << 20, () -> false, () -> done.add("small, beside it"));
        });
    heap.within(900 << 20, () -> false, () -> done.add("large, after it"));
    assertThat(done).containsExactly("small, beside it", "large, after it");
  }

  @Test
  void aCancelledRunGivesNoRow() {
    assertThat(
            new RunSolver(Sweeps.runs("settings: {effort: 100000}").sweep()).solve(0, () -> true))
        .isEmpty();
  }

  @Test
  void everyResultColumnIsDocumented() throws IOException {
    String page = Files.readString(Path.of("../docs/output.md"));
    RunColumns.RESULTS.forEach(column -> assertThat(page).contains("`" + column.name() + "`"));
  }
}
