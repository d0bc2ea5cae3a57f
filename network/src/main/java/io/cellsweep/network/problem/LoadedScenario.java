package io.cellsweep.network.problem;

import io.cellsweep.model.Scenario;
import io.cellsweep.network.scenario.PlacedScenario;
import io.cellsweep.network.scenario.Recipe;
import io.cellsweep.network.settings.Settings;
import java.nio.file.Path;
import java.util.List;

/**
 * A scenario file or imported tables with {@code --set} applied, for the commands that take one
 * scenario.
 *
 * @param placed the scenario
 * @param recipe the file's {@code solve} block, with the given solver settings on top
 * @param notes what was understood, assumed and skipped in any tables
 */
public record LoadedScenario(PlacedScenario placed, Recipe recipe, List<String> notes) {
  /** Reads a file. Paths in {@code overrides} are relative to the working directory. */
  public static LoadedScenario read(Path path, Settings overrides) {
    return Loader.ofFile(path, overrides).scenario();
  }

  /** Reads what {@code scenario} or {@code sectors} names. */
  public static LoadedScenario of(Settings given) {
    return Loader.of(given).scenario();
  }

  public Scenario scenario() {
    return placed.scenario();
  }
}
