package io.cellsweep.job.cli.plan;

import io.cellsweep.formats.input.InputException;
import io.cellsweep.formats.input.Numbers;
import io.cellsweep.formats.output.OutputFiles;
import io.cellsweep.job.console.Console;
import io.cellsweep.job.console.ExitStatus;
import io.cellsweep.network.plan.PowerExport;
import io.cellsweep.network.scenario.PlacedScenario;
import io.cellsweep.network.settings.Assignment;
import io.cellsweep.network.settings.InputFiles;
import io.cellsweep.network.settings.NetworkSettings;
import io.cellsweep.network.settings.Settings;
import io.cellsweep.planner.task.Loader;
import io.cellsweep.report.text.NetworkText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "predict",
    header = "Predict the power that each terminal receives from each sector.",
    description =
        "Writes the medians, without shadowing, as the table of sector, terminal and dbm that --received-power reads. See docs/terrain.md.",
    footer = {
      "%nExample:",
      "  cellsweep predict scenario.json --set elevation=N50E014.hgt --out powers.csv"
    })
final class PredictCommand implements Callable<Integer> {
  @Spec private CommandSpec command = CommandSpec.create();

  @Parameters(paramLabel = "SCENARIO", description = "The scenario file.")
  private Path scenarioFile = Path.of("");

  @Option(
      names = "--out",
      required = true,
      paramLabel = "POWERS",
      description = "The CSV file to write; gzipped if its name ends in .gz.")
  private Path out = Path.of("");

  @Option(
      names = "--strongest",
      paramLabel = "N",
      description =
          "List only so many sectors for each terminal. Default: all, or as many as fit 3 million rows.")
  private @Nullable Integer strongest;

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "Override a setting of the scenario; see docs/settings.md.")
  private List<String> assignments = new ArrayList<>();

  @Override
  public Integer call() {
    Console console = Console.of(command);
    if (strongest != null && strongest < 1) {
      throw new InputException("--strongest is " + strongest + "; it must be 1 or more");
    }
    Settings overrides = Assignment.toSettings(assignments);
    OutputFiles.requireWritable(
        out, InputFiles.paths(overrides.with(NetworkSettings.SCENARIO, scenarioFile.toString())));
    PlacedScenario placed = Loader.problemOnMap(scenarioFile, overrides, console::note).placed();
    PowerExport table =
        PowerExport.of(
            placed.scenario(), strongest == null ? OptionalInt.empty() : OptionalInt.of(strongest));
    OutputFiles.writeAsNamed(out, table.text());
    if (strongest == null && table.perTerminal() < placed.scenario().sectors().size()) {
      console.note(
          "note: each terminal has its "
              + Numbers.count(table.perTerminal(), "strongest sector")
              + " only, so that the table can be read back.");
    }
    console.print(NetworkText.line("signal", NetworkText.signal(placed)));
    console.print(NetworkText.line("wrote", out + ", " + Numbers.count(table.rows(), "row")));
    return ExitStatus.DONE;
  }
}
