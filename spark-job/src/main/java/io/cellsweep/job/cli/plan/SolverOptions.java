package io.cellsweep.job.cli.plan;

import io.cellsweep.formats.input.InputException;
import io.cellsweep.formats.input.Node;
import io.cellsweep.job.console.Console;
import io.cellsweep.job.console.ExitStatus;
import io.cellsweep.job.console.Interrupts;
import io.cellsweep.job.console.Progress;
import io.cellsweep.network.settings.RunSettings;
import io.cellsweep.network.settings.Settings;
import io.cellsweep.planner.problem.Problem;
import io.cellsweep.solver.SolveOptions;
import java.time.Duration;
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

  /**
   * Returns a problem's own options with these on top, a progress bar, and Ctrl-C as the signal to
   * stop.
   */
  SolveOptions options(Problem problem, Progress progress, Interrupts interrupts) {
    SolveOptions.Builder options =
        problem
            .recipe()
            .options()
            .threads(threads)
            .stopSignal(interrupts::requested)
            .progress(
                (stage, done, value) ->
                    progress.update(done, () -> problem.progressText(stage, value)));
    if (seed != null) {
      options.seed(seed);
    }
    if (timeLimit != null) {
      options.timeLimit(duration(timeLimit));
    }
    return options.build();
  }

  /** Says so if the work was cut short, and returns the exit status. */
  static int finish(Console console, Interrupts interrupts, boolean stoppedEarly) {
    if (stoppedEarly) {
      String cause = interrupts.requested() ? "Interrupted" : "The time limit was reached";
      console.note(cause + "; this is the best plan so far.");
    }
    return interrupts.requested() ? ExitStatus.INTERRUPTED : ExitStatus.DONE;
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
