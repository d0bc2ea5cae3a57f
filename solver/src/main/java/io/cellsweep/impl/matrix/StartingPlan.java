package io.cellsweep.impl.matrix;

import io.cellsweep.matrix.CellSetup;
import io.cellsweep.matrix.Circuits;
import io.cellsweep.matrix.Demand;
import io.cellsweep.matrix.GsmCell;
import io.cellsweep.matrix.Layers;
import io.cellsweep.matrix.MatrixPlan;
import io.cellsweep.matrix.MatrixProblem;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Lays out the slots that a search starts from: the pinned channels, then those that a cell has,
 * then open ones.
 */
public final class StartingPlan {
  private StartingPlan() {}

  public static MatrixPlan of(MatrixProblem problem, List<CellSetup> setups) {
    return new MatrixPlan(
        IntStream.range(0, setups.size())
            .mapToObj(k -> slots(problem, problem.cells().get(k), setups.get(k)))
            .toList());
  }

  private static List<MatrixPlan.Slot> slots(MatrixProblem problem, GsmCell cell, CellSetup setup) {
    List<Integer> pinned = cell.pinnedChannels();
    int count = count(problem, cell, setup);
    Layers layers = problem.layers();
    // A pinned channel that only a BCCH may use has the first claim.
    Optional<Integer> bcch =
        Stream.of(
                pinned.stream().filter(channel -> !layers.allow(channel, false)),
                cell.onAir().bcch().stream().boxed().filter(setup.channels()::contains),
                pinned.stream(),
                setup.channels().stream())
            .flatMap(channels -> channels)
            .filter(
                channel ->
                    layers.allow(channel, true)
                        && (pinned.size() < count || pinned.contains(channel)))
            .findFirst();
    Function<Integer, MatrixPlan.Slot> slot =
        channel -> new MatrixPlan.Slot(OptionalInt.of(channel), pinned.contains(channel));
    return Stream.concat(
            Stream.concat(
                Stream.of(bcch.map(slot).orElse(MatrixPlan.Slot.OPEN)),
                Stream.concat(pinned.stream(), setup.channels().stream())
                    .distinct()
                    .filter(channel -> !bcch.equals(Optional.of(channel)))
                    .map(slot)),
            Stream.generate(() -> MatrixPlan.Slot.OPEN))
        .limit(count)
        .toList();
  }

  private static int count(MatrixProblem problem, GsmCell cell, CellSetup setup) {
    Demand demand = cell.demand();
    boolean pinsLackBcch =
        cell.pinnedChannels().stream().noneMatch(channel -> problem.layers().allow(channel, true));
    int count =
        Math.max(
            Math.max(demand.least(), setup.channels().size()),
            cell.pinnedChannels().size() + (pinsLackBcch ? 1 : 0));
    Optional<Circuits> circuits =
        problem.measure().circuits().filter(present -> setup.channels().isEmpty());
    while (count < demand.most()
        && circuits.isPresent()
        && circuits.get().blockedErlangs(count, demand.erlangs())
            > AssignmentTuning.FIRST_BLOCKING * demand.erlangs()) {
      count++;
    }
    return Math.min(count, demand.most());
  }

  /** Returns the plan with as many slots in each cell as its demand allows. */
  public static MatrixPlan sized(MatrixProblem problem, MatrixPlan plan) {
    return new MatrixPlan(
        IntStream.range(0, problem.cells().size())
            .mapToObj(
                k -> {
                  Demand demand = problem.cells().get(k).demand();
                  return IntStream.range(
                          0,
                          Math.min(
                              demand.most(),
                              Math.max(demand.least(), plan.carriers().get(k).size())))
                      .mapToObj(carrier -> plan.slot(k, carrier))
                      .toList();
                })
            .toList());
  }
}
