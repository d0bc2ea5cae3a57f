package io.cellsweep.impl.points.moves;

import io.cellsweep.impl.engine.Move;
import io.cellsweep.impl.engine.Trial;
import io.cellsweep.impl.points.state.Insertion;
import io.cellsweep.impl.points.state.State;
import io.cellsweep.impl.util.Rng;
import java.util.List;

/**
 * Moves or switches off one carrier, or brings back one of the plan on air. Under a limit on
 * retunes these are what spends a retune well, and what wins back one that was spent badly.
 */
public final class RetuneMove implements Move {
  private final State state;
  private final Insertion insertion;
  private final Rng rng;

  public RetuneMove(State state, Rng rng) {
    this.state = state;
    this.rng = rng;
    insertion = new Insertion(state);
  }

  @Override
  public void propose(Trial trial) {
    int sector = state.region.sectors()[rng.nextInt(state.region.sectors().length)];
    List<Integer> onAir = state.network.sectors[sector].onAirChannels();
    boolean back = rng.nextInt(2) == 0;
    int from = heldChannel(sector, back);
    int to =
        back && !onAir.isEmpty()
            ? onAir.get(rng.nextInt(onAir.size()))
            : rng.nextInt(state.band.channelCount);
    boolean adds = !state.holds(sector, to);
    state.spend(2 + state.band.channelCount / 4);
    if (from < 0 && !adds) {
      return;
    }
    double threshold = trial.drawThreshold(rng.nextLong());
    trial.open(threshold);
    if (from >= 0) {
      state.remove(sector, from);
    }
    if (adds && insertion.plan(sector, to, threshold)) {
      insertion.apply();
    }
    if (!back && from >= 0) {
      insertion.refill(sector, from);
    }
    trial.submit();
    state.spend(insertion.takeSteps());
  }

  /** Returns some channel that the sector may give up, or -1. */
  private int heldChannel(int sector, boolean onlyNew) {
    int first = rng.nextInt(state.band.channelCount);
    for (int k = 0; k < state.band.channelCount; k++) {
      int channel = (first + k) % state.band.channelCount;
      if (state.holds(sector, channel)
          && !state.region.isFixed(sector, channel)
          && !(onlyNew && state.neighbours.isOnAir(sector, channel))) {
        return channel;
      }
    }
    return -1;
  }
}
