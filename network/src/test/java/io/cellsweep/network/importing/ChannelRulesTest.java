package io.cellsweep.network.importing;

import static org.assertj.core.api.Assertions.assertThat;

import io.cellsweep.model.Scenario;
import io.cellsweep.model.Sector;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChannelRulesTest {
  private static final String SECTORS =
      """
      id,site,lat,lon,azimuth,BCCH,TCH1,TCH2,pinned_arfcns,blocked_arfcns,min_trx,max_trx
      A,P,50,10,0,11,15,,11,17-18,1,3
      B,P,50,10,180,13,-,,,,,
      """;

  private static Imports network(String... more) {
    return Imports.of(SECTORS, "preset=gsm", "arfcns=11-20").set(more);
  }

  @Test
  void columnsBecomeRules() {
    Sector a = network().sectors().get(0);
    assertThat(List.of(a.onAirChannels(), a.pinnedChannels(), a.blockedChannels()))
        .containsExactly(List.of(0, 4), List.of(0), List.of(6, 7));
    assertThat(a.minChannels()).isEqualTo(1);
    assertThat(a.maxChannels()).hasValue(3);
  }

  @Test
  void aTableMayHaveARowForEachCarrier() {
    String table =
        "cell,x,y,azimuth,arfcn,pinned_arfcns\nA,0,0,90,5,\nA,0,0,90,9,9\nB,900,0,0,7,\n";
    for (Imports imports :
        List.of(
            Imports.of(table),
            Imports.of(table.replace("A,0,0,90,9", "A2,0,0,90,9"), "twins=merge"))) {
      assertThat(imports.set("preset=gsm").sectors())
          .extracting(sector -> sector.id() + sector.onAirChannels() + sector.pinnedChannels())
          .containsExactly("A[4, 8][8]", "B[6][]");
    }
  }

  @Test
  void aScenarioFileKeepsEverything() {
    String json =
        network(
                "blocked_arfcns=20",
                "min_site_spacing_khz=400",
                "min_sector_spacing_khz=600",
                "max_retunes=2",
                "shadowing_db=4",
                "downtilt_deg=3")
            .file("antennas", "HORIZONTAL 2\n0 0\n180 20\nVERTICAL 1\n0 0")
            .file("received_power", "sector,terminal,dbm\nA,T,-70")
            .json();
    assertThat(json)
        .contains(
            "\"origin\"",
            "\"max_retunes\"",
            "\"horizontal_db\"",
            "\"received_dbm\"",
            "\"on_air_channels\":[0,4]");
    assertThat(Imports.ofScenario(json).json()).isEqualTo(json);
  }

  @Test
  void carriersKeepTheirFrequencyOnAnotherRaster() {
    String json = network("blocked_arfcns=20").json();
    Scenario fine = Imports.ofScenario(json, "separation_khz=100").scenario();
    assertThat(fine.sectors().get(0).onAirChannels()).containsExactly(0, 8);
    assertThat(fine.channelRules().blockedChannels()).containsExactly(17, 18);
    assertThat(Imports.ofScenario(json, "arfcns=1-20").sectors().get(0).pinnedChannels())
        .containsExactly(10);
    Imports.ofScenario(json, "separation_khz=300").isRefusedWith("between two channels");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cell,arfcn\nA,12\nA,16\n",
        "Sector;ARFCNs\nA;12, 16\n",
        "sector,frequency (MHz)\nA,937.4 938.2\n",
        "sector,channels\nA,1 5\nB,\n",
        "{\"separation_khz\": 100, \"first_channel_mhz\": 937, \"channels\": {\"A\": [4, 12]}}"
      })
  void thePlanOnAirComesInManyForms(String file) {
    assertThat(network().file("on_air", file).sectors())
        .extracting(Sector::onAirChannels)
        .containsExactly(List.of(1, 5), List.of());
  }

  @Test
  void contradictionsAreNamedWithTheirArfcns() {
    network("blocked_arfcns=11").isRefusedWith("sector A", "(ARFCN 11) is both pinned and blocked");
    Imports.of(
            "lat,lon,azimuth\n50,10,0\n50,10,180",
            "preset=gsm",
            "blocked_arfcns=3-124",
            "min_channels=1",
            "min_site_spacing_khz=400")
        .isRefusedWith("hold only 1");
    network("blocked_arfcns=13,15", "max_retunes=1").isRefusedWith("force 2 changes");
    Imports.of(SECTORS, "preset=gsm", "arfcns=12-20")
        .isRefusedWith("line 2: ARFCN 11 is outside the band");
    Imports.of("lat,lon\n50,10", "max_retunes=3").isRefusedWith("on_air");
  }
}
