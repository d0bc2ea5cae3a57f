package io.cellsweep.impl.points.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.cellsweep.impl.points.problem.Band;
import io.cellsweep.impl.points.problem.Neighbours;
import io.cellsweep.impl.points.problem.Network;
import io.cellsweep.impl.util.Workers;
import io.cellsweep.model.BlockingEstimate;
import io.cellsweep.model.HomingRules;
import io.cellsweep.model.PlanChecker;
import io.cellsweep.model.Scenario;
import io.cellsweep.testing.Scenarios;
import io.cellsweep.traffic.ErlangB;
import io.cellsweep.traffic.TrafficModel;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Eight equal sectors, each the first home of one terminal and a later home of all others, and
 * offered just what they can carry. Plain iteration creeps there, the more so the more circuits.
 */
@Tag("slow")
class SlowOverflowTest {
  private static final int SECTORS = 8;

  private static Scenario scenario(int channels) {
    double[] erlangs = new double[SECTORS];
    Arrays.fill(erlangs, 1000 * channels);
    double[][] dbm = new double[SECTORS][SECTORS];
    Arrays.stream(dbm).forEach(row -> Arrays.fill(row, -60));
    return Scenarios.measured(Scenarios.band(channels, 300).circuitsPerChannel(1000), erlangs, dbm)
        .toBuilder()
        .homing(HomingRules.builder().maxHomes(SECTORS).build())
        .build();
  }

  private static State state(Scenario scenario, TrafficModel model) {
    State state =
        new State(
            new Neighbours(new Network(scenario, model, Workers.SERIAL), Band.whole(scenario)));
    state.stopFollowingTraffic();
    for (int t = 0; t < SECTORS; t++) {
      int first = t;
      int[] links = state.network.terminalLinks[t];
      state.setHomes(
          t,
          IntStream.range(0, SECTORS).map(s -> links[(first + SECTORS - s) % SECTORS]).toArray(),
          SECTORS);
      for (int i = 0; i < state.band.channelCount; i++) {
        state.add(t, i);
      }
    }
    state.traffic.settle(0);
    return state;
  }

  /** By symmetry all sectors block alike, which leaves one equation for bisection. */
  private static double exactBlockedErlangs(int circuits) {
    double low = 0;
    double high = 1;
    for (int k = 0; k < 60; k++) {
      double b = (low + high) / 2;
      if (ErlangB.blocking(circuits, circuits * (1 - Math.pow(b, SECTORS)) / (1 - b)) > b) {
        low = b;
      } else {
        high = b;
      }
    }
    return SECTORS * circuits * Math.pow(low, SECTORS);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 10})
  void theCheckerAndTheSearchReachTheSolution(int channels) {
    Scenario scenario = scenario(channels);
    State state = state(scenario, TrafficModel.POISSON);
    double exact = exactBlockedErlangs(1000 * channels);
    assertThat(PlanChecker.check(scenario, state.snapshot().toPlan(state.network)).blockedErlangs())
        .isCloseTo(exact, withinPercentage(1e-4));
    assertThat(state.traffic.blockedErlangs()).isCloseTo(exact, withinPercentage(1e-4));
  }

  @Test
  void theCorrelatedModelSettlesToo() {
    Scenario scenario = scenario(1);
    State state = state(scenario, TrafficModel.CORRELATED);
    double recomputed =
        BlockingEstimate.of(
                scenario, state.snapshot().toPlan(state.network), TrafficModel.CORRELATED)
            .blockedErlangs();
    assertThat(state.traffic.blockedErlangs()).isCloseTo(recomputed, withinPercentage(1e-2));
  }
}
