package io.cellsweep.job.cli.plan;

import io.cellsweep.formats.band.ChannelArrangement;
import io.cellsweep.formats.input.InputException;
import io.cellsweep.formats.output.OutputFiles;
import io.cellsweep.job.console.Console;
import io.cellsweep.job.console.ExitStatus;
import io.cellsweep.job.console.Progress;
import io.cellsweep.matrix.MatrixProblem;
import io.cellsweep.matrix.solver.MatrixPrediction;
import io.cellsweep.network.plan.MatrixTables;
import io.cellsweep.network.plan.PlanFolder;
import io.cellsweep.network.problem.LoadedScenario;
import io.cellsweep.network.settings.Assignment;
import io.cellsweep.network.settings.InputFiles;
import io.cellsweep.network.settings.Lists;
import io.cellsweep.network.settings.NetworkSettings;
import io.cellsweep.network.settings.Settings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.IntUnaryOperator;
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
  private static final String MARK = "# Predicted by cellsweep.\n";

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
    requireFolder(
        InputFiles.paths(overrides.with(NetworkSettings.SCENARIO, scenarioFile.toString())));
    LoadedScenario loaded = LoadedScenario.read(scenarioFile, overrides);
    loaded.notes().forEach(console::note);
    MatrixProblem problem;
    try (Progress progress = new Progress(console)) {
      problem =
          MatrixPrediction.of(
              loaded.scenario(),
              loaded
                  .recipe()
                  .options()
                  .threads(Runtime.getRuntime().availableProcessors())
                  .progress((stage, done, erlangs) -> progress.update(done, () -> stage))
                  .build());
    }
    ChannelArrangement arrangement = loaded.placed().arrangement();
    IntUnaryOperator arfcn =
        channel -> arrangement.isGsm() ? arrangement.arfcn(channel).orElseThrow() : channel + 1;
    Map<String, String> files = MatrixTables.ofProblem(problem, arfcn);
    files.merge(MatrixTables.OF_PROBLEM.get(0), MARK, (text, mark) -> mark + text);
    MatrixTables.OF_PROBLEM.stream()
        .filter(name -> !files.containsKey(name))
        .map(out::resolve)
        .forEach(OutputFiles::delete);
    console.print(TablesOption.listed(out, PlanFolder.writeAll(out, files)));
    console.print(
        VerdictText.line(
            "arfcns",
            Lists.ranges(problem.channels().stream().map(arfcn::applyAsInt).sorted().toList())
                + (arrangement.isGsm()
                    ? ""
                    : "; the band has no ARFCNs, so its channels count from 1")));
    return ExitStatus.DONE;
  }

  /** An earlier prediction is replaced; anyone else's files of the same names are not. */
  private void requireFolder(List<String> inputs) {
    List<Path> paths = MatrixTables.OF_PROBLEM.stream().map(out::resolve).toList();
    paths.forEach(path -> OutputFiles.requireWritable(path, inputs));
    Optional<Path> existing = paths.stream().filter(Files::exists).findFirst();
    if (existing.isPresent() && !PlanFolder.holds(paths.get(0), MARK)) {
      throw new InputException(
          existing.get()
              + " is there already and is not from the matrix command; name another folder with --out");
    }
  }
}
