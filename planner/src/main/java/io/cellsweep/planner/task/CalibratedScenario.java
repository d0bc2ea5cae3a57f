package io.cellsweep.planner.task;

import io.cellsweep.calibration.Calibration;
import io.cellsweep.calibration.Measurement;
import io.cellsweep.error.InvalidValueException;
import io.cellsweep.formats.input.InputException;
import io.cellsweep.formats.input.InputFile;
import io.cellsweep.formats.table.Notes;
import io.cellsweep.model.MeasuredPowers;
import io.cellsweep.model.Radio;
import io.cellsweep.model.Scenario;
import io.cellsweep.network.importing.DriveTest;
import io.cellsweep.network.scenario.PlacedScenario;
import io.cellsweep.network.scenario.ScenarioWriter;
import io.cellsweep.network.settings.ImportSettings;
import io.cellsweep.network.settings.Setting;
import io.cellsweep.network.settings.Settings;
import io.cellsweep.planner.problem.ProblemOnMap;
import io.cellsweep.report.pages.CalibrationReport;
import io.cellsweep.report.text.CalibrationText;
import io.cellsweep.report.text.NetworkText;
import io.cellsweep.terrain.Terrain;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** A scenario whose path loss is fitted to a drive test. */
public final class CalibratedScenario {
  /** These say how to read the measurements, and are not the scenario's. */
  private static final List<Setting<?>> OF_TABLE =
      List.of(ImportSettings.CRS, ImportSettings.LAT_LON, ImportSettings.SHEET);

  private final Path measurementsFile;
  private final ProblemOnMap problem;
  private final Calibration calibration;

  /**
   * Reads both files, and fits.
   *
   * @param columns the columns of the measurements that the user named
   */
  public CalibratedScenario(
      Path scenarioFile,
      Path measurementsFile,
      Map<String, String> columns,
      Settings given,
      Consumer<String> notes) {
    this.measurementsFile = measurementsFile;
    Settings ofScenario = given;
    for (Setting<?> setting : OF_TABLE) {
      ofScenario = ofScenario.without(setting);
    }
    problem = Loader.problemOnMap(scenarioFile, ofScenario, notes);
    PlacedScenario placed = problem.placed();
    if (placed.scenario().propagation() instanceof MeasuredPowers) {
      throw new InputException(
          scenarioFile
              + ": its received power comes from a table, so it has no model to fit; import it without --received-power");
    }
    Notes found = new Notes();
    DriveTest drive =
        new DriveTest(
            InputFile.read(measurementsFile),
            columns,
            placed.scenario(),
            placed.plane(),
            given,
            found);
    List<Measurement> measurements = drive.read(placed.terrain().map(Terrain::area));
    found.lines().forEach(notes);
    try {
      calibration = new Calibration(placed.scenario(), measurements);
    } catch (InvalidValueException e) {
      throw new InputException(measurementsFile + ": " + e.getMessage(), e);
    }
  }

  public List<String> warnings() {
    return calibration.warnings();
  }

  /** Returns the fit and its errors, for people and for programs. */
  public CalibrationText text() {
    return new CalibrationText(calibration, NetworkText.signal(problem.placed()));
  }

  /** Returns the text of the scenario file with the fitted settings. */
  public String scenarioFile() {
    Scenario scenario = problem.placed().scenario();
    Radio fitted =
        scenario.radio().toBuilder()
            .correction(calibration.correction())
            .shadowingDb(calibration.shadowingDb())
            .build();
    PlacedScenario placed = problem.placed().with(scenario.toBuilder().radio(fitted).build());
    return ScenarioWriter.write(placed, problem.recipe().unlessDefault(), Optional.empty());
  }

  /** Returns the HTML page of plots. */
  public String report() {
    return CalibrationReport.render(
        "calibration on " + measurementsFile.getFileName(),
        problem.placed().scenario(),
        calibration,
        text());
  }
}
