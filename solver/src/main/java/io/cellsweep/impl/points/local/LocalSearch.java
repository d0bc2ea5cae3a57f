package io.cellsweep.impl.points.local;

import io.cellsweep.impl.engine.Budget;
import io.cellsweep.impl.points.problem.Neighbours;
import io.cellsweep.impl.points.problem.Network;
import io.cellsweep.impl.points.state.Layout;
import io.cellsweep.impl.points.state.Repair;
import io.cellsweep.impl.points.state.Run;
import io.cellsweep.impl.points.state.State;
import io.cellsweep.impl.util.Rng;
import io.cellsweep.impl.util.Workers;
import java.util.Arrays;

/**
 * What every stage of the search does with a layout: put it on a band, anneal it, offer it to the
 * run.
 *
 * @param pursuesLimits whether the limits on sectors are priced, or given up as out of reach
 */
public record LocalSearch(Run run, boolean pursuesLimits) {
  public Network network() {
    return run.network;
  }

  /** Returns whether the best plan so far blocks so little that single channels decide. */
  public boolean isLightlyLoaded() {
    return run.best().score.blockedErlangs() / Arrays.stream(network().erlangs).sum()
        < LocalTuning.LIGHT_LOAD;
  }

  /** Returns a state with as much of a layout as fits on a band. */
  public static State open(Neighbours neighbours, Layout layout, Workers workers) {
    State state = new State(neighbours);
    state.load(layout, workers);
    repair(state);
    return state;
  }

  /** Removes what does not fit; returns false if pinned channels leave something broken. */
  public static boolean repair(State state) {
    boolean repaired = new Repair(state).all();
    state.traffic.settle(0);
    return repaired;
  }

  /** Returns the best layout that annealing meets. */
  public Layout anneal(State state, Schedule schedule, Budget budget, Rng rng) {
    boolean roles = isSmall(network()) && isLightlyLoaded();
    return new PlanAnnealer(state, roles ? schedule.withRoleMoves() : schedule, pursuesLimits, rng)
        .findBest(budget);
  }

  /** Anneals the run's best plan on the real band, and offers the result. */
  public void annealBest(Schedule schedule, Budget budget, Rng rng) {
    offer(anneal(open(run.exact, run.best(), run.workers), schedule, budget, rng));
    run.progress("search", budget.until());
  }

  /** Puts a layout on the real band, settles it exactly, and offers it to the run. */
  public void offer(Layout layout) {
    State state = new State(run.exact);
    state.load(layout, run.workers);
    if (repair(state)) {
      run.offer(state.snapshot());
      run.trace("search", 0);
    }
  }

  /** Returns a search that prices the limits on sectors, if the network has any. */
  public static LocalSearch withLimits(Run run) {
    return new LocalSearch(run, run.network.hasLimits());
  }

  /** Returns a search that gives the limits on sectors up as out of reach. */
  public static LocalSearch ignoringLimits(Run run) {
    return new LocalSearch(run, false);
  }

  /** Returns whether a network is small enough for many short runs to beat one long run. */
  public static boolean isSmall(Network network) {
    return network.sectorCount <= LocalTuning.SMALL_NETWORK;
  }
}
