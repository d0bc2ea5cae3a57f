package io.cellsweep.impl.points.local;

import io.cellsweep.impl.engine.Budget;
import io.cellsweep.impl.engine.MetropolisAcceptor;
import io.cellsweep.impl.engine.SimulatedAnnealing;
import io.cellsweep.impl.points.moves.CarrierWorth;
import io.cellsweep.impl.points.moves.ChannelMoves;
import io.cellsweep.impl.points.moves.CopyMove;
import io.cellsweep.impl.points.moves.HomingMove;
import io.cellsweep.impl.points.moves.Rehoming;
import io.cellsweep.impl.points.moves.RetuneMove;
import io.cellsweep.impl.points.moves.ReuseMove;
import io.cellsweep.impl.points.moves.RoleMove;
import io.cellsweep.impl.points.state.Layout;
import io.cellsweep.impl.points.state.Score;
import io.cellsweep.impl.points.state.State;
import io.cellsweep.impl.util.Rng;
import org.jspecify.annotations.Nullable;

/** Anneals the channels and homes of one state. */
public final class PlanAnnealer implements SimulatedAnnealing.Listener {
  private final State state;
  private final Schedule schedule;
  private final CarrierWorth carrierWorth;
  private final MetropolisAcceptor acceptor = new MetropolisAcceptor();
  private final SimulatedAnnealing annealing;
  private final Penalties penalties;
  private double penaltyFactor = 1;
  private @Nullable Layout best;

  /** The state must keep the C/I threshold. */
  public PlanAnnealer(State state, Schedule schedule, boolean pursuesLimits, Rng rng) {
    this.state = state;
    this.schedule = schedule;
    carrierWorth = new CarrierWorth(state);
    penalties = new Penalties(state, pursuesLimits);
    Rehoming rehoming = new Rehoming(state, carrierWorth, rng);
    HomingMove homing = new HomingMove(state, rehoming, rng);
    ReuseMove reuse = new ReuseMove(state, rehoming, rng);
    double reuseShare = reuse.isPossible() ? LocalTuning.REUSE_SHARE * schedule.homingShare() : 0;
    double roleShare =
        homing.isPossible() && schedule.changesRoles()
            ? LocalTuning.ROLE_SHARE * schedule.homingShare()
            : 0;
    double channelShare = 1 - schedule.homingShare() - schedule.copyShare();
    annealing = new SimulatedAnnealing(state, acceptor);
    annealing.add(new ChannelMoves(state, carrierWorth, rng), channelShare);
    annealing.add(
        homing, homing.isPossible() ? schedule.homingShare() - reuseShare - roleShare : 0);
    annealing.add(new RoleMove(state, rehoming, rng), roleShare);
    annealing.add(reuse, reuseShare);
    if (state.retunes.areLimited()) {
      annealing.add(new RetuneMove(state, rng), channelShare);
    } else if (schedule.copyShare() > 0) {
      annealing.add(new CopyMove(state, rng), schedule.copyShare());
    }
  }

  /** Anneals, and returns the best layout that it met. */
  Layout findBest(Budget budget) {
    best = state.snapshot(score());
    anneal(budget);
    return best;
  }

  /** Anneals, and leaves the state where that ends. */
  public void anneal(Budget budget) {
    double round =
        Math.min(
                LocalTuning.ROUND_STEPS * state.region.sectors().length,
                budget.steps() / LocalTuning.LEAST_ROUNDS)
            + 1;
    penaltyFactor =
        1
            + Math.min(
                LocalTuning.MOST_PENALTY_CHANGE,
                LocalTuning.PENALTY_RANGE * round / budget.steps());
    annealing.run(schedule.cooling(), budget, round, this);
  }

  @Override
  public boolean beginRound(double scheduledTemperature) {
    setTemperature(scheduledTemperature);
    penalties.adjust(carrierWorth.erlangs(), penaltyFactor);
    for (int sector : state.region.sectors()) {
      state.traffic.mark(sector);
    }
    state.settle();
    return state.traffic.cost() != 0 || state.retunes.excess() > 0;
  }

  @Override
  public void afterMove() {
    if (state.network.sectorCount <= LocalTuning.WATCHED_SECTORS) {
      keepIfBest();
    }
  }

  @Override
  public void afterTurn() {
    keepIfBest();
  }

  private void setTemperature(double inCarriers) {
    carrierWorth.measure();
    if (!LocalSearch.isSmall(state.network)) {
      carrierWorth.followLocalWorth();
    }
    acceptor.setTemperature(inCarriers * carrierWorth.erlangs());
    state.setTolerance(LocalTuning.TOLERANCE * acceptor.temperature());
  }

  private void keepIfBest() {
    if (best != null
        && (best.score.faults() > 0
            || best.score.overLimit()
            || state.traffic.blockedErlangs() < best.score.blockedErlangs())) {
      Score score = score();
      best = score.beats(best.score) ? state.snapshot(score) : best;
    }
  }

  /** On a ring the rules are only priced, so layouts are compared by their cost. */
  private Score score() {
    if (!state.band.isRing()) {
      return state.score();
    }
    if (carrierWorth.erlangs() == 0) {
      setTemperature(schedule.cooling().first());
      penalties.adjust(carrierWorth.erlangs(), 1);
      state.traffic.settle(0);
    }
    return new Score(0, false, state.traffic.cost());
  }
}
