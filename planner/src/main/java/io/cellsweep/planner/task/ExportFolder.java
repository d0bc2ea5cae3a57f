package io.cellsweep.planner.task;

import io.cellsweep.formats.output.OutputFiles;
import io.cellsweep.formats.output.OwnedFiles;
import io.cellsweep.network.plan.TableFiles;
import io.cellsweep.network.scenario.Recipe;
import io.cellsweep.planner.problem.FileNames;
import io.cellsweep.planner.problem.Problem;
import io.cellsweep.planner.problem.StoredPlan;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The folder into which one band of a stored run is exported. */
public final class ExportFolder {
  /** The start of the scenario's name, by which an earlier export is known. */
  private static final String EXPORTED = "export of run ";

  private ExportFolder() {}

  /**
   * Writes a run's scenario, its plan and the plan's tables, and returns their paths. A failed run
   * has no plan. An earlier export is replaced whole; other files of these names are refused.
   */
  public static List<Path> write(
      Path folder, String runId, Problem problem, Recipe recipe, Optional<StoredPlan> plan) {
    Map<String, String> files = problem.exportFiles(EXPORTED + runId, recipe, plan);
    Path scenario = folder.resolve(FileNames.SCENARIO);
    Path cost259 = folder.resolve(FileNames.COST_259_SCENARIO);
    boolean ownCost259 = OutputFiles.hasNearStart(cost259, "# " + EXPORTED);
    List<Path> paths = new ArrayList<>(List.of(scenario, folder.resolve(FileNames.PLAN)));
    // The user's COST 259 files are left alone by the export of another kind of run.
    if (ownCost259 || files.containsKey(FileNames.COST_259_SCENARIO)) {
      paths.addAll(List.of(cost259, folder.resolve(FileNames.COST_259_PLAN)));
    }
    paths.addAll(TableFiles.pathsIn(folder));
    boolean areOurs =
        Files.exists(scenario) ? PlanFolder.hasScenarioNamed(folder, EXPORTED) : ownCost259;
    OwnedFiles owned = new OwnedFiles(paths, areOurs, "an export");
    owned.requireWritable(List.of());
    List<Path> written = TableFiles.write(folder, files);
    owned.removeAllBut(written);
    return written;
  }
}
