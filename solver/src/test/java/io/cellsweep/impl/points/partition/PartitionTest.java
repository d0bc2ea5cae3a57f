package io.cellsweep.impl.points.partition;

import static org.assertj.core.api.Assertions.assertThat;

import io.cellsweep.impl.engine.Budget;
import io.cellsweep.impl.engine.RecursiveBisection;
import io.cellsweep.impl.engine.Stopwatch;
import io.cellsweep.impl.points.local.PlanAnnealer;
import io.cellsweep.impl.points.local.Schedule;
import io.cellsweep.impl.points.problem.Band;
import io.cellsweep.impl.points.problem.Neighbours;
import io.cellsweep.impl.points.problem.Network;
import io.cellsweep.impl.points.state.Layout;
import io.cellsweep.impl.points.state.State;
import io.cellsweep.impl.util.Rng;
import io.cellsweep.impl.util.Workers;
import io.cellsweep.model.Plan;
import io.cellsweep.model.PlanChecker;
import io.cellsweep.model.Scenario;
import io.cellsweep.model.Sector;
import io.cellsweep.testing.Scenarios;
import io.cellsweep.traffic.TrafficModel;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PartitionTest {
  private static final Scenario SCENARIO =
      Scenarios.random(3, 30, 150, 3, Scenarios.band(8, 200), 1);
  private final Network network = new Network(SCENARIO, TrafficModel.POISSON, Workers.SERIAL);

  @Test
  void everySectorLiesInOneCompactRegionAndTheBordersMove() {
    RecursiveBisection bisection = new RecursiveBisection(network.sectors, 20, new Rng(1));
    List<int[]> regions = bisection.cut();
    assertThat(regions)
        .hasSize(4)
        .allSatisfy(region -> assertThat(region).isSorted().hasSizeBetween(20, 39));
    assertThat(regions.stream().flatMapToInt(Arrays::stream).sorted().toArray())
        .containsExactly(IntStream.range(0, 90).toArray());
    double whole = meanDistance(IntStream.range(0, 90).toArray());
    assertThat(regions)
        .allSatisfy(region -> assertThat(meanDistance(region)).isLessThan(0.7 * whole));
    assertThat(bisection.cut().get(0)).isNotEqualTo(regions.get(0));
  }

  @Test
  void joiningKeepsEachRegionsPlanAndRemovesWhatBreaksAlongTheBorders() {
    Neighbours exact = new Neighbours(network, Band.whole(SCENARIO));
    State joined = new State(exact);
    for (int t = 0; t < network.terminalCount; t++) {
      joined.setHomes(t, network.terminalLinks[t], Math.min(1, network.terminalLinks[t].length));
    }
    joined.refresh(Workers.SERIAL);
    List<int[]> regions = new RecursiveBisection(network.sectors, 40, new Rng(1)).cut();
    Layout[] results = new Layout[regions.size()];
    for (int r = 0; r < results.length; r++) {
      State state = new State(exact);
      state.copy(joined);
      state.region.confineTo(regions.get(r));
      new PlanAnnealer(state, Schedule.QUENCH, false, new Rng(r))
          .anneal(new Budget(1e6, 0, 1, new Stopwatch(Optional.empty(), () -> false)));
      results[r] = state.snapshot();
    }

    PartitionedSearch.join(joined, regions, results, Workers.SERIAL);

    Layout layout = joined.snapshot();
    int proposed = 0;
    for (int r = 0; r < results.length; r++) {
      for (int sector : regions.get(r)) {
        Layout own = results[r];
        assertThat(Arrays.stream(layout.channels(sector)))
            .allMatch(channel -> own.holds(sector, channel));
        proposed += own.channels(sector).length;
      }
    }
    Plan plan = layout.toPlan(network);
    assertThat(plan.assignments()).isBetween(proposed / 2, proposed - 1);
    assertThat(PlanChecker.check(SCENARIO, plan).violations()).isEmpty();
  }

  private double meanDistance(int[] region) {
    Sector[] at = network.sectors;
    return Arrays.stream(region)
        .boxed()
        .flatMapToDouble(
            a ->
                Arrays.stream(region)
                    .mapToDouble(
                        b -> Math.hypot(at[a].xKm() - at[b].xKm(), at[a].yKm() - at[b].yKm())))
        .average()
        .orElseThrow();
  }
}
