package io.cellsweep.impl.points.state;

import io.cellsweep.impl.engine.Observer;
import io.cellsweep.impl.engine.SearchContext;
import io.cellsweep.impl.engine.Stopwatch;
import io.cellsweep.impl.points.problem.Band;
import io.cellsweep.impl.points.problem.Neighbours;
import io.cellsweep.impl.points.problem.Network;
import io.cellsweep.impl.util.Workers;

/** One solve: the problem, the means, and the best plan and bound so far. */
public final class Run {
  public final Network network;

  /** The network on its whole band, with every interferer followed. */
  public final Neighbours exact;

  public final double effort;
  public final long seed;

  public final Workers workers;
  public final Stopwatch stopwatch;

  private final Observer observer;
  private Layout best;
  private double lowerBoundErlangs;

  /** Starts from the plan that has only the channels that the rules demand. */
  public Run(Network network, SearchContext context, Observer observer) {
    this.network = network;
    this.exact = new Neighbours(network, Band.whole(network.scenario));
    this.effort = context.effort();
    this.seed = context.seed();

    this.workers = context.workers();
    this.stopwatch = context.stopwatch();
    this.observer = observer;
    best = InitialSolution.firstLayout(exact);
  }

  /** Returns the best layout so far; it is on the whole band. */
  public Layout best() {
    return best;
  }

  /** Keeps a layout of the whole band if it is the best so far. */
  public void offer(Layout layout) {
    if (layout.score.beats(best.score)) {
      best = layout;
    }
  }

  public double lowerBoundErlangs() {
    return lowerBoundErlangs;
  }

  /** Keeps a proved bound if it is the best so far. */
  public void offerBound(double erlangs) {
    lowerBoundErlangs = erlangs > lowerBoundErlangs ? erlangs : lowerBoundErlangs;
  }

  public void progress(String stage, double fractionDone) {
    observer.progress().report(stage, fractionDone, best.score.blockedErlangs());
  }

  public void trace(String stage, double dualValue) {
    observer.trace().report(stage, best.score.blockedErlangs(), lowerBoundErlangs, dualValue);
  }
}
