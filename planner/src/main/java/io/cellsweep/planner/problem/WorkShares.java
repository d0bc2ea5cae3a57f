package io.cellsweep.planner.problem;

import io.cellsweep.solver.SolveOptions;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Divides one time limit and one progress bar among solves that follow each other. */
public final class WorkShares {
  private final SolveOptions whole;
  private final long startNanos = System.nanoTime();
  private double handedOut;

  public WorkShares(SolveOptions whole) {
    this.whole = whole;
  }

  /** Starts a part that may take this share of all that is left. */
  public Part next(double shareOfRest) {
    double from = handedOut;
    handedOut += (1 - from) * shareOfRest;
    return new Part(
        from,
        handedOut,
        whole.timeLimit().map(limit -> scaled(left(limit, startNanos), shareOfRest)));
  }

  /** Returns whether the time is up, or the user wants the work stopped. */
  public boolean isOver() {
    return whole.stopSignal().getAsBoolean()
        || whole
            .timeLimit()
            .filter(limit -> limit.toNanos() < System.nanoTime() - startNanos)
            .isPresent();
  }

  /** A solve needs some time to find a valid plan, so a tenth of a limit is always left. */
  private static Duration left(Duration limit, long sinceNanos) {
    return Collections.max(
        List.of(limit.minusNanos(System.nanoTime() - sinceNanos), limit.dividedBy(10)));
  }

  private static Duration scaled(Duration time, double factor) {
    return Duration.ofMillis(Math.max(1, (long) Math.ceil(time.toNanos() / 1e6 * factor)));
  }

  /** A part of the work. */
  public final class Part {
    private final double from;
    private final double until;
    private final Optional<Duration> time;
    private final long partStartNanos = System.nanoTime();

    private Part(double from, double until, Optional<Duration> time) {
      this.from = from;
      this.until = until;
      this.time = time;
    }

    /** Returns the options for a solve. A second attempt gets the time that the first has left. */
    public SolveOptions options() {
      SolveOptions.Builder options =
          whole.toBuilder()
              .progress(
                  (stage, done, value) ->
                      whole.progress().onProgress(stage, from + done * (until - from), value));
      time.ifPresent(limit -> options.timeLimit(scaled(left(limit, partStartNanos), 1)));
      return options.build();
    }
  }
}
