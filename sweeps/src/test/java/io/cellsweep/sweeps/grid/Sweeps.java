package io.cellsweep.sweeps.grid;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.cellsweep.formats.input.FileFinder;
import io.cellsweep.formats.input.InputFile;
import io.cellsweep.network.settings.Settings;
import io.cellsweep.sweeps.run.RunList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Sweeps from text, for tests. */
public final class Sweeps {
  /** Two sectors and two terminals. */
  public static final String SCENARIO =
      """
      {"format": "cellsweep-scenario/1",
       "radio": {"bandwidth_khz": 2000, "separation_khz": 100, "environment": "open"},
       "sectors": [{"id": "A", "x_km": 0, "y_km": 0}, {"id": "B", "x_km": 4, "y_km": 0}],
       "terminals": [{"id": "T", "x_km": 0, "y_km": 1, "erlangs": 2},
                     {"id": "U", "x_km": 4, "y_km": 1, "erlangs": 3}]}
      """;

  private Sweeps() {}

  public static RunList runs(String yaml, String... set) {
    return runs(yaml, path -> new InputFile(path, SCENARIO.getBytes(UTF_8)), set);
  }

  public static RunList runs(String yaml, FileFinder finder, String... set) {
    return new RunList(
        SweepReader.read(new InputFile("s.yaml", yaml.getBytes(UTF_8)), List.of(set), finder));
  }

  /** Returns the named settings at each point, joined by slashes. */
  public static List<String> points(RunList runs, String... names) {
    return IntStream.range(0, runs.points())
        .mapToObj(
            p ->
                Arrays.stream(names)
                    .map(name -> Settings.text(runs.settings(p).asMap().getOrDefault(name, "-")))
                    .collect(Collectors.joining("/")))
        .toList();
  }

  public static Set<Long> ids(RunList runs) {
    int topologies = runs.sweep().rounds().first();
    return IntStream.range(0, runs.firstRound().runs())
        .mapToObj(k -> runs.id(k / topologies, k % topologies))
        .collect(Collectors.toSet());
  }
}
