package io.cellsweep.job;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Release b2f4bf4 wrote these field, terrain and matrix files and summaries, and they are never
 * regenerated. Each {@code check.txt} is what its {@code check} printed.
 */
@Tag("slow")
class ReleasedFilesTest {
  private static final Path SAMPLES = Path.of("src/test/resources/release-b2f4bf4");

  @TempDir Path scratch;

  @ParameterizedTest
  @CsvSource({
    "field, scenario.json, plan.json",
    "field, scenario.json, cells.csv",
    "field, scenario.json, channels.csv",
    "terrain, scenario.json, plan.json",
    "terrain, scenario.json, cells.csv",
    "second-band, scenario.json, plan.json",
    "second-band, scenario.json, cells.csv",
    "matrix, scenario.json, plan.json",
    "matrix, scenario.json, cells.csv",
    "cost259, village.scen, village.ass"
  })
  void aPlanGetsTheFiguresThatItGotThen(String sample, String scenario, String plan)
      throws IOException {
    Path folder = SAMPLES.resolve(sample);
    String now = Cli.run("check", folder.resolve(scenario), folder.resolve(plan)).expect(0).out();
    assertThat(now.lines()).containsAll(Files.readAllLines(folder.resolve("check.txt")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"field", "terrain", "second-band", "matrix"})
  void aScenarioCanBeReportedAndPlannedAgain(String sample) {
    Path scenario = SAMPLES.resolve(sample).resolve("scenario.json");
    Path report = scratch.resolve("report.html");
    Cli.run("report", scenario.resolveSibling("plan.json"), "--out", report).expect(0);
    assertThat(report).isNotEmptyFile();
    Cli.run("solve", scenario, "--out", scratch.resolve("plan.json")).expect(0);
    Cli.run("check", scenario, scratch.resolve("plan.json")).expect(0);
  }

  @Test
  void aSummaryInJsonKeepsItsKeysAndFigures() throws IOException {
    JsonNode then = new ObjectMapper().readTree(stored("formats-3.json"));
    JsonNode now = new ObjectMapper().readTree(summary("json"));
    for (Map.Entry<String, JsonNode> part : then.properties()) {
      assertThat(now.has(part.getKey())).as(part.getKey()).isTrue();
    }
    assertThat(now.get("format")).isEqualTo(then.get("format"));
    assertThat(now.get("summary")).hasSameSizeAs(then.get("summary"));
    for (int point = 0; point < then.get("summary").size(); point++) {
      assertThat(now.get("summary").get(point).properties())
          .containsAll(then.get("summary").get(point).properties());
    }
  }

  @Test
  void aSummaryInCsvKeepsItsColumnsAndFigures() throws IOException {
    List<CSVRecord> then = rows(stored("formats-3.csv"));
    List<CSVRecord> now = rows(summary("csv"));
    assertThat(now).isNotEmpty().hasSameSizeAs(then);
    for (int point = 0; point < then.size(); point++) {
      assertThat(now.get(point).toMap()).containsAllEntriesOf(then.get(point).toMap());
    }
  }

  private static String stored(String name) throws IOException {
    return Files.readString(SAMPLES.resolve("summaries").resolve(name));
  }

  private String summary(String format) throws IOException {
    FileUtils.copyDirectory(SAMPLES.resolveSibling("formats-3/results").toFile(), scratch.toFile());
    return Cli.runWithSpark("summary", scratch, "--format", format).expect(0).out();
  }

  private static List<CSVRecord> rows(String csv) throws IOException {
    return CSVFormat.DEFAULT.builder().setHeader().get().parse(new StringReader(csv)).getRecords();
  }
}
