package io.cellsweep.network.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.cellsweep.formats.geo.Point;
import io.cellsweep.model.Terminal;
import io.cellsweep.network.scenario.PlacedScenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MappedDemandTest {
  private static final String SECTORS = "lon,lat\n10.04,50.05\n10.06,50.05\n";

  /** Read as people, its pixels of 0.005° hold 5 × column + 10 × row - 50, from the south-west. */
  private static Imports people(String sectors, String... set) throws IOException {
    return Imports.of(sectors, set)
        .file(
            "demand",
            Files.readAllBytes(
                Path.of("../formats/src/test/resources/rasters/area-lzw-big-endian.tif")));
  }

  private static Imports lines(String features, String... set) {
    return Imports.of(SECTORS, set)
        .file("demand", "{\"type\": \"FeatureCollection\", \"features\": [" + features + "]}");
  }

  private static String feature(String properties, String type, String coordinates) {
    return "{\"properties\": {"
        + properties
        + "}, \"geometry\": {\"type\": \""
        + type
        + "\", \"coordinates\": "
        + coordinates
        + "}}";
  }

  private static double sum(List<Terminal> terminals, ToDoubleFunction<Terminal> value) {
    return terminals.stream().mapToDouble(value).sum();
  }

  @Test
  void eachPixelWithPeopleIsATerminalAndTheTotalIsKept() throws IOException {
    int[] counts =
        IntStream.range(0, 41 * 41)
            .map(k -> 5 * (k % 41) + 10 * (k / 41) - 50)
            .filter(count -> count > 0)
            .toArray();
    PlacedScenario placed = people(SECTORS, "total_erlangs=90").placed(0);
    List<Terminal> terminals = placed.scenario().terminals();
    assertThat(terminals)
        .hasSize(counts.length)
        .allSatisfy(
            t -> assertThat(t.spreadKm()).isCloseTo(Math.sqrt(0.5562 * 0.3581), within(1e-3)));
    assertThat(sum(terminals, Terminal::erlangs)).isCloseTo(90, within(1e-9));
    Terminal busiest = Collections.max(terminals, Comparator.comparingDouble(Terminal::erlangs));
    assertThat(busiest.erlangs()).isCloseTo(90.0 * 550 / Arrays.stream(counts).sum(), within(1e-9));
    assertThat(
            placed
                .plane()
                .orElseThrow()
                .toDegrees(new Point(busiest.xKm(), busiest.yKm()))
                .distance(new Point(10.15, 50.15)))
        .isLessThan(1e-6);

    List<Terminal> merged = people(SECTORS, "total_erlangs=90", "cell_km=3").scenario().terminals();
    assertThat(merged).hasSizeLessThan(60).allSatisfy(t -> assertThat(t.spreadKm()).isEqualTo(3));
    assertThat(sum(merged, Terminal::erlangs)).isCloseTo(90, within(1e-9));
    assertThat(sum(merged, t -> t.erlangs() * t.yKm()))
        .isCloseTo(sum(terminals, t -> t.erlangs() * t.yKm()), within(1e-3));
    assertThat(people(SECTORS, "bbox=10.038,50.048,10.062,50.052").scenario().terminals())
        .hasSize(5);
  }

  @Test
  void aRasterOfAnotherRegionIsRefused() throws IOException {
    people("lon,lat\n14,50\n").isRefusedWith("no people around the sectors");
    people("x,y\n500000,5540000\n").isRefusedWith("--crs");
  }

  @Test
  void linesShareTheTrafficByTheirLength() {
    // 0.01° of latitude is 1.1123 km here.
    List<Terminal> pieces =
        lines(
                feature(
                        "\"name\": \"main\"",
                        "LineString",
                        "[[10.04, 50.04], [10.04, 50.05, 120], [10.04, 50.07]]")
                    + ","
                    + feature(
                        "\"name\": \"main\"",
                        "MultiLineString",
                        "[[[10.06, 50.04], [10.06, 50.045]], [[10.06, 50.055], [10.06, 50.06]]]"),
                "total_erlangs=8")
            .scenario()
            .terminals();
    assertThat(pieces)
        .hasSize(17 + 3 + 3)
        .allSatisfy(t -> assertThat(t.spreadKm()).isBetween(0.18, 0.2));
    assertThat(sum(pieces, Terminal::spreadKm)).isCloseTo(4 * 1.1123, within(0.01));
    assertThat(sum(pieces, t -> t.xKm() < -1 ? t.erlangs() : 0)).isCloseTo(6, within(1e-3));
    assertThat(sum(pieces, Terminal::erlangs)).isCloseTo(8, within(1e-9));
  }

  @Test
  void aLinesOwnErlangsAreSpreadAlongItAndTheBoxCutsIt() {
    String features =
        feature("\"erlangs\": 10, \"height\": 4", "LineString", "[[10.05, 50], [10.05, 50.1]]")
            + ","
            + feature("\"erlangs\": 3", "Point", "[10.04, 50.05]");
    assertThat(lines(features).scenario().terminals().get(1).heightM()).isEqualTo(4);
    assertThat(sum(lines(features).scenario().terminals(), Terminal::erlangs))
        .isCloseTo(13, within(1e-9));
    assertThat(
            sum(
                lines(features, "bbox=10,50.025,11,50.075", "cell_km=0.02").scenario().terminals(),
                Terminal::erlangs))
        .isCloseTo(8, within(0.03));
    lines(feature("", "LineString", "[[10, 50], [10]]")).isRefusedWith("line 1", "two numbers");
    lines(feature("", "LineString", "[[10, 50], [10, 60]]"), "cell_km=0.001")
        .isRefusedWith("larger --cell-km");
  }
}
