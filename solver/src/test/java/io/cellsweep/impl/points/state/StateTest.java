package io.cellsweep.impl.points.state;

import static io.cellsweep.testing.Scenarios.band;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.cellsweep.impl.points.problem.Band;
import io.cellsweep.impl.points.problem.Neighbours;
import io.cellsweep.impl.points.problem.Network;
import io.cellsweep.impl.util.Rng;
import io.cellsweep.impl.util.Workers;
import io.cellsweep.model.BlockingEstimate;
import io.cellsweep.model.ChannelRules;
import io.cellsweep.model.HomingRules;
import io.cellsweep.model.Plan;
import io.cellsweep.model.PlanChecker;
import io.cellsweep.model.Scenario;
import io.cellsweep.model.Verdict;
import io.cellsweep.testing.Scenarios;
import io.cellsweep.traffic.TrafficModel;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every incremental quantity against a recomputation, after random moves and undos. */
class StateTest {
  private static State stateOf(Scenario scenario, Band band, double leastShare) {
    State state =
        new State(
            new Neighbours(
                new Network(scenario, TrafficModel.POISSON, Workers.SERIAL), band, leastShare));
    for (int t = 0; t < state.network.terminalCount; t++) {
      int[] links = state.network.terminalLinks[t];
      state.setHomes(t, links, Math.min(1, links.length));
    }
    state.traffic.settle(0);
    return state;
  }

  private static void shake(State state, Rng rng, int moves) {
    Insertion insertion = new Insertion(state);
    for (int move = 0; move < moves; move++) {
      state.begin();
      if (insertion.plan(
          rng.nextInt(state.network.sectorCount),
          rng.nextInt(state.band.channelCount),
          Double.POSITIVE_INFINITY)) {
        insertion.apply();
      }
      int terminal = rng.nextInt(state.network.terminalCount);
      int[] links = state.network.terminalLinks[terminal].clone();
      if (links.length > 0 && rng.nextInt(4) == 0) {
        rng.shuffle(links, links.length);
        int count = 1 + rng.nextInt(links.length);
        state.setHomes(terminal, links, count);
        for (int s = 0; s < count; s++) {
          assertThat(new Repair(state).link(links[s])).isTrue();
        }
      }
      state.traffic.settle(0);
      state.keepIf(rng.nextInt(3) > 0);
    }
  }

  private static Plan plan(State state) {
    return state.snapshot().toPlan(state.network);
  }

  @ParameterizedTest
  @CsvSource({"1,5,200", "2,5,50", "3,25,100", "4,5,300"})
  void agreesWithTheCheckerAndAFreshState(long seed, int sites, double separationKhz) {
    Scenario scenario =
        Scenarios.random(
            seed,
            sites,
            4 * sites,
            2,
            band(20, separationKhz).noiseDbm(-100).circuitsPerChannel(2).controlCircuits(2),
            1);
    scenario = Scenarios.withSectors(scenario, s -> s.maxChannels(4).onAirChannels(List.of(2, 9)));
    scenario =
        Scenarios.withRules(
            scenario,
            ChannelRules.builder()
                .blockedChannels(List.of(5))
                .minSectorSpacingKhz(600)
                .minSiteSpacingKhz(seed % 2 == 0 ? 200 : 0));
    State state = stateOf(scenario, Band.whole(scenario), 0);
    Rng rng = new Rng(seed);
    for (int round = 0; round < 10; round++) {
      shake(state, rng, 200);
      Verdict verdict = PlanChecker.check(scenario, plan(state));
      assertThat(verdict.violations()).isEmpty();
      assertThat(state.traffic.blockedErlangs())
          .isCloseTo(verdict.blockedErlangs(), withinPercentage(1e-5));
      assertThat(state.retunes.count).isEqualTo(verdict.retunes());

      State fresh = new State(state.neighbours);
      fresh.load(state.snapshot(), Workers.SERIAL);
      assertThat(state.conflicts.bits).isEqualTo(fresh.conflicts.bits);
      for (int link = 0; link < state.network.linkCount; link++) {
        for (int i = 0; i < state.band.channelCount; i++) {
          if (state.homing.position(link) >= 0 && state.holds(state.network.linkSector[link], i)) {
            assertThat(state.packing.slack[i][link])
                .isCloseTo(fresh.packing.slack[i][link], within(1e-9));
          }
        }
      }
    }
    assertThat(plan(state).assignments()).isGreaterThan(sites);
  }

  @Test
  void correlatedTrafficAgreesWithItsRecomputation() {
    Scenario scenario =
        Scenarios.random(8, 5, 30, 0.7, band(30, 200).circuitsPerChannel(2).controlCircuits(2), 1);
    State state =
        new State(
            new Neighbours(
                new Network(scenario, TrafficModel.CORRELATED, Workers.SERIAL),
                Band.whole(scenario)));
    for (int t = 0; t < 30; t++) {
      state.setHomes(t, state.network.terminalLinks[t], state.network.terminalLinks[t].length);
    }
    state.traffic.settle(0);
    Rng rng = new Rng(8);
    for (int round = 0; round < 20; round++) {
      shake(state, rng, 100);
      double recomputed =
          BlockingEstimate.of(scenario, plan(state), TrafficModel.CORRELATED).blockedErlangs();
      assertThat(state.traffic.blockedErlangs()).isCloseTo(recomputed, withinPercentage(1e-4));
    }
    assertThat(state.traffic.blockedErlangs())
        .isGreaterThan(1.001 * PlanChecker.check(scenario, plan(state)).blockedErlangs());
  }

  @Test
  void fitsExactlyWhatTheCheckerAccepts() {
    Scenario scenario = Scenarios.random(5, 5, 20, 2, band(12, 100), 1);
    State state = stateOf(scenario, Band.whole(scenario), 0);
    shake(state, new Rng(5), 150);
    Insertion insertion = new Insertion(state);
    int fitting = 0;
    for (int j = 0; j < 15; j++) {
      for (int i = 0; i < 12; i++) {
        if (!state.holds(j, i)) {
          boolean fits = insertion.fits(j, i);
          state.begin();
          state.add(j, i);
          assertThat(PlanChecker.check(scenario, plan(state)).valid()).isEqualTo(fits);
          state.rollBack();
          fitting += fits ? 1 : 0;
        }
      }
    }
    assertThat(fitting).isPositive();
  }

  @ParameterizedTest
  @CsvSource({"4", "5", "7", "12"})
  void aRingThatFitsAlsoFitsWhenRepeated(int period) {
    Scenario scenario = Scenarios.random(6, 5, 20, 2, band(60, 50).cirDb(9.05), 1);
    State ring = stateOf(scenario, Band.standIn(scenario, 1, period), 0);
    shake(ring, new Rng(period), 500);
    // The stand-in ignores the weakest leakage, so the whole band is judged a hair less strictly.
    Scenario judged =
        scenario.toBuilder().radio(scenario.radio().toBuilder().cirDb(9).build()).build();
    State whole = stateOf(judged, Band.whole(judged), 0);
    whole.load(ring.snapshot(), Workers.SERIAL);
    assertThat(plan(whole).assignments()).isGreaterThan(15);
    assertThat(PlanChecker.check(judged, plan(whole)).violations()).isEmpty();
  }

  @Test
  void farFieldMakesUpTheRestAfterARefresh() {
    Scenario scenario = Scenarios.random(7, 30, 200, 2, band(8, 200), 1);
    State lazy = stateOf(scenario, Band.whole(scenario), 0.1);
    shake(lazy, new Rng(7), 3000);
    lazy.refresh(Workers.SERIAL);
    State exact = stateOf(scenario, Band.whole(scenario), 0);
    exact.load(lazy.snapshot(), Workers.SERIAL);
    int withFarField = 0;
    for (int link = 0; link < lazy.network.linkCount; link++) {
      if (lazy.homing.position(link) >= 0 && lazy.holds(lazy.network.linkSector[link], 3)) {
        assertThat(lazy.packing.slack[3][link])
            .isCloseTo(exact.packing.slack[3][link], within(1e-4));
        withFarField += lazy.packing.room[3][link] < 0.99 ? 1 : 0;
      }
    }
    assertThat(withFarField).isPositive();
  }

  @Test
  void gainIsTheDerivativeOfTheWholeFixedPoint() {
    // With many circuits a channel is a small step, so the marginal price should match the true
    // change.
    Scenario scenario =
        Scenarios.measured(
            band(500, 300),
            new double[] {100, 100},
            new double[] {-60, -62},
            new double[] {-62, -60});
    State state = stateOf(scenario, Band.whole(scenario), 0);
    for (int t = 0; t < 2; t++) {
      state.setHomes(t, state.network.terminalLinks[t], 2);
    }
    for (int i = 0; i < 170; i++) {
      state.add(i % 2, i);
    }
    for (int pass = 0; pass < 50; pass++) {
      state.refresh(Workers.SERIAL);
    }
    double before = state.traffic.blockedErlangs();
    double gain = state.traffic.gain(0);
    state.add(0, 170);
    state.traffic.settle(0);
    assertThat(gain).isCloseTo(before - state.traffic.blockedErlangs(), withinPercentage(2));
  }

  @Test
  void underTheCorrelatedModelLimitsAreJudgedByTheCheckersFigures() {
    Scenario free = Scenarios.random(8, 5, 30, 0.7, band(30, 200).circuitsPerChannel(2), 1);
    for (double limit = 0.002; limit < 0.9; limit *= 1.1) {
      Scenario scenario =
          free.toBuilder().homing(HomingRules.builder().maxSectorBlocking(limit).build()).build();
      State state =
          new State(
              new Neighbours(
                  new Network(scenario, TrafficModel.CORRELATED, Workers.SERIAL),
                  Band.whole(scenario)));
      for (int t = 0; t < 30; t++) {
        state.setHomes(t, state.network.terminalLinks[t], state.network.terminalLinks[t].length);
      }
      state.traffic.settle(0);
      shake(state, new Rng(8), 100);
      assertThat(IntStream.range(0, 15).filter(j -> state.traffic.excess(j) > 0).count())
          .as("sectors over a limit of %s", limit)
          .isEqualTo(PlanChecker.check(scenario, plan(state)).exceededLimits().size());
    }
  }

  @Test
  void repairMeasuresSpacingAroundARing() {
    Scenario scenario =
        Scenarios.withRules(
            Scenarios.measured(band(40, 300), new double[] {5}, new double[] {-60}),
            ChannelRules.builder().minSectorSpacingKhz(900));
    State ring = stateOf(scenario, Band.standIn(scenario, 1, 10), 0);
    ring.add(0, 0);
    ring.add(0, 4);
    ring.add(0, 9);
    new Repair(ring).all();
    assertThat(ring.snapshot().channels(0)).containsExactly(0, 4);
  }
}
