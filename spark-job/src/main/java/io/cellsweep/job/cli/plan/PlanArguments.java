package io.cellsweep.job.cli.plan;

import io.cellsweep.formats.cost259.AssignmentFile;
import io.cellsweep.formats.input.Documents;
import io.cellsweep.formats.input.InputException;
import io.cellsweep.formats.input.InputFile;
import io.cellsweep.formats.input.Node;
import io.cellsweep.formats.table.Notes;
import io.cellsweep.job.console.Console;
import io.cellsweep.job.console.Shell;
import io.cellsweep.model.Plan;
import io.cellsweep.model.PlanChecker;
import io.cellsweep.model.Verdict;
import io.cellsweep.model.Violation;
import io.cellsweep.network.plan.JudgedMatrix;
import io.cellsweep.network.plan.PlanFile;
import io.cellsweep.network.plan.TabledPlan;
import io.cellsweep.network.problem.LoadedScenario;
import io.cellsweep.network.problem.Loader;
import io.cellsweep.network.scenario.PlacedMatrix;
import io.cellsweep.network.scenario.PlacedScenario;
import io.cellsweep.network.settings.Assignment;
import io.cellsweep.network.settings.ImportSettings;
import io.cellsweep.network.settings.InputFiles;
import io.cellsweep.network.settings.Lists;
import io.cellsweep.network.settings.Settings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The scenario and the plan that a command judges. */
final class PlanArguments {
  private static final int CORES = Runtime.getRuntime().availableProcessors();

  /**
   * A plan as read.
   *
   * @param placed its scenario
   * @param plan the plan
   * @param verdict the checker's
   * @param faults the violations, and any figures that the file misreports
   */
  record Judged(PlacedScenario placed, Plan plan, Verdict verdict, List<Violation> faults) {}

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
    return Stream.concat(
            Stream.concat(Stream.of(scenarioFile, planFile), homing().stream()).map(Path::toString),
            InputFiles.paths(Assignment.toSettings(assignments)).stream())
        .toList();
  }

  Loader loader() {
    // The sheet is the plan's.
    return Loader.ofFile(
        scenarioFile, Assignment.toSettings(assignments).without(ImportSettings.SHEET));
  }

  JudgedMatrix judgeMatrix(Loader loader, Console console) {
    if (homingFile != null) {
      throw new InputException("--homing does not apply to a matrix; remove it");
    }
    PlacedMatrix placed = loader.matrix();
    loader.notes().forEach(console::note);
    MatrixSteps.requireKind(placed, planFile, "");
    InputFile file = InputFile.read(planFile);
    Notes notes = new Notes();
    JudgedMatrix judged =
        JudgedMatrix.read(
            placed, file, namedColumns(columns), Assignment.toSettings(assignments), notes);
    notes.lines().forEach(console::note);
    if (placed.tables().isPresent()) {
      VerdictText.unaudited(judged.plan().setups()).ifPresent(console::note);
    }
    if (!judged.faults().isEmpty() && Documents.isJson(file)) {
      suggestOptions(Documents.parse(file), console);
    }
    return judged;
  }

  Judged judge(Loader loader, Console console) {
    Settings settings = Assignment.toSettings(assignments);
    LoadedScenario loaded = loader.scenario();
    loaded.notes().forEach(console::note);
    if (homingFile != null && loaded.scenario().isField()) {
      throw new InputException(
          "--homing has no effect in the field, where callers choose their homes; remove it");
    }
    if (AssignmentFile.isNamed(planFile.toString())) {
      throw new InputException(
          planFile + ": a COST 259 assignment goes with a .scen file; name that as the scenario");
    }
    InputFile file = InputFile.read(planFile);
    if (!Documents.isJson(file) && !file.name().matches("(?is).*\\.(json|ya?ml)")) {
      Notes notes = new Notes();
      Plan plan =
          new TabledPlan(loaded.placed(), settings, notes)
              .read(file, namedColumns(columns), homing().map(InputFile::read));
      notes.lines().forEach(console::note);
      Verdict verdict = PlanChecker.check(loaded.scenario(), plan, CORES);
      return new Judged(loaded.placed(), plan, verdict, verdict.violations());
    }
    if (homingFile != null || !columns.isEmpty()) {
      throw new InputException(
          "--homing and --column are for tables, and " + planFile + " is a plan file; remove them");
    }
    PlanFile plan = PlanFile.read(file, loaded.scenario());
    Verdict verdict = PlanChecker.check(loaded.scenario(), plan.plan(), CORES);
    List<Violation> faults = plan.faults(loaded.placed().arrangement(), verdict);
    if (!faults.isEmpty()) {
      suggestOptions(plan.root(), console);
    }
    return new Judged(loaded.placed(), plan.plan(), verdict, faults);
  }

  /** A plan must not choose the rules that it is judged by, so its options are only suggested. */
  private void suggestOptions(Node plan, Console console) {
    List<String> missing =
        PlanFile.assignments(plan).stream()
            .filter(made -> !assignments.contains(made))
            .flatMap(made -> Stream.of("--set", made))
            .toList();
    if (!missing.isEmpty()) {
      console.note(
          "note: the plan was made with "
              + Shell.join(missing)
              + "; add that to judge it as it was made.");
    }
  }

  private Optional<Path> homing() {
    return Optional.ofNullable(homingFile)
        .or(
            () ->
                Optional.of(planFile.resolveSibling("homing.csv"))
                    .filter(beside -> planFile.endsWith("channels.csv") && Files.exists(beside)));
  }

  /** Returns the pairs of some {@code --column} options. */
  static Map<String, String> namedColumns(List<String> columns) {
    return Lists.pairs(
        ImportSettings.SECTOR_COLUMNS.parse(
            Node.scalar("--column", "--column", String.join("; ", columns))));
  }
}
