package io.cellsweep.planner;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlannerTest {
  private static final Path SECTORS = Path.of("../sweeps/examples/network/sectors.csv");

  @TempDir Path folder;

  private static Planner planner() {
    return Planner.ofSectors(SECTORS)
        .set("preset", "gsm")
        .set("antennas", SECTORS.resolveSibling("panel.msi"))
        .set("effort", 0.02);
  }

  @Test
  void progressRisesToTheEndAndTheCoresDoNotChangeThePlan() {
    List<Double> shown = new CopyOnWriteArrayList<>();

    PlanResult result =
        planner().threads(1).progress((stage, done, value) -> shown.add(done)).plan();

    assertThat(shown).hasSizeGreaterThan(10).isSorted().endsWith(1.0);
    assertThat(result.stoppedEarly()).isFalse();
    assertThat(planner().threads(2).plan().carriers()).isEqualTo(result.carriers());
  }

  @Test
  void aCancelledSearchStillGivesEverySectorACarrier() {
    AtomicBoolean begun = new AtomicBoolean();

    PlanResult result =
        planner()
            .set("effort", 1000)
            .progress((stage, done, value) -> begun.set(true))
            .stopSignal(begun::get)
            .plan();

    assertThat(result.stoppedEarly()).isTrue();
    assertThat(result.carriers().values()).isNotEmpty().noneMatch(List::isEmpty);
  }

  @Test
  void badInputIsAnIllegalArgumentThatSaysWhatIsWrong() {
    assertThatThrownBy(() -> planner().set("arfcn", "1-9"))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("did you mean 'arfcns'");
    assertThatThrownBy(() -> Planner.ofSectors(folder.resolve("none.csv")).plan())
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("none.csv: there is no such file");
  }

  @Test
  void aUsersFileIsNotOverwritten() throws IOException {
    Files.writeString(folder.resolve("plan.json"), "mine");

    assertThatThrownBy(() -> planner().plan().writeTo(folder))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("plan.json");

    assertThat(folder.resolve("plan.json")).hasContent("mine");
  }

  @Test
  @Tag("slow")
  void theExampleOfTheLibraryPageRuns() throws IOException, InterruptedException {
    String page = Files.readString(Path.of("../docs/library.md"));
    int start = page.indexOf("import io.cellsweep.planner");
    Path source =
        Files.writeString(
            folder.resolve("PlanTown.java"), page.substring(start, page.indexOf("```", start)));
    Files.copy(SECTORS, folder.resolve("sectors.csv"));
    Files.copy(SECTORS.resolveSibling("panel.msi"), folder.resolve("panel.msi"));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();

    Process process =
        new ProcessBuilder(java, "-cp", System.getProperty("java.class.path"), source.toString())
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);

    assertThat(process.waitFor()).as(output).isZero();
    assertThat(output).contains("failure rate: ");
    assertThat(folder.resolve("town/report.html")).isNotEmptyFile();
    assertThat(folder.resolve("town/tables/cells.csv")).isNotEmptyFile();
  }
}
