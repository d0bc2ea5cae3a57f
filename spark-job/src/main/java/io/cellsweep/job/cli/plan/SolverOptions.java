package io.cellsweep.job.cli.plan;

import io.cellsweep.formats.input.InputException;
import io.cellsweep.formats.input.Node;
import io.cellsweep.network.scenario.Recipe;
import io.cellsweep.network.settings.RunSettings;
import io.cellsweep.network.settings.Settings;
import io.cellsweep.solver.SolveOptions;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that steer the solver. */
final class SolverOptions {
  @Option(
      names = "--solver",
      paramLabel = "NAME",
      description = "power-dominant, lagrangean or refined (the default).")
  private @Nullable String solver;

  @Option(
      names = "--effort",
      paramLabel = "X",
      description = "Scale the work, which is counted in steps. Default: 1.")
  private @Nullable String effort;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed of the solver's random choices. Default: 1.")
  private @Nullable Long seed;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description =
          "Return the best plan found in this time, such as 90, 90s, 5m or 1h. The plan then depends on the machine.")
  private @Nullable String timeLimit;

  @Option(names = "--threads", paramLabel = "N", description = "The cores to use. Default: all.")
  private int threads = Runtime.getRuntime().availableProcessors();

  private @Nullable Long firstAskedNanos;

  /** Returns the settings with those that these options give. */
  Settings addTo(Settings given) {
    Settings settings = given;
    if (solver != null) {
      settings =
          settings.with(
              RunSettings.SOLVER,
              RunSettings.SOLVER.parse(Node.scalar("--solver", "solver", solver)));
    }
    if (effort != null) {
      settings =
          settings.with(
              RunSettings.EFFORT,
              RunSettings.EFFORT.parse(Node.scalar("--effort", "effort", effort)));
    }
    return settings;
  }

  /** Returns the recipe with the seed that was given, if one was. */
  Recipe recipe(Recipe own) {
    return seed == null ? own : new Recipe(own.settings(), seed);
  }

  SolveOptions.Builder options(Recipe recipe) {
    SolveOptions.Builder options = recipe.options().threads(threads);
    Optional.ofNullable(timeLimit)
        .map(SolverOptions::duration)
        .map(this::left)
        .ifPresent(options::timeLimit);
    return options;
  }

  /** A second attempt gets what the first has left of the limit, and at least a tenth. */
  private Duration left(Duration limit) {
    if (firstAskedNanos == null) {
      firstAskedNanos = System.nanoTime();
      return limit;
    }
    return Collections.max(
        List.of(limit.minusNanos(System.nanoTime() - firstAskedNanos), limit.dividedBy(10)));
  }

  int threads() {
    return threads;
  }

  private static Duration duration(String text) {
    Matcher parts = Pattern.compile("([0-9]*\\.?[0-9]+) ?(s|m|min|h|)").matcher(text.strip());
    if (!parts.matches() || Double.parseDouble(parts.group(1)) == 0) {
      throw new InputException(
          "--time-limit is '" + text + "'; it must be a time above 0, such as 90, 90s, 5m or 1h");
    }
    int unitSeconds = parts.group(2).startsWith("m") ? 60 : parts.group(2).equals("h") ? 3600 : 1;
    return Duration.ofMillis(
        (long) Math.ceil(1000 * Double.parseDouble(parts.group(1)) * unitSeconds));
  }
}
