package io.cellsweep.job.cli.plan;

import io.cellsweep.calibration.Calibration;
import io.cellsweep.calibration.Measurement;
import io.cellsweep.error.InvalidValueException;
import io.cellsweep.formats.input.InputException;
import io.cellsweep.formats.input.InputFile;
import io.cellsweep.formats.output.Json;
import io.cellsweep.formats.output.OutputFiles;
import io.cellsweep.formats.table.Notes;
import io.cellsweep.job.console.Console;
import io.cellsweep.job.console.ExitStatus;
import io.cellsweep.model.MeasuredPowers;
import io.cellsweep.model.Radio;
import io.cellsweep.model.Scenario;
import io.cellsweep.network.importing.DriveTest;
import io.cellsweep.network.problem.LoadedScenario;
import io.cellsweep.network.scenario.PlacedScenario;
import io.cellsweep.network.scenario.Recipe;
import io.cellsweep.network.scenario.ScenarioWriter;
import io.cellsweep.network.settings.Assignment;
import io.cellsweep.network.settings.Catalog;
import io.cellsweep.network.settings.ImportSettings;
import io.cellsweep.network.settings.InputFiles;
import io.cellsweep.network.settings.Setting;
import io.cellsweep.network.settings.Settings;
import io.cellsweep.report.pages.CalibrationReport;
import io.cellsweep.report.text.CalibrationText;
import io.cellsweep.terrain.Terrain;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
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
  /** These say how to read the measurements, and are not the scenario's. */
  private static final List<Setting<?>> OF_TABLE =
      List.of(ImportSettings.CRS, ImportSettings.LAT_LON, ImportSettings.SHEET);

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
    Optional<Path> page =
        Optional.ofNullable(plot)
            .or(
                () ->
                    Optional.ofNullable(out)
                        .map(
                            path ->
                                Path.of(
                                    path.toString().replaceFirst("(?i)\\.json$", "")
                                        + "-calibration.html")));
    List<String> inputs =
        Stream.concat(
                InputFiles.paths(given).stream(),
                Stream.of(scenarioFile.toString(), measurementsFile.toString()))
            .toList();
    Stream.concat(Stream.ofNullable(out), page.stream())
        .forEach(path -> OutputFiles.requireWritable(path, inputs));
    if (out != null
        && page.orElseThrow()
            .toAbsolutePath()
            .normalize()
            .equals(out.toAbsolutePath().normalize())) {
      throw new InputException("--out and --plot both name " + out + "; give each its own file");
    }
    LoadedScenario loaded =
        LoadedScenario.read(
            scenarioFile,
            given.only(
                Catalog.ALL.stream().filter(setting -> !OF_TABLE.contains(setting)).toList()));
    loaded.notes().forEach(console::note);
    Calibration calibration = fit(loaded.placed(), given, console);
    CalibrationText text = new CalibrationText(calibration, NetworkText.signal(loaded.placed()));
    if (out != null) {
      Scenario scenario = loaded.scenario();
      Radio fitted =
          scenario.radio().toBuilder()
              .correction(calibration.correction())
              .shadowingDb(calibration.shadowingDb())
              .build();
      OutputFiles.write(
          out,
          ScenarioWriter.write(
              loaded.placed().with(scenario.toBuilder().radio(fitted).build()),
              Optional.of(loaded.recipe()).filter(recipe -> !recipe.equals(Recipe.DEFAULT)),
              Optional.empty()));
    }
    page.ifPresent(
        path ->
            OutputFiles.write(
                path,
                CalibrationReport.render(
                    "calibration on " + measurementsFile.getFileName(),
                    loaded.scenario(),
                    calibration,
                    text)));
    calibration.warnings().forEach(warning -> console.note("warning: " + warning));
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

  private Calibration fit(PlacedScenario placed, Settings given, Console console) {
    if (placed.scenario().propagation() instanceof MeasuredPowers) {
      throw new InputException(
          scenarioFile
              + ": its received power comes from a table, so it has no model to fit; import it without --received-power");
    }
    Notes notes = new Notes();
    List<Measurement> measurements =
        new DriveTest(
                InputFile.read(measurementsFile),
                PlanArguments.namedColumns(columns),
                placed.scenario(),
                placed.plane(),
                given,
                notes)
            .read(placed.terrain().map(Terrain::area));
    notes.lines().forEach(console::note);
    try {
      return new Calibration(placed.scenario(), measurements);
    } catch (InvalidValueException e) {
      throw new InputException(measurementsFile + ": " + e.getMessage(), e);
    }
  }
}
