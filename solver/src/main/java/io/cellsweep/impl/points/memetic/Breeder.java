package io.cellsweep.impl.points.memetic;

import io.cellsweep.impl.engine.Budget;
import io.cellsweep.impl.engine.ParallelJobs;
import io.cellsweep.impl.points.local.Coarsening;
import io.cellsweep.impl.points.local.LocalSearch;
import io.cellsweep.impl.points.local.Schedule;
import io.cellsweep.impl.points.problem.Neighbours;
import io.cellsweep.impl.points.state.Layout;
import io.cellsweep.impl.points.state.State;
import io.cellsweep.impl.util.Rng;
import io.cellsweep.impl.util.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Makes, breeds and selects layouts. Every new layout is annealed, and a generation's best is
 * offered to the run.
 */
final class Breeder {
  private final LocalSearch local;
  private final Coarsening coarsening;
  private final Rng rng;

  Breeder(LocalSearch local, Rng rng) {
    this.local = local;
    this.coarsening = new Coarsening(local.run().exact);
    this.rng = rng;
  }

  /**
   * Returns as many short runs from fresh homes as the budget pays for, on rings of about this
   * length.
   */
  List<Layout> scout(double spacings, Schedule schedule, double stepsPerCell, Budget budget) {
    double cells = local.network().sectorCount * spacings;
    int count =
        (int)
            Math.min(
                MemeticTuning.MOST_SCOUTS, Math.max(2, budget.steps() / (cells * stepsPerCell)));
    Layout start = local.run().best();
    return generation(
        count,
        budget,
        (k, part, own) -> {
          State state = open(coarsening.ring(spacings * (1 + own.nextDouble() / 2)), start);
          Mutations.restart(state, own);
          return local.anneal(state, schedule, part, own);
        });
  }

  /** Returns these layouts, each annealed on another band. */
  List<Layout> moveTo(Neighbours band, List<Layout> layouts, Budget budget) {
    return generation(
        layouts.size(),
        budget,
        (k, part, own) -> local.anneal(open(band, layouts.get(k)), MemeticTuning.CHILD, part, own));
  }

  /** Returns the survivors of some generations, in which parents compete with their children. */
  List<Layout> evolve(
      List<Layout> first, Neighbours band, int survivors, int generations, Budget budget) {
    List<Layout> pool = first;
    for (int g = 0; g < generations && !budget.isOverdue(); g++) {
      List<Layout> parents = best(pool, 2 * survivors);
      pool = new ArrayList<>(parents);
      pool.addAll(children(parents, band, budget.part(g, generations)));
    }
    return best(pool, survivors);
  }

  /** A child is the fitter of two random parents, with the homes around one sector changed. */
  private List<Layout> children(List<Layout> parents, Neighbours band, Budget budget) {
    return generation(
        parents.size(),
        budget,
        (k, part, own) -> {
          int fitter = Math.min(own.nextInt(parents.size()), own.nextInt(parents.size()));
          State state = open(band, parents.get(fitter));
          Mutations.aroundOneSector(state, parents.get(own.nextInt(parents.size())), own);
          return local.anneal(state, MemeticTuning.CHILD, part, own);
        });
  }

  /** Runs jobs side by side, and returns their layouts. */
  List<Layout> generation(int count, Budget budget, ParallelJobs.Job<Layout> job) {
    List<Layout> layouts = ParallelJobs.run(count, budget, rng, local.run().workers, job);
    local.offer(best(layouts));
    local.run().progress("search", budget.until());
    return layouts;
  }

  Layout best(List<Layout> layouts) {
    return best(layouts, 1).get(0);
  }

  /** Returns the best layouts, only one of those whose terminals all have the same first homes. */
  List<Layout> best(List<Layout> layouts, int count) {
    Set<List<Integer>> seen = new HashSet<>();
    return layouts.stream()
        .sorted(Comparator.comparing(layout -> layout.score))
        .filter(layout -> seen.add(firstHomes(layout)))
        .limit(count)
        .toList();
  }

  private List<Integer> firstHomes(Layout layout) {
    return IntStream.range(0, local.network().terminalCount)
        .mapToObj(t -> Arrays.stream(layout.links(t)).findFirst().orElse(-1))
        .toList();
  }

  static State open(Neighbours band, Layout layout) {
    return LocalSearch.open(band, layout, Workers.SERIAL);
  }
}
