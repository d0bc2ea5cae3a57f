package io.cellsweep.impl.points;

import io.cellsweep.impl.util.AliasTable;
import io.cellsweep.impl.util.Rng;
import io.cellsweep.model.AdmissionControl;
import io.cellsweep.model.Plan;
import io.cellsweep.model.Scenario;
import java.util.Arrays;
import java.util.List;

/**
 * Plays the very same calls through several plans: the same arrivals, terminals and lengths. The
 * difference between two plans is then known far better than the blocking of either.
 *
 * <p>Every call, also one that a plan blocks, stays in one list for an exponential time. With A
 * erlangs offered and n calls listed, the next event is an arrival with chance A / (A + n).
 */
final class CommonCalls {
  private final AdmissionControl[] controls;
  private final AliasTable terminals;
  private final double erlangs;
  private final Rng rng;

  /** For each listed call, the sector that carries it under each plan. */
  private int[] sectors;

  private int listed;

  /** Some traffic must be covered. */
  CommonCalls(Scenario scenario, List<Plan> plans, Rng rng) {
    controls =
        plans.stream()
            .map(plan -> AdmissionControl.of(scenario, plan))
            .toArray(AdmissionControl[]::new);
    terminals = new AliasTable(scenario.coveredErlangs());
    erlangs = Arrays.stream(scenario.coveredErlangs()).sum();
    this.rng = rng;
    sectors = new int[controls.length];
  }

  /** Plays on for so many calls, and returns how many of them each plan blocked. */
  long[] play(long calls) {
    long[] blocked = new long[controls.length];
    for (long left = calls; left > 0; ) {
      double event = rng.nextDouble() * (listed + erlangs);
      if (event < listed) {
        end((int) event);
      } else {
        left--;
        start(terminals.draw(rng.nextDouble()), blocked);
      }
    }
    return blocked;
  }

  private void start(int terminal, long[] blocked) {
    if (listed * controls.length == sectors.length) {
      sectors = Arrays.copyOf(sectors, 2 * sectors.length);
    }
    for (int p = 0; p < controls.length; p++) {
      int sector = controls[p].admit(terminal);
      sectors[listed * controls.length + p] = sector;
      blocked[p] += sector == AdmissionControl.BLOCKED ? 1 : 0;
    }
    listed++;
  }

  private void end(int call) {
    listed--;
    for (int p = 0; p < controls.length; p++) {
      int sector = sectors[call * controls.length + p];
      if (sector != AdmissionControl.BLOCKED) {
        controls[p].release(sector);
      }
      sectors[call * controls.length + p] = sectors[listed * controls.length + p];
    }
  }
}
