package io.cellsweep.impl.points.moves;

import io.cellsweep.impl.points.problem.Network;
import io.cellsweep.impl.points.state.State;
import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;

/**
 * What a typical carrier is worth to a state, in erlangs: the unit of temperatures and penalties.
 * It falls with the blocked traffic, so one cooling schedule serves 50 erlangs and 1e-26.
 *
 * <p>Within one network, too, a carrier is worth far more in a hot spot than at the edge. At one
 * temperature the hot spot would freeze at once and the edge never, so each sector also has a
 * <em>heat</em>: a factor on the temperature that follows the worth around it.
 */
public final class CarrierWorth {
  private final State state;
  private final double[] weight;
  private final double[] heat;
  private double erlangs;
  private int measurements;

  public CarrierWorth(State state) {
    this.state = state;
    weight = new double[state.network.sectorCount];
    heat = new double[weight.length];
    Arrays.fill(heat, 1);
  }

  /**
   * Takes the mean over the state's carriers. Each counts by the fourth root of its worth, so that
   * sectors with channels to spare do not cool the search for those that block.
   */
  public void measure() {
    double weights = 0;
    double sum = 0;
    for (int j : state.region.sectors()) {
      weight[j] =
          (state.channelCount(j) + MoveTuning.EXTRA_CARRIER)
              * Math.sqrt(Math.sqrt(state.traffic.worth(j)));
      weights += weight[j];
      sum += weight[j] * state.traffic.worth(j);
    }
    erlangs = weights > 0 ? MoveTuning.TYPICAL_WORTH * sum / weights : 0;
  }

  /** Lets each sector's heat follow the last measurement, smoothly and only now and then. */
  public void followLocalWorth() {
    if (erlangs > 0 && measurements++ % MoveTuning.ROUNDS_PER_HEAT == 0) {
      for (int j : state.region.sectors()) {
        double wanted = FastMath.pow(around(j) / erlangs, MoveTuning.HEAT_POWER);
        wanted = Math.max(1 / MoveTuning.MOST_HEAT, Math.min(MoveTuning.MOST_HEAT, wanted));
        heat[j] += (measurements == 1 ? 1 : MoveTuning.HEAT_STEP) * (wanted - heat[j]);
      }
    }
  }

  /** Returns the same mean over the sectors that share terminals with one. */
  private double around(int sector) {
    Network network = state.network;
    double weights = 0;
    double sum = 0;
    for (int link = network.firstLink[sector]; link < network.firstLink[sector + 1]; link++) {
      for (int other : network.terminalLinks[network.linkTerminal[link]]) {
        int j = network.linkSector[other];
        weights += weight[j];
        sum += weight[j] * state.traffic.worth(j);
      }
    }
    return weights > 0 ? MoveTuning.TYPICAL_WORTH * sum / weights : erlangs;
  }

  /** Returns the worth as last measured; 0 before that. */
  public double erlangs() {
    return erlangs;
  }

  /** Returns the factor on the temperature of moves at a sector. */
  double heat(int sector) {
    return heat[sector];
  }
}
