package io.cellsweep.sweeps.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.cellsweep.formats.input.InputException;
import io.cellsweep.model.Scenario;
import io.cellsweep.model.Sector;
import io.cellsweep.network.problem.ProblemFactory;
import io.cellsweep.network.settings.Assignment;
import io.cellsweep.network.settings.ImportSettings;
import io.cellsweep.network.settings.InputFiles;
import io.cellsweep.radio.ParametricAntenna;
import io.cellsweep.sweeps.grid.Sweeps;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TopologiesTest {
  private static Scenario topology(String... settings) {
    ProblemFactory factory = new ProblemFactory(new InputFiles());
    return factory.build(factory.resolve(Assignment.toSettings(List.of(settings))), 1, 0);
  }

  private static List<List<Object>> masts(Scenario scenario) {
    return scenario.sectors().stream()
        .map(s -> List.<Object>of(s.site(), s.xKm(), s.yKm(), s.heightM()))
        .distinct()
        .toList();
  }

  private static List<List<Double>> terminals(Scenario scenario) {
    return scenario.terminals().stream().map(t -> List.of(t.xKm(), t.yKm(), t.heightM())).toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sectors_per_site=1",
        "sectors_per_site=6",
        "sites=40",
        "terminals=50",
        "beamwidth_deg=33"
      })
  void theSameMastsAndTerminalsComeFirst(String change) {
    assertThat(masts(topology(change)).subList(0, 5)).isEqualTo(masts(topology()));
    assertThat(terminals(topology(change)).subList(0, 20)).isEqualTo(terminals(topology()));
  }

  @Test
  void theFirstGeneratorAgreesOnlyOnTheUsualNetwork() {
    assertThat(topology("generator_version=1").sectors())
        .usingRecursiveComparison()
        .isEqualTo(topology().sectors());
    assertThat(masts(topology("generator_version=1", "sectors_per_site=6")))
        .isNotEqualTo(masts(topology()));
  }

  /** The figures are those of the first release's export of this topology. */
  @Test
  void theFirstGeneratorStillDrawsTheNetworksOfStoredRuns() {
    assertThat(topology("generator_version=1", "sites=7", "sectors_per_site=6").sectors().get(41))
        .extracting(Sector::id, Sector::xKm, Sector::heightM, Sector::azimuthDeg)
        .containsExactly("S7F", 4.378433, 64.4, 9.3);
  }

  @Test
  void heightsAndBeamsChangeNothingElse() {
    Scenario changed = topology("mast_height_m=20", "max_mast_height_m=40", "beamwidth_deg=33");
    assertThat(changed.sectors())
        .usingRecursiveComparison()
        .ignoringFields("heightM", "antenna")
        .isEqualTo(topology().sectors());
    assertThat(changed.sectors())
        .allMatch(
            s ->
                s.heightM() >= 20
                    && s.heightM() <= 40
                    && s.antenna().equals(new ParametricAntenna(33, 20)));
    assertThat(topology("mast_height_m=25").sectors()).allMatch(s -> s.heightM() == 25);
  }

  @Test
  void aHotSpotDrawsItsShareAndLeavesTheOthersInPlace() {
    List<List<Double>> even = terminals(topology("terminals=1000"));
    List<List<Double>> moved =
        new ArrayList<>(
            terminals(
                topology(
                    "terminals=1000", "hot_spots=1", "hot_spot_share=0.3", "hot_spot_km=0.1")));
    moved.removeAll(even);
    assertThat(moved)
        .hasSizeBetween(255, 345)
        .allMatch(
            t -> Math.hypot(t.get(0) - moved.get(0).get(0), t.get(1) - moved.get(0).get(1)) < 1);
  }

  @Test
  void sevenHexagonalSitesAreARingAroundTheMiddle() {
    double spacingKm = 20 * Math.sqrt(2 / Math.sqrt(3) / 7);
    List<Sector> sectors = topology("layout=hexagonal", "sites=7").sectors();
    assertThat(sectors.subList(0, 3))
        .extracting(Sector::azimuthDeg)
        .containsExactly(30.0, 150.0, 270.0);
    assertThat(sectors.subList(3, 21))
        .allMatch(s -> Math.abs(Math.hypot(s.xKm() - 10, s.yKm() - 10) - spacingKm) < 1e-5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "settings: {load_erlangs: 1000000, load_scale: 1000000} | load_erlangs (1000000) times load_scale (1000000) is past the limit",
        "settings: {mast_height_m: 50, max_mast_height_m: 40} | max_mast_height_m (40) is below mast_height_m (50)",
        "precision: 0.1 | give max_topologies as well",
        "{topologies: 1, max_topologies: 9} | a first round of at least 3",
        "{max_topologies: 9, decide: cir, grid: {cir_db: [9, 12]}} | among the grid's axes: cir_db"
      })
  void whatCannotWorkIsRefusedBeforehand(String yaml, String message) {
    assertThatThrownBy(() -> Sweeps.runs(yaml))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void roundsDoubleUnlessAnOptionFixesTheTopologies() {
    String yaml = "{max_topologies: 50, precision: 0.1}";
    assertThat(Sweeps.runs(yaml).sweep().rounds().looks()).containsExactly(8, 16, 32, 50);
    assertThat(Sweeps.runs(yaml, "topologies=2").sweep().rounds().looks()).containsExactly(2);
    assertThat(Sweeps.runs(yaml, "topologies=5", "max_topologies=12").sweep().rounds().looks())
        .containsExactly(5, 12);
  }

  @Test
  void theEstimateStopsAtTheTimeout() {
    assertThat(Sweeps.runs("settings: {effort: 1000000, timeout_seconds: 1}").seconds(0))
        .isEqualTo(1);
  }

  @Test
  void anOptionInAMessageBecomesItsSetting() {
    assertThat(ImportSettings.inSweepTerms("choose a larger --cell-km, or give --demand"))
        .isEqualTo("choose a larger cell_km, or give the setting demand");
  }
}
