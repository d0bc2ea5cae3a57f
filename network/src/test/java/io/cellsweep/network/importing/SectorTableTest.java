package io.cellsweep.network.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.cellsweep.formats.geo.Point;
import io.cellsweep.model.Sector;
import io.cellsweep.network.scenario.PlacedScenario;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SectorTableTest {
  private static final String PLAIN =
      """
      id,site,lat,lon,height_m,azimuth,eirp_dbm
      Zürich1,A,47.37,8.54,30.5,0,50
      Zürich2,A,47.37,8.54,30.5,120,50
      B1,B,47.385,8.56,42,,60
      """;

  private static void readsAsPlain(Imports other) {
    assertThat(other.json()).isEqualTo(Imports.of(PLAIN).json());
  }

  @Test
  void readsAPlainTable() {
    List<Sector> sectors = Imports.of(PLAIN).sectors();
    assertThat(sectors).extracting(Sector::id).containsExactly("Zürich1", "Zürich2", "B1");
    assertThat(sectors)
        .extracting(sector -> sector.antenna().isOmnidirectional())
        .containsExactly(false, false, true);
    assertThat(sectors.get(1).azimuthDeg()).isEqualTo(120);
    assertThat(sectors.get(1).heightM()).isEqualTo(30.5);
    assertThat(sectors.get(2).yKm() - sectors.get(0).yKm())
        .isCloseTo(0.015 * 111.18, within(0.002));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252"})
  void readsAnyEncoding(String charset) {
    readsAsPlain(Imports.of(PLAIN.replace("\n", "\r\n").getBytes(Charset.forName(charset))));
  }

  @Test
  void aGuessedCodePageIsSaidAndCanBeCorrected() {
    byte[] czech = PLAIN.replace("Zürich", "Řež").getBytes(Charset.forName("windows-1250"));
    assertThat(Imports.of(czech).notes()).contains("windows-1252", "encoding=");
    assertThat(Imports.of(czech, "encoding=windows-1250").sectors().get(0).id()).isEqualTo("Řež1");
  }

  @Test
  void readsASpreadsheetsHabits() {
    readsAsPlain(
        Imports.of(
            """
        \uFEFFCell list, spring;;;;;;

        CELL NAME;Site ID;Sitelat;Sitelng;Antenna Height [m];Bearing (°);EIRP [W]
        Zürich1;A;47°22'12"N;8,54;30,5;360;100
        ;;;;;;
         Zürich2 ;A;47,37;8,54;30,5 m;120°;100
        B1;B;47,385;8,56;42;Omni;1.000
        Total;;;;;;1.200
        """));
  }

  @Test
  void readsARowOfUnits() {
    readsAsPlain(
        Imports.of(
            PLAIN.replace(
                "height_m,azimuth,eirp_dbm", "Height (m),azimuth,eirp\n,,,,(m),[deg],dBm")));
  }

  @Test
  void readsGeoJson() {
    readsAsPlain(
        Imports.of(
            """
        {"type": "FeatureCollection", "features": [
          {"geometry": {"type": "Point", "coordinates": [8.54, 47.37]}, "properties": {"id": "Zürich1", "site": "A", "height_m": 30.5, "azimuth": 0, "eirp_dbm": 50}},
          {"geometry": {"type": "Point", "coordinates": [8.54, 47.37]}, "properties": {"id": "Zürich2", "site": "A", "height_m": 30.5, "azimuth": 120, "eirp_dbm": 50}},
          {"geometry": null, "properties": {"id": "lost"}},
          {"geometry": {"type": "Point", "coordinates": [8.56, 47.385]}, "properties": {"id": "B1", "site": "B", "height_m": 42, "azimuth": null, "eirp_dbm": 60}}]}
        """));
  }

  @Test
  void readsTheSheetThatHoldsSectors() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(bytes, "test", null)) {
      book.newWorksheet("About").value(0, 0, "Read me");
      Worksheet sheet = book.newWorksheet("Data");
      sheet.value(0, 0, "Our cells");
      List<String> lines = PLAIN.lines().toList();
      for (int r = 0; r < lines.size(); r++) {
        String[] cells = lines.get(r).split(",", -1);
        for (int c = 0; c < cells.length; c++) {
          if (cells[c].matches("[\\d.]+")) {
            sheet.value(r + 2, c + 1, Double.valueOf(cells[c]));
          } else if (!cells[c].isEmpty() && !(r == 2 && c == 1)) {
            sheet.value(r + 2, c + 1, cells[c]);
          }
        }
      }
      sheet.range(0, 0, 0, 7).merge();
      sheet.range(3, 2, 4, 2).merge();
      sheet.value(4, 3, (String) null);
      sheet.range(3, 3, 4, 3).merge();
    }
    readsAsPlain(Imports.of(bytes.toByteArray()));
    Imports.of(bytes.toByteArray(), "sheet=Date").isRefusedWith("did you mean 'Data'");
  }

  @Test
  void joinsSitesAndFillsDefaults() {
    Imports joined =
        Imports.of(
                "antenna_id;site_id;orientation;power_dbw\nZürich1;A;0;\nZürich2;A;120;\nB1;B;;30\nC1;C;0;\n",
                "sector_defaults=eirp_dbm=50")
            .file(
                "site_table", "site_id;coordinates;height\nA;47.37,8.54;30.5\nB;47.385,8.56;42\n");
    readsAsPlain(joined);
    assertThat(joined.notes())
        .contains("its site is not in site_table.in (1 row: line 5)", "the latitude first");
  }

  @Test
  void readsOpenCellIdWithOrWithoutItsHeader() {
    String rows =
        """
        GSM,262,1,100,7,0,11.57,48.14,1000,5,1,1459692000,1459692000,0
        LTE,262,1,100,7,0,11.58,48.15,1000,5,1,1459692000,1459692000,0
        GSM,262,2,200,7,0,11.59,48.13,1000,5,1,1459692000,1459692000,0
        """;
    String header =
        "radio,mcc,net,area,cell,unit,lon,lat,range,samples,changeable,created,updated,averageSignal\n";
    assertThat(Imports.of(rows).json()).isEqualTo(Imports.of(header + rows).json());
    assertThat(Imports.of(rows).json())
        .isEqualTo(Imports.of(rows.replaceFirst("GSM,262,1,100", "gsm.,262.0,1.0,100.0")).json());
    PlacedScenario one = Imports.of(rows, "band=gsm", "operator=02").placed(0);
    assertThat(one.scenario().sectors()).extracting(Sector::id).containsExactly("GSM-262-2-200-7");
    assertThat(one.plane().orElseThrow().origin()).isEqualTo(new Point(11.59, 48.13));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      EIRP (dBW)                      | 25       | 55
      erp_dbm                         | 50       | 52.15
      ERP kW                          | 1        | 62.15
      eirp                            | 10 W     | 40
      tx_power_w,gain_dbd,feeder loss | 20,15,3  | 57.1603
      """)
  void worksOutEirp(String header, String cells, double dbm) {
    assertThat(Imports.of("x_km,y_km," + header + "\n0,0," + cells).sectors().get(0).eirpDbm())
        .isCloseTo(dbm, within(1e-4));
  }

  @Test
  void stopsAtWhatIsAmbiguousAndTheNamedOptionSettlesIt() {
    String unitless = "lat,lon,power\n52.3,4.9,28";
    Imports.of(unitless).isRefusedWith("line 2", "no unit", "--column eirp_dbm=power");
    assertThat(Imports.of(unitless, "sector_columns=erp_dbw=power").sectors().get(0).eirpDbm())
        .isEqualTo(60.15);

    for (String swapped : List.of("lat,lon\n4.9,52.3", "lat,lon\n139.7,35.7")) {
      Imports.of(swapped).isRefusedWith("lat_lon=swapped");
      assertThat(
              Imports.of(swapped, "lat_lon=swapped")
                  .placed(0)
                  .plane()
                  .orElseThrow()
                  .origin()
                  .north())
          .isIn(52.3, 35.7);
    }
    assertThat(
            Imports.of("lat,lon\n4.9,52.3", "lat_lon=as-written")
                .placed(0)
                .plane()
                .orElseThrow()
                .origin()
                .north())
        .isEqualTo(4.9);

    String small = "X,Y\n4.9,52.3\n4.95,52.31";
    Imports.of(small).isRefusedWith("--column lon=X", "--column x_km=X");
    assertThat(Imports.of(small, "sector_columns=x_km=X,y_km=Y").sectors().get(1).xKm())
        .isEqualTo(4.95);

    Imports.of("x_m;y_m;eirp_w\n0;0;1.000\n500;0;800")
        .isRefusedWith("line 2", "decimal_mark=comma");
    Imports.of("x_m,y_m,Azimuth (gon)\n0,0,100").isRefusedWith("the unit 'gon'");
    Imports.of("x_m,y_m,tx_power_dbm,gain_dbi,Loss (dB/100m)\n0,0,43,17,4")
        .isRefusedWith("the unit 'dB/100m'");
    String comma = "x_m;y_m;eirp_w\n0;0;1,250";
    Imports.of(comma).isRefusedWith("decimal_mark=comma");
    assertThat(Imports.of(comma, "decimal_mark=point").sectors().get(0).eirpDbm())
        .isCloseTo(60.969, within(1e-3));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      C1,C,47.39,8.57,tall,0,50  | line 5: height_m is 'tall'; it must be a number
      C1,C,47.39,8.57,30,999,50  | line 5: azimuth is '999'; it must be from 0 to 360
      C1,C,47.39,8.57,30,#REF!,5 | line 5: azimuth is '#REF!'
      C1,C,47.39,8.57,30,0,500   | line 5: eirp_dbm is '500'
      C1,C,8.57,47.39,30,0,50    | look swapped
      B1,C,47.39,8.57,30,0,50    | line 4 has that id too
      C1,C,47.39,8.57,30,5,0,50  | line 5: it has 8 cells
      """)
  void namesTheLineOfABadRow(String row, String message) {
    Imports.of(PLAIN + row).isRefusedWith(message);
  }

  @Test
  void readsWhatOtherColumnsAddOrOverrule() {
    PlacedScenario placed =
        Imports.of(
                """
            lat_deg,lat_min,lat_dir,lon_deg,lon_min,lon_dir,Height (m),Antenna Height (m),Tilt (electrical),Tilt,azimuth,Antenna Type,Power (dBm ERP),band
            53,18,N,6,12,W,320,25,8,2,0,Omni,50,E-GSM 900
            """,
                "band=GSM900")
            .placed(0);
    Sector sector = placed.scenario().sectors().get(0);
    assertThat(placed.plane().orElseThrow().origin()).isEqualTo(new Point(-6.2, 53.3));
    assertThat(List.of(sector.heightM(), sector.downtiltDeg(), sector.eirpDbm()))
        .containsExactly(25.0, 2.0, 52.15);
    assertThat(sector.antenna().isOmnidirectional()).isTrue();
  }

  @Test
  void filtersRows() {
    String table =
        """
        id,operator,system,freq,status,lat,lon
        a,Acme,GSM,942.2,live,50.0,10.0
        b,Acme,GSM,1842,live,50.0,10.01
        c,Acme,UMTS,957.4,planned,50.01,10.0
        d,Other,GSM,935.2,live,50.2,10.0
        """;
    Map.of(
            "operator=acme",
            "abc",
            "band=900",
            "acd",
            "band=GSM900",
            "ad",
            "band=957.4",
            "c",
            "bbox=9,49,11,50.1",
            "abc",
            "row_filter=status=live,freq<1000",
            "ad")
        .forEach(
            (set, ids) ->
                assertThat(
                        Imports.of(table, set).sectors().stream()
                            .map(Sector::id)
                            .collect(Collectors.joining()))
                    .as(set)
                    .isEqualTo(ids));
    Imports.of(table, "operator=Acne").isRefusedWith("Acme, Other");
    assertThat(Imports.of(table).notes())
        .contains("operators Acme, Other", "GSM1800, GSM900, UMTS900");
    assertThat(Imports.of(table, "band=1800", "preset=gsm").placed(0).arrangement().arfcn(0))
        .hasValue(512);
  }

  @Test
  void namesSectorsThatShareAnId() {
    assertThat(Imports.of("id,x,y,angle\n7,0,0,0\n7,0,0,120\n9,900,0,0").sectors())
        .extracting(Sector::id)
        .containsExactly("7-1", "7-2", "9-1");
    assertThat(Imports.of("site,sector,x,y,angle\nP,1,0,0,0\nP,2,0,0,120\nQ,1,900,0,0").sectors())
        .extracting(Sector::id)
        .containsExactly("P-1", "P-2", "Q-1");
  }

  @Test
  void mergesTwinsOnlyWhenAsked() {
    String twins = "id,x,y,azimuth,eirp_dbm\na,0,0,90,40\nb,0,0,90,50\nc,0,0,,45";
    assertThat(Imports.of(twins).notes()).contains("twins=merge (1 row: line 3)");
    assertThat(Imports.of(twins, "twins=merge").sectors())
        .extracting(Sector::id)
        .containsExactly("b", "c");
  }
}
