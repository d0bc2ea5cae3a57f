package io.cellsweep.solver;

import static io.cellsweep.testing.Scenarios.band;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.cellsweep.error.InvalidValueException;
import io.cellsweep.error.NoValidPlanException;
import io.cellsweep.impl.field.callers.CallerField;
import io.cellsweep.impl.field.callers.CallerSample;
import io.cellsweep.impl.field.callers.LossTable;
import io.cellsweep.impl.util.Workers;
import io.cellsweep.model.ChannelRules;
import io.cellsweep.model.Plan;
import io.cellsweep.model.PlanChecker;
import io.cellsweep.model.SampledErlangs;
import io.cellsweep.model.Scenario;
import io.cellsweep.model.Verdict;
import io.cellsweep.simulation.SimulationOptions;
import io.cellsweep.simulation.SimulationResult;
import io.cellsweep.simulation.Simulator;
import io.cellsweep.testing.Scenarios;
import io.cellsweep.traffic.TrafficModel;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class FieldSolverTest {
  private static final SolveOptions QUICK = SolveOptions.builder().effort(0.1).build();

  private static Solution solve(Scenario scenario) {
    return Solver.defaultSolver().solve(scenario, QUICK);
  }

  private static Scenario onAir(Scenario scenario, IntFunction<int[]> channels) {
    return scenario.toBuilder()
        .sectors(
            IntStream.range(0, scenario.sectors().size())
                .mapToObj(
                    j ->
                        scenario.sectors().get(j).toBuilder()
                            .onAirChannels(Arrays.stream(channels.apply(j)).boxed().toList())
                            .build())
                .toList())
        .build();
  }

  /** Three sectors and three channels have 343 plans, which are all tried on a small sample. */
  @ParameterizedTest
  @CsvSource({"1,8", "2,8", "3,4", "4,0", "5,0"})
  void aTinyNetworkGetsAboutItsBestPlan(long seed, double shadowingDb) {
    Random random = new Random(seed * 7919);
    double[][] dbm =
        Stream.generate(() -> random.doubles(3, -100, -60).toArray())
            .limit(6)
            .toArray(double[][]::new);
    Scenario scenario =
        Scenarios.inField(
            Scenarios.measured(
                band(3, 200).circuitsPerChannel(4), random.doubles(6, 0.2, 3).toArray(), dbm),
            shadowingDb,
            0);
    CallerField field = scenario.callerField();
    int[][] best =
        IntStream.range(0, 343)
            .mapToObj(
                code ->
                    IntStream.of(code % 7, code / 7 % 7, code / 49)
                        .mapToObj(set -> BitSet.valueOf(new long[] {set + 1}).stream().toArray())
                        .toArray(int[][]::new))
            .map(
                channels ->
                    Map.entry(
                        channels,
                        new LossTable(
                                CallerSample.draw(field, channels, 1, 4000, 1, Workers.SERIAL))
                            .total(LossTable.Kind.FAILED)))
            .min(Map.Entry.comparingByValue())
            .orElseThrow()
            .getKey();
    assertThat(
            Solver.defaultSolver()
                .solve(scenario, SolveOptions.defaults())
                .verdict()
                .failedErlangs())
        .isLessThan(
            1.03 * PlanChecker.check(scenario, Plan.ofChannels(scenario, best)).failedErlangs());
  }

  @Test
  void everyChannelRuleIsKept() {
    Scenario scenario =
        Scenarios.withSectors(
            Scenarios.gsmField(1, 5, 20, 12),
            sector -> sector.minChannels(3).maxChannels(4).blockedChannels(List.of(7)));
    scenario =
        Scenarios.withSector(
            Scenarios.withSector(scenario, 0, sector -> sector.pinnedChannels(List.of(4, 10))),
            4,
            sector -> sector.minChannels(0).maxChannels(0));
    scenario =
        Scenarios.withRules(
            scenario,
            ChannelRules.builder()
                .blockedChannels(List.of(1))
                .minSectorSpacingKhz(600)
                .minSiteSpacingKhz(400));
    Plan plan = solve(scenario).plan();
    assertThat(PlanChecker.check(scenario, plan).violations()).isEmpty();
    assertThat(plan.channels(0)).contains(4, 10);
    assertThat(plan.channels(4)).isEmpty();
  }

  @Test
  void rulesThatCannotBeKeptAreNamed() {
    Scenario scenario =
        Scenarios.withRules(
            Scenarios.gsmField(1, 2, 4, 5), ChannelRules.builder().minSiteSpacingKhz(400));
    assertThatThrownBy(() -> solve(scenario))
        .isInstanceOf(NoValidPlanException.class)
        .hasMessageContaining("min_site_spacing_khz together with a carrier for every sector");
  }

  @Test
  void moreRetunesBuyMoreAndTheLimitHolds() {
    Scenario poor =
        onAir(Scenarios.gsmField(3, 6, 24, 7), j -> new int[] {j % 6 * 2, 12 + j % 6 * 2});
    double last = Double.POSITIVE_INFINITY;
    for (int most : new int[] {0, 2, 8, 24}) {
      Verdict verdict =
          solve(Scenarios.withRules(poor, ChannelRules.builder().maxRetunes(most))).verdict();
      assertThat(verdict.retunes()).isEqualTo(most);
      assertThat(verdict.failedErlangs()).isLessThan(0.95 * last);
      last = verdict.failedErlangs();
    }
  }

  @Test
  void aGoodPlanOnAirIsHardlyTouched() {
    Scenario scenario = Scenarios.gsmField(3, 6, 24, 7);
    Plan good =
        Solver.defaultSolver().solve(scenario, SolveOptions.builder().seed(7).build()).plan();
    assertThat(solve(onAir(scenario, good::channels)).verdict().retunes())
        .isLessThan(good.assignments() / 10);
  }

  @Test
  void lightTrafficGetsFewCarriers() {
    Solution solution = solve(Scenarios.gsmField(1, 2, 124, 2));
    assertThat(solution.plan().assignments()).isBetween(6, 13);
    assertThat(solution.verdict().blockingRate()).isLessThan(1e-3);
  }

  @Test
  void theLimitOnBlockingIsPursuedAtThePriceOfInterference() {
    Scenario free = Scenarios.gsmField(2, 5, 12, 12);
    Verdict unlimited = solve(free).verdict();
    Verdict limited =
        solve(
                free.toBuilder()
                    .homing(
                        free.homing().toBuilder()
                            .maxSectorBlocking(unlimited.worstSectorBlocking() / 3)
                            .build())
                    .build())
            .verdict();
    assertThat(limited.withinLimits()).isTrue();
    assertThat(limited.interferedErlangs()).isGreaterThan(unlimited.interferedErlangs());
  }

  @ParameterizedTest
  @ValueSource(strings = {"power-dominant", "lagrangean"})
  void thePapersSolversPlanOnPointsAndFailMore(String name) {
    Scenario scenario = Scenarios.inField(Scenarios.random(1, 5, 10, 10, band(62, 200), 1), 8, 4);
    Solution solution = Solver.named(name).solve(scenario, QUICK);
    assertThat(IntStream.range(0, 15)).allMatch(j -> solution.plan().channels(j).length > 0);
    assertThat(solution.verdict().failedErlangs())
        .isGreaterThan(1.5 * solve(scenario).verdict().failedErlangs());
  }

  @Test
  void aNetworkOfSeveralRegionsGetsOnePlanWhateverTheCores() {
    Scenario scenario =
        Scenarios.withRules(
            Scenarios.gsmField(1, 140, 24, 6), ChannelRules.builder().minSiteSpacingKhz(400));
    SolveOptions options = SolveOptions.builder().effort(0.01).threads(2).build();
    Solution solution = Solver.defaultSolver().solve(scenario, options);
    assertThat(
            Solver.defaultSolver().solve(scenario, options.toBuilder().threads(3).build()).plan())
        .isEqualTo(solution.plan());
    assertThat(solution.verdict().failureRate()).isLessThan(0.1);
  }

  @Test
  void aStopAtAnyTimeLeavesAValidPlan() {
    Scenario scenario =
        Scenarios.withRules(
            Scenarios.gsmField(1, 4, 24, 8), ChannelRules.builder().minSiteSpacingKhz(400));
    for (double stopAt : new double[] {0, 0.05, 0.5}) {
      AtomicBoolean stop = new AtomicBoolean(stopAt == 0);
      Solution solution =
          Solver.defaultSolver()
              .solve(
                  scenario,
                  QUICK.toBuilder()
                      .stopSignal(stop::get)
                      .progress((stage, done, erlangs) -> stop.compareAndSet(false, done >= stopAt))
                      .build());
      assertThat(solution.stoppedEarly()).isTrue();
      assertThat(solution.verdict().valid()).isTrue();
    }
  }

  @Test
  void capacityIsTheLoadAtWhichTheFailureRateMeetsTheTarget() {
    Scenario scenario = Scenarios.gsmField(1, 4, 24, 2);
    Capacity fromBelow = CapacitySearch.find(Solver.defaultSolver(), scenario, 0.03, QUICK);
    assertThat(fromBelow.solution().verdict().failureRate()).isBetween(0.0299, 0.03);
    assertThat(
            CapacitySearch.find(Solver.defaultSolver(), scenario.withLoadScale(30), 0.03, QUICK)
                .erlangs())
        .isCloseTo(fromBelow.erlangs(), withinPercentage(6));
  }

  @Test
  void simulatedCallsFailAsTheFormulaSays() {
    Scenario overflowing = Scenarios.gsmField(2, 5, 18, 10);
    Scenario single =
        overflowing.toBuilder()
            .homing(overflowing.homing().toBuilder().maxHomes(1).build())
            .build();
    Plan plan = solve(overflowing).plan();
    SimulationOptions calls = SimulationOptions.builder().calls(1_000_000).build();
    SimulationResult exact = Simulator.run(single, plan, calls);
    Verdict formula = PlanChecker.check(single, plan);
    assertThat(exact.blockedErlangs().value())
        .isCloseTo(formula.blockedErlangs(), withinPercentage(4));
    SampledErlangs interfered = formula.field().orElseThrow().network().interfered();
    assertThat(exact.interferedErlangs().low()).isLessThan(interfered.high());
    assertThat(exact.interferedErlangs().high()).isGreaterThan(interfered.low());
    assertThat(
            Simulator.run(overflowing, plan, calls).failedErlangs().value()
                / PlanChecker.check(overflowing, plan).failedErlangs())
        .as("overflow is burstier than the formula takes it")
        .isBetween(1.0, 1.2);
  }

  @Test
  void theCorrelatedModelIsRefused() {
    assertThatThrownBy(
            () ->
                Solver.defaultSolver()
                    .solve(
                        Scenarios.gsmField(1, 2, 12, 2),
                        QUICK.toBuilder().trafficModel(TrafficModel.CORRELATED).build()))
        .isInstanceOf(InvalidValueException.class)
        .hasMessageContaining("points only");
  }

  @Test
  void aSwampedSectorTakesNoCarriersFromThoseThatItCannotDisturb() {
    double unheard = -300;
    Scenario scenario =
        Scenarios.withSector(
            Scenarios.inField(
                Scenarios.measured(
                    band(20, 200).circuitsPerChannel(8),
                    new double[] {1e4, 8},
                    new double[] {-60, unheard},
                    new double[] {unheard, -60}),
                8,
                0),
            0,
            sector -> sector.maxChannels(1));
    assertThat(solve(scenario).verdict().sectorBlocking(1)).isLessThan(0.01);
  }

  /** Twelve carriers fit the two sites only if each packs its six without a gap. */
  @Test
  void aFinerSeparationPacksATightSiteAsWellAsTheCoarse() {
    Scenario coarse =
        Scenarios.withRules(
            Scenarios.gsmField(5, 2, 11, 12),
            ChannelRules.builder().minSectorSpacingKhz(600).minSiteSpacingKhz(400));
    Scenario fine =
        coarse.toBuilder().radio(coarse.radio().toBuilder().separationKhz(25).build()).build();
    assertThat(solve(fine).verdict().failedErlangs())
        .isLessThan(1.03 * solve(coarse).verdict().failedErlangs());
  }

  @Test
  void aSimulationInWhichNobodyIsCoveredEnds() {
    Scenario dark =
        Scenarios.withSectors(Scenarios.gsmField(1, 1, 4, 2), sector -> sector.maxChannels(0));
    assertThat(
            Simulator.run(
                    dark,
                    solve(dark).plan(),
                    SimulationOptions.builder().calls(1_000_000_000_000L).build())
                .calls())
        .isZero();
  }
}
