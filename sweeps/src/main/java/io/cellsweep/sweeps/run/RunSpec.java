package io.cellsweep.sweeps.run;

import io.cellsweep.formats.input.Hashes;
import io.cellsweep.network.scenario.Recipe;
import io.cellsweep.network.settings.Settings;

/**
 * All that decides one run, but for the contents of its input files.
 *
 * @param id its run_id
 * @param settings its resolved settings
 * @param seed the sweep's seed
 * @param topology the number of its topology
 */
public record RunSpec(long id, Settings settings, long seed, int topology) {
  /** Returns how it is solved. The solver's seed is shared by all runs on one topology. */
  public Recipe recipe() {
    return new Recipe(settings, Hashes.first64("solver/" + seed + "/" + topology) >>> 33);
  }
}
