package io.cellsweep.network.importing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.cellsweep.formats.band.ChannelArrangement;
import io.cellsweep.model.Scenario;
import io.cellsweep.model.Sector;
import io.cellsweep.model.Terminal;
import io.cellsweep.network.scenario.ScenarioWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;

class RadioInputsTest {
  private static final String SECTORS =
      "id,x_km,y_km,azimuth,height_m,eirp_dbm\nA,0,0,0,31.5,50\nB,5,0,,31.5,50\n";
  private static final String DEMAND =
      "id,x_km,y_km,erlangs\nahead,0,1,1\nright,1,0,1\nleft,-1,0,1\n";
  private static final String MSI =
      """
      NAME Test panel
      GAIN\t15 dBd
      HORIZONTAL 4
      0 0
      90 10
      180 30
      270 20
      VERTICAL 4
      0 0
      10 10,0
      180 30
      350 5
      """;

  /** Returns what sector A loses towards each terminal, against an omnidirectional antenna. */
  private static double[] lossDb(Imports imports) {
    Scenario scenario = imports.file("demand", DEMAND).scenario();
    Scenario round =
        Imports.of(SECTORS.replace("A,0,0,0", "A,0,0,")).file("demand", DEMAND).scenario();
    return IntStream.range(0, 3)
        .mapToDouble(t -> round.receivedDbm(t)[0] - scenario.receivedDbm(t)[0])
        .toArray();
  }

  @Test
  void aPatternRunsClockwiseAndDownwardsAndTilts() {
    double below = Math.toDegrees(Math.atan(0.03));
    assertThat(lossDb(Imports.of(SECTORS).file("antennas", MSI)))
        .containsExactly(new double[] {below, 10 + below, 20 + below}, within(1e-6));
    assertThat(lossDb(Imports.of(SECTORS, "downtilt_deg=6").file("antennas", MSI))[0])
        .isCloseTo(0.5 * (6 - below), within(1e-6));
  }

  @Test
  void sectorsNameTheirPatternsInAnArchive() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (String name : List.of("set/One.msi", "set/two.PLN")) {
        zip.putNextEntry(new ZipEntry(name));
        zip.write(MSI.replace("15 dBd", name.contains("One") ? "15" : "12 dBi").getBytes(UTF_8));
      }
    }
    String table =
        "id,x_km,y_km,azimuth,tx_power_dbm,antenna\nA,0,0,0,40,one\nB,2,0,0,40,TWO.pln\n";
    assertThat(Imports.of(table).file("antennas", bytes.toByteArray()).sectors())
        .extracting(Sector::eirpDbm)
        .containsExactly(57.15, 52.0);
    Imports.of(table + "C,4,0,0,40,twoo")
        .file("antennas", bytes.toByteArray())
        .isRefusedWith("line 4", "did you mean 'two'");
  }

  @Test
  void aDamagedPatternIsRefused() {
    Imports.of(SECTORS)
        .file("antennas", MSI.replace("350 5\n", ""))
        .isRefusedWith("line 8", "announces 4 points and 3 follow");
    Imports.of(SECTORS).file("antennas", MSI.replace("90 10", "90 ten")).isRefusedWith("line 5");
    Imports.of(SECTORS).file("antennas", SECTORS).isRefusedWith("HORIZONTAL");
  }

  @Test
  void measuredPowerReplacesTheFormula() {
    String powers = "sector,terminal,dBm\nA,ahead,-70\nb,ahead,-75.5\nB,right,-80\n";
    Scenario scenario =
        Imports.of(SECTORS).file("demand", DEMAND).file("received_power", powers).scenario();
    assertThat(scenario.receivedDbm(0)).containsExactly(-70, -75.5);
    assertThat(scenario.candidates(1)).containsExactly(1);
    assertThat(scenario.candidates(2)).isEmpty();
    assertThat(Imports.of(SECTORS).file("received_power", powers).scenario().terminals())
        .extracting(Terminal::id)
        .containsExactly("ahead", "right");
    Imports.of(SECTORS)
        .file("demand", DEMAND)
        .file("received_power", powers + "A,lefty,-90")
        .isRefusedWith("line 5", "did you mean 'left'");
  }

  @Test
  void eachTopologyOfAFixedNetworkHasItsOwnShadowing() {
    Imports shadowed = Imports.of(SECTORS, "shadowing_db=8").file("demand", DEMAND);
    double[] second = shadowed.placed(1).scenario().receivedDbm(0);
    assertThat(second)
        .isEqualTo(shadowed.placed(1).scenario().receivedDbm(0))
        .isNotEqualTo(shadowed.placed(0).scenario().receivedDbm(0));
    String exported = ScenarioWriter.write(shadowed.placed(1), Optional.empty(), Optional.empty());
    assertThat(Imports.ofScenario(exported).scenario().receivedDbm(0)).isEqualTo(second);
  }

  @Test
  void presetsHaveTheStandardsBandsAndProtection() {
    ChannelArrangement gsm = Imports.of(SECTORS, "preset=gsm").placed(0).arrangement();
    assertThat(gsm.describe()).isEqualTo("124 channels from 935.2 to 959.8 MHz (ARFCN 1 to 124)");
    assertThat(gsm.radio().circuits(2)).isEqualTo(15);
    assertThat(gsm.radio().cirDb()).isEqualTo(9);
    assertThat(
            Arrays.stream(gsm.radio().leakageByDistance())
                .map(share -> Math.rint(-10 * Math.log10(share)) + 0.0))
        .containsExactly(0.0, 18.0, 50.0);
    assertThat(Imports.of(SECTORS, "preset=gsm-r").placed(0).arrangement().describe())
        .isEqualTo("19 channels from 921.2 to 924.8 MHz (ARFCN 955 to 973)");
    Scenario split = Imports.of(SECTORS, "preset=gsm", "arfcns=1022-1023,0,3").scenario();
    assertThat(split.radio().channelCount()).isEqualTo(6);
    assertThat(split.channelRules().blockedChannels()).containsExactly(3, 4);
  }
}
