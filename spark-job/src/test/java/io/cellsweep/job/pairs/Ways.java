package io.cellsweep.job.pairs;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.cellsweep.formats.input.FileFinder;
import io.cellsweep.formats.input.InputFile;
import io.cellsweep.formats.output.Json;
import io.cellsweep.job.Cli;
import io.cellsweep.network.settings.Settings;
import io.cellsweep.planner.PlanResult;
import io.cellsweep.planner.Planner;
import io.cellsweep.sweeps.grid.Sweep;
import io.cellsweep.sweeps.grid.SweepReader;
import io.cellsweep.sweeps.run.RunExport;
import io.cellsweep.sweeps.run.RunList;
import io.cellsweep.sweeps.run.RunRow;
import io.cellsweep.sweeps.run.RunSolver;
import io.cellsweep.sweeps.run.RunSpec;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The three ways in which a user has a network planned: a command, Java, and a sweep. */
final class Ways {
  /** The solver's seed in a sweep's first topology, which the other ways are given. */
  private static final long SEED = new RunSpec(0, Settings.NONE, 1, 0).recipe().seed();

  private static final int LIMIT_SECONDS = 1;

  private Ways() {}

  static Cli byCommand(SmallNetwork network, Path out) {
    List<Object> arguments = new ArrayList<>(List.of("plan", "--out", out, "--seed", SEED));
    network.settings.forEach(
        (name, value) ->
            arguments.addAll(
                name.equals("sectors")
                    ? List.of("--sectors", value)
                    : List.of("--set", name + "=" + value)));
    if (network.has(Feature.TIME_LIMIT)) {
      arguments.addAll(List.of("--time-limit", LIMIT_SECONDS));
    }
    return Cli.run(arguments.toArray());
  }

  static PlanResult inJava(SmallNetwork network) {
    Planner planner = Planner.ofSectors(Path.of(network.settings.get("sectors"))).seed(SEED);
    network.settings.forEach(planner::set);
    if (network.has(Feature.TIME_LIMIT)) {
      planner.timeLimit(Duration.ofSeconds(LIMIT_SECONDS));
    }
    return planner.plan();
  }

  static Path sweepFile(SmallNetwork network, Path folder) throws IOException {
    ObjectNode sweep = Json.object();
    sweep.set("settings", Json.object(network.settings).put("defaults", "planner"));
    return Files.writeString(folder.resolve("sweep.json"), sweep.toString());
  }

  /** Solves a sweep's one run as an executor does, and exports its row. */
  static RunRow inSweep(SmallNetwork network, Path folder, Path out) throws IOException {
    Sweep sweep =
        SweepReader.read(
            InputFile.read(sweepFile(network, folder)), List.of(), FileFinder.in(folder));
    int number = new RunList(sweep).number(0, 0);
    RunRow row = new RunSolver(sweep).solve(number, () -> false).orElseThrow();
    Map<String, byte[]> byHash = new HashMap<>();
    sweep.files().all().values().forEach(file -> byHash.put(file.sha256(), file.bytes()));
    RunExport.write(row, byHash::get, out);
    return row;
  }
}
