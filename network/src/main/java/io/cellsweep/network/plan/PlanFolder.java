package io.cellsweep.network.plan;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.cellsweep.formats.cost259.ProblemWriter;
import io.cellsweep.formats.input.InputException;
import io.cellsweep.formats.input.InputFile;
import io.cellsweep.formats.input.Numbers;
import io.cellsweep.formats.input.TextDecoder;
import io.cellsweep.formats.output.OutputFiles;
import io.cellsweep.formats.table.CsvWriter;
import io.cellsweep.model.Plan;
import io.cellsweep.model.Surfaces;
import io.cellsweep.model.Verdict;
import io.cellsweep.network.scenario.MatrixWriter;
import io.cellsweep.network.scenario.PlacedMatrix;
import io.cellsweep.network.scenario.PlacedScenario;
import io.cellsweep.network.scenario.Recipe;
import io.cellsweep.network.scenario.ScenarioWriter;
import io.cellsweep.network.settings.RunSettings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes the files of one plan into a folder. */
public final class PlanFolder {
  public static final String CELLS = CellTables.CELLS;

  private static final List<String> TABLES =
      Stream.concat(
              Stream.of(
                  "channels.csv",
                  "homing.csv",
                  "sector-load.csv",
                  "terminal-cir.csv",
                  "terminal-loss.csv",
                  "changes.csv",
                  "plan.geojson",
                  CellTables.CELLS,
                  CellTables.NEIGHBOURS,
                  MatrixTables.CELL_LOSS,
                  MatrixTables.PAIR_LOSS),
              SurfaceFiles.NAMES.stream())
          .toList();

  private static final String SCENARIO = "scenario.json";
  private static final String PLAN = "plan.json";
  private static final String PROBLEM = "scenario.scen";
  private static final String ASSIGNMENT = "plan.ass";
  private static final String EXPORTED = "export of run ";

  private PlanFolder() {}

  /** Writes several bands' tables of cells into a folder as one, and returns its path. */
  public static Path joinCells(List<Path> tables, Path folder) {
    String rows =
        tables.stream()
            .flatMap(table -> TextDecoder.decode(InputFile.read(table)).lines().skip(1))
            .map(row -> row + "\n")
            .collect(Collectors.joining());
    return writeAll(folder, Map.of(CELLS, CsvWriter.marked(CellTables.HEADERS.get(CELLS) + rows)))
        .get(0);
  }

  /** Returns the paths that a plan's tables may replace in a folder. */
  public static List<Path> tablePaths(Path folder) {
    return TABLES.stream().map(folder::resolve).filter(path -> !isPlannersOwn(path)).toList();
  }

  /** Planners give their own tables the same names as two of ours. */
  private static boolean isPlannersOwn(Path path) {
    String header = CellTables.HEADERS.get(path.getFileName().toString());
    return header != null && Files.isRegularFile(path) && !holds(path, header);
  }

  /**
   * Writes a run's scenario, its plan and the plan's tables, and returns their paths. A failed run
   * has no plan. An earlier export is replaced whole; other files of these names are refused.
   */
  public static List<Path> export(
      Path folder,
      String runId,
      PlacedScenario placed,
      Recipe recipe,
      Optional<SolvedPlan> solved) {
    Map<String, String> files = new LinkedHashMap<>();
    files.put(
        SCENARIO, ScenarioWriter.write(placed, Optional.of(recipe), Optional.of(EXPORTED + runId)));
    solved.ifPresent(
        plan -> {
          files.put(PLAN, PlanWriter.write(placed, plan, List.of()));
          files.putAll(
              tables(
                  placed,
                  plan.plan(),
                  plan.verdict(),
                  MapViews.of(placed.scenario(), plan.plan(), plan.verdict())));
        });
    return replaceExport(folder, files);
  }

  /** Does the same for a run on a matrix. That of a COST 259 scenario gets files of that format. */
  public static List<Path> export(
      Path folder,
      String runId,
      PlacedMatrix placed,
      Recipe recipe,
      Optional<JudgedMatrix> judged) {
    Map<String, String> files = new LinkedHashMap<>();
    boolean tabled = placed.tables().isPresent();
    files.put(
        tabled ? SCENARIO : PROBLEM,
        tabled
            ? MatrixWriter.write(placed, Optional.of(recipe), Optional.of(EXPORTED + runId))
            : "# "
                + EXPORTED
                + runId
                + ", solved with --effort "
                + Numbers.text(recipe.settings().get(RunSettings.EFFORT))
                + " --seed "
                + recipe.seed()
                + "\n"
                + ProblemWriter.write(placed.problem(), 0, false));
    judged.ifPresent(
        plan -> {
          files.put(tabled ? PLAN : ASSIGNMENT, plan.write(recipe, List.of()));
          files.putAll(MatrixTables.ofPlan(plan));
        });
    return replaceExport(folder, files);
  }

  private static List<Path> replaceExport(Path folder, Map<String, String> files) {
    boolean ownProblem = holds(folder.resolve(PROBLEM), "# " + EXPORTED);
    // Files of the other format are left alone, unless an export wrote them.
    Stream<String> documents =
        Stream.concat(
            Stream.of(SCENARIO, PLAN),
            Stream.of(PROBLEM, ASSIGNMENT)
                .filter(name -> ownProblem || files.containsKey(PROBLEM)));
    List<Path> existing =
        Stream.concat(documents.map(folder::resolve), tablePaths(folder).stream())
            .filter(Files::exists)
            .toList();
    if (!existing.isEmpty()
        && !(Files.exists(folder.resolve(SCENARIO))
            ? nameStartsWith(folder.resolve(SCENARIO), EXPORTED)
            : ownProblem)) {
      throw new InputException(
          existing.get(0)
              + " is there already and is not from an export; name another folder with --out");
    }
    existing.stream()
        .filter(path -> !files.containsKey(folder.relativize(path).toString()))
        .forEach(OutputFiles::delete);
    return writeAll(folder, files);
  }

  /** Returns whether a scenario file has a name that starts so, which tells what wrote it. */
  public static boolean nameStartsWith(Path scenario, String start) {
    return holds(scenario, "\"name\": \"" + start);
  }

  /** Returns whether a file has this text near its start. */
  public static boolean holds(Path file, String text) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    byte[] bytes = InputFile.read(file).bytes();
    return new String(bytes, 0, Math.min(bytes.length, 4096), UTF_8).contains(text);
  }

  /** Writes a plan's tables, its map and any surfaces, and returns their paths. */
  public static List<Path> writeTables(
      Path folder, PlacedScenario placed, Plan plan, Verdict verdict, List<Surfaces> views) {
    return writeAll(folder, tables(placed, plan, verdict, views));
  }

  private static Map<String, String> tables(
      PlacedScenario placed, Plan plan, Verdict verdict, List<Surfaces> views) {
    PlanTables tables = new PlanTables(placed, plan, verdict);
    Map<String, String> files = tables.files();
    PlanMap map = new PlanMap(placed);
    files.put("plan.geojson", map.write(tables));
    files.putAll(SurfaceFiles.of(views, map.projection()));
    return files;
  }

  /** Writes texts by their names, and returns their paths. */
  public static List<Path> writeAll(Path folder, Map<String, String> files) {
    files.keySet().stream()
        .map(folder::resolve)
        .filter(PlanFolder::isPlannersOwn)
        .findFirst()
        .ifPresent(
            path -> {
              throw new InputException(
                  path
                      + " is there already and is not cellsweep's, so no table was written; name another folder");
            });
    files.forEach((name, text) -> OutputFiles.write(folder.resolve(name), text));
    return files.keySet().stream().map(folder::resolve).toList();
  }
}
