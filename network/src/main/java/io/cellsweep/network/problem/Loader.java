package io.cellsweep.network.problem;

import io.cellsweep.error.InvalidValueException;
import io.cellsweep.formats.antenna.AntennaLibrary;
import io.cellsweep.formats.input.FileFinder;
import io.cellsweep.formats.input.InputException;
import io.cellsweep.formats.input.InputFile;
import io.cellsweep.formats.input.LocalFiles;
import io.cellsweep.network.importing.Importer;
import io.cellsweep.network.scenario.PlacedMatrix;
import io.cellsweep.network.scenario.PlacedScenario;
import io.cellsweep.network.scenario.Recipe;
import io.cellsweep.network.scenario.ScenarioFile;
import io.cellsweep.network.settings.ImportSettings;
import io.cellsweep.network.settings.InputFiles;
import io.cellsweep.network.settings.NetworkSettings;
import io.cellsweep.network.settings.RadioSettings;
import io.cellsweep.network.settings.RunSettings;
import io.cellsweep.network.settings.Setting;
import io.cellsweep.network.settings.Settings;
import io.cellsweep.network.settings.TerrainSettings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Reads the one network that a command names, which may turn out to be a scenario or a matrix. */
public final class Loader {
  private final Settings given;
  private final Optional<Path> path;
  private final InputFiles files;
  private final ProblemFactory factory;

  private Loader(Settings given, Optional<Path> path) {
    for (Setting<?> setting : RunSettings.GROUP.settings()) {
      if (given.has(setting)
          && !RunSettings.OF_SOLVER.contains(setting)
          && !RunSettings.OF_TARGET.contains(setting)) {
        throw new InputException(
            "--set " + setting.name() + ": this setting applies to sweeps only; use it with run");
      }
    }
    this.given = given;
    this.path = path;
    FileFinder finder =
        new LocalFiles(Path.of("")) {
          @Override
          public InputFile read(String name) {
            return given.find(NetworkSettings.ANTENNAS).equals(Optional.of(name))
                    && Files.isDirectory(Path.of(name))
                ? AntennaLibrary.pack(Path.of(name))
                : super.read(name);
          }
        };
    files = InputFiles.of(given, finder);
    factory = new ProblemFactory(files);
  }

  /**
   * Takes what {@code scenario} or {@code sectors} names. Here {@code antennas} may be a folder.
   */
  public static Loader of(Settings given) {
    return new Loader(given, Optional.empty());
  }

  public static Loader ofFile(Path path, Settings overrides) {
    return new Loader(overrides.with(NetworkSettings.SCENARIO, path.toString()), Optional.of(path));
  }

  /**
   * Returns the parts in which a table of several bands is planned; none if it needs no parting.
   */
  public List<Importer.Part> parts() {
    return Importer.parts(given, files);
  }

  /** Reads the network, for its errors alone. */
  public void check() {
    if (isMatrix()) {
      matrix();
    } else {
      scenario();
    }
  }

  public boolean isMatrix() {
    return naming(() -> given.has(ImportSettings.INTERFERENCE) || factory.isMatrix(given));
  }

  public LoadedScenario scenario() {
    if (isMatrix()) {
      throw new InputException(
          path.map(file -> file + ": ").orElse("")
              + "a matrix has no places and no callers, so only solve, check, report and sweeps take it");
    }
    PlacedScenario placed = naming(() -> factory.place(resolved(), 1, 0));
    List<String> notes = new ArrayList<>(notes());
    if (given.has(NetworkSettings.NEIGHBOURS) && !placed.isGsmField()) {
      notes.add(
          "skipped  the neighbours, which count only with caller_model=field on GSM's channels");
    }
    List<Setting<?>> ofTerrain =
        placed.elevation().isEmpty()
            ? List.of(
                RadioSettings.CLUTTER_M,
                TerrainSettings.SEA_TILES,
                TerrainSettings.ELEVATION_MARGIN_KM)
            : List.of();
    ofTerrain.stream()
        .filter(given::has)
        .forEach(
            setting ->
                notes.add("skipped  " + setting.name() + ", which counts only with elevation"));
    return new LoadedScenario(placed, recipe(), notes);
  }

  public PlacedMatrix matrix() {
    return naming(() -> factory.matrix(resolved()));
  }

  /** Returns the file's {@code solve} block, with the given solver settings on top. */
  public Recipe recipe() {
    Recipe own = factory.file(given).map(ScenarioFile::recipe).orElse(Recipe.DEFAULT);
    return new Recipe(own.settings().overriddenBy(given), own.seed());
  }

  /** Returns what was understood, assumed and skipped in the tables read so far. */
  public List<String> notes() {
    return factory.notes();
  }

  private Settings resolved() {
    Settings resolved = factory.resolve(given);
    factory.check(resolved);
    return resolved;
  }

  /** Gives the model's own complaints the name of the file. */
  private <T> T naming(Supplier<T> step) {
    try {
      return step.get();
    } catch (InvalidValueException e) {
      throw path.<RuntimeException>map(file -> new InputException(file + ": " + e.getMessage(), e))
          .orElse(e);
    }
  }
}
