package io.cellsweep.impl.points.memetic;

import io.cellsweep.impl.engine.Budget;
import io.cellsweep.impl.engine.Phases;
import io.cellsweep.impl.points.local.Coarsening;
import io.cellsweep.impl.points.local.LocalSearch;
import io.cellsweep.impl.points.pattern.ColumnGeneration;
import io.cellsweep.impl.points.problem.Neighbours;
import io.cellsweep.impl.points.problem.Network;
import io.cellsweep.impl.points.state.Layout;
import io.cellsweep.impl.points.state.State;
import io.cellsweep.impl.util.Rng;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A memetic search (P. Moscato, "On evolution, search, optimization, genetic algorithms and martial
 * arts: towards memetic algorithms", Caltech report 826, 1989) for networks of a few dozen sectors,
 * where the choice of homes decides the outcome and single runs end far apart.
 *
 * <p>Scouts try many choices on short rings, where one move stands for several and a change of
 * homes is soon repacked. The best are bred on a longer ring. The best of those get the real band,
 * once as they are and once rebuilt from reuse patterns, and the winner is annealed to the end.
 * Under light load, many quick and hot scouts work on the real band instead.
 */
public final class MemeticSearch {
  private final LocalSearch local;
  private final Coarsening coarsening;
  private final Breeder breeder;
  private final Budget budget;
  private final Rng rng;

  /** More work goes partly into more runs and partly into longer ones; this scales their number. */
  private final double breadth;

  private final int survivors;

  /** Whether some link may be left out. If not, packing counts for more than scouting. */
  private final boolean freeHomes;

  public MemeticSearch(LocalSearch local, Budget budget, Rng rng) {
    this.local = local;
    this.budget = budget;
    this.rng = rng;
    coarsening = new Coarsening(local.run().exact);
    breeder = new Breeder(local, rng);
    breadth =
        Math.sqrt(
            budget.steps()
                / (local.network().sectorCount
                    * MemeticTuning.CELLS_AT_BREADTH_ONE
                    * MemeticTuning.STEPS_PER_CELL));
    survivors = MemeticTuning.survivors(breadth);
    Network network = local.network();
    freeHomes =
        IntStream.range(0, network.linkCount)
            .anyMatch(
                link ->
                    !network.isForced(link)
                        && network.terminalLinks[network.linkTerminal[link]].length > 1);
  }

  /** Offers the run better plans. */
  public void search() {
    Phases phases = new Phases(budget);
    List<Layout> scouts =
        scoutOnRings(MemeticTuning.SHORT_RING, phases.until(MemeticTuning.SCOUTED));
    if (local.isLightlyLoaded()) {
      searchUnderLightLoad(scouts, phases);
    } else {
      searchUnderHeavyLoad(scouts, phases);
    }
    local.annealBest(MemeticTuning.QUENCH, phases.rest(), rng);
  }

  private void searchUnderHeavyLoad(List<Layout> scouts, Phases phases) {
    List<Layout> finalists = selectOnRings(scouts, phases.until(MemeticTuning.SELECTED));
    Layout winner = finish(finalists, 1, phases.until(MemeticTuning.FINISHED));
    polish(winner, MemeticTuning.polishingRounds(breadth), phases.until(MemeticTuning.POLISHED));
  }

  private void searchUnderLightLoad(List<Layout> scouts, Phases phases) {
    List<Layout> finalists =
        selectOnWholeBand(
            scouts,
            phases.until(
                freeHomes
                    ? MemeticTuning.SELECTED_UNDER_LIGHT_LOAD
                    : MemeticTuning.SELECTED_WITH_FORCED_HOMES));
    if (breadth < MemeticTuning.NARROW) {
      finish(finalists, 0, phases.until(MemeticTuning.POLISHED));
      return;
    }
    Layout winner = finish(finalists, 1, phases.until(MemeticTuning.FINISHED_UNDER_LIGHT_LOAD));
    polish(
        winner,
        MemeticTuning.polishingRoundsUnderLightLoad(breadth),
        phases.until(MemeticTuning.POLISHED));
  }

  private List<Layout> scoutOnRings(double spacings, Budget phase) {
    return breeder.best(
        breeder.scout(spacings, MemeticTuning.SCOUT, MemeticTuning.STEPS_PER_CELL, phase),
        survivors);
  }

  private List<Layout> selectOnRings(List<Layout> scouts, Budget phase) {
    Phases phases = new Phases(phase);
    List<Layout> starts = new ArrayList<>(List.of(local.run().best()));
    starts.addAll(scouts);
    starts.addAll(
        scoutOnRings(MemeticTuning.LONG_RING, phases.until(MemeticTuning.SCOUTED_ON_LONG_RINGS)));
    Neighbours ring =
        coarsening.ring(MemeticTuning.BREEDING_RING * Math.sqrt(Math.max(1, breadth)));
    List<Layout> pool =
        breeder.moveTo(ring, starts, phases.until(MemeticTuning.MOVED_TO_BREEDING_RING));
    return breeder.evolve(pool, ring, survivors, MemeticTuning.generations(breadth), phases.rest());
  }

  private List<Layout> selectOnWholeBand(List<Layout> scouts, Budget phase) {
    Phases phases = new Phases(phase);
    int generations = MemeticTuning.generationsUnderLightLoad(breadth);
    double scouted = generations > 0 ? MemeticTuning.SCOUTED_BEFORE_BREEDING : 1;
    Neighbours whole = coarsening.wholeBand();
    double spacings = (double) whole.band.channelCount / whole.band.usualSpacing;
    List<Layout> starts =
        new ArrayList<>(
            breeder.best(
                breeder.scout(
                    spacings,
                    MemeticTuning.WHOLE_BAND_SCOUT,
                    MemeticTuning.QUICK_STEPS_PER_CELL,
                    phases.until(MemeticTuning.SCOUTED_AFRESH * scouted)),
                MemeticTuning.keptScouts(breadth)));
    starts.add(scouts.get(0));
    return breeder.evolve(
        breeder.moveTo(whole, starts, phases.until(scouted)),
        whole,
        MemeticTuning.survivorsUnderLightLoad(breadth, freeHomes),
        generations,
        phases.rest());
  }

  /**
   * Anneals each finalist rebuilt, and the best also {@code plainRuns} times as it is. Returns the
   * winner.
   */
  private Layout finish(List<Layout> finalists, int plainRuns, Budget phase) {
    return breeder.best(
        breeder.generation(
            finalists.size() + plainRuns,
            phase,
            (k, part, own) ->
                k < plainRuns
                    ? annealAsItIs(finalists.get(0), part, own)
                    : rebuildAndAnneal(finalists.get(k - plainRuns), part, own)));
  }

  /** In each round the winner is tried as it is, reheated, and rebuilt again. */
  private void polish(Layout first, int rounds, Budget phase) {
    Layout best = first;
    for (int round = 0; round < rounds && !budget.isOverdue(); round++) {
      Layout winner = best;
      best =
          breeder.best(
              breeder.generation(
                  MemeticTuning.polishingTries(breadth),
                  phase.part(round, rounds),
                  (k, part, own) ->
                      switch (k) {
                        case 0 -> annealAsItIs(winner, part, own);
                        case 1 -> reheat(winner, part, own);
                        default -> rebuildAndAnneal(winner, part, own);
                      }));
    }
  }

  private Layout reheat(Layout layout, Budget part, Rng own) {
    return local.anneal(
        Breeder.open(coarsening.wholeBand(), layout), MemeticTuning.reheating(own), part, own);
  }

  private Layout annealAsItIs(Layout layout, Budget part, Rng own) {
    return local.anneal(
        Breeder.open(coarsening.wholeBand(), layout), MemeticTuning.FINAL, part, own);
  }

  private Layout rebuildAndAnneal(Layout layout, Budget part, Rng own) {
    Phases phases = new Phases(part);
    State state = Breeder.open(coarsening.wholeBand(), layout);
    if (ColumnGeneration.suits(local.run().exact)) {
      new ColumnGeneration(state, local.pursuesLimits(), own)
          .rebuild(phases.until(MemeticTuning.REBUILT));
    }
    return local.anneal(state, MemeticTuning.FINAL, phases.rest(), own);
  }
}
