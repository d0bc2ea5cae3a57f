package io.cellsweep.job.cli.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.cellsweep.job.Cli;
import io.cellsweep.job.Duck;
import io.cellsweep.job.Ridge;
import io.cellsweep.job.store.SweepFiles;
import io.cellsweep.network.problem.ProblemFactory;
import io.cellsweep.solver.SolveOptions;
import io.cellsweep.solver.Solver;
import io.cellsweep.sweeps.run.RunList;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class TerrainSweepTest {
  private static final String SWEEP =
      """
      settings: {sectors: sectors.csv, elevation: tiles, preset: gsm, arfcns: [1-6], effort: 0.05, shadowing_db: 6}
      grid:
        caller_model: [points, field]
        load_scale: [1, 3]
        separation_khz: [100, 200]
      """;

  @TempDir Path folder;
  private Path sweep;

  @BeforeEach
  void writeInputs() throws IOException {
    Files.writeString(folder.resolve("sectors.csv"), Ridge.SECTORS);
    Ridge.write(folder.resolve("tiles"), 150);
    sweep = Files.writeString(folder.resolve("sweep.yaml"), SWEEP);
  }

  private RunList runs(String... set) {
    return new RunList(SweepFiles.read(sweep.toString(), List.of(set), Configuration::new));
  }

  @Test
  void rastersCountByTheirContentsAndOnlyTheirCornerIsShipped() throws IOException {
    long id = runs().id(0, 0);
    assertThat(
            runs().sweep().files().all().values().stream()
                .mapToInt(file -> file.bytes().length)
                .sum())
        .isLessThan(150_000);
    Files.write(folder.resolve("tiles/N40E020.hgt"), new byte[2 * 1201 * 1201]);
    assertThat(runs().id(0, 0)).as("beside a far tile").isEqualTo(id);
    assertThat(runs("elevation=" + Ridge.write(folder.resolve("other"), 150).toUri()).id(0, 0))
        .as("by another name, through Hadoop")
        .isEqualTo(id);
    Ridge.write(folder.resolve("tiles"), 151);
    assertThat(runs().id(0, 0)).isNotEqualTo(id);
  }

  @ParameterizedTest
  @ValueSource(strings = {"points", "field"})
  void runsThatDifferInChannelsOrLoadShareTheirPredictions(String callerModel) {
    RunList runs = runs("caller_model=" + callerModel);
    ProblemFactory factory = new ProblemFactory(runs.sweep().files());
    long[] traced =
        IntStream.range(0, runs.points())
            .mapToLong(
                point -> {
                  Solver.defaultSolver()
                      .solve(
                          factory.build(runs.settings(point), 1, 0),
                          SolveOptions.builder().effort(0.05).build());
                  return factory.tracedPaths();
                })
            .toArray();
    assertThat(traced).hasSize(4);
    assertThat(traced[0]).isPositive();
    assertThat((double) traced[3]).isLessThan(1.3 * traced[0]);
  }

  @Test
  void anExportedRunIsJudgedAsItWasSolvedWhenTheRastersAreGone() throws IOException {
    Path out = folder.resolve("results");
    Cli.runWithSpark(
            "run", sweep, "--out", out, "--set", "load_scale=3", "--set", "separation_khz=200")
        .expect(0);
    Files.delete(folder.resolve("tiles/N50E010.hgt"));
    List<List<Object>> rows = Duck.query("SELECT run_id, lost_erlangs FROM " + Duck.runs(out));
    assertThat(rows).hasSize(2);
    for (List<Object> row : rows) {
      Path run = folder.resolve("run-" + row.get(0));
      Cli.runWithSpark("export", out, row.get(0), "--out", run).expect(0);
      assertThat(Files.readString(run.resolve("scenario.json"))).contains("\"elevation_m\"");
      JsonNode verdict =
          new ObjectMapper()
              .readTree(
                  Cli.run("check", run.resolve("scenario.json"), run.resolve("plan.json"), "--json")
                      .expect(0)
                      .out());
      assertThat(verdict.get("lost_erlangs").asDouble())
          .isCloseTo((Double) row.get(1), within(1e-9));
    }
  }
}
