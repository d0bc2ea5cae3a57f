package io.cellsweep.job.cli.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.cellsweep.formats.geo.Point;
import io.cellsweep.job.Cli;
import io.cellsweep.job.Ridge;
import io.cellsweep.model.Scenario;
import io.cellsweep.model.Terminal;
import io.cellsweep.network.scenario.PlacedScenario;
import io.cellsweep.network.settings.Assignment;
import io.cellsweep.network.settings.Settings;
import io.cellsweep.planner.task.Loader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TerrainCommandsTest {
  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Path imported(Object... options) throws IOException {
    Path scenario = folder.resolve("scenario.json");
    Cli.run(
            Stream.concat(
                    Stream.of(
                        "import",
                        "--sectors",
                        write("sectors.csv", Ridge.SECTORS),
                        "--out",
                        scenario),
                    Stream.of(options))
                .toArray())
        .expect(0);
    return scenario;
  }

  private static Scenario read(Path scenario, String... set) {
    return Loader.problemOnMap(scenario, Assignment.toSettings(List.of(set)), note -> {})
        .placed()
        .scenario();
  }

  @Test
  void predictedPowersReadBackAsTheSameNetwork() throws IOException {
    Path scenario =
        imported(
            "--set",
            "eirp_dbm=80",
            "--set",
            "shadowing_db=6",
            "--demand",
            write("demand.csv", "id,lon,lat\n=foot,10.47,50.5\n\"a,b\",10.49,50.505\n"));
    String elevation = "elevation=" + Ridge.write(folder, 150);
    Path powers = folder.resolve("powers.csv");
    assertThat(Cli.run("predict", scenario, "--set", elevation, "--out", powers).expect(0).out())
        .contains("P.1812", "above ground", "4 rows");
    assertThat(Files.readString(powers)).startsWith("sector,terminal,dbm\n<b>west,'=foot,");
    for (int t = 0; t < 2; t++) {
      assertThat(read(scenario, "received_power=" + powers).receivedDbm(t))
          .containsExactly(read(scenario, elevation).receivedDbm(t), within(1e-4));
    }
    assertThat(read(scenario, elevation).receivedDbm(1)[1])
        .as("behind the ridge")
        .isLessThan(
            read(scenario, "elevation=" + Ridge.write(folder.resolve("flat"), 0)).receivedDbm(1)[1]
                - 10);
    assertThat(Cli.run("predict", scenario, "--strongest", 1, "--out", powers).expect(0).out())
        .contains("2 rows");
    assertThat(
            Cli.run(
                    "predict",
                    scenario,
                    "--set",
                    elevation,
                    "--set",
                    "received_power=" + powers,
                    "--out",
                    folder.resolve("both.csv"))
                .expect(2)
                .err())
        .contains("remove one of the two");
  }

  /**
   * Returns the rows of a drive test on which the scenario's sectors are 9 dB weaker than
   * predicted.
   */
  private static String drive(Path scenario, DoubleFunction<String> reading) {
    PlacedScenario placed = Loader.problemOnMap(scenario, Settings.NONE, note -> {}).placed();
    Function<Terminal, double[]> dbm =
        placed
            .scenario()
            .propagation()
            .over(placed.scenario().radio(), placed.scenario().sectors());
    Random random = new Random(2);
    return IntStream.range(0, 600)
        .mapToObj(
            k -> {
              Terminal at =
                  Terminal.builder("M")
                      .heightM(placed.scenario().terminals().get(0).heightM())
                      .xKm(-4 + 4 * random.nextDouble())
                      .yKm(random.nextDouble() - 0.5)
                      .build();
              Point degrees = placed.plane().orElseThrow().toDegrees(new Point(at.xKm(), at.yKm()));
              int j = at.xKm() < -2 ? 0 : 1;
              return degrees.north()
                  + ","
                  + degrees.east()
                  + ","
                  + placed.scenario().sectors().get(j).id()
                  + ","
                  + reading.apply(dbm.apply(at)[j] - 9 + 3 * random.nextGaussian())
                  + "\n";
            })
        .collect(Collectors.joining());
  }

  @Test
  void aCalibratedScenarioKeepsItsTerrainAndMeetsTheMeasurements() throws IOException {
    Path scenario =
        imported("--elevation", Ridge.write(folder, 150), "--set", "terminal_height_m=4");
    Path drive =
        write(
            "drive.csv",
            "Latitude,Longitude,Serving Cell,RxLev (dBm)\n"
                + drive(scenario, Double::toString)
                + "50.5,10.5,foreign,-80\n50.5,10.5,east,-999\n50.5,10.5,east,No Service\n");
    Path tuned = folder.resolve("tuned.json");
    Cli run = Cli.run("calibrate", scenario, drive, "--out", tuned, "--json").expect(0);
    JsonNode json = new ObjectMapper().readTree(run.out());
    assertThat(run.err())
        .contains("no cell of the scenario (1 row: line 602)", "dBm (2 rows: lines 603, 604)");
    assertThat(json.get("rms_before_db").asDouble()).isCloseTo(Math.hypot(9, 3), within(0.4));
    assertThat(json.get("rms_after_db").asDouble()).isCloseTo(3, within(0.3));
    assertThat(read(tuned).radio().shadowingDb()).isEqualTo(json.get("shadowing_db").asDouble());
    assertThat(read(tuned, "shadowing_db=0").receivedDbm(3)[0])
        .isCloseTo(read(scenario).receivedDbm(3)[0] - 9, within(1.0));
    assertThat(folder.resolve("tuned-calibration.html")).isNotEmptyFile();
    assertThat(Cli.run("calibrate", scenario, drive, "--out", drive).expect(2).err())
        .contains("would replace the input");
  }

  @Test
  void rxlevIsReadInItsOwnSteps() throws IOException {
    Path scenario = imported("--set", "environment=open", "--set", "eirp_dbm=25");
    String rows =
        drive(
            scenario,
            dbm -> Integer.toString((int) Math.max(0, Math.min(63, Math.floor(dbm + 111)))));
    JsonNode json =
        new ObjectMapper()
            .readTree(
                Cli.run(
                        "calibrate",
                        scenario,
                        write("drive.csv", "lat,lon,ci,RXLEV\n" + rows),
                        "--json")
                    .expect(0)
                    .out());
    assertThat(json.get("path_loss_offset_db").asDouble()).isCloseTo(9, within(0.4));
    assertThat(
            Cli.run("calibrate", scenario, write("drive.csv", "lat,lon,ci,level\n" + rows))
                .expect(2)
                .err())
        .contains("line 2", "RXLEV", "--column loss=level");
  }

  @Test
  void aSlippedDecimalPointIsFoundWhereverItShows() throws IOException {
    Path sectors =
        write("slipped.csv", "id,lat,lon\nA,-8.068,-3.4892\nB,-8.075,-3.4894\nC,-8.076,-34.908\n");
    Path scenario = folder.resolve("slipped.json");
    assertThat(Cli.run("import", "--sectors", sectors, "--out", scenario).expect(2).err())
        .contains("line 4", "lines 2, 3", "-3.4894 may mean -34.894")
        .doesNotContain("--bbox");
    Cli.run("import", "--sectors", sectors, "--bbox=-4,-9,-3,-8", "--out", scenario).expect(0);
    assertThat(
            Cli.run(
                    "calibrate",
                    scenario,
                    write("drive.csv", "lat,lon,cell,loss\n-8.077,-34.899,A,130\n"))
                .expect(2)
                .err())
        .contains("line 2", "sector A", "-3.4892 may mean -34.892");
  }

  @Test
  void measurementsThatFitNoSectorAreRefused() throws IOException {
    Path scenario = imported();
    assertThat(
            Cli.run("calibrate", scenario, write("a.csv", "lat,lon,loss\n50.5,10.5,120\n"))
                .expect(2)
                .err())
        .contains("--column sector=COLUMN");
    assertThat(
            Cli.run(
                    "calibrate",
                    scenario,
                    write("b.csv", "lat,lon,cell,loss\n50.5,10.5,north,120\n"))
                .expect(2)
                .err())
        .contains("north", "east");
    assertThat(
            Cli.run("calibrate", scenario, write("c.csv", "lat,lon,cell\n50.5,10.5,east\n"))
                .expect(2)
                .err())
        .contains("received_dbm=COLUMN or loss=COLUMN");
  }
}
