package io.cellsweep.job.cli.analysis;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.cellsweep.error.InvalidValueException;
import io.cellsweep.formats.cost259.ProblemFile;
import io.cellsweep.formats.input.InputException;
import io.cellsweep.formats.input.InputFile;
import io.cellsweep.formats.input.Node;
import io.cellsweep.job.console.Console;
import io.cellsweep.model.PlanChecker;
import io.cellsweep.model.Verdict;
import io.cellsweep.network.plan.PlanFile;
import io.cellsweep.network.problem.LoadedScenario;
import io.cellsweep.network.scenario.PlacedScenario;
import io.cellsweep.network.settings.Assignment;
import io.cellsweep.network.settings.Settings;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * A plan with its scenario.
 *
 * @param scenarioPath where the scenario is
 * @param scenario the scenario
 * @param plan the plan
 * @param verdict the checker's verdict on it
 */
record PlanSource(Path scenarioPath, PlacedScenario scenario, PlanFile plan, Verdict verdict) {
  private static final int MOST_NEIGHBOURS = 50;
  private static final int HEAD_BYTES = 4096;

  /** Returns the options that a plan was made with, under those that are given now. */
  static Settings overrides(Node plan, List<String> given, Console console) {
    List<String> own = PlanFile.assignments(plan);
    if (!own.isEmpty()) {
      console.note(
          "note: the plan was made with --set "
              + String.join(" --set ", own)
              + ", and is drawn so.");
    }
    return Assignment.toSettings(own).overriddenBy(Assignment.toSettings(given));
  }

  static PlanSource read(InputFile planFile, Path scenarioPath, Settings overrides) {
    PlacedScenario placed = LoadedScenario.read(scenarioPath, overrides).placed();
    PlanFile plan = PlanFile.read(planFile, placed.scenario());
    return new PlanSource(
        scenarioPath,
        placed,
        plan,
        PlanChecker.check(
            placed.scenario(), plan.plan(), Runtime.getRuntime().availableProcessors()));
  }

  /**
   * Takes the scenario beside the plan that confirms its figures, or else {@code scenario.json}.
   */
  static PlanSource find(Path planPath, InputFile planFile, Settings overrides) {
    Path usual = planPath.resolveSibling("scenario.json");
    for (Path candidate : scenariosBeside(usual)) {
      try {
        PlanSource source = read(planFile, candidate, overrides);
        if (source.plan.misreports(source.verdict).isEmpty()) {
          return source;
        }
      } catch (InputException | InvalidValueException e) {
        // It is another plan's scenario.
      }
    }
    if (!Files.exists(usual)) {
      throw new InputException(
          planPath
              + ": no scenario in its folder fits this plan; name the one it was solved for with --scenario FILE");
    }
    return read(planFile, usual, overrides);
  }

  /** Returns whether a file says by its name or near its start that it is a scenario. */
  static boolean isScenario(Path path) {
    if (!Files.isRegularFile(path) || ProblemFile.isNamed(path.toString())) {
      return Files.isRegularFile(path);
    }
    try (InputStream in = Files.newInputStream(path)) {
      // Without its zero bytes, ASCII text is the same in UTF-16.
      return new String(in.readNBytes(HEAD_BYTES), UTF_8)
          .replace("\0", "")
          .contains("\"cellsweep-scenario/");
    } catch (IOException e) {
      return false;
    }
  }

  private static List<Path> scenariosBeside(Path usual) {
    try (Stream<Path> files = Files.list(usual.resolveSibling(""))) {
      return files
          .filter(path -> path.toString().endsWith(".json"))
          .sorted(
              Comparator.comparing((Path path) -> !path.equals(usual))
                  .thenComparing(Comparator.naturalOrder()))
          .filter(PlanSource::isScenario)
          .limit(MOST_NEIGHBOURS)
          .toList();
    } catch (IOException e) {
      return List.of();
    }
  }
}
