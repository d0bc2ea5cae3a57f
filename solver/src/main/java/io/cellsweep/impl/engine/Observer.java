package io.cellsweep.impl.engine;

/**
 * Is told how a run is getting on: by the share of the work that is done, and by a trace of its
 * convergence.
 */
public record Observer(Progress progress, Trace trace) {
  /** Takes the share of all work that is done, and the cost of the best plan so far. */
  public interface Progress {
    Progress NONE = (stage, fractionDone, cost) -> {};

    void report(String stage, double fractionDone, double cost);
  }

  /** Takes a point of the convergence trace. */
  public interface Trace {
    void report(String stage, double blockedErlangs, double lowerBoundErlangs, double dualValue);
  }

  /** Keeps no trace. */
  public Observer(Progress progress) {
    this(progress, (stage, blockedErlangs, lowerBoundErlangs, dualValue) -> {});
  }

  /** Returns the observer of a part of the work, between two shares of it. */
  public Observer between(double from, double until) {
    return new Observer(
        (stage, done, cost) -> progress.report(stage, from + done * (until - from), cost), trace);
  }
}
