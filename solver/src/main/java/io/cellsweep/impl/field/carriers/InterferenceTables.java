package io.cellsweep.impl.field.carriers;

import java.util.function.IntUnaryOperator;

/**
 * For each channel and each sector of a region: what a carrier there would suffer, and what it
 * would cause. With these, the change in interference from a move is read and not computed.
 */
final class InterferenceTables {
  /** By channel and sector: the sum of the matrix's entries over the carriers that disturb it. */
  final float[][] suffered;

  /** By channel and sector: the erlangs that it costs the carriers of other sectors. */
  final float[][] caused;

  private final RegionMatrix region;
  private final int reach;

  /** Starts with the carriers outside the region, which stand still. */
  InterferenceTables(RegionMatrix region, int[][] channels) {
    this.region = region;
    reach = region.matrix.reach;
    suffered = new float[region.rules.channelCount][region.sectors.length];
    caused = new float[suffered.length][region.sectors.length];
    for (int j = 0; j < region.sectors.length && region.sectors.length < channels.length; j++) {
      int sector = region.sectors[j];
      addOutsiders(suffered, j, region.matrix.sourcesOf(sector), channels, carriers -> 1);
      // A victim's traffic spreads over its carriers, so each of them loses its share of the entry.
      addOutsiders(caused, j, region.matrix.victimsOf(sector), channels, carriers -> carriers);
    }
  }

  private void addOutsiders(
      float[][] table,
      int sector,
      InterferenceMatrix.Row row,
      int[][] channels,
      IntUnaryOperator divisor) {
    for (int k = 0; k < row.others.length; k++) {
      if (region.local(row.others[k]) < 0) {
        int[] held = channels[row.others[k]];
        for (int channel : held) {
          for (int i = first(channel); i <= last(channel); i++) {
            table[i][sector] +=
                row.erlangs[k * reach + Math.abs(i - channel)] / divisor.applyAsInt(held.length);
          }
        }
      }
    }
  }

  /** Books a carrier as a source: 1 to put it on air, -1 to take it off. */
  void radiate(int sector, int channel, float sign) {
    for (int i = first(channel); i <= last(channel); i++) {
      addTo(suffered[i], sign, region.bySource[Math.abs(i - channel)][sector]);
    }
  }

  /** Books a change in the share of its sector's traffic that a carrier has. */
  void expose(int sector, int channel, float share) {
    for (int i = first(channel); i <= last(channel); i++) {
      addTo(caused[i], share, region.byVictim[Math.abs(i - channel)][sector]);
    }
  }

  /** Returns the steps that one call of {@link #radiate} or {@link #expose} takes. */
  int stepsPerBooking() {
    return (2 * reach - 1) * (2 + region.sectors.length / 100);
  }

  private int first(int channel) {
    return Math.max(0, channel - reach + 1);
  }

  private int last(int channel) {
    return Math.min(suffered.length - 1, channel + reach - 1);
  }

  /** In this form, with one index for both arrays, the JIT compiler uses vector instructions. */
  private static void addTo(float[] sum, float factor, float[] values) {
    for (int k = 0; k < sum.length; k++) {
      sum[k] += factor * values[k];
    }
  }
}
