package io.cellsweep.impl.field;

import io.cellsweep.impl.field.callers.Caller;
import io.cellsweep.impl.field.callers.Tile;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Measures, on one tile's callers, what one more carrier of each sector would add to the chance
 * that a call is interfered. The call already bears noise and all other sectors' carriers of the
 * present plan, so the sum of weak interferers counts, and a call that is lost anyway is not lost
 * twice.
 *
 * <p>The shadowing of a site that is weaker than the call's home is not taken as drawn, but
 * integrated over all values that leave it weaker (Rao-Blackwellisation; G. Casella and C. P.
 * Robert, "Rao-Blackwellisation of sampling schemes", Biometrika 83(1), 1996). A rare event so
 * becomes a small probability at every caller, and far fewer callers are needed.
 */
final class MarginalInterference {
  /**
   * Where a site is this unlikely to be as weak as it was drawn, the table is too coarse to
   * integrate with.
   */
  private static final double LEAST_CHANCE = 0.01;

  /**
   * By the victim's slot, or null if it had no call; then by the source's slot and the distance. In
   * erlangs.
   */
  final float[] @Nullable [] rows;

  private final Tile tile;
  private final Caller caller;
  private final Exceedance exceedance;
  private final double[] leakage;
  private final double[] farMw;

  /** By channel and slot: the leakage into the channel from all carriers of the sector. */
  private final double[][] exposure;

  /**
   * By near site: the median of its strongest sector, and of its interference with the call at
   * hand.
   */
  private final double[] strongestMw;

  private final double[] siteMw;

  private int home;
  private int channel;

  /** How much more interference the call at hand can bear; negative if it is interfered. */
  private double roomMw;

  MarginalInterference(
      Tile tile, Caller caller, int[][] channels, int reach, Exceedance exceedance) {
    this.tile = tile;
    this.caller = caller;
    this.exceedance = exceedance;
    leakage = Arrays.copyOf(tile.field.leakage, reach);
    farMw = tile.farMilliwatts(channels);
    rows = new float[tile.sectors.length][];
    strongestMw = new double[caller.siteFactor.length];
    siteMw = new double[strongestMw.length];
    exposure = new double[tile.field.channelCount][tile.sectors.length];
    double[] byChannel = new double[exposure.length];
    for (int slot = 0; slot < rows.length; slot++) {
      Arrays.fill(byChannel, 0);
      for (int held : channels[tile.sectors[slot]]) {
        tile.field.leak(held, 1, byChannel);
      }
      for (int i = 0; i < byChannel.length; i++) {
        exposure[i][slot] = byChannel[i];
      }
    }
  }

  /** Call after the caller has moved. */
  void moved() {
    for (int s = 0; s < strongestMw.length; s++) {
      strongestMw[s] = 0;
      for (int slot = tile.firstSlot[s]; slot < tile.firstSlot[s + 1]; slot++) {
        strongestMw[s] = Math.max(strongestMw[s], caller.medianMw[slot]);
      }
    }
  }

  /** Puts the caller's call on a carrier of a home, and returns whether it is interfered. */
  boolean call(int homeSlot, int onChannel) {
    home = homeSlot;
    channel = onChannel;
    double[] leaking = exposure[channel];
    double own = leaking[home];
    leaking[home] = Math.max(0, own - 1);
    double unwanted = caller.noiseMw + farMw[channel];
    for (int s = 0; s < siteMw.length; s++) {
      double sum = 0;
      for (int slot = tile.firstSlot[s], end = tile.firstSlot[s + 1]; slot < end; slot++) {
        sum += caller.medianMw[slot] * leaking[slot];
      }
      siteMw[s] = sum;
      unwanted += sum * caller.siteFactor[s];
    }
    leaking[home] = own;
    roomMw = caller.milliwatts[home] / tile.field.receiver.cirRatio() / Caller.ROUNDING - unwanted;
    return roomMw < 0;
  }

  /** Adds the last call, which stands for this much traffic, to its home's row. */
  void measure(double erlangs) {
    float[] row = rows[home];
    if (row == null) {
      row = new float[rows.length * leakage.length];
      rows[home] = row;
    }
    double wanted = caller.milliwatts[home];
    for (int s = 0; s < siteMw.length; s++) {
      double roomWithoutSite = roomMw + siteMw[s] * caller.siteFactor[s];
      if (roomWithoutSite > 0) {
        double stronger =
            strongestMw[s] * caller.siteFactor[s] < wanted
                ? exceedance.of(wanted / strongestMw[s])
                : 1;
        if (1 - stronger < LEAST_CHANCE) {
          addAsDrawn(row, s, erlangs);
        } else {
          addIntegrated(row, s, roomWithoutSite, stronger, erlangs / (1 - stronger));
        }
      }
    }
  }

  private void addAsDrawn(float[] row, int site, double erlangs) {
    for (int slot = tile.firstSlot[site]; slot < tile.firstSlot[site + 1]; slot++) {
      double milliwatts = caller.milliwatts[slot];
      double room = roomMw + milliwatts * (exposure[channel][slot] - (slot == home ? 1 : 0));
      // The home's own carriers can lie on both sides, and two may ruin all where one leaves room.
      int sides = slot == home ? 2 : 1;
      for (int d = sides - 1; d < leakage.length && room >= 0; d++) {
        if (sides * milliwatts * leakage[d] > room) {
          row[slot * leakage.length + d] += (float) (erlangs / sides);
        }
      }
    }
  }

  private void addIntegrated(float[] row, int site, double room, double stronger, double erlangs) {
    double[] leaking = exposure[channel];
    for (int slot = tile.firstSlot[site], end = tile.firstSlot[site + 1]; slot < end; slot++) {
      double median = caller.medianMw[slot];
      double mates = Math.abs(siteMw[site] - median * leaking[slot]);
      double without = exceedance.of(room / mates);
      without = without > stronger ? without : stronger;
      for (int d = 0; d < leakage.length; d++) {
        double added = exceedance.of(room / (mates + median * leakage[d])) - without;
        row[slot * leakage.length + d] += (float) (erlangs * (added + Math.abs(added)) / 2);
      }
    }
  }
}
