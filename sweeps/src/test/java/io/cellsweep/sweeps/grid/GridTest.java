package io.cellsweep.sweeps.grid;

import static io.cellsweep.sweeps.grid.Sweeps.points;
import static io.cellsweep.sweeps.grid.Sweeps.runs;
import static org.assertj.core.api.Assertions.assertThat;

import io.cellsweep.formats.input.FileFinder;
import io.cellsweep.formats.input.InputFile;
import io.cellsweep.sweeps.run.RunList;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GridTest {
  @Test
  void evenlySpacedPointsHitZero() {
    assertThat(
            Sweeps.points(
                Sweeps.runs("grid: {load_erlangs: {from: 2, to: 0, points: 4}}"), "load_erlangs"))
        .containsExactly("2", "1.33333333333", "0.666666666667", "0");
  }

  @Test
  void theLastAxisVariesFastest() {
    RunList runs =
        runs("topologies: 3\ngrid: {environment: [open, urban], separation_khz: [100, 200]}");
    assertThat(points(runs, "environment", "separation_khz"))
        .containsExactly("open/100", "open/200", "urban/100", "urban/200");
    assertThat(runs.firstRound().runs()).isEqualTo(12);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      load_scale | {from: 0.1, to: 0.7, step: 0.1}            | 0.1 0.2 0.3 0.4 0.5 0.6 0.7
      load_scale | {from: 2, to: 9, step: 4}                  | 2 6
      load_scale | {from: 3, to: 1, step: -1}                 | 3 2 1
      load_scale | {from: 0, to: 1, points: 4}                | 0 0.333333333333 0.666666666667 1
      load_scale | {from: 0.001, to: 1, factor: 10}           | 0.001 0.01 0.1 1
      load_scale | {from: 1, to: 1000, points: 4, scale: log} | 1 10 100 1000
      terminals  | {from: 1, to: 4, points: 6, scale: log}    | 1 2 3 4
      terminals  | 1e1                                        | 10
      noise_dbm  | [null, -113]                               | - -113
      """)
  void valuesAreExact(String name, String values, String expected) {
    assertThat(points(runs("grid: {" + name + ": " + values + "}"), name))
        .containsExactly(expected.split(" ", -1));
  }

  @Test
  void controlCircuitsAreANumberOrAListAndEitherMayBeAnAxis() {
    assertThat(points(runs("grid: {control_circuits: [1, 2]}"), "control_circuits"))
        .containsExactly("1", "2");
    String lists = "control_circuits_by_carriers";
    assertThat(
            points(
                runs("settings: {circuits_per_channel: 8, control_circuits: [1, 2, 2, 3]}"), lists))
        .containsExactly("1 2 2 3");
    assertThat(
            points(
                runs(
                    "settings: {circuits_per_channel: 8}\ngrid: {control_circuits: [[1, 2], [1, 2, 2, 3]]}"),
                lists))
        .containsExactly("1 2", "1 2 2 3");
  }

  @Test
  void zippedAxesMoveTogether() {
    RunList runs =
        runs(
            "grid: {zip: {sites: [2, 4], terminals: {from: 10, to: 20, step: 10}}, cir_db: [9, 12]}");
    assertThat(points(runs, "sites", "terminals", "cir_db"))
        .containsExactly("2/10/9", "2/10/12", "4/20/9", "4/20/12");
  }

  @Test
  void exclusionsSeeDefaultsAndGuardPointsThatWouldBeRefused() {
    RunList runs =
        runs(
            """
        grid: {min_homes: [1, 2, 3], max_homes: [1, 3]}
        exclude:
          - {max_homes: 1, min_homes: [2, 3], environment: urban}
          - {environment: open}
        """);
    assertThat(points(runs, "min_homes", "max_homes")).containsExactly("1/1", "1/3", "2/3", "3/3");
    assertThat(runs.notes())
        .containsExactly("2 points excluded", "the exclusion at s.yaml, line 4 matches no point");
  }

  @Test
  void aPointThatTwoGridsShareIsSolvedOnce() {
    RunList runs = runs("grid:\n- separation_khz: [100, 200]\n- load_erlangs: [5.0, 10]");
    assertThat(points(runs, "separation_khz", "load_erlangs"))
        .containsExactly("100/5", "200/5", "200/10");
    assertThat(runs.notes()).containsExactly("1 duplicate point solved once");
  }

  @Test
  void setReplacesAxesAndMakesNewOnes() {
    RunList runs =
        runs(
            "settings: {cir_db: 12}\ngrid: {environment: [open, urban]}",
            "environment=suburban",
            "cir_db=9,10",
            "topologies=4",
            "effort=2",
            "sites={from: 3, to: 3, step: 1}");
    assertThat(points(runs, "environment", "cir_db", "effort", "sites"))
        .containsExactly("suburban/9/2/3", "suburban/10/2/3");
    assertThat(runs.sweep().axes()).containsExactly("environment", "cir_db");
    assertThat(runs.firstRound().runs()).isEqualTo(8);
  }

  @Test
  void settingsOverrideTheScenarioFileWhichOverridesTheDefaults() {
    RunList runs = runs("settings: {scenario: a.json}\ngrid: {separation_khz: [null, 300]}");
    assertThat(
            points(
                runs,
                "separation_khz",
                "environment",
                "cir_db",
                "sites",
                "load_erlangs",
                "max_sector_blocking"))
        .containsExactly("100/open/9/-/-/1", "300/open/9/-/-/1");
  }

  @Test
  void noBreakSpacesFromAWebPageAreSpaces() {
    assertThat(points(runs("grid:\n\u00A0\u00A0cir_db:\u00A0[9,\u00A012]"), "cir_db"))
        .containsExactly("9", "12");
  }

  @Test
  void anchorsAndMergesAreFollowed() {
    RunList runs = runs("grid:\n- &base {cir_db: [9, 12], sites: 2}\n- {<<: *base, sites: 3}");
    assertThat(points(runs, "cir_db", "sites"))
        .containsExactlyInAnyOrder("9/2", "12/2", "9/3", "12/3");
  }

  @Test
  void theSweepInTheManifestIsTheSameSweep() {
    RunList runs =
        runs(
            """
        seed: 7
        settings: {filter: {type: msk, bit_rate_kbps: 100}}
        grid:
          - {zip: {sites: [2, 4], terminals: [5, 6]}, effort: {from: 1, to: 4, factor: 2}}
          - {noise_dbm: [null, -110], exclude: {noise_dbm: -110}}
        """,
            "topologies=2");
    assertThat(Sweeps.ids(runs(runs.sweep().toJson().toString())))
        .isEqualTo(Sweeps.ids(runs))
        .hasSize(14);
  }

  @ParameterizedTest
  @ValueSource(strings = {"quickstart.yaml", "paper.yaml", "capacity.yaml", "field.yaml"})
  void theExamplesAreSound(String name) {
    Path folder = Path.of("examples");
    Sweep sweep =
        SweepReader.read(InputFile.read(folder.resolve(name)), List.of(), FileFinder.in(folder));
    assertThat(new RunList(sweep).points()).isGreaterThan(1);
    assertThat(sweep.axes()).contains("separation_khz");
  }
}
