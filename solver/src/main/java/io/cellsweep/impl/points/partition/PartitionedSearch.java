package io.cellsweep.impl.points.partition;

import io.cellsweep.impl.engine.Budget;
import io.cellsweep.impl.engine.Phases;
import io.cellsweep.impl.engine.RecursiveBisection;
import io.cellsweep.impl.points.local.Coarsening;
import io.cellsweep.impl.points.local.LocalSearch;
import io.cellsweep.impl.points.local.PlanAnnealer;
import io.cellsweep.impl.points.local.Schedule;
import io.cellsweep.impl.points.problem.Band;
import io.cellsweep.impl.points.problem.Neighbours;
import io.cellsweep.impl.points.problem.Network;
import io.cellsweep.impl.points.state.Layout;
import io.cellsweep.impl.points.state.Run;
import io.cellsweep.impl.points.state.State;
import io.cellsweep.impl.util.Rng;
import io.cellsweep.impl.util.Workers;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * The search for large networks: one long annealing run, cut into epochs.
 *
 * <p>In an epoch the network is cut into regions, and each is annealed on its own while the others
 * and the background interference stand still. The results are then joined, interference is
 * computed afresh, and what broke along the borders is removed. The borders lie elsewhere in each
 * epoch. The cut depends on the network and the seed, never on the number of cores.
 */
public final class PartitionedSearch {
  private final LocalSearch local;
  private final Run run;
  private final Network network;
  private final Rng rng;

  public PartitionedSearch(LocalSearch local, Rng rng) {
    this.local = local;
    this.run = local.run();
    this.network = run.network;
    this.rng = rng;
  }

  /** Offers the run better plans. */
  public void search(Budget budget) {
    Phases phases = new Phases(budget);
    Band whole = run.exact.band;
    Band thinned = new Coarsening(run.exact).thinned(PartitionTuning.LONGEST_COARSE_BAND);
    double coarseDone =
        thinned.channelCount == whole.channelCount
            ? PartitionTuning.COARSE_DONE_ON_REAL_BAND
            : PartitionTuning.COARSE_DONE;
    Layout coarse =
        anneal(
            new Neighbours(network, thinned, PartitionTuning.NEAR_SHARE),
            run.best(),
            PartitionTuning.COARSE,
            phases.until(coarseDone),
            PartitionTuning.COARSE_EPOCHS);
    Layout fine =
        anneal(
            new Neighbours(network, whole, PartitionTuning.LATE_NEAR_SHARE),
            coarse,
            PartitionTuning.FINE,
            phases.until(PartitionTuning.FINE_DONE),
            PartitionTuning.FINE_EPOCHS);
    local.offer(fine);
    local.annealBest(Schedule.QUENCH, phases.rest(), rng);
  }

  private Layout anneal(
      Neighbours neighbours, Layout start, Schedule schedule, Budget budget, int epochs) {
    State joined = LocalSearch.open(neighbours, start, run.workers);
    Queue<State> spare = new ConcurrentLinkedQueue<>();
    for (int epoch = 0; epoch < epochs && !budget.isOverdue(); epoch++) {
      double from = (double) epoch / epochs;
      double to = (epoch + 1.0) / epochs;
      Budget part = budget.between(from, to);
      if (part.isOverdue()) {
        continue;
      }
      List<int[]> regions =
          new RecursiveBisection(network.sectors, PartitionTuning.REGION_SECTORS, rng).cut();
      Rng[] rngs = rng.split(regions.size());
      Layout[] results = new Layout[regions.size()];
      run.workers.forEach(
          results.length,
          r -> {
            State state = spare.poll();
            state = state != null ? state : new State(neighbours);
            state.copy(joined);
            state.region.confineTo(regions.get(r));
            double size = (double) regions.get(r).length / network.sectorCount;
            Budget own = part.forRegion(size, r, results.length, run.workers.threads());
            new PlanAnnealer(state, schedule.between(from, to), local.pursuesLimits(), rngs[r])
                .anneal(own);
            results[r] = state.snapshot();
            spare.add(state);
          });
      join(joined, regions, results, run.workers);
      if (epoch % PartitionTuning.EPOCHS_PER_OFFER == PartitionTuning.EPOCHS_PER_OFFER - 1) {
        local.offer(joined.snapshot());
      }
      run.progress("search", part.until());
    }
    return joined.snapshot();
  }

  /**
   * Takes each region from its own result. If the borders cannot be repaired, the state stays as it
   * was.
   */
  static void join(State joined, List<int[]> regions, Layout[] results, Workers workers) {
    Layout before = joined.snapshot();
    Layout[] bySector = new Layout[joined.network.sectorCount];
    for (int r = 0; r < results.length; r++) {
      for (int sector : regions.get(r)) {
        bySector[sector] = results[r];
      }
    }
    joined.load(j -> bySector[j], workers);
    if (!LocalSearch.repair(joined)) {
      joined.load(before, workers);
    }
  }
}
