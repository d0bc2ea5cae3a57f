package io.cellsweep.impl.field;

import io.cellsweep.impl.engine.Budget;
import io.cellsweep.impl.engine.Observer;
import io.cellsweep.impl.field.carriers.InterferenceMatrix;
import io.cellsweep.impl.matrix.BcchChoice;
import io.cellsweep.impl.matrix.BsicSearch;
import io.cellsweep.impl.matrix.CellPrices;
import io.cellsweep.impl.matrix.ProblemGraph;
import io.cellsweep.impl.matrix.Room;
import io.cellsweep.impl.matrix.StartingPlan;
import io.cellsweep.impl.util.Indices;
import io.cellsweep.impl.util.Rng;
import io.cellsweep.impl.util.Workers;
import io.cellsweep.matrix.CellSetup;
import io.cellsweep.matrix.Circuits;
import io.cellsweep.matrix.Demand;
import io.cellsweep.matrix.GsmCell;
import io.cellsweep.matrix.MatrixChecker;
import io.cellsweep.matrix.MatrixPlan;
import io.cellsweep.matrix.MatrixProblem;
import io.cellsweep.matrix.Measure;
import io.cellsweep.matrix.Relation;
import io.cellsweep.model.Radio;
import io.cellsweep.model.Scenario;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Makes a plan for the field loadable into a GSM network. Where rules on neighbours or layers bind
 * the channels, the matrix search mends the plan on the surveyed interference, and may give up
 * carriers for that. Then each sector gets its BCCH and its BSIC.
 */
final class GsmSearch {
  private final Scenario scenario;
  private final FieldModel model;
  private final FieldPrices prices;
  private final FieldAnnealer annealer;
  private final Workers workers;
  private final Observer observer;
  private final Rng rng;

  GsmSearch(
      Scenario scenario,
      FieldModel model,
      FieldPrices prices,
      FieldAnnealer annealer,
      Workers workers,
      Observer observer,
      Rng rng) {
    this.scenario = scenario;
    this.model = model;
    this.prices = prices;
    this.annealer = annealer;
    this.workers = workers;
    this.observer = observer;
    this.rng = rng;
  }

  /**
   * Returns the plan nearby that keeps the rules, or else breaks fewest. A survey draws this many
   * callers.
   */
  MatrixPlan mend(int[][] channels, double callers, Budget budget) {
    MatrixPlan plan = StartingPlan.of(surveyed(channels), setupsOf(channels));
    for (int k = 0; k < FieldTuning.MENDING_RUNS; k++) {
      Budget part = budget.part(k, FieldTuning.MENDING_RUNS);
      if (k > 0 && model.offeredErlangs() > 0) {
        annealer.survey(channelsOf(plan), callers, FieldTuning.SURVEY_WEIGHT, part);
      }
      plan = run(channels, plan, part);
    }
    // A plan that breaks a rule is of no use, so a little work is done even when the time is up.
    double steps = FieldTuning.OVERTIME_STEPS_PER_CARRIER * Indices.totalLength(channels);
    for (int k = 0; k < FieldTuning.OVERTIME_RUNS && budget.stopwatch().cutShort(); k++) {
      if (MatrixChecker.check(scenario.gsmProblem(workers.threads()), plan).valid()) {
        break;
      }
      plan = run(channels, plan, Budget.untimed(steps));
      steps *= 4;
    }
    return plan;
  }

  /** Anneals from a plan, in which no sector gets more carriers than it has in {@code most}. */
  private MatrixPlan run(int[][] most, MatrixPlan start, Budget budget) {
    model.overflow.follow(most, FieldTuning.OVERFLOW_ROUNDS_AFTER_SURVEY);
    prices.adapt(0);
    double[][] byCount =
        IntStream.range(0, most.length)
            .mapToObj(j -> prices.byCount(j, most[j].length))
            .toArray(double[][]::new);
    MatrixProblem problem = Room.narrow(surveyed(most), start);
    CellPrices costs = new CellPrices((cell, carriers) -> byCount[cell][carriers], prices.retune());
    ProblemGraph graph = new ProblemGraph(problem, StartingPlan.sized(problem, start), costs);
    double failed = model.overflow.failedErlangs();
    Observer.Progress progress =
        (stage, done, cost) ->
            observer
                .progress()
                .report("neighbours and layers", budget.from() > 0 ? done : 1, failed);
    return graph.searchNearStart(budget, workers, rng, progress);
  }

  /** Lays out channels as slots, for {@link #label} where no rule binds them. */
  MatrixPlan slots(int[][] channels) {
    return StartingPlan.of(scenario.gsmProblem(workers.threads()), setupsOf(channels));
  }

  /** Returns the plan with its BCCHs chosen, and with BSICs. */
  List<CellSetup> label(MatrixPlan plan) {
    return BsicSearch.assign(
            scenario.gsmProblem(workers.threads()),
            BcchChoice.choose(surveyed(channelsOf(plan)), plan),
            workers,
            rng)
        .setups();
  }

  /**
   * Returns the problem on the surveyed interference, in which no sector has more carriers than in
   * this plan.
   */
  MatrixProblem surveyed(int[][] channels) {
    MatrixProblem rules = scenario.gsmProblem(workers.threads());
    InterferenceMatrix matrix = model.matrix();
    List<GsmCell> cells = new ArrayList<>();
    List<Relation> entries = new ArrayList<>();
    for (int j = 0; j < channels.length; j++) {
      GsmCell cell = rules.cells().get(j);
      cells.add(
          cell.withDemand(
              new Demand(
                  cell.demand().least(),
                  Math.max(cell.demand().least(), channels[j].length),
                  model.overflow.offeredErlangs[j])));
      InterferenceMatrix.Row row = matrix.sourcesOf(j);
      double least =
          FieldTuning.NEGLIGIBLE_RELATION
              * Indices.sum(row.others.length, k -> row.erlangs[k * matrix.reach]);
      for (int k = 0; k < row.others.length; k++) {
        if (row.others[k] != j && row.erlangs[k * matrix.reach] > least) {
          entries.add(
              Relation.interference(
                  j,
                  row.others[k],
                  row.erlangs[k * matrix.reach],
                  matrix.reach > 1 ? row.erlangs[k * matrix.reach + 1] : 0));
        }
      }
    }
    Radio radio = scenario.radio();
    return rules.with(
        Measure.inErlangs(new Circuits(radio.circuitsPerChannel(), radio.controlCircuits())),
        cells,
        Relation.merge(rules.relations(), entries));
  }

  static List<CellSetup> setupsOf(int[][] channels) {
    return Arrays.stream(channels).map(held -> CellSetup.of(Indices.toList(held))).toList();
  }

  private static int[][] channelsOf(MatrixPlan plan) {
    int[][] channels = new int[plan.carriers().size()][];
    for (int j = 0; j < channels.length; j++) {
      channels[j] =
          plan.carriers().get(j).stream().flatMapToInt(slot -> slot.channel().stream()).toArray();
    }
    return channels;
  }
}
