package io.cellsweep.impl.points.moves;

import io.cellsweep.impl.engine.Move;
import io.cellsweep.impl.engine.Trial;
import io.cellsweep.impl.points.state.Insertion;
import io.cellsweep.impl.points.state.State;
import io.cellsweep.impl.util.Rng;

/**
 * Forces random channels into random sectors, and ejects what then breaks. The sectors' marginal
 * prices refuse most moves at little cost; the rest are judged on the traffic itself, since along a
 * chain of overflow those prices can be far off.
 */
public final class ChannelMoves implements Move {
  private final State state;
  private final Insertion insertion;
  private final CarrierWorth carrierWorth;
  private final Rng rng;

  public ChannelMoves(State state, CarrierWorth carrierWorth, Rng rng) {
    this.carrierWorth = carrierWorth;
    this.state = state;
    this.rng = rng;
    insertion = new Insertion(state);
  }

  @Override
  public void propose(Trial trial) {
    int[] sectors = state.region.sectors();
    int span = Math.min(MoveTuning.BATCH_SECTORS, sectors.length);
    int first = rng.nextInt(sectors.length);
    for (int k = 0; k < MoveTuning.BATCH; k++) {
      long bits = rng.nextLong();
      int place = first + (int) (((bits >>> 40) * span) >>> 24);
      int sector = sectors[place < sectors.length ? place : place - sectors.length];
      int channel = (int) ((((bits >>> 16) & 0xffffff) * state.band.channelCount) >>> 24);
      double threshold = carrierWorth.heat(sector) * trial.drawThreshold(bits);
      if (state.traffic.gain(sector) > 0 && insertion.plan(sector, channel, threshold)) {
        submit(trial, threshold);
      }
    }
    // Draws of sectors that can gain nothing take time too, and in some regions all are such.
    state.spend(Math.max(MoveTuning.BATCH / 2, insertion.takeSteps()));
  }

  private void submit(Trial trial, double threshold) {
    // A change that leaves the cost as it is would always be accepted.
    if (insertion.keepsCounts() && state.retunes.price() == 0) {
      insertion.apply();
      return;
    }
    trial.open(threshold);
    insertion.apply();
    trial.submit();
  }
}
