package io.cellsweep.planner.problem;

import io.cellsweep.network.settings.Settings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/**
 * A plan that a user wants judged.
 *
 * @param file a plan file, a COST 259 assignment, or a table of carriers
 * @param namedHoming the table of homes that the user named
 * @param columns the columns of the table of carriers that the user named
 * @param settings how tables are read
 */
public record PlanInput(
    Path file, Optional<Path> namedHoming, Map<String, String> columns, Settings settings) {

  /** Returns the table of homes: the named one, or else homing.csv beside channels.csv. */
  public Optional<Path> homing() {
    Path beside = file.resolveSibling("homing.csv");
    boolean found = namedHoming.isEmpty() && file.endsWith("channels.csv") && Files.exists(beside);
    return found ? Optional.of(beside) : namedHoming;
  }
}
