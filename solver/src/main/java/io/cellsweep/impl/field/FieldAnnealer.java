package io.cellsweep.impl.field;

import io.cellsweep.impl.engine.Budget;
import io.cellsweep.impl.engine.CoolingSchedule;
import io.cellsweep.impl.engine.Observer;
import io.cellsweep.impl.engine.Phases;
import io.cellsweep.impl.engine.SearchContext;
import io.cellsweep.impl.field.carriers.CarrierAnnealer;
import io.cellsweep.impl.field.carriers.CarrierAnnealer.Order;
import io.cellsweep.impl.field.carriers.CarrierRules;
import io.cellsweep.impl.util.Rng;
import io.cellsweep.model.Scenario;

/**
 * The runs that a field search is made of: annealing on the model, and the surveys that renew it.
 */
final class FieldAnnealer {
  private final Scenario scenario;
  private final CarrierRules rules;
  private final FieldModel model;
  private final FieldPrices prices;
  private final SearchContext context;
  private final Observer observer;
  private final Rng rng;

  /**
   * Rules on neighbours can leave too few valid moves, so runs other than a quench may then break
   * spacings at a price. Under max_retunes they may not, since a repair would need retunes.
   */
  private final boolean mayClash;

  /** The share of a time limit that a caller of the last survey took. */
  private double sharePerCaller = Double.MIN_NORMAL;

  FieldAnnealer(
      Scenario scenario,
      CarrierRules rules,
      FieldModel model,
      FieldPrices prices,
      SearchContext context,
      Observer observer,
      Rng rng) {
    this.scenario = scenario;
    this.rules = rules;
    this.model = model;
    this.prices = prices;
    this.context = context;
    this.observer = observer;
    this.rng = rng;
    mayClash = scenario.gsmBindsChannels() && rules.mostRetunes == Integer.MAX_VALUE;
  }

  /** Under a time limit, a survey may take a share of what the phase has left. */
  void survey(int[][] channels, double count, double weight, Budget phase) {
    double started = context.stopwatch().usedShare();
    double affordable = FieldTuning.SURVEY_TIME * (phase.until() - started) / sharePerCaller;
    double drawn = started > 0 && count > affordable ? affordable : count;
    if (drawn < count) {
      context.stopwatch().markCutShort();
    }
    if (drawn >= FieldTuning.LEAST_CALLERS_PER_SECTOR * channels.length || drawn == count) {
      model.survey(channels, drawn, weight);
      sharePerCaller = (context.stopwatch().usedShare() - started) / drawn + Double.MIN_NORMAL;
      observer.trace().report("search", model.overflow.failedErlangs(), 0, 0);
    }
  }

  int[][] anneal(int[][] start, CoolingSchedule cooling, int epochs, Budget budget) {
    return run(start, cooling, epochs, 1, Order.SIDE_BY_SIDE, budget);
  }

  /** Puts new carriers on every {@code stride}-th channel only. */
  int[][] annealCoarsely(
      int[][] start, CoolingSchedule cooling, int epochs, int stride, Budget budget) {
    return run(start, cooling, epochs, stride, Order.SIDE_BY_SIDE, budget);
  }

  /** Anneals, and then quenches. */
  int[][] finish(int[][] start, CoolingSchedule cooling, int epochs, Budget budget) {
    Phases phases = new Phases(budget);
    return quench(anneal(start, cooling, epochs, phases.until(FieldTuning.COOLED)), phases.rest());
  }

  int[][] quench(int[][] start, Budget budget) {
    return run(start, FieldTuning.QUENCH, FieldTuning.SHORT_RUN_EPOCHS, 1, Order.IN_TURN, budget);
  }

  /** The overflow follows the numbers of carriers from epoch to epoch. */
  private int[][] run(
      int[][] start, CoolingSchedule cooling, int epochs, int stride, Order order, Budget budget) {
    CarrierAnnealer annealer =
        new CarrierAnnealer(scenario.sectors(), rules, model.matrix(), context.workers(), rng);
    CoolingSchedule inErlangs = cooling.times(prices.unit());
    int[][] channels = start;
    for (int epoch = 0; epoch < epochs; epoch++) {
      Budget part = budget.part(epoch, epochs);
      if (!part.isOverdue()) {
        model.overflow.follow(channels, FieldTuning.OVERFLOW_ROUNDS);
        CoolingSchedule slice = inErlangs.between((double) epoch / epochs, (epoch + 1.0) / epochs);
        prices.adapt(slice.last());
        if (mayClash && order == Order.SIDE_BY_SIDE) {
          prices.priceClashes(channels, slice.last());
        } else {
          prices.forbidClashes();
        }
        channels =
            annealer.anneal(
                channels, prices, new CarrierAnnealer.Epoch(slice, stride, order, part));
        observer.progress().report("search", part.until(), model.overflow.failedErlangs());
      }
    }
    return channels;
  }
}
