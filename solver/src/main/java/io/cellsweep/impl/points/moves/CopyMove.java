package io.cellsweep.impl.points.moves;

import io.cellsweep.impl.engine.Move;
import io.cellsweep.impl.engine.Trial;
import io.cellsweep.impl.points.state.Insertion;
import io.cellsweep.impl.points.state.State;
import io.cellsweep.impl.util.Rng;

/**
 * Copies a stretch of the band over another, forwards or mirrored. Interference depends only on
 * distances, so a tight packing found once works anywhere, and need not be found again.
 */
public final class CopyMove implements Move {
  private final State state;
  private final Rng rng;
  private final Insertion insertion;
  private final int spacing;
  private final int longest;
  private final int[] change;
  private final int[] copiedSector;
  private final int[] copiedChannel;
  private final int channels;

  public CopyMove(State state, Rng rng) {
    this.state = state;
    this.rng = rng;
    insertion = new Insertion(state);
    channels = state.band.channelCount;
    spacing = state.band.usualSpacing;
    longest = Math.max(1, Math.min(channels / 2, MoveTuning.LONGEST_COPY * spacing));
    change = new int[state.network.sectorCount];
    copiedSector = new int[longest * change.length];
    copiedChannel = new int[copiedSector.length];
  }

  @Override
  public void propose(Trial trial) {
    int length = 1 + rng.nextInt(longest);
    int to = rng.nextInt(channels - length + 1);
    int direction = rng.nextInt(2) * 2 - 1;
    int from = rng.nextInt(channels - length + 1) + (direction < 0 ? length - 1 : 0);
    int copied = 0;
    for (int k = 0; k < length; k++) {
      int source = from + direction * k;
      for (int j = state.nextHolder(source, 0); j >= 0; j = state.nextHolder(source, j + 1)) {
        copiedSector[copied] = j;
        copiedChannel[copied++] = to + k;
        change[j]++;
      }
      for (int j = state.nextHolder(to + k, 0); j >= 0; j = state.nextHolder(to + k, j + 1)) {
        change[j]--;
      }
    }
    state.spend(2 + copied);
    double threshold = trial.drawThreshold(rng.nextLong());
    if (takeEstimate() > threshold) {
      return;
    }
    trial.open(threshold);
    for (int i = to; i < to + length; i++) {
      for (int j = state.nextHolder(i, 0); j >= 0; j = state.nextHolder(i, j + 1)) {
        if (!state.region.isFixed(j, i)) {
          state.remove(j, i);
        }
      }
    }
    for (int c = 0; c < copied; c++) {
      if (insertion.plan(copiedSector[c], copiedChannel[c], 0)) {
        insertion.apply();
      }
    }
    fillAround(to);
    fillAround(to + length);
    trial.submit();
    state.spend(insertion.takeSteps());
  }

  /** Returns the change in cost if the whole copy fitted, and clears the counts of changes. */
  private double takeEstimate() {
    double estimate = 0;
    for (int j = 0; j < change.length; j++) {
      estimate -= change[j] * (change[j] > 0 ? state.traffic.gain(j) : state.traffic.loss(j));
      change[j] = 0;
    }
    return estimate;
  }

  private void fillAround(int seam) {
    for (int i = Math.max(0, seam - spacing); i < Math.min(channels, seam + spacing); i++) {
      for (int j = 0; j < change.length; j++) {
        insertion.improve(j, i, state.tolerance());
      }
    }
  }
}
