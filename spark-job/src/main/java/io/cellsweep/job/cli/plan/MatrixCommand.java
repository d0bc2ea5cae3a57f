package io.cellsweep.job.cli.plan;

import io.cellsweep.job.console.Console;
import io.cellsweep.job.console.ExitStatus;
import io.cellsweep.job.console.Progress;
import io.cellsweep.network.settings.Assignment;
import io.cellsweep.network.settings.InputFiles;
import io.cellsweep.network.settings.NetworkSettings;
import io.cellsweep.network.settings.Settings;
import io.cellsweep.planner.problem.ProblemOnMap;
import io.cellsweep.planner.task.Loader;
import io.cellsweep.planner.task.MatrixFolder;
import io.cellsweep.report.text.VerdictText;
import io.cellsweep.solver.SolveOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "matrix",
    header = "Predict the interference matrix of a scenario in the field.",
    description =
        "Plans the scenario, and writes the interference that the solver has measured between its sectors: as a COST 259 scenario, and as the tables that import and plan read. See docs/matrix.md.",
    footer = {"%nExample:", "  cellsweep matrix town/scenario.json --out town/matrix"})
final class MatrixCommand implements Callable<Integer> {

  @Spec private CommandSpec command = CommandSpec.create();

  @Parameters(paramLabel = "SCENARIO", description = "The scenario file.")
  private Path scenarioFile = Path.of("");

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FOLDER",
      description = "The folder for matrix.scen, sectors.csv, interference.csv and neighbours.csv.")
  private Path out = Path.of("");

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "Override a setting of the scenario, or give the effort; see docs/settings.md.")
  private List<String> assignments = new ArrayList<>();

  @Override
  public Integer call() {
    Console console = Console.of(command);
    Settings overrides = Assignment.toSettings(assignments);
    MatrixFolder folder =
        new MatrixFolder(
            out,
            InputFiles.paths(overrides.with(NetworkSettings.SCENARIO, scenarioFile.toString())));
    ProblemOnMap problem = Loader.problemOnMap(scenarioFile, overrides, console::note);
    MatrixFolder.Written written;
    try (Progress progress = new Progress(console)) {
      SolveOptions.Builder options =
          problem
              .recipe()
              .options()
              .threads(Runtime.getRuntime().availableProcessors())
              .progress((stage, done, erlangs) -> progress.update(done, () -> stage));
      written = folder.predict(problem.placed(), options.build());
    }
    console.print(VerdictText.tables(out, written.files()));
    console.print(VerdictText.line("arfcns", written.arfcns()));
    return ExitStatus.DONE;
  }
}
