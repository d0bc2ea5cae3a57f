package io.cellsweep.model;

import static io.cellsweep.testing.Scenarios.band;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.cellsweep.matrix.GsmRules;
import io.cellsweep.matrix.HandoverSeparation;
import io.cellsweep.matrix.Layers;
import io.cellsweep.matrix.Relation;
import io.cellsweep.radio.Environment;
import io.cellsweep.radio.Hata;
import io.cellsweep.radio.ParametricAntenna;
import io.cellsweep.solver.Solution;
import io.cellsweep.solver.SolveOptions;
import io.cellsweep.solver.Solver;
import io.cellsweep.testing.Scenarios;
import io.cellsweep.traffic.ErlangB;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The judge of the field against cases that have a closed form. */
class FieldJudgeTest {
  private static final NormalDistribution NORMAL = new NormalDistribution();

  private static Verdict judge(Scenario scenario, int[]... channels) {
    return PlanChecker.check(scenario, Plan.ofChannels(scenario, channels));
  }

  private static void assertNear(SampledErlangs figure, double truth) {
    assertThat(figure.value()).isCloseTo(truth, withinPercentage(2));
    assertThat(truth)
        .as("within twice the interval")
        .isBetween(2 * figure.low() - figure.value(), 2 * figure.high() - figure.value());
  }

  /** Two sectors heard at -60 and -72 dBm, which never block. */
  private static Scenario pair(double correlation, int terminals) {
    double[] erlangs = new double[terminals];
    Arrays.fill(erlangs, 10.0 / terminals);
    return Scenarios.inField(
        Scenarios.measured(
            band(2, 2000).circuitsPerChannel(1000).siteCorrelation(correlation),
            erlangs,
            Collections.nCopies(terminals, new double[] {-60, -72}).toArray(double[][]::new)),
        8,
        0);
  }

  /** A call is interfered when the two signals are within 9 dB, whichever is the stronger. */
  private static double chanceWithin9Db(double correlation) {
    double deviation = 8 * Math.sqrt(2 * (1 - correlation));
    return NORMAL.probability((-9 - 12) / deviation, (9 - 12) / deviation);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.5, 0.9})
  void twoSectorsOnOneChannelInterfereAsTheNormalDistributionSays(double correlation) {
    Verdict verdict = judge(pair(correlation, 1), new int[] {0}, new int[] {0});
    assertNear(
        verdict.field().orElseThrow().network().interfered(), 10 * chanceWithin9Db(correlation));
    assertThat(verdict.valid()).isTrue();
    assertThat(verdict.field().orElseThrow().mainInterferers(0).get(0).sector()).hasValue(1);
  }

  @Test
  void sectorsOfOneSiteShareTheirShadowing() {
    Scenario coSited = Scenarios.withSectors(pair(0, 1), sector -> sector.site("mast"));
    SampledErlangs interfered =
        judge(coSited, new int[] {0}, new int[] {0}).field().orElseThrow().network().interfered();
    assertThat(interfered.value()).isZero();
    assertThat(interfered.high())
        .as("what was never seen has an upper limit")
        .isBetween(1e-5, 1e-3);
  }

  @Test
  void aCallTakesOneOfItsSectorsCarriersAtRandom() {
    FieldFigures figures =
        judge(pair(0.5, 1), new int[] {0, 1}, new int[] {0}).field().orElseThrow();
    assertNear(figures.sector(0).interfered(), 10 * NORMAL.probability(-12 / 8.0, -3 / 8.0) / 2);
    assertThat(figures.sector(1).interfered().value())
        .isCloseTo(10 * NORMAL.probability(-21 / 8.0, -12 / 8.0), withinPercentage(4));
  }

  @Test
  void intervalsCoverTheTruthNineteenTimesInTwenty() {
    FieldFigures figures =
        judge(pair(0.5, 1000), new int[] {0}, new int[] {0}).field().orElseThrow();
    double truth = chanceWithin9Db(0.5) / 100;
    assertThat(
            IntStream.range(0, 1000)
                .mapToObj(t -> figures.terminal(t).failed())
                .filter(failed -> failed.low() <= truth && truth <= failed.high())
                .count())
        .isBetween(930L, 970L);
  }

  @Test
  void coverageAndNoiseFollowTheWholeShadowing() {
    Verdict verdict =
        judge(
            Scenarios.inField(
                Scenarios.measured(
                    band(1, 200).circuitsPerChannel(1000).noiseDbm(-105),
                    new double[] {10},
                    new double[] {-94}),
                8,
                0),
            new int[] {0});
    Losses losses = verdict.field().orElseThrow().network();
    assertNear(losses.uncovered(), 10 * NORMAL.cumulativeProbability(-1));
    assertNear(losses.interfered(), 10 * NORMAL.probability(-1, -0.25));
    assertThat(verdict.failureRate())
        .isCloseTo(
            verdict.failedErlangs() / (10 - verdict.uncoveredErlangs()), withinPercentage(1e-6));
    assertThat(verdict.lostErlangs())
        .isEqualTo(verdict.uncoveredErlangs() + verdict.failedErlangs());
    assertThat(verdict.field().orElseThrow().mainInterferers(0).get(0).sector())
        .as("noise")
        .isEmpty();
  }

  @Test
  void callersFillTheSquareAndACircleOfItIsCovered() {
    Radio radio = band(1, 200).circuitsPerChannel(8).build();
    double edgeDbm = 46 - Hata.of(Environment.URBAN, 900).lossDb(30, 1.5, 2);
    Scenario scenario =
        Scenarios.inField(
            Scenario.builder()
                .radio(radio)
                .sectors(
                    List.of(Sector.builder("S").antenna(new ParametricAntenna(360, 20)).build()))
                .terminals(
                    List.of(Terminal.builder("T").erlangs(12).sensitivityDbm(edgeDbm).build()))
                .build(),
            0,
            5);
    Losses losses = judge(scenario, new int[] {0}).field().orElseThrow().network();
    double covered = 12 * Math.PI * 4 / 25;
    assertNear(losses.uncovered(), 12 - covered);
    assertNear(losses.blocked(), covered * ErlangB.blocking(8, covered));
  }

  @Test
  void withoutShadowingOrSpreadBlockingIsThatOfThePoints() {
    Scenario points = Scenarios.random(4, 5, 20, 6, band(62, 200), 3);
    points = Scenarios.withSectors(points, sector -> sector.minChannels(1));
    Solution solution = Solver.named("power-dominant").solve(points, SolveOptions.defaults());
    Verdict field = PlanChecker.check(Scenarios.inField(points, 0, 0), solution.plan());
    assertThat(field.blockedErlangs())
        .isPositive()
        .isCloseTo(solution.verdict().blockedErlangs(), withinPercentage(1e-7));
    assertThat(field.interferedErlangs()).isZero();
  }

  @Test
  void aDarkSectorIsAViolationAndItsCallersGoElsewhere() {
    Verdict verdict = judge(pair(0.5, 1), new int[0], new int[] {0});
    assertThat(verdict.violations())
        .singleElement()
        .satisfies(found -> assertThat(found.message()).contains("S0", "every sector keeps one"));
    assertThat(verdict.sectorOfferedErlangs(1)).isCloseTo(10, within(0.01));
    assertThat(
            judge(
                    Scenarios.withSector(pair(0.5, 1), 0, sector -> sector.maxChannels(0)),
                    new int[0],
                    new int[] {0})
                .valid())
        .isTrue();
    assertThat(judge(pair(0.5, 1), new int[0], new int[0]).uncoveredErlangs())
        .isCloseTo(10, within(1e-9));
  }

  @Test
  void sectorsAndTerminalsAddUpToTheNetworkOnAnyCores() {
    Scenario scenario = Scenarios.gsmField(1, 4, 9, 8);
    Plan plan =
        Plan.ofChannels(
            scenario,
            IntStream.range(0, 12)
                .mapToObj(j -> new int[] {j % 9, (j + 4) % 9})
                .toArray(int[][]::new));
    FieldFigures figures = PlanChecker.check(scenario, plan).field().orElseThrow();
    double failed = figures.network().failed().value();
    assertThat(IntStream.range(0, 12).mapToDouble(j -> figures.sector(j).failed().value()).sum())
        .isCloseTo(failed, withinPercentage(1e-6));
    assertThat(IntStream.range(0, 48).mapToDouble(t -> figures.terminal(t).failed().value()).sum())
        .isCloseTo(failed, withinPercentage(1e-6));
    assertThat(PlanChecker.check(scenario, plan, 3).field().orElseThrow().network())
        .isEqualTo(figures.network());
  }

  @Test
  void surfacesShowWhatACallerAtEachPlaceMeets() {
    Scenario scenario =
        Scenarios.inField(
            Scenario.builder()
                .radio(band(1, 200).circuitsPerChannel(8).build())
                .sectors(
                    Stream.of(0, 2)
                        .map(
                            x ->
                                Sector.builder("S" + x)
                                    .xKm(x)
                                    .antenna(new ParametricAntenna(360, 20))
                                    .build())
                        .toList())
                .terminals(List.of(Terminal.builder("T").xKm(1).erlangs(8).build()))
                .build(),
            0,
            2);
    Plan plan = Plan.ofChannels(scenario, new int[][] {{0}, {0}});
    Verdict verdict = PlanChecker.check(scenario, plan);
    Surfaces row = Surfaces.of(scenario, plan, verdict, new PixelGrid(0, 0.1, 0.2, 100, 1), 2);
    assertThat(row.bestServer(1)).hasValue(0);
    assertThat(row.bestServer(8)).hasValue(1);
    assertThat(row.bestServer(99)).isEmpty();
    assertThat(row.signalDbm(1))
        .isCloseTo(46 - Hata.of(Environment.URBAN, 900).lossDb(30, 1.5, 0.3), within(1e-9));
    assertThat(row.interference(1)).isZero();
    assertThat(row.blocking(1)).isEqualTo(verdict.sectorBlocking(0));
    assertThat(row.interference(4) + row.blocking(4)).isCloseTo(1, within(1e-12));
    assertThat(row.interference(99)).isNaN();
  }

  private static Scenario withoutShadowing(Radio.Builder radio, int maxHomes, double... dbm) {
    Scenario scenario =
        Scenarios.measured(radio, new double[] {2}, dbm).toBuilder()
            .homing(HomingRules.builder().maxHomes(maxHomes).minHomes(1).build())
            .build();
    return Scenarios.inField(scenario, 0, 0);
  }

  /**
   * Two erlangs on one circuit overflow with 4/3. Of those the second home carries 4/7, all
   * interfered.
   */
  @Test
  void overflowIsInterferedWhereItIsCarried() {
    Scenario scenario = withoutShadowing(band(9, 200).circuitsPerChannel(1), 2, -60, -66, -70);

    Verdict verdict = judge(scenario, new int[] {0}, new int[] {8}, new int[] {8});

    FieldFigures figures = verdict.field().orElseThrow();
    assertThat(
            new double[] {
              verdict.offeredErlangs(),
              figures.sector(0).offeredErlangs(),
              figures.terminal(0).offeredErlangs(),
              verdict.interferedErlangs(),
              figures.mainInterferers(1).get(0).erlangs(),
              verdict.failedErlangs(),
              verdict.terminalBlocking(0)
            })
        .containsExactly(
            new double[] {2, 2, 2, 4 / 7.0, 4 / 7.0, 4 / 7.0 + 16 / 21.0, 8 / 21.0}, within(1e-9));
    assertThat(figures.mainInterferers(1).get(0).sector()).hasValue(2);
  }

  /** Each neighbour alone leaks 0.6 of what the call can bear. */
  @Test
  void leakageFromBothSidesAddsUp() {
    Radio.Builder radio = band(9, 200).circuitsPerChannel(1000);
    double rejectionDb = -10 * Math.log10(radio.build().filter().leakage(200));
    Scenario scenario = withoutShadowing(radio.cirDb(rejectionDb + 5), 1, -60, -67.2, -67.2);

    assertThat(judge(scenario, new int[] {1}, new int[] {0}, new int[] {2}).interferedErlangs())
        .isCloseTo(2, within(1e-9));
    assertThat(judge(scenario, new int[] {1}, new int[] {0}, new int[] {8}).interferedErlangs())
        .isZero();
  }

  @Test
  void spacingsRetunesAndHandoverRulesHoldInTheField() {
    Scenario scenario =
        Scenarios.withSectors(
                withoutShadowing(band(12, 200), 1, -60, -70),
                sector -> sector.site("mast").onAirChannels(List.of(5)))
            .toBuilder()
            .channelRules(
                ChannelRules.builder().minSectorSpacingKhz(600).minSiteSpacingKhz(400).build())
            .gsmRules(
                Optional.of(
                    new GsmRules(
                        new Layers(Set.of(), Set.of(), 1, List.of(0)),
                        new HandoverSeparation(3, 3, 3, 3),
                        Optional.of(List.of(Relation.neighbour(0, 1, OptionalInt.empty()))),
                        Map.of())))
            .build();

    Verdict verdict = judge(scenario, new int[] {3, 5}, new int[] {6});

    assertThat(verdict.violations())
        .extracting(Violation::rule)
        .containsExactly("min_sector_spacing_khz", "min_site_spacing_khz", "handover separation");
    assertThat(verdict.retunes()).isEqualTo(2);
  }
}
