package io.cellsweep.impl.matrix;

import io.cellsweep.impl.engine.Budget;
import io.cellsweep.impl.engine.Observer;
import io.cellsweep.impl.util.Indices;
import io.cellsweep.impl.util.Rng;
import io.cellsweep.impl.util.Workers;
import io.cellsweep.matrix.BsicConflicts;
import io.cellsweep.matrix.GsmCell;
import io.cellsweep.matrix.MatrixPlan;
import io.cellsweep.matrix.MatrixProblem;
import io.cellsweep.matrix.Relation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiPredicate;

/**
 * Gives each cell a BSIC, by the same search that assigns channels. Cells on one BCCH that a phone
 * could confuse must get different codes. Changing a code that is on air has a price. Any other
 * overlap of two cells with the same BCCH and code has a far smaller one.
 */
public final class BsicSearch {
  /** All other overlaps of a cell together cost at most this share of a change. */
  private static final double OVERLAP_PRICE = 0.1;

  private BsicSearch() {}

  /** The work is small, and is done in full even past a time limit. */
  public static MatrixPlan assign(
      MatrixProblem problem, MatrixPlan plan, Workers workers, Rng rng) {
    List<Integer> bsics = problem.layers().bsics();
    int cells = problem.cells().size();
    int[] all = Indices.upTo(bsics.size());
    InterferenceGraph.Builder builder = new InterferenceGraph.Builder(all.length);
    builder.limitRetunes(1, Integer.MAX_VALUE);
    for (GsmCell cell : problem.cells()) {
      int onAir = bsics.indexOf(cell.onAir().bsic().orElse(-1));
      builder.addNode(
          onAir < 0
              ? CarrierGroup.plain(all)
              : new CarrierGroup(
                  all,
                  BitSet.valueOf(new long[] {1L << onAir}),
                  OptionalInt.empty(),
                  new double[0],
                  0));
      builder.addCarrier(onAir < 0 ? InterferenceGraph.NO_CHANNEL : onAir, false);
    }
    BiPredicate<Integer, Integer> sameBcch =
        (a, b) ->
            plan.slot(a, 0).channel().isPresent()
                && plan.slot(a, 0).channel().equals(plan.slot(b, 0).channel());
    BsicConflicts conflicts = new BsicConflicts(problem);
    for (int cell = 0; cell < cells; cell++) {
      int a = cell;
      for (int b : conflicts.after(a, other -> sameBcch.test(a, other)).keySet()) {
        builder.join(a, b, 1, 0, 0);
      }
    }
    List<Relation> overlaps =
        problem.relations().stream()
            .filter(relation -> sameBcch.test(relation.from(), relation.to()))
            .toList();
    double[] sums = new double[cells];
    for (Relation relation : overlaps) {
      sums[relation.from()] += relation.coChannel();
      sums[relation.to()] += relation.coChannel();
    }
    double most = Arrays.stream(sums).max().orElse(0) + Double.MIN_NORMAL;
    for (Relation relation : overlaps) {
      double price = OVERLAP_PRICE * (relation.coChannel() / most);
      builder.join(relation.from(), relation.to(), 0, price, 0);
    }
    int[] codes =
        new AssignmentSearch(builder.build(), workers, rng, Observer.Progress.NONE)
            .searchAtPrices(
                Budget.untimed(AssignmentTuning.BSIC_SWEEPS * cells * (20 + all.length)));
    List<OptionalInt> chosen = new ArrayList<>();
    for (int k = 0; k < cells; k++) {
      boolean isDark = plan.carriers().get(k).isEmpty();
      chosen.add(isDark ? OptionalInt.empty() : OptionalInt.of(bsics.get(codes[k])));
    }
    return new MatrixPlan(plan.carriers(), chosen);
  }
}
