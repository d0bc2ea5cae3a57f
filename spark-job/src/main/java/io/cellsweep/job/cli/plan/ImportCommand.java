package io.cellsweep.job.cli.plan;

import io.cellsweep.formats.input.InputException;
import io.cellsweep.formats.output.OutputFiles;
import io.cellsweep.formats.table.Notes;
import io.cellsweep.job.console.Console;
import io.cellsweep.job.console.ExitStatus;
import io.cellsweep.network.settings.Assignment;
import io.cellsweep.network.settings.InputFiles;
import io.cellsweep.network.settings.Settings;
import io.cellsweep.planner.problem.Problem;
import io.cellsweep.planner.task.Loader;
import io.cellsweep.report.text.NetworkText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "import",
    header = "Make a scenario from a planner's tables.",
    description =
        "Reads CSV, TSV, xlsx, xls, GeoJSON, KML and OpenCelliD exports, and prints what it understood, assumed and skipped. Where a reading is ambiguous, it stops and gives a command that settles it. See docs/import.md.",
    footer = {
      "%nExamples:",
      "  cellsweep import --sectors cells.xlsx --preset gsm --arfcns 1-30 --out scenario.json",
      "  cellsweep import --sectors antennas.csv --sites sites.csv --operator Acme --band 900 \\",
      "    --column erp_dbw=power --demand people.csv --total-erlangs 800 --out scenario.json"
    })
final class ImportCommand implements Callable<Integer> {
  @Spec private CommandSpec command = CommandSpec.create();

  @Mixin private ImportOptions options = new ImportOptions();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "SCENARIO",
      description = "The scenario file to write.")
  private Path out = Path.of("");

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "Any setting, such as environment=open; see docs/settings.md.")
  private List<String> assignments = new ArrayList<>();

  @Override
  public Integer call() {
    Console console = Console.of(command);
    Settings settings = settings();

    OutputFiles.requireWritable(out, InputFiles.paths(settings));
    List<String> notes = new ArrayList<>();
    Problem problem;
    try {
      problem = Loader.problem(settings, notes::add);
    } catch (InputException e) {
      throw Attempts.explain(
          e,
          command,
          arguments ->
              Loader.problem(
                  Attempts.parse(new ImportCommand(), arguments).settings(), note -> {}));
    }
    OutputFiles.write(
        out, problem.scenarioFile(problem.recipe().unlessDefault(), Optional.empty()));
    for (String line : notes) {
      if (Notes.isWarning(line)) {
        console.note(line);
      } else {
        console.print(line);
      }
    }
    console.print("\n" + problem.describe());
    console.print(NetworkText.line("wrote", out.toString()));
    return ExitStatus.DONE;
  }

  private Settings settings() {
    return options.addTo(Assignment.toSettings(assignments));
  }
}
