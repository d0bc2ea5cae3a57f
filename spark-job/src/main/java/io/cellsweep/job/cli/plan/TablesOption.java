package io.cellsweep.job.cli.plan;

import io.cellsweep.formats.output.OutputFiles;
import io.cellsweep.network.plan.TableFiles;
import io.cellsweep.planner.problem.JudgedPlan;
import io.cellsweep.report.text.VerdictText;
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
      TableFiles.pathsIn(folder).forEach(path -> OutputFiles.requireWritable(path, inputs));
    }
  }

  /** Writes the tables, if they are wanted, and returns a line that says where they are. */
  Optional<String> write(JudgedPlan plan) {
    return folder == null
        ? Optional.empty()
        : Optional.of(VerdictText.tables(folder, TableFiles.write(folder, plan.tables())));
  }
}
