package io.cellsweep.job.cli.plan;

import io.cellsweep.formats.output.OutputFiles;
import io.cellsweep.formats.table.Notes;
import io.cellsweep.model.Plan;
import io.cellsweep.model.Verdict;
import io.cellsweep.network.plan.JudgedMatrix;
import io.cellsweep.network.plan.MapViews;
import io.cellsweep.network.plan.MatrixTables;
import io.cellsweep.network.plan.PlanFolder;
import io.cellsweep.network.scenario.PlacedScenario;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that writes a plan's tables. */
final class TablesOption {
  @Option(
      names = "--tables",
      paramLabel = "FOLDER",
      description =
          "Also write CSV tables of cells, channels, load, interference and changes, and any maps for QGIS.")
  private @Nullable Path folder;

  void requireWritable(List<String> inputs) {
    if (folder != null) {
      PlanFolder.tablePaths(folder).forEach(path -> OutputFiles.requireWritable(path, inputs));
    }
  }

  /** Writes the tables, if they are wanted, and returns a line that says where they are. */
  Optional<String> write(PlacedScenario placed, Plan plan, Verdict verdict) {
    return Optional.ofNullable(folder)
        .map(
            path -> {
              List<Path> files =
                  PlanFolder.writeTables(
                      path, placed, plan, verdict, MapViews.of(placed.scenario(), plan, verdict));
              return listed(path, files);
            });
  }

  Optional<String> write(JudgedMatrix judged) {
    return Optional.ofNullable(folder)
        .map(path -> listed(path, PlanFolder.writeAll(path, MatrixTables.ofPlan(judged))));
  }

  /** Returns the line that says what a folder of tables holds. */
  static String listed(Path folder, List<Path> files) {
    List<Path> names =
        files.stream().map(file -> folder.relativize(file).getName(0)).distinct().toList();
    return VerdictText.line("tables", folder + ": " + Notes.some(names, names.size()));
  }
}
