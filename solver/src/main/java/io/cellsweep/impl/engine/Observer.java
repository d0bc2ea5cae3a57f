package io.cellsweep.impl.engine;

/** Is told how a run is getting on. */
public interface Observer {
  /** Reports the share of all work that is done. */
  void progress(String stage, double fractionDone, double blockedErlangs);

  /** Reports a point of the convergence trace. */
  void trace(String stage, double blockedErlangs, double lowerBoundErlangs, double dualValue);

  /** Returns the observer of a part of the work, between two shares of it. */
  default Observer between(double from, double until, boolean traced) {
    Observer whole = this;
    return new Observer() {
      @Override
      public void progress(String stage, double fractionDone, double blockedErlangs) {
        whole.progress(stage, from + fractionDone * (until - from), blockedErlangs);
      }

      @Override
      public void trace(
          String stage, double blockedErlangs, double lowerBoundErlangs, double dualValue) {
        if (traced) {
          whole.trace(stage, blockedErlangs, lowerBoundErlangs, dualValue);
        }
      }
    };
  }
}
