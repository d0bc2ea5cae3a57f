package io.cellsweep.network.importing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.cellsweep.formats.input.InputFile;
import io.cellsweep.model.Scenario;
import io.cellsweep.model.Terminal;
import io.cellsweep.network.problem.ProblemFactory;
import io.cellsweep.network.settings.Assignment;
import io.cellsweep.network.settings.InputFiles;
import io.cellsweep.network.settings.Settings;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class DemandTest {
  private static final String SECTORS = "id,x_km,y_km\nA,0,0\nB,3,0\nC,0,3\nD,3,3\n";

  @Test
  void theDefaultGridIsEvenCoveredAndTheSameInEveryTerrain() {
    Scenario scenario =
        Imports.of(SECTORS + "far,40,0", "total_erlangs=50", "cell_km=1").scenario();
    assertThat(Arrays.stream(scenario.coveredErlangs()).sum()).isCloseTo(50, within(1e-9));
    assertThat(scenario.terminals().stream().map(Terminal::erlangs).distinct()).hasSize(1);
    assertThat(scenario.terminals().get(1).xKm() - scenario.terminals().get(0).xKm())
        .isCloseTo(1, within(1e-5));
    assertThat(scenario.terminals())
        .anyMatch(t -> t.xKm() > 39)
        .noneMatch(t -> t.xKm() > 15 && t.xKm() < 25);
    assertThat(
            Imports.of(SECTORS + "far,40,0", "cell_km=1", "environment=open")
                .scenario()
                .terminals())
        .hasSameSizeAs(scenario.terminals());
  }

  @Test
  void aGridPastTheLimitIsRefused() {
    Imports.of(SECTORS, "cell_km=0.001").isRefusedWith("larger --cell-km");
  }

  @Test
  void erlangsAreKeptAndWeightsShareOutATotal() {
    assertThat(
            Imports.of(SECTORS)
                .file("demand", "name,x_m,y_m,Traffic (mErl)\nP,100,0,1500\nQ,200,0,0")
                .scenario()
                .terminals())
        .extracting(t -> t.id() + " " + t.xKm() + " " + t.erlangs())
        .containsExactly("P 0.1 1.5", "Q 0.2 0.0");
    assertThat(
            Imports.of(SECTORS, "total_erlangs=8")
                .file("demand", "x_km,y_km,population\n0,1,300\n1,1,0\n2,1,100")
                .scenario()
                .terminals())
        .extracting(Terminal::erlangs)
        .containsExactly(6.0, 2.0);
  }

  @Test
  void mergingKeepsTheTrafficAndItsCentre() {
    assertThat(
            Imports.of(SECTORS, "cell_km=1")
                .file("demand", "x_km,y_km,erlangs\n0.1,0.5,3\n0.9,0.5,1\n1.5,0.5,2")
                .scenario()
                .terminals())
        .extracting(t -> t.xKm() + " " + t.erlangs())
        .containsExactly("0.3 4.0", "1.5 2.0");
  }

  @Test
  void demandMustLieOnTheSectorsMap() {
    String inDegrees = "lat,lon\n40.42,-3.7\n";
    Imports.of(inDegrees).file("demand", "x,y,erlangs\n440000,4474000,1").isRefusedWith("--crs");
    Imports.of(inDegrees)
        .file("demand", "lat,lon,erlangs\n-3.7,40.42,1")
        .isRefusedWith("demand_lat_lon=swapped");
    Scenario both =
        Imports.of(inDegrees, "crs=EPSG:32630")
            .file("demand", "x,y,erlangs\n440000,4474000,1")
            .scenario();
    assertThat(Math.hypot(both.terminals().get(0).xKm(), both.terminals().get(0).yKm()))
        .isLessThan(1.5);
    Imports.of(SECTORS)
        .file("demand", "x_km,y_km,erlangs\n1,1,-2")
        .isRefusedWith("line 2", "0 or more");
  }

  @Test
  void demandThatFollowsTheSitesLiesInFrontOfEachSectorAndGrowsWithItsCarriers() {
    String sectors =
        "id,x,y,azimuth,eirp_dbm,BCCH,TCH1,TCH2\nE,0,0,90,55,1,4,7\nW,0,0,270,55,10,,\n";
    Settings settings =
        Assignment.toSettings(List.of("sectors=s.csv", "preset=gsm", "assumed_demand=sites"));
    ProblemFactory factory =
        new ProblemFactory(
            InputFiles.of(settings, path -> new InputFile(path, sectors.getBytes(UTF_8))));
    Map<Boolean, Double> byEast =
        factory.build(factory.resolve(settings), 1, 0).terminals().stream()
            .filter(terminal -> terminal.spreadKm() > 0)
            .collect(
                Collectors.partitioningBy(
                    terminal -> terminal.xKm() > 0, Collectors.summingDouble(Terminal::erlangs)));
    // Erlang's tables at 2 %: 23 circuits hold 15.76 erlangs, and 7 hold 2.935.
    assertThat(byEast.get(true)).isCloseTo(0.75 * 15.76, within(0.01));
    assertThat(byEast.get(false)).isCloseTo(0.75 * 2.935, within(0.01));
  }
}
