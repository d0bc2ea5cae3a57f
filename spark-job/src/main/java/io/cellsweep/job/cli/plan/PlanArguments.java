package io.cellsweep.job.cli.plan;

import io.cellsweep.formats.input.Documents;
import io.cellsweep.formats.input.InputFile;
import io.cellsweep.formats.input.Node;
import io.cellsweep.job.console.Console;
import io.cellsweep.job.console.Shell;
import io.cellsweep.network.plan.JudgedScenario;
import io.cellsweep.network.plan.PlanFile;
import io.cellsweep.network.settings.Assignment;
import io.cellsweep.network.settings.ImportSettings;
import io.cellsweep.network.settings.InputFiles;
import io.cellsweep.network.settings.Lists;
import io.cellsweep.planner.problem.JudgedPlan;
import io.cellsweep.planner.problem.PlanInput;
import io.cellsweep.planner.problem.PlanOnMap;
import io.cellsweep.planner.problem.Problem;
import io.cellsweep.planner.task.Loader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The scenario and the plan that a command judges. */
final class PlanArguments {
  private static final int CORES = Runtime.getRuntime().availableProcessors();

  @Parameters(index = "0", paramLabel = "SCENARIO", description = "The scenario file.")
  private Path scenarioFile = Path.of("");

  @Parameters(
      index = "1",
      paramLabel = "PLAN",
      description =
          "The plan file, or a table of sectors with their ARFCNs, frequencies or channels.")
  private Path planFile = Path.of("");

  @Option(
      names = "--homing",
      paramLabel = "FILE",
      description =
          "With a table: a table of terminal, order and sector. Default: homing.csv beside channels.csv, or else each terminal's usable sectors, strongest first.")
  private @Nullable Path homingFile;

  @Option(
      names = "--column",
      paramLabel = "NAME=COLUMN",
      description =
          "With a table: name the column of sector, arfcn, frequency_mhz or channel; several as A+B. ignore=COLUMN passes one over.")
  private List<String> columns = new ArrayList<>();

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "Override a setting of the scenario, as solve was told to.")
  private List<String> assignments = new ArrayList<>();

  List<String> inputs() {
    List<String> inputs = new ArrayList<>(List.of(scenarioFile.toString(), planFile.toString()));
    plan().homing().ifPresent(path -> inputs.add(path.toString()));
    inputs.addAll(InputFiles.paths(plan().settings()));
    return inputs;
  }

  JudgedPlan judge(Console console) {
    JudgedPlan judged = problem(console).judge(plan(), CORES, console::note);
    suggestOptions(judged, console);
    return judged;
  }

  /** Does as {@link #judge}, and refuses a matrix. */
  JudgedScenario judgeOnMap(Console console) {
    PlanOnMap judged = problem(console).onMap(scenarioFile).judge(plan(), CORES, console::note);
    suggestOptions(judged, console);
    return judged.data();
  }

  private PlanInput plan() {
    return new PlanInput(
        planFile,
        Optional.ofNullable(homingFile),
        namedColumns(columns),
        Assignment.toSettings(assignments));
  }

  private Problem problem(Console console) {
    // A sheet that is named is the plan's.
    return Loader.problem(
        scenarioFile, plan().settings().without(ImportSettings.SHEET), console::note);
  }

  /** A plan must not choose the rules that it is judged by, so its options are only suggested. */
  private void suggestOptions(JudgedPlan judged, Console console) {
    if (judged.faults().isEmpty()) {
      return;
    }
    InputFile file = InputFile.read(planFile);
    List<String> missing = new ArrayList<>();
    if (PlanFile.isOne(file)) {
      for (String made : PlanFile.assignments(Documents.parse(file))) {
        if (!assignments.contains(made)) {
          missing.addAll(List.of("--set", made));
        }
      }
    }
    if (!missing.isEmpty()) {
      console.note(
          "note: the plan was made with "
              + Shell.join(missing)
              + "; add that to judge it as it was made.");
    }
  }

  /** Returns the pairs of some {@code --column} options. */
  static Map<String, String> namedColumns(List<String> columns) {
    return Lists.pairs(
        ImportSettings.SECTOR_COLUMNS.parse(
            Node.scalar("--column", "--column", String.join("; ", columns))));
  }
}
