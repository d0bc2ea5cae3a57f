package io.cellsweep.impl.matrix;

import io.cellsweep.error.NoValidPlanException;
import io.cellsweep.matrix.Demand;
import io.cellsweep.matrix.GsmCell;
import io.cellsweep.matrix.Layers;
import io.cellsweep.matrix.MatrixPlan;
import io.cellsweep.matrix.MatrixProblem;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/** Finds, before any search, the cells whose own rules contradict each other. */
public final class Room {
  private Room() {}

  /**
   * Returns the problem with no cell allowed more carriers than it has room for.
   *
   * @throws NoValidPlanException if a cell has no room for its demand, or cannot use a fixed
   *     carrier
   */
  public static MatrixProblem narrow(MatrixProblem problem, MatrixPlan start) {
    List<GsmCell> cells = new ArrayList<>();
    for (GsmCell cell : problem.cells()) {
      List<Integer> channels = problem.channelsOf(cell);
      if (cell.demand().least() > 0
          && !problem.layers().notForBcch().isEmpty()
          && problem.layers().notForBcch().containsAll(channels)) {
        throw refusal(cell, "all of bcch_arfcns are blocked for it; free one, or add another");
      }
      int room = room(problem, cell, channels);
      if (room < cell.demand().least()) {
        throw refusal(
            cell,
            ("its demand is %s, but the channels that it may use and the co-cell separation"
                    + " of %s leave room for %s; relax one of them")
                .formatted(cell.demand(), problem.separations().coCell(), room));
      }
      List<MatrixPlan.Slot> slots = start.carriers().get(cells.size());
      for (int k = 0; k < slots.size(); k++) {
        OptionalInt channel = slots.get(k).channel();
        if (slots.get(k).fixed()
            && channel.isPresent()
            && !(channels.contains(channel.getAsInt())
                && problem.layers().allow(channel.getAsInt(), k == 0))) {
          throw refusal(
              cell,
              "channel "
                  + channel.getAsInt()
                  + " is fixed, but blocked or outside the spectrum of its layer; let it change");
        }
      }
      cells.add(
          cell.withDemand(
              new Demand(
                  cell.demand().least(),
                  Math.min(room, cell.demand().most()),
                  cell.demand().erlangs())));
    }
    int forced = cells.stream().mapToInt(cell -> forcedRetunes(problem, cell)).sum();
    if (forced > problem.mostRetunes().orElse(forced)) {
      throw new NoValidPlanException(
          ("max_retunes is %s, but the numbers of carriers and the channels that may no"
                  + " longer be used need %s; raise it")
              .formatted(problem.mostRetunes().getAsInt(), forced));
    }
    return problem.with(problem.measure(), cells, problem.relations());
  }

  private static int forcedRetunes(MatrixProblem problem, GsmCell cell) {
    List<Integer> onAir = cell.onAir().channels();
    int kept =
        (int)
            Math.min(
                cell.demand().most(),
                problem.channelsOf(cell).stream().filter(onAir::contains).count());
    return Math.max(onAir.size(), cell.demand().least()) - kept;
  }

  private static int room(MatrixProblem problem, GsmCell cell, List<Integer> channels) {
    Layers layers = problem.layers();
    if (channels.stream().noneMatch(channel -> layers.allow(channel, true))) {
      return 0;
    }
    int separation = problem.separations().coCell();
    List<Integer> forTchs =
        channels.stream().filter(channel -> layers.allow(channel, false)).toList();
    return separation == 0
        ? cell.demand().most()
        : Math.min(packed(channels, separation), 1 + packed(forTchs, separation));
  }

  private static int packed(List<Integer> channels, int separation) {
    int count = 0;
    long next = Long.MIN_VALUE;
    for (int channel : channels) {
      if (channel >= next) {
        count++;
        next = (long) channel + separation;
      }
    }
    return count;
  }

  private static NoValidPlanException refusal(GsmCell cell, String why) {
    return new NoValidPlanException("cell " + cell.id() + ": " + why);
  }
}
