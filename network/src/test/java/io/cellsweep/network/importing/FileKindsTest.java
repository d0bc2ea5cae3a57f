package io.cellsweep.network.importing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.cellsweep.formats.geo.Point;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.junit.jupiter.api.Test;

/** Tables in xls workbooks and in maps. */
class FileKindsTest {
  private static final String KML =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <kml xmlns="http://www.opengis.net/kml/2.2"><Document><Folder><name>GSM</name>
      <Placemark><name>Oak</name><ExtendedData><Data name="azimuth"><value>10</value></Data></ExtendedData>
        <Point><coordinates>8,50,0</coordinates></Point></Placemark>
      <Placemark><name>Elm</name><description><![CDATA[<table><tr><td>Azimuth</td>
        <td>20</td></tr></table>]]></description><Point><coordinates> 8.01, 50 </coordinates></Point></Placemark>
      <Placemark><name>Ash</name><description>Azimuth: 30&lt;br/&gt;Height = 41</description>
        <MultiGeometry><Point><coordinates>8.02,50</coordinates></Point><Polygon/></MultiGeometry></Placemark>
      <Placemark><name>Track</name><LineString><coordinates>8,50.01 8,50.02</coordinates></LineString></Placemark>
      </Folder></Document></kml>""";

  private static void addSheet(HSSFWorkbook book, String name, List<List<?>> rows) {
    HSSFSheet sheet = book.createSheet(name);
    for (List<?> cells : rows) {
      HSSFRow row = sheet.createRow(sheet.getLastRowNum() + 1);
      for (int c = 0; c < cells.size(); c++) {
        if (cells.get(c) instanceof Number number) {
          row.createCell(c).setCellValue(number.doubleValue());
        } else {
          row.createCell(c).setCellValue(cells.get(c).toString());
        }
      }
    }
  }

  @Test
  void anXlsWorkbookGivesSectorsAndSitesFromTheirOwnSheets() throws IOException {
    try (HSSFWorkbook book = new HSSFWorkbook()) {
      addSheet(book, "Masts", List.of(List.of("site", "lat", "lon"), List.of("N", 50.5, 8.25)));
      addSheet(
          book,
          "Panels",
          List.of(
              List.of("site", "cell", "azimuth", "height"),
              List.of("N", 101, 30, 0),
              List.of("", 102, 150, 25.5)));
      book.getSheet("Panels").addMergedRegion(new CellRangeAddress(1, 2, 0, 0));
      book.getSheet("Panels").getRow(1).getCell(3).setCellFormula("D3*2");
      book.getCreationHelper().createFormulaEvaluator().evaluateAll();
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      book.write(bytes);
      Imports both = Imports.of(bytes.toByteArray()).file("site_table", bytes.toByteArray());
      assertThat(both.sectors())
          .extracting(sector -> sector.id() + " " + sector.site() + " " + sector.heightM())
          .containsExactly("101 N 51.0", "102 N 25.5");
      assertThat(both.placed(0).plane().orElseThrow().origin()).isEqualTo(new Point(8.25, 50.5));
      Imports.of(Arrays.copyOf(bytes.toByteArray(), 700))
          .isRefusedWith("xls workbook", "save it as xlsx or CSV");
    }
  }

  @Test
  void placemarksAreSectorsInKmlAndKmz() throws IOException {
    ByteArrayOutputStream kmz = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(kmz)) {
      zip.putNextEntry(new ZipEntry("doc.kml"));
      zip.write(KML.getBytes(UTF_8));
    }
    for (Imports map : List.of(Imports.of(KML), Imports.of(kmz.toByteArray()))) {
      assertThat(map.sectors())
          .extracting(sector -> sector.id() + " " + sector.azimuthDeg() + " " + sector.heightM())
          .containsExactly("Oak 10.0 30.0", "Elm 20.0 30.0", "Ash 30.0 41.0");
      assertThat(map.notes()).contains("not a single point (1 placemark: number 4)");
    }
    assertThat(Imports.of(KML).file("demand", KML).scenario().terminals()).hasSize(3 + 6);
  }

  @Test
  void faultsInAMapAreNamedByTheirFeature() {
    Imports.of(KML.replace("Azimuth: 30", "Azimuth: west")).isRefusedWith("placemark 3", "'west'");
    Imports.of(KML.replace("</Folder>", "")).isRefusedWith("line 10", "not valid KML");
    Imports.of(KML.replace("<kml ", "<!DOCTYPE kml [<!ENTITY a 'b'>]><kml "))
        .isRefusedWith("not valid KML");
    Imports.of("<html><table><tr><td>lat</td></tr></table></html>")
        .isRefusedWith("HTML", "xlsx or CSV");
    String feature =
        "{\"properties\": {\"operator\": \"%s\"}, \"geometry\": {\"type\": \"Point\", \"coordinates\": [8, 50]}}";
    assertThat(
            Imports.of(
                    "{\"features\": ["
                        + Stream.of("A", "B", "B")
                            .map(feature::formatted)
                            .collect(Collectors.joining(","))
                        + "]}",
                    "operator=A")
                .notes())
        .contains("not of operator A (2 features: numbers 2, 3)");
  }
}
