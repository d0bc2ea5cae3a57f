package io.cellsweep.network.elevation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.cellsweep.formats.geo.DegreeTile;
import io.cellsweep.formats.geo.Point;
import io.cellsweep.model.Propagation;
import io.cellsweep.network.importing.Imports;
import io.cellsweep.network.scenario.PlacedScenario;
import io.cellsweep.network.scenario.ScenarioWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntBinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ElevationTest {
  /** The script in this folder says how GDAL made its files. */
  private static final Path RASTERS = Path.of("../formats/src/test/resources/rasters");

  private static final List<Point> ON_SLOPE =
      List.of(new Point(10.02, 50.03), new Point(10.071, 50.062));

  @TempDir Path folder;

  private static Imports network(Path elevation, List<Point> places, String... set) {
    return Imports.of(
            "lon,lat\n"
                + places.stream()
                    .map(p -> p.east() + "," + p.north() + "\n")
                    .collect(Collectors.joining()),
            "elevation=" + elevation)
        .set(set);
  }

  private static void assertHeights(
      Imports network, List<Point> places, ToDoubleFunction<Point> expectedM, double toleranceM) {
    PlacedScenario placed = network.placed(0);
    for (Point place : places) {
      Point km = placed.plane().orElseThrow().toKm(place);
      assertThat(placed.terrain().orElseThrow().heightM(km.east(), km.north()))
          .as(place.asDegrees())
          .isCloseTo(expectedM.applyAsDouble(place), within(toleranceM));
    }
  }

  private static double slopeM(Point place) {
    return 100 + 1000 * (place.east() - 10) + 2000 * (place.north() - 50);
  }

  /** Returns a tile whose heights are given by column and row. */
  private static byte[] tile(int side, IntBinaryOperator heightM) {
    ByteBuffer bytes = ByteBuffer.allocate(2 * side * side);
    for (int k = 0; k < side * side; k++) {
      bytes.putShort((short) heightM.applyAsInt(k % side, k / side));
    }
    return bytes.array();
  }

  private static byte[] zip(Map<String, byte[]> members) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> member : new TreeMap<>(members).entrySet()) {
        zip.putNextEntry(new ZipEntry(member.getKey()));
        zip.write(member.getValue());
      }
    }
    return bytes.toByteArray();
  }

  /** A shift by half a pixel would be 2.5 m or more. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "area-lzw-big-endian.tif",
        "point-tiled-bigtiff.tif",
        "scaled-uncompressed.tif",
        "sparse.tif",
        "utm-zstd.tif",
        "spelled-out-feet.tif",
        "mollweide.tif",
        "gauss-kruger.asc",
        "laea.asc"
      })
  void everyLayoutAndSystemGivesTheSameGround(String name) {
    assertHeights(network(RASTERS.resolve(name), ON_SLOPE), ON_SLOPE, ElevationTest::slopeM, 0.3);
  }

  @Test
  void whatCannotBeReadIsNamedWithTheFix() throws IOException {
    network(RASTERS.resolve("refused-lerc.tif"), ON_SLOPE)
        .isRefusedWith("LERC", "gdal_translate -co COMPRESS=DEFLATE");
    network(RASTERS.resolve("refused-no-system.tif"), ON_SLOPE)
        .isRefusedWith("names no coordinate system", "--set raster_crs=");
    assertHeights(
        network(RASTERS.resolve("refused-no-system.tif"), ON_SLOPE, "raster_crs=4326"),
        ON_SLOPE,
        ElevationTest::slopeM,
        0.01);
    network(
            Files.copy(RASTERS.resolve("laea.asc"), folder.resolve("alone.asc")),
            ON_SLOPE,
            "raster_crs=4326")
        .isRefusedWith("has degrees", "projected system");
    network(Files.write(folder.resolve("N50E010.hgt"), new byte[1000]), ON_SLOPE)
        .isRefusedWith("1,000 bytes", "2,884,802");
    network(Files.write(folder.resolve("hills.hgt"), tile(1201, (i, j) -> 0)), ON_SLOPE)
        .isRefusedWith("name it after its south-west corner");
    network(
            Files.writeString(
                folder.resolve("cut.asc"),
                Files.readString(RASTERS.resolve("laea.asc")).substring(0, 3000)),
            ON_SLOPE,
            "raster_crs=3035")
        .isRefusedWith("ncols times nrows");
    network(
            Files.write(
                folder.resolve("cut.tif"),
                Arrays.copyOf(Files.readAllBytes(RASTERS.resolve("utm-zstd.tif")), 1500)),
            ON_SLOPE)
        .isRefusedWith("cut.tif", "ends too early");
    network(Files.createDirectory(folder.resolve("empty")), ON_SLOPE)
        .isRefusedWith("holds no .hgt");
  }

  /**
   * Heights rise by 1 m for each 3 seconds eastwards and 2 m northwards, across four tiles that
   * meet at a corner.
   */
  @ParameterizedTest
  @CsvSource({"0, 52", "-71, -28", "20, 0", "180, -17"})
  void tilesJoinInEveryHemisphere(int lon, int lat) throws IOException {
    for (int k = 0; k < 4; k++) {
      int east = k % 2 - 1;
      int north = k / 2 - 1;
      String name = DegreeTile.at(new Point(lon + east + 0.5, lat + north + 0.5)) + ".hgt";
      byte[] bytes = tile(1201, (i, j) -> 4000 + 1200 * east + i + 2 * (1200 * north + 1200 - j));
      Files.write(
          folder.resolve(k == 0 ? name + ".zip" : name), k == 0 ? zip(Map.of(name, bytes)) : bytes);
    }
    Files.write(folder.resolve("N70E070.hgt"), new byte[3]); // Far tiles are not opened.
    List<Point> places =
        Stream.of(
                new Point(-0.0213, -0.0107),
                new Point(0.0171, 0.0203),
                new Point(0, 0.0002),
                new Point(-0.0001, 0.01))
            .map(step -> new Point(Math.IEEEremainder(lon + step.east(), 360), lat + step.north()))
            .toList();
    assertHeights(
        network(folder, places, "lat_lon=as-written"),
        places,
        p -> 4000 + 1200 * Math.IEEEremainder(p.east() - lon, 360) + 2400 * (p.north() - lat),
        0.02);
  }

  @Test
  void aFineTileKeepsItsOwnPixelsBesideACoarseOne() throws IOException {
    Path archive =
        Files.write(
            folder.resolve("both.zip"),
            zip(
                Map.of(
                    "a/N50E010.hgt",
                    tile(3601, (i, j) -> i == 30 && j == 1800 ? 900 : 100),
                    "a/n50e009.hgt",
                    tile(1201, (i, j) -> 100 + 1200 - i))));
    Point peak = new Point(10 + 30 / 3600.0, 50.5);
    assertHeights(
        network(archive, List.of(peak, new Point(9.99, 50.5))),
        List.of(peak, new Point(9.99, 50.5)),
        p -> p.equals(peak) ? 900 : 112,
        1);
  }

  @Test
  void aMissingTileIsRefusedByNameUnlessItIsSea() throws IOException {
    Path tile = Files.write(folder.resolve("N50E014.hgt"), tile(1201, (i, j) -> 200));
    List<Point> places = List.of(new Point(14.4, 50.02), new Point(14.42, 49.98));
    network(tile, places)
        .isRefusedWith("Add the tile N49E014", "--set sea_tiles=N49E014", "--bbox=14.", ",50,");
    network(tile, places, "sea_tiles=N49E013").isRefusedWith("N49E014");
    assertHeights(
        network(tile, places, "sea_tiles=n49e014"), places, p -> p.north() > 50 ? 200 : 0, 0);
    network(tile, List.of(new Point(-3.1, 55.2)))
        .isRefusedWith("does not reach the network", "N55W004");
    assertThat(network(tile, List.of(new Point(14.4, 50.001))).notes())
        .contains("go on into the tile N49E014");
  }

  @Test
  void aTileBetweenTwoSitesIsNeededToo() throws IOException {
    for (String name : List.of("N50E013.hgt", "N50E015.hgt")) {
      Files.write(folder.resolve(name), tile(1201, (i, j) -> 200));
    }
    network(folder, List.of(new Point(13.99, 50.5), new Point(15.01, 50.5)), "cell_km=5")
        .isRefusedWith("Add the tile N50E014;");
  }

  @Test
  void voidsAreFilledAndCountedAndLandBelowTheSeaStays() throws IOException {
    Path tile =
        Files.write(
            folder.resolve("N50E010.hgt"),
            tile(1201, (i, j) -> Math.abs(i - 600) < 3 && Math.abs(j - 600) < 3 ? -32768 : -20));
    List<Point> places = List.of(new Point(10.5, 50.5), new Point(10.502, 50.5));
    assertHeights(network(tile, places), places, p -> -20, 0);
    assertThat(network(tile, places).notes()).contains("25 void pixels");
    network(Files.write(tile, tile(1201, (i, j) -> -32768)), places)
        .isRefusedWith("all its pixels");
  }

  @Test
  void rastersThatDisagreeAreRefused() throws IOException {
    Files.write(folder.resolve("N50E010.other.hgt"), tile(1201, (i, j) -> 200));
    Files.write(folder.resolve("N50E010.hgt"), tile(1201, (i, j) -> 3000));
    network(folder, ON_SLOPE).isRefusedWith("N50E010.other.hgt", "N50E010.hgt", "differ by");
  }

  @Test
  void aWrittenScenarioPredictsTheSameWithoutTheRaster() {
    Imports imported =
        network(RASTERS.resolve("utm-zstd.tif"), ON_SLOPE, "clutter_m=7", "path_loss_slope_db=3");
    Imports read = Imports.ofScenario(imported.json());
    assertThat(read.json()).isEqualTo(imported.json());
    assertThat(read.scenario().receivedDbm(0)).isEqualTo(imported.scenario().receivedDbm(0));
    assertThat(Imports.ofScenario(imported.json(), "clutter_m=20").scenario().receivedDbm(0)[0])
        .isLessThan(read.scenario().receivedDbm(0)[0] - 3);
    Imports.ofScenario(imported.json().replaceFirst("\"x_km\":[^,]*", "\"x_km\":80"))
        .isRefusedWith("lies outside", "--set elevation=");
    Imports.ofScenario(imported.json().replaceFirst("\"lat\":[^,]*", "\"lat\":51"))
        .isRefusedWith("do not cover");
  }

  @Test
  void aModelThatAFileCannotHoldIsNeverWrittenAsHata() {
    PlacedScenario placed = Imports.of("lon,lat\n10,50\n").placed(0);
    PlacedScenario other =
        placed.with(
            placed.scenario().toBuilder()
                .propagation(Propagation.of(radio -> (base, mobile, km) -> 100))
                .build());
    assertThatThrownBy(() -> ScenarioWriter.write(other, Optional.empty(), Optional.empty()))
        .hasMessageContaining("Hata");
  }

  @Test
  void aNetworkWithoutAPlaceIsToldHowToGetOne() {
    String elevation = "elevation=" + RASTERS.resolve("sparse.tif");
    Imports.of("x,y\n500000,5540000\n", elevation).isRefusedWith("--crs");
    Imports random = new Imports().set(elevation, "side_km=3");
    random.isRefusedWith("origin_lat and origin_lon");
    assertThat(
            random
                .set("origin_lat=50.02", "origin_lon=10.01")
                .placed(0)
                .terrain()
                .orElseThrow()
                .heightM(0, 0))
        .isCloseTo(150, within(0.01));
  }

  @Test
  void openVoidsInASeaTileAreSeaAndEnclosedOnesAreFilled() throws IOException {
    Path tile =
        Files.write(
            folder.resolve("N50E010.hgt"),
            tile(1201, (i, j) -> i > 610 || (i == 600 && j == 600) ? -32768 : 80));
    List<Point> places = List.of(new Point(10.5, 50.5), new Point(10.52, 50.5));
    assertThat(network(tile, places).notes())
        .contains("warning: so many voids may be sea", "--set sea_tiles=N50E010");
    assertHeights(
        network(tile, places, "sea_tiles=N50E010"), places, p -> p.east() > 10.51 ? 0 : 80, 0);
  }

  @Test
  void aFarCoarserRasterHidesNoMissingTile() throws IOException {
    Files.write(folder.resolve("N50E010.hgt"), tile(1201, (i, j) -> 200));
    Files.writeString(
        folder.resolve("world.asc"),
        "ncols 2\nnrows 2\nxllcorner 9\nyllcorner 49\ncellsize 1\n210 210\n210 210\n");
    network(folder, List.of(new Point(10.4, 50.02), new Point(10.4, 49.98)), "raster_crs=4326")
        .isRefusedWith("N49E010");
    assertThat(network(folder, ON_SLOPE, "raster_crs=4326").notes())
        .contains("skipped  world.asc", "far coarser");
    network(
            Files.write(
                folder.resolve("N50E010.hgt"),
                tile(1201, (i, j) -> Short.reverseBytes((short) (100 + i + j)))),
            ON_SLOPE)
        .isRefusedWith("bytes swapped");
  }
}
