package io.cellsweep.impl.matrix;

import io.cellsweep.impl.engine.Budget;
import io.cellsweep.impl.util.Rng;
import io.cellsweep.impl.util.Workers;
import io.cellsweep.matrix.BsicConflicts;
import io.cellsweep.matrix.GsmCell;
import io.cellsweep.matrix.MatrixPlan;
import io.cellsweep.matrix.MatrixProblem;
import io.cellsweep.matrix.Relation;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/**
 * Gives each cell a BSIC. That is an assignment too, with the codes for channels: cells on one BCCH
 * that could be confused must differ, a change to a code on air has a price, and far below that
 * comes any other overlap.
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
    int[] all = IntStream.range(0, bsics.size()).toArray();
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
    IntStream.range(0, cells)
        .forEach(
            a ->
                conflicts
                    .after(a, b -> sameBcch.test(a, b))
                    .keySet()
                    .forEach(b -> builder.join(a, b, 1, 0, 0)));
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
    overlaps.forEach(
        relation ->
            builder.join(
                relation.from(),
                relation.to(),
                0,
                OVERLAP_PRICE * (relation.coChannel() / most),
                0));
    int[] codes =
        new AssignmentSearch(builder.build(), workers, rng, MatrixListener.DEAF)
            .searchAtPrices(
                Budget.untimed(AssignmentTuning.BSIC_SWEEPS * cells * (20 + all.length)));
    return new MatrixPlan(
        plan.carriers(),
        IntStream.range(0, cells)
            .mapToObj(
                k ->
                    plan.carriers().get(k).isEmpty()
                        ? OptionalInt.empty()
                        : OptionalInt.of(bsics.get(codes[k])))
            .toList());
  }
}
