package io.cellsweep.sweeps.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.cellsweep.network.problem.ProblemFactory;
import io.cellsweep.network.settings.RunSettings;
import io.cellsweep.network.settings.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CostModelTest {
  /**
   * The seconds are those that docs/cluster.md gives as measured, so the two cannot drift apart.
   */
  @ParameterizedTest
  @ValueSource(strings = {"power-dominant", "lagrangean", "refined"})
  void theEstimateIsNearTheMeasuredTimes(String solver) throws IOException {
    String[] cells =
        Files.readAllLines(Path.of("../docs/cluster.md")).stream()
            .filter(line -> line.startsWith("| `" + solver + "` |"))
            .findFirst()
            .orElseThrow()
            .split("\\|", -1);
    int[] channels = {247, 124, 62, 42};
    for (int k = 0; k < channels.length; k++) {
      assertThat(
              CostModel.seconds(
                  Settings.NONE.with(RunSettings.SOLVER, solver),
                  new ProblemFactory.Size(15, 20, channels[k], 0)))
          .isCloseTo(Double.parseDouble(cells[k + 2]), withinPercentage(20));
    }
  }
}
