package io.cellsweep.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
                    47 + 0.009 * (site / 2),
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
}
