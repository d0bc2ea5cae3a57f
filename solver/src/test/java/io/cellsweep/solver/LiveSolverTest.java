package io.cellsweep.solver;

import static org.assertj.core.api.Assertions.assertThat;

import io.cellsweep.matrix.GsmRules;
import io.cellsweep.matrix.HandoverSeparation;
import io.cellsweep.matrix.Layers;
import io.cellsweep.model.Plan;
import io.cellsweep.model.PlanChecker;
import io.cellsweep.model.Scenario;
import io.cellsweep.testing.Matrices;
import io.cellsweep.testing.Scenarios;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The search on a live network. */
class LiveSolverTest {
  private static final Scenario LIVE = Scenarios.live(Scenarios.gsmField(3, 6, 15, 9));

  private static Solution solve(Scenario scenario, int threads) {
    return Solver.defaultSolver()
        .solve(scenario, SolveOptions.builder().effort(0.1).threads(threads).build());
  }

  @Test
  void beatsAPlanForFullLoadWithMoreCarriersOnAnyCores() {
    Plan forFullLoad =
        solve(LIVE.toBuilder().radio(LIVE.radio().toBuilder().fullLoad().build()).build(), 2)
            .plan();
    Solution live = solve(LIVE, 1);
    assertThat(live.verdict().valid()).isTrue();
    assertThat(live.verdict().failedErlangs())
        .isLessThan(0.9 * PlanChecker.check(LIVE, forFullLoad).failedErlangs());
    assertThat(live.plan().assignments()).isGreaterThan(forFullLoad.assignments());
    assertThat(solve(LIVE, 2).plan()).isEqualTo(live.plan());
  }

  @Test
  void keepsLayersAndHandoverSeparationsWhileItChoosesControlCarriers() {
    Set<Integer> forBcchs = Set.copyOf(Matrices.channels(0, 11));
    Set<Integer> forTchs = Set.copyOf(Matrices.channels(12, 23));
    Scenario scenario =
        Scenarios.live(Scenarios.gsmField(3, 6, 24, 9)).toBuilder()
            .gsmRules(
                Optional.of(
                    new GsmRules(
                        new Layers(forTchs, forBcchs, 1, Matrices.channels(0, 63)),
                        new HandoverSeparation(1, 1, 1, 1),
                        Optional.empty(),
                        Map.of())))
            .build();
    Solution solution = solve(scenario, 2);
    assertThat(solution.verdict().violations()).isEmpty();
    assertThat(solution.plan().assignments()).isGreaterThan(scenario.sectors().size());
    for (int[] channels : solution.plan().channelsOnAir(scenario)) {
      assertThat(forBcchs).contains(channels[0]);
      assertThat(forTchs).containsAll(Arrays.stream(channels).skip(1).boxed().toList());
    }
  }

  @Test
  void thePapersSolversGetControlCarriersToo() {
    Solution solution = Solver.named("power-dominant").solve(LIVE, SolveOptions.defaults());
    assertThat(solution.verdict().valid()).isTrue();
    assertThat(IntStream.range(0, 18).mapToObj(solution.plan()::controlChannel))
        .allMatch(OptionalInt::isPresent);
  }
}
