package io.cellsweep.network.importing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.cellsweep.error.InvalidValueException;
import io.cellsweep.formats.input.InputException;
import io.cellsweep.formats.input.InputFile;
import io.cellsweep.formats.input.LocalFiles;
import io.cellsweep.model.Scenario;
import io.cellsweep.model.Sector;
import io.cellsweep.network.problem.ProblemFactory;
import io.cellsweep.network.scenario.PlacedScenario;
import io.cellsweep.network.scenario.ScenarioWriter;
import io.cellsweep.network.settings.Assignment;
import io.cellsweep.network.settings.InputFiles;
import io.cellsweep.network.settings.Settings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** An import from files that are held in memory; rasters are on the disk. */
public final class Imports {
  private final Map<String, byte[]> files = new HashMap<>();
  private final List<String> assignments = new ArrayList<>();
  private List<String> notes = List.of();

  public static Imports of(String sectors, String... set) {
    return of(sectors.getBytes(UTF_8), set);
  }

  public static Imports of(byte[] sectors, String... set) {
    return new Imports().file("sectors", sectors).set(set);
  }

  public static Imports ofScenario(String json, String... set) {
    return new Imports().file("scenario", json).set(set);
  }

  public Imports file(String setting, String text) {
    return file(setting, text.getBytes(UTF_8));
  }

  public Imports file(String setting, byte[] bytes) {
    files.put(setting + ".in", bytes);
    return set(setting + "=" + setting + ".in");
  }

  public Imports set(String... more) {
    assignments.addAll(List.of(more));
    return this;
  }

  public PlacedScenario placed(int topology) {
    Settings given = Assignment.toSettings(assignments);
    ProblemFactory factory =
        new ProblemFactory(
            InputFiles.of(
                given,
                new LocalFiles(Path.of("")) {
                  @Override
                  public InputFile read(String path) {
                    return files.containsKey(path)
                        ? new InputFile(path, files.get(path))
                        : super.read(path);
                  }
                }));
    Settings resolved = factory.resolve(given);
    factory.check(resolved);
    notes = factory.notes();
    return factory.place(resolved, 1, topology);
  }

  public Scenario scenario() {
    return placed(0).scenario();
  }

  public List<Sector> sectors() {
    return scenario().sectors();
  }

  public String json() {
    return ScenarioWriter.write(placed(0), Optional.empty(), Optional.empty());
  }

  public String notes() {
    placed(0);
    return String.join("\n", notes);
  }

  public void isRefusedWith(String... parts) {
    assertThatThrownBy(this::scenario)
        .isInstanceOfAny(InputException.class, InvalidValueException.class)
        .hasMessageContainingAll(parts);
  }
}
