package io.cellsweep.planner.task;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.cellsweep.error.InvalidValueException;
import io.cellsweep.formats.cost259.AssignmentFile;
import io.cellsweep.formats.cost259.ProblemFile;
import io.cellsweep.formats.input.Documents;
import io.cellsweep.formats.input.Formats;
import io.cellsweep.formats.input.InputException;
import io.cellsweep.formats.input.InputFile;
import io.cellsweep.formats.input.Node;
import io.cellsweep.network.plan.JudgedMatrix;
import io.cellsweep.network.plan.PlanFile;
import io.cellsweep.network.plan.PlanWriter;
import io.cellsweep.network.settings.Assignment;
import io.cellsweep.network.settings.Settings;
import io.cellsweep.planner.problem.FileNames;
import io.cellsweep.planner.problem.JudgedPlan;
import io.cellsweep.planner.problem.PlanInput;
import io.cellsweep.planner.problem.PlanOnMap;
import io.cellsweep.planner.problem.Problem;
import io.cellsweep.planner.problem.ProblemOnMatrix;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * A plan file that is judged on the scenario it was made for, with the settings that it records.
 *
 * @param scenarioFile where the scenario is
 */
public record PlanWithScenario(Path scenarioFile, JudgedPlan plan) {
  private static final int MOST_FILES_TRIED = 50;
  private static final int HEAD_BYTES = 4096;
  private static final int CORES = Runtime.getRuntime().availableProcessors();

  /**
   * Reads a plan file or a COST 259 assignment.
   *
   * @param named the scenario; without it, the one beside the plan that fits it
   * @param given settings that override the scenario's and the plan's
   */
  public static PlanWithScenario read(
      Path planFile, Optional<Path> named, Settings given, Consumer<String> notes) {
    InputFile file = InputFile.read(planFile);
    if (AssignmentFile.isNamed(planFile.toString())) {
      if (named.isEmpty()) {
        throw new InputException(
            planFile + ": name this assignment's scenario with --scenario FILE.scen");
      }
      return onMatrix(planFile, named.get(), given);
    }
    Node root = Documents.parse(file);
    Formats.require(root, PlanWriter.FORMAT);
    List<String> recorded = PlanFile.assignments(root);
    if (!recorded.isEmpty()) {
      notes.accept(
          "note: the plan was made with --set "
              + String.join(" --set ", recorded)
              + ", and is drawn so.");
    }
    Settings overrides = Assignment.toSettings(recorded).overriddenBy(given);
    Path usual = planFile.resolveSibling(FileNames.SCENARIO);
    if (JudgedMatrix.isOfMatrix(root)) {
      if (named.isEmpty() && !Files.exists(usual)) {
        throw noMatrix(planFile, usual);
      }
      return onMatrix(planFile, named.orElse(usual), overrides);
    }
    if (named.isPresent()) {
      return new PlanWithScenario(named.get(), onMap(root, named.get(), overrides));
    }
    PlanWithScenario found = findBeside(planFile, root, overrides);
    notes.accept("note: the scenario is " + found.scenarioFile());
    return found;
  }

  private static PlanWithScenario onMatrix(Path planFile, Path scenarioFile, Settings overrides) {
    Problem problem = Loader.problem(scenarioFile, overrides, note -> {});
    if (!(problem instanceof ProblemOnMatrix)) {
      throw noMatrix(planFile, scenarioFile);
    }
    PlanInput input = new PlanInput(planFile, Optional.empty(), Map.of(), overrides);
    return new PlanWithScenario(scenarioFile, problem.judge(input, CORES, note -> {}));
  }

  private static InputException noMatrix(Path planFile, Path scenarioFile) {
    return new InputException(
        planFile
            + ": it is a plan for a matrix, and "
            + scenarioFile
            + " holds none; name its scenario with --scenario FILE");
  }

  private static PlanOnMap onMap(Node plan, Path scenarioFile, Settings overrides) {
    return Loader.problemOnMap(scenarioFile, overrides, note -> {}).judge(plan, CORES);
  }

  /** Takes the scenario beside the plan that confirms its figures, or else scenario.json. */
  private static PlanWithScenario findBeside(Path planFile, Node plan, Settings overrides) {
    Path usual = planFile.resolveSibling(FileNames.SCENARIO);
    for (Path candidate : scenariosBeside(usual)) {
      try {
        PlanOnMap judged = onMap(plan, candidate, overrides);
        if (!judged.data().misreported()) {
          return new PlanWithScenario(candidate, judged);
        }
      } catch (InputException | InvalidValueException e) {
        // It is another plan's scenario.
      }
    }
    if (!Files.exists(usual)) {
      throw new InputException(
          planFile
              + ": no scenario in its folder fits this plan; name the one it was solved for with --scenario FILE");
    }
    return new PlanWithScenario(usual, onMap(plan, usual, overrides));
  }

  /** Returns whether a file says by its name or near its start that it is a scenario. */
  public static boolean isScenario(Path path) {
    if (!Files.isRegularFile(path)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(path)) {
      // Without its zero bytes, ASCII text is the same in UTF-16.
      String start = new String(in.readNBytes(HEAD_BYTES), UTF_8).replace("\0", "");
      return ProblemFile.isNamed(path.toString()) || start.contains("\"cellsweep-scenario/");
    } catch (IOException e) {
      return false;
    }
  }

  /** Returns the JSON scenarios in a file's folder, that file first. */
  private static List<Path> scenariosBeside(Path usual) {
    try (Stream<Path> files = Files.list(usual.resolveSibling(""))) {
      return files
          .filter(path -> path.toString().endsWith(".json"))
          .sorted(
              Comparator.comparing((Path path) -> !path.equals(usual))
                  .thenComparing(Comparator.naturalOrder()))
          .filter(PlanWithScenario::isScenario)
          .limit(MOST_FILES_TRIED)
          .toList();
    } catch (IOException e) {
      return List.of();
    }
  }
}
