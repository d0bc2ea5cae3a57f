package io.cellsweep.job.cli.plan;

import io.cellsweep.formats.input.InputException;
import io.cellsweep.formats.output.Json;
import io.cellsweep.formats.output.OutputFiles;
import io.cellsweep.job.console.Console;
import io.cellsweep.job.console.ExitStatus;
import io.cellsweep.network.settings.Assignment;
import io.cellsweep.network.settings.InputFiles;
import io.cellsweep.network.settings.Settings;
import io.cellsweep.planner.task.CalibratedScenario;
import io.cellsweep.report.text.CalibrationText;
import io.cellsweep.report.text.NetworkText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "calibrate",
    header = "Fit a scenario's path loss to a drive test.",
    description =
        "Fits an offset and a slope, estimates shadowing_db, and gives the error before and after on measurements that were left out of the fit. See docs/calibration.md.",
    footer = {"%nExample:", "  cellsweep calibrate scenario.json drive.csv --out tuned.json"})
final class CalibrateCommand implements Callable<Integer> {

  @Spec private CommandSpec command = CommandSpec.create();

  @Parameters(index = "0", paramLabel = "SCENARIO", description = "The scenario file.")
  private Path scenarioFile = Path.of("");

  @Parameters(
      index = "1",
      paramLabel = "MEASUREMENTS",
      description = "A table of position, cell, and received power or path loss.")
  private Path measurementsFile = Path.of("");

  @Option(
      names = "--out",
      paramLabel = "SCENARIO",
      description = "Write the scenario with the fitted settings.")
  private @Nullable Path out;

  @Option(
      names = "--plot",
      paramLabel = "PAGE",
      description = "The HTML page of plots. Default: with --out NAME.json, NAME-calibration.html.")
  private @Nullable Path plot;

  @Option(
      names = "--column",
      paramLabel = "NAME=COLUMN",
      description = "Name a column: sector, lat, lon, x, y, received_dbm, loss or receiver_height.")
  private List<String> columns = new ArrayList<>();

  @Option(names = "--json", description = "Print the result as JSON.")
  private boolean json;

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description =
          "Override a setting of the scenario, or give the table's crs, lat_lon or sheet.")
  private List<String> assignments = new ArrayList<>();

  @Override
  public Integer call() {
    Console console = Console.of(command);
    Settings given = Assignment.toSettings(assignments);
    requireWritable(given);
    Optional<Path> page = page();
    CalibratedScenario calibrated =
        new CalibratedScenario(
            scenarioFile,
            measurementsFile,
            PlanArguments.namedColumns(columns),
            given,
            console::note);
    CalibrationText text = calibrated.text();
    if (out != null) {
      OutputFiles.write(out, calibrated.scenarioFile());
    }
    page.ifPresent(path -> OutputFiles.write(path, calibrated.report()));
    calibrated.warnings().forEach(warning -> console.note("warning: " + warning));
    if (json) {
      console.print(Json.pretty(text.json()).strip());
    } else {
      console.print(text.text());
      console.print(
          out == null
              ? "\nAdd --out FILE to write the scenario with these settings"
                  + (page.isEmpty() ? ", and the plots." : ".")
              : "\n" + NetworkText.line("wrote", out.toString()));
      page.ifPresent(path -> console.print(NetworkText.line("plots", path.toString())));
    }
    return ExitStatus.DONE;
  }

  /** Returns where the plots go, if anywhere. */
  private Optional<Path> page() {
    if (plot != null || out == null) {
      return Optional.ofNullable(plot);
    }
    return Optional.of(
        Path.of(out.toString().replaceFirst("(?i)\\.json$", "") + "-calibration.html"));
  }

  private void requireWritable(Settings given) {
    List<String> inputs = new ArrayList<>(InputFiles.paths(given));
    inputs.addAll(List.of(scenarioFile.toString(), measurementsFile.toString()));
    if (out != null) {
      OutputFiles.requireWritable(out, inputs);
    }
    page().ifPresent(path -> OutputFiles.requireWritable(path, inputs));
    if (out != null
        && plot != null
        && plot.toAbsolutePath().normalize().equals(out.toAbsolutePath().normalize())) {
      throw new InputException("--out and --plot both name " + out + "; give each its own file");
    }
  }
}
