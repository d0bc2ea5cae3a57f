package io.cellsweep.planner.problem;

import static org.assertj.core.api.Assertions.assertThat;

import io.cellsweep.solver.SolveOptions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class WorkSharesTest {
  @Test
  void thePartsFillOneProgressBar() {
    List<Double> shown = new ArrayList<>();
    WorkShares shares =
        new WorkShares(
            SolveOptions.builder().progress((stage, done, value) -> shown.add(done)).build());

    shares.next(0.25).options().progress().onProgress("search", 1, 0);
    shares.next(1).options().progress().onProgress("search", 0.5, 0);

    assertThat(shown).containsExactly(0.25, 0.625);
  }

  @Test
  void aPartGetsItsShareOfTheTimeLimit() {
    WorkShares shares =
        new WorkShares(SolveOptions.builder().timeLimit(Duration.ofDays(4)).build());

    assertThat(shares.next(0.25).options().timeLimit().orElseThrow())
        .isBetween(Duration.ofHours(23), Duration.ofHours(24));
    assertThat(shares.isOver()).isFalse();
  }

  @Test
  void theStopSignalEndsTheWork() {
    assertThat(new WorkShares(SolveOptions.builder().stopSignal(() -> true).build()).isOver())
        .isTrue();
  }
}
