package io.cellsweep.impl.field.callers;

import io.cellsweep.impl.util.Indices;
import io.cellsweep.impl.util.Rng;
import io.cellsweep.matrix.Circuits;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * A plan's carriers, and how often each of them sends. A sector's first carrier always does. So do
 * the others at full load; in a live network they send in step with the sector's load.
 */
public final class Transmitters {
  /** Tells which carriers send at one moment. */
  public interface Moment {
    /**
     * Returns 1 if the carrier at a place in a sector's channels sends, and 0 if not. As a factor,
     * that spares the hot loop a branch.
     */
    int sending(int sector, int carrier);
  }

  private static final long SALT = 0x73656e64696e67L;

  /** By sector: its channels, with the control carrier first. */
  public final int[][] channels;

  /** By sector: the share of the time during which each of its traffic carriers sends. */
  public final double[] activity;

  /** By sector and role: the activity, as a limit on 53 random bits. */
  private final long[] thresholds;

  /** {@code carriedErlangs} gives each sector's load. */
  public Transmitters(Circuits circuits, int[][] channels, IntToDoubleFunction carriedErlangs) {
    this.channels = channels;
    activity = new double[channels.length];
    Arrays.setAll(
        activity, j -> circuits.activity(channels[j].length, carriedErlangs.applyAsDouble(j)));
    thresholds = new long[2 * channels.length];
    Arrays.setAll(thresholds, k -> (long) (activity(k / 2, k % 2) * 0x1.0p53));
  }

  public double activity(int sector, int carrier) {
    return carrier == 0 ? 1 : activity[sector];
  }

  /** Returns how many traffic carriers send at once, on average. */
  public double meanSending() {
    return Indices.sum(channels.length, j -> Math.max(0, channels[j].length - 1) * activity[j]);
  }

  /**
   * Returns the random moment that belongs to a caller's key. Carriers send independently of each
   * other.
   */
  Moment at(long key) {
    long moment = Rng.mix(key ^ SALT);
    return (sector, carrier) -> {
      long draw = Rng.mix(moment + ((long) sector << 16) + channels[sector][carrier]) >>> 11;
      return (int) ((draw - thresholds[2 * sector + Math.min(1, carrier)]) >>> 63);
    };
  }
}
