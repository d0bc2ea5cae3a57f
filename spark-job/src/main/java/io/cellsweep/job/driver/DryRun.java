package io.cellsweep.job.driver;

import io.cellsweep.formats.input.Numbers;
import io.cellsweep.job.console.Console;
import io.cellsweep.job.console.Progress;
import io.cellsweep.job.store.Inventory;
import io.cellsweep.job.store.ResultFolder;
import io.cellsweep.sweeps.grid.Rounds;
import io.cellsweep.sweeps.grid.Sweep;
import io.cellsweep.sweeps.run.Allocation;
import io.cellsweep.sweeps.run.RunList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What a sweep would do, in words. */
public final class DryRun {
  private static final int MANY_POINTS = 10_000;

  private DryRun() {}

  /** Describes the grid, which takes no time. */
  public static String grid(Sweep sweep) {
    return "Sweep "
        + sweep.name()
        + sweep.describe().stream().map(line -> "\n  " + line).collect(Collectors.joining());
  }

  /**
   * Checks every point. For a grid that takes a while, it tells the count at once, and then the
   * progress.
   */
  public static RunList check(Sweep sweep, Consumer<String> count, Console console) {
    int points = sweep.pointCount();
    if (points >= MANY_POINTS) {
      count.accept(
          "Checking "
              + Numbers.count(points, "point")
              + ", which are at most "
              + Numbers.count((long) points * sweep.rounds().most(), "run")
              + ".");
    }
    try (Progress progress = new Progress(console)) {
      return new RunList(
          sweep,
          done ->
              progress.update(
                  (double) done / points,
                  () -> Numbers.format("%,d of %,d points checked", done, points)));
    }
  }

  /** Describes what is left to solve. It changes nothing and starts no Spark. */
  public static String work(RunList runs, Optional<ResultFolder> folder) {
    Optional<Inventory> inventory = folder.map(Inventory::new);
    Backlog backlog =
        new Backlog(
            runs,
            Allocation.NONE,
            runs.firstRound(),
            id -> inventory.isPresent() && inventory.get().solved(id),
            id -> inventory.isPresent() && inventory.get().failed(id));
    List<String> lines = new ArrayList<>();
    runs.notes().forEach(line -> lines.add("  " + line));
    inventory.ifPresent(
        found ->
            found
                .unsound()
                .keySet()
                .forEach(name -> lines.add("  " + name + " is damaged and would be set aside")));
    lines.add(size(runs, backlog));
    int cores = Runtime.getRuntime().availableProcessors();
    lines.add(
        "Estimated CPU time: %s, or about %s on the %s here, plus start-up."
            .formatted(
                Numbers.duration(backlog.seconds()),
                Numbers.duration(backlog.seconds() / Math.max(1, Math.min(cores, backlog.count()))),
                Numbers.count(cores, "core")));
    Rounds rounds = runs.sweep().rounds();
    if (rounds.most() > rounds.first()) {
      lines.add(
          "Later rounds may bring it to "
              + Numbers.count((long) runs.points() * rounds.most(), "run")
              + " and "
              + Numbers.duration(
                  rounds.most()
                      * IntStream.range(0, runs.points()).mapToDouble(runs::seconds).sum())
              + " of CPU time in all.");
    }
    return String.join("\n", lines);
  }

  /** Returns one sentence with the size of the first round and how much of it is reused. */
  static String size(RunList runs, Backlog backlog) {
    int topologies = runs.sweep().rounds().first();
    return Numbers.format(
        "%s x %,d %s = %s",
        Numbers.count(runs.points(), "point"),
        topologies,
        topologies == 1 ? "topology" : "topologies",
        backlog.describe());
  }
}
