package io.cellsweep.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.cellsweep.error.NoValidPlanException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SeveralBandsTest {
  @TempDir Path folder;

  /** Four sites of three sectors in each of two bands. Every site has the same BCCHs on air. */
  private Planner town() throws IOException {
    StringBuilder table = new StringBuilder("Cell,Site,Lat,Lon,Azimuth,BCCH\n");
    for (int site = 0; site < 4; site++) {
      for (int sector = 0; sector < 6; sector++) {
        int bcch = (sector < 3 ? 1 : 601) + 3 * (sector % 3);
        table.append(
            "S%1$s-%2$s,S%1$s,%3$s,%4$s,%5$s,%6$s\n"
                .formatted(
                    site,
                    sector,
                    47 + 0.009 * Math.floorDiv(site, 2),
                    3 + 0.013 * (site % 2),
                    120 * (sector % 3),
                    bcch));
      }
    }
    return Planner.ofSectors(Files.writeString(folder.resolve("cells.csv"), table))
        .set("arfcns", "1-20,600-620")
        .set("effort", 0.02);
  }

  @ParameterizedTest
  @CsvSource({
    // Weights share out 2 erlangs for each of the 24 sectors.
    "population, 0, 48",
    "population, 30, 30",
    "erlangs, 0, 12",
    "erlangs, 30, 30"
  })
  void theBandsShareOneLoad(String column, double total, double offered) throws IOException {
    Path demand =
        Files.writeString(
            folder.resolve("demand.csv"),
            "lat,lon," + column + "\n47.002,3.003,5\n47.007,3.01,7\n");
    Planner planner = town().set("demand", demand).set("handover_separation", 0);
    if (total > 0) {
      planner.set("total_erlangs", total);
    }
    assertThat(planner.plan().figures().get("offered_erlangs")).isCloseTo(offered, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 3})
  void theBandsShareOneBudgetOfRetunes(int budget) throws IOException {
    PlanResult result = town().set("handover_separation", 0).set("max_retunes", budget).plan();
    assertThat(result.figures().get("retunes")).isEqualTo(budget);
    assertThat(movedIn(result, 1) + movedIn(result, 601)).isEqualTo(budget);
  }

  @Test
  void aBandGetsTheRetunesThatItNeeds() throws IOException {
    Planner planner = town().set("handover_separation", 0).set("blocked_arfcns", 601);
    PlanResult result = planner.set("max_retunes", 4).plan();
    assertThat(movedIn(result, 601)).isEqualTo(4);
    assertThat(movedIn(result, 1)).isZero();

    assertThatThrownBy(planner.set("blocked_arfcns", "1 601").set("max_retunes", 7)::plan)
        .isInstanceOf(NoValidPlanException.class)
        .hasMessageContainingAll(
            "max_retunes is 7 for all bands", "4 at 900 MHz and 4 at 1800 MHz");
  }

  @Test
  void retunesGoWhereTheyGainMost() throws IOException {
    Path cells =
        Files.writeString(
            folder.resolve("cells.csv"),
            "cell,bcch\nA,1\nB,1\nC,5\nD,5\nE,601\nF,601\nG,605\nH,605\n");
    Path matrix =
        Files.writeString(
            folder.resolve("matrix.csv"), "victim,source,co\nA,B,0.1\nC,D,0.2\nE,F,0.5\nG,H,0.6\n");
    PlanResult result =
        Planner.ofSectors(cells)
            .set("interference", matrix)
            .set("effort", 0.02)
            .set("max_retunes", 2)
            .plan();
    // An even division would leave 0.1 + 0.5.
    assertThat(result.figures().get("total_interference")).isCloseTo(0.1 + 0.2, within(1e-9));
  }

  /** Counts the sectors of the band that starts at this BCCH whose carrier has moved. */
  private static long movedIn(PlanResult result, int firstBcch) {
    long moved = 0;
    for (int site = 0; site < 4; site++) {
      for (int sector = 0; sector < 3; sector++) {
        List<Integer> carriers =
            result.carriers().get("S" + site + "-" + (firstBcch == 1 ? sector : sector + 3));
        moved += carriers.equals(List.of(firstBcch + 3 * sector)) ? 0 : 1;
      }
    }
    return moved;
  }
}
