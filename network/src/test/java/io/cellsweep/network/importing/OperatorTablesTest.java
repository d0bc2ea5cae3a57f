package io.cellsweep.network.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import io.cellsweep.formats.table.Notes;
import io.cellsweep.model.Sector;
import io.cellsweep.network.scenario.PlacedScenario;
import io.cellsweep.radio.ParametricAntenna;
import java.nio.charset.Charset;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Names, bands, carriers and units as operators and their tools write them. */
class OperatorTablesTest {
  private static List<String> ids(Imports table) {
    return table.sectors().stream().map(Sector::id).toList();
  }

  private static List<List<Integer>> onAir(Imports table) {
    PlacedScenario placed = table.placed(0);
    return placed.scenario().sectors().stream()
        .map(
            sector ->
                sector.onAirChannels().stream()
                    .map(channel -> placed.arrangement().arfcn(channel).orElseThrow())
                    .toList())
        .toList();
  }

  private static double kmApart(Imports table) {
    List<Sector> sectors = table.sectors();
    return Math.hypot(
        sectors.get(0).xKm() - sectors.get(1).xKm(), sectors.get(0).yKm() - sectors.get(1).yKm());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Cell Name,Frequency of BCCH,Non-Main BCCH Frequency List,lat,lon\nA,6,2&40,50,8\n",
        "Cell Name,TRX ID,Frequency,Is Main BCCH TRX,lat,lon\nA,0,2,NO,50,8\nA,1,6,YES,50,8\nA,2,40,NO,50,8\n",
        "Cell,ARFCN,TCH_ARFCN_1,TCH_ARFCN_2,TCH_ARFCN_3,Lat,Lon\nA,6,2,40,-1,50,8\n",
        "小区名称 / Cell,BCCH,TCH频率,纬度 / Latitude,经度 / Longitude\nA,6,2、40,50,8\n",
        "<kml><Placemark><name>A</name><description><![CDATA[BCCH: 6<br>TCH: 2<br>TCH: 40]]></description><ExtendedData><Data name='Vendor'><value>x</value></Data></ExtendedData><Point><coordinates>8,50</coordinates></Point></Placemark></kml>",
        "<kml><Placemark><name>A</name><description>BCCH: 6, TCH: 2, 40</description><Point><coordinates>8,50</coordinates></Point></Placemark></kml>",
        "<kml><Placemark><name>A</name><description><![CDATA[<table><tr><th>BCCH</th><th>TCH</th></tr><tr><td>6</td><td>2 40</td></tr></table>]]></description><Point><coordinates>8,50</coordinates></Point></Placemark></kml>"
      })
  void eachToolsWayOfListingCarriersGivesTheSameCell(String text) {
    Imports table = Imports.of(text, "preset=gsm", "caller_model=field");
    assertThat(onAir(table)).containsExactly(List.of(2, 6, 40));
    assertThat(table.placed(0).scenario().gsmRules().orElseThrow().onAir().get("A").bcch())
        .hasValue(5);
  }

  @Test
  void hemispheresInRussianAndSpanishAreRead() {
    assertThat(kmApart(Imports.of("Широта;Долгота\n0°30' с.ш.;1°0' з.д.\n0°30' ю.ш.;1°0' з.д.\n")))
        .isCloseTo(110.6, within(0.1));
    assertThat(kmApart(Imports.of("Latitud;Longitud\n0°0'N;0°30'O\n0°0'N;0°30'E\n")))
        .isCloseTo(111.3, within(0.1));
  }

  @Test
  void aNameThatSeemsASitesMayBeItsCells() {
    assertThat(
            ids(Imports.of("BCF ID,BTS Name,lat,lon,azimuth\n1,MUC1A,50,8,0\n1,MUC1B,50,8,180\n")))
        .containsExactly("MUC1A", "MUC1B");
  }

  @Test
  void aUniqueNameWins() {
    String rows = "\n1,Oak,N,50,8,0\n2,Elm,N,50,8,180\n1,Ash,S,50.1,8,0\n";
    assertThat(ids(Imports.of("cellId,Cell Name,site,lat,lon,azimuth" + rows)))
        .containsExactly("Oak", "Elm", "Ash");
    assertThat(
            ids(
                Imports.of(
                    "cellId,Cell Name,site,lat,lon,azimuth" + rows, "sector_columns=id=cellId")))
        .containsExactly("N-1", "N-2", "S-1");
    assertThat(ids(Imports.of("name,ci,lat,lon,azimuth\nMill,11,50,8,0\nMill,12,50,8,180\n")))
        .containsExactly("11", "12");
    assertThat(ids(Imports.of("cell,mcc,mnc,lac,lat,lon\nOak,262,1,7,50,8\n")))
        .containsExactly("Oak");
    assertThat(
            ids(
                Imports.of(
                    "Street,Kennung,lat,lon\nHigh Street 1,K-17,50,8\nLow Road 2,K-18,50.1,8\n")))
        .containsExactly("K-17", "K-18");
  }

  @Test
  void otherTablesMayUseACellsNumberAndNameAnInactiveCell() {
    Imports table =
        Imports.of(
                "ci,cell name,lat,lon,active\n11,Oak,50,8,yes\n12,Elm,50.1,8,yes\n13,Ash,50.2,8,no\n",
                "preset=gsm")
            .file("on_air", "cell,bcch\n11,5\n12,9\n13,20\n");
    assertThat(ids(table)).containsExactly("Oak", "Elm");
    assertThat(onAir(table)).containsExactly(List.of(5), List.of(9));
  }

  @ParameterizedTest
  @CsvSource({"SECTOR_A,SECTOR_B", "Secteur 1,Secteur 2", "North,South", "I,II", "front,back"})
  void labelsThatRepeatOnEachSiteAreNamedBySite(String first, String second) {
    assertThat(
            ids(
                Imports.of(
                    "site,cell,lat,lon,azimuth\nP,%1$s,50,8,0\nP,%2$s,50,8,180\nQ,%1$s,51,8,0\nQ,%2$s,51,8,180\n"
                        .formatted(first, second))))
        .containsExactly("P-" + first, "P-" + second, "Q-" + first, "Q-" + second);
  }

  @Test
  void spellingsOfASiteAtOnePositionAreOneSite() {
    Imports table =
        Imports.of(
            "site,lat,lon,azimuth\nMühle 07,50,8,0\nMUHLE_7,50.0001,8,120\nmühle7,51,8,0\nS1-1,52,8,0\nS11,52,8,90\n");
    assertThat(table.sectors())
        .extracting(Sector::site)
        .containsExactly("Mühle 07", "Mühle 07", "mühle7", "S1-1", "S11");
    assertThat(table.notes())
        .contains(
            "differs only in spelling",
            "(1 row: line 3)",
            "warning: sectors.in: another site stands at the same position");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1800M|1800",
        "DCS|1800",
        "L18|1800",
        "2.1G|2100",
        "1,8 GHz|1800",
        "U21|2100",
        "G9|900",
        "E-GSM|900",
        "PCS|1900",
        "GSM_850|850",
        "B3|1800",
        "Band 20|800",
        "n78|3500",
        "LTE FDD 2600|2600",
        "0.9|900",
        "1800 МГц|1800",
        "GSM1800MHz|1800",
        "Macro D1800|1800"
      })
  void bandsAreReadAsPeopleWriteThem(String band, double mhz) {
    Imports table = Imports.of("lat;lon;band\n50;8;" + band + "\n");
    assertThat(table.scenario().radio().frequencyMhz()).isEqualTo(mhz);
    assertThat(table.notes()).doesNotContain("warning");
  }

  @Test
  void aBandThatIsNotUnderstoodOrContradictedIsReported() {
    assertThat(Imports.of("lat,lon,band\n50,8,high\n51,8,2\n").notes())
        .contains("warning: sectors.in: band is 'high'", "band is '2'");
    Imports wrong = Imports.of("lat,lon,band,bcch\n50,8,900,600\n", "preset=gsm");
    assertThat(onAir(wrong)).containsExactly(List.of(600));
    assertThat(wrong.notes()).contains("its band is 900 but its ARFCNs lie at 1800");
  }

  @ParameterizedTest
  @CsvSource({
    "gsm,610,1805.2,374",
    "gsm,130,869.2,124",
    "gsm,1000,925.2,174",
    "gsm,945,918.2,209",
    "gsm-r,945,918.2,34",
    "gsm-r,960,921.2,19",
    "er-gsm,960,918.2,34"
  })
  void theBandFollowsFromTheArfcns(String preset, int bcch, double firstMhz, int channels) {
    Imports table = Imports.of("lat,lon,bcch\n50,8," + bcch + "\n", "preset=" + preset);
    assertThat(table.placed(0).arrangement().mhz(0)).isEqualTo(firstMhz);
    assertThat(table.scenario().radio().channelCount()).isEqualTo(channels);
    assertThat(onAir(table)).containsExactly(List.of(bcch));
  }

  @Test
  void aDualBandTableIsTakenOneBandAtATime() {
    String table = "cell,lat,lon,bcch,tch\nlow,50,8,10,\nhigh,50.1,8,600,610\nboth,50.2,8,20,620\n";
    Imports.of(table, "preset=gsm").isRefusedWith("2 bands", "--band 900");
    assertThat(onAir(Imports.of(table, "preset=gsm", "band=900")))
        .containsExactly(List.of(10), List.of(20));
    assertThat(onAir(Imports.of(table, "preset=gsm", "band=DCS")))
        .containsExactly(List.of(600, 610), List.of(620));
    assertThat(Imports.of(table, "preset=gsm", "band=1900").placed(0).arrangement().mhz(0))
        .isEqualTo(1930.2);
    assertThat(
            ids(
                Imports.of(
                    "cell,lat,lon,band\nA,50,8,GSM\nB,51,8,DCS\nC,52,8,GSM900/1800\n", "band=900")))
        .containsExactly("A", "C");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "bcch,trx_frequencies",
        "BCCH,Channels",
        "bcchno,dchno_1",
        "bcchArfcn,tchArfcn",
        "BCCH频点,TCH频点",
        "BCCH,Frequency",
        "Canal BCCH,Canaux TCH"
      })
  void carriersAreFoundInSeveralColumns(String headers) {
    assertThat(onAir(Imports.of("lat,lon," + headers + "\n50,8,10,60;80\n", "preset=gsm")))
        .containsExactly(List.of(10, 60, 80));
  }

  @Test
  void aRowForEachTransceiverMakesOneCell() {
    Imports huawei =
        Imports.of(
            "CELLID,CELLNAME,BTSNAME,lat,lon,FREQ,ISMAINBCCH,ACTSTATUS\n0,Oak,N,50,8,31,NO,ACTIVATED\n0,Oak,N,50,8,40,YES,ACTIVATED\n0,Oak,N,50,8,50,NO,DEACTIVATED\n",
            "preset=gsm",
            "caller_model=field");
    assertThat(onAir(huawei)).containsExactly(List.of(31, 40));
    assertThat(huawei.json()).contains("\"id\":\"Oak\"", "\"on_air_bcch_arfcn\":40");
  }

  @Test
  void aSkippedColumnThatMayMatterGetsAWarningWhoseAdviceKeepsTheRest() {
    String table =
        "lat,lon,bcch,Pool,Sens,Status,Built\n50,8,10,60 80,30,live,1999\n50,8,14,64 84,270,planned,2004\n";
    assertThat(Imports.of(table, "preset=gsm").notes().lines().filter(Notes::isWarning))
        .satisfiesExactly(
            line ->
                assertThat(line)
                    .contains(
                        "'Pool' looks like carriers",
                        "--column on_air_arfcns=bcch+Pool",
                        "--column ignore=Pool"),
            line ->
                assertThat(line).contains("'Sens' looks like a direction", "--column azimuth=Sens"),
            line ->
                assertThat(line).contains("'Status' looks like a flag", "--column active=Status"));
    Imports advised =
        Imports.of(
            table,
            "preset=gsm",
            "sector_columns=[on_air_arfcns=bcch+Pool, ignore=Sens, active=Status]");
    assertThat(onAir(advised)).containsExactly(List.of(10, 60, 80));
    assertThat(advised.notes()).doesNotContain("warning");
  }

  @Test
  void aFlagIsNeverGuessedAndAFilterOnItGoesFirst() {
    Imports.of("cell,lat,lon,active\nA,50,8,maybe\n")
        .isRefusedWith("line 2", "yes or no", "active=none");
    assertThat(
            ids(
                Imports.of(
                    "cell,lat,lon,active\nA,50,8,true\nB,51,8,false\n", "row_filter=active=false")))
        .containsExactly("B");
  }

  @Test
  void offsetsMoveASectorFromItsSite() {
    Imports atoll =
        Imports.of("Site\tTransmitter\tDX (m)\tDY (m)\nN\tN_1\t300\t0\nN\tN_2\t0\t-400\n")
            .file("site_table", "Name\tLongitude\tLatitude\nN\t8\t50\n");
    assertThat(atoll.sectors())
        .extracting(Sector::xKm, Sector::yKm)
        .containsExactly(tuple(0.3, 0.0), tuple(0.0, -0.4));
    Imports.of("lat,lon,DX,DY,Use Absolute Coordinates\n50,8,8.01,50.02,True\n")
        .isRefusedWith("DX", "relative");
  }

  @Test
  void coordinatesFollowTheirSystemsUnit() {
    for (String table :
        List.of(
            "x (ft),y (ft)\n990000,210000\n1000000,210000\n",
            "x,y\n990000,210000\n1000000,210000\n",
            "x (m),y (m)\n301752.6,64008.1\n304800.6,64008.1\n")) {
      assertThat(kmApart(Imports.of(table, "crs=EPSG:2263"))).isCloseTo(3.048, within(0.001));
      assertThat(
              Imports.of(table, "crs=EPSG:2263").placed(0).plane().orElseThrow().origin().north())
          .isEqualTo(40.74);
    }
    Imports.of("x,y\n1043000,743000\n", "crs=EPSG:5513").isRefusedWith("EPSG:5513", "convert");
  }

  @Test
  void anAxisOrderThatTheSystemDefinesOtherwiseIsSaidAloud() {
    String table = "X,Y\n487000,637000\n";
    assertThat(Imports.of(table, "crs=2180").notes())
        .contains(
            "warning:", "as north", "latitude 52.23, longitude 21.01", "--column x=Y --column y=X");
    assertThat(Imports.of(table, "crs=2180", "sector_columns=[x=Y, y=X]").notes())
        .doesNotContain("warning");
    assertThat(Imports.of(table, "crs=32634").notes()).doesNotContain("warning");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "GB18030|小区名称,基站名称,纬度,经度,方位角（度）,挂高（米）,机械下倾角,电子下倾角",
        "windows-1251|Имя соты,Имя БС,Широта,Долгота,Азимут,Высота подвеса (м),Механический наклон,Электрический наклон",
        "windows-1252|Nom cellule,Nom du site,Latitude,Longitude,Azimut,Hauteur antenne,Tilt mécanique,Tilt électrique",
        "UTF-8|Zellname,Standort,Breitengrad,Längengrad,Ausrichtung,Höhe über Grund,Mechanischer Tilt,Elektrischer Tilt",
        "UTF-8|Celda,Emplazamiento,Latitud,Longitud,Acimut,Altura de antena (metros),Inclinación mecánica,Inclinación eléctrica",
        "UTF-8|Célula,Estação,Latitude,Longitude,Azimute,Altura da antena,Tilt mecânico,Tilt elétrico",
        "UTF-8|userLabel,RSITE,Lat,Lon,cell_dir,ANT_HEIGHT,Mechanical Downtilt (°),Additional Electrical Downtilt (°)"
      })
  void headersAreKnownInOtherLanguagesAndTools(String encoding, String header) {
    assertThat(
            Imports.of((header + "\nOak,N,50,8,120,22,2,4\n").getBytes(Charset.forName(encoding)))
                .sectors())
        .singleElement()
        .extracting(
            Sector::id,
            Sector::site,
            Sector::azimuthDeg,
            Sector::heightM,
            Sector::downtiltDeg,
            Sector::antenna)
        .containsExactly("Oak", "N", 120.0, 22.0, 2.0, new ParametricAntenna(65, 20, 10, 4));
  }

  @Test
  void aFileWithoutAHeaderKeepsItsFirstRow() {
    assertThat(
            ids(
                Imports.of(
                    "Towers\nA1;8,12;50,4131\nA2;8,13;50,4252\n",
                    "sector_columns=[id=1, lon=2, lat=3]")))
        .containsExactly("A1", "A2");
    Imports.of("1,8.12,50.41\n2,8.13,50.42\n", "sector_columns=[lon=8.12, lat=50.41]")
        .isRefusedWith("no column '50.41'", "number");
    assertThat(
            kmApart(
                Imports.of(
                    "Ref;Where;\nA;150000;460000\nB;153000;464000\n",
                    "sector_columns=[x=Where, y=3]")))
        .isEqualTo(5);
  }

  @Test
  void farRowsAreCountedAndTheBoxLeavesOutJustThose() {
    String table = "lat,lon\n47.41,9.12\n47.42,9.13\n9.13,47.43\n47.43,9.14\n9.15,47.44\n";
    Imports.of(table)
        .isRefusedWith("2 rows of 5 (line 4, line 6)", "swapped in 2", "--bbox=8,46,11,49");
    assertThat(Imports.of(table, "bbox=8,46,11,49").sectors()).hasSize(3);
  }

  @Test
  void tiltActsWithoutAPatternFileButNotInAStoredScenario() {
    Function<String, Double> dbmAhead =
        tilts ->
            Imports.of("x_km,y_km,height,azimuth," + tilts + "\n")
                .file("demand", "x_km,y_km\n0,5\n")
                .scenario()
                .receivedDbm(0)[0];
    double level = dbmAhead.apply("remark\n0,0,30,0,");
    double belowDeg = Math.toDegrees(Math.atan(28.5 / 5000));
    for (String tilts :
        List.of(
            "tilt\n0,0,30,0,6",
            "m-tilt,e-tilt\n0,0,30,0,2,4",
            "total tilt,mech tilt\n0,0,30,0,6,1",
            "total tilt\n0,0,30,0,6")) {
      assertThat(level - dbmAhead.apply(tilts))
          .as(tilts)
          .isCloseTo(12 * Math.pow((6 - belowDeg) / 10, 2), within(1e-6));
    }
    assertThat(level - dbmAhead.apply("e-tilt,vertical beamwidth\n0,0,30,0,6,5"))
        .isCloseTo(12 * Math.pow((6 - belowDeg) / 5, 2), within(1e-6));
    String stored =
        "{\"sectors\": [{\"id\": \"A\", \"x_km\": 0, \"y_km\": 0, \"downtilt_deg\": 6}], \"terminals\": [{\"id\": \"T\", \"x_km\": 0, \"y_km\": 5, \"erlangs\": 1}]}";
    assertThat(Imports.ofScenario(stored).scenario().receivedDbm(0)[0]).isEqualTo(level);
    Imports tilted = Imports.ofScenario(stored, "downtilt_deg=6");
    assertThat(Imports.ofScenario(tilted.json()).scenario().receivedDbm(0)[0])
        .isEqualTo(dbmAhead.apply("tilt\n0,0,30,0,6"));
  }

  @Test
  void mechanicalTiltRaisesTheBackAndElectricalTiltDoesNot() {
    ParametricAntenna wide = new ParametricAntenna(359, 0, 10, 0);
    assertThat(wide.attenuationDb(180, -5, 5)).isCloseTo(0, within(1e-9));
    assertThat(wide.withVerticalBeam(10, 5).attenuationDb(180, 5, 0)).isCloseTo(0, within(1e-9));
    assertThat(wide.attenuationDb(0, 80, 0)).isEqualTo(20);
  }
}
