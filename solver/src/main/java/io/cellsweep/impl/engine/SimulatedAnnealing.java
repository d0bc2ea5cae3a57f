package io.cellsweep.impl.engine;

import java.util.ArrayList;
import java.util.List;

/**
 * Simulated annealing (S. Kirkpatrick, C. D. Gelatt and M. P. Vecchi, "Optimization by simulated
 * annealing", Science 220, 1983), in rounds. The temperature holds for a round, in which each kind
 * of move gets its share of the work. Shares count steps, not proposals, so a costly kind of move
 * is tried less often.
 */
public final class SimulatedAnnealing {
  /** What a problem does between moves. */
  public interface Listener {
    /**
     * Sets the acceptor's temperature from the schedule's, and adapts any penalties.
     *
     * @return false if nothing is left to gain
     */
    boolean beginRound(double scheduledTemperature);

    default void afterMove() {}

    /** Is called when one kind of move has had its share of a round. */
    default void afterTurn() {}
  }

  private static final class Share {
    final Move move;
    final double due;
    long spent;

    Share(Move move, double due) {
      this.move = move;
      this.due = due;
    }
  }

  private final SearchState state;
  private final Trial trial;
  private final List<Share> shares = new ArrayList<>();

  public SimulatedAnnealing(SearchState state, MetropolisAcceptor acceptor) {
    this.state = state;
    trial = new Trial(state, acceptor);
  }

  /** Adds a kind of move, with its share of each round. */
  public void add(Move move, double share) {
    shares.add(new Share(move, share));
  }

  /** Anneals until the budget is spent, and leaves the state where that ends. */
  public void run(CoolingSchedule cooling, Budget budget, double roundSteps, Listener listener) {
    double startedAt = budget.stopwatch().usedShare();
    long firstStep = state.steps();
    double granted = 0;
    shares.forEach(share -> share.spent = 0);
    for (double done = budget.done(0, startedAt);
        done < 1 && listener.beginRound(cooling.at(done));
        done = budget.done(state.steps() - firstStep, startedAt)) {
      granted += roundSteps;
      for (Share share : shares) {
        while (share.spent < share.due * granted) {
          long before = state.steps();
          share.move.propose(trial);
          share.spent += state.steps() - before + 1;
          listener.afterMove();
        }
        listener.afterTurn();
      }
    }
  }
}
