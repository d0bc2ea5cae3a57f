package io.cellsweep.impl.field.callers;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Tells on which carriers of its homes a caller misses the C/I threshold, with every carrier on
 * air.
 */
final class Reception {
  /** The culprit where noise, or the sum of the far sectors, is stronger than any one carrier. */
  static final int NOISE = -1;

  private final Tile tile;
  private final Caller caller;
  private final int[][] channels;
  private final double[] leakage;
  private final double[] farMw;

  /** By channel: the slots that hold it. */
  private final int[][] holders;

  /** By channel: the power of all its holders, or NaN until it is needed. */
  private final double[] coChannelMw;

  private final int[] failing;
  private int failingCount;

  Reception(Tile tile, Caller caller, int[][] channels) {
    this.tile = tile;
    this.caller = caller;
    this.channels = channels;
    leakage = tile.field.leakage;
    farMw = tile.farMilliwatts(channels);
    IntStream.Builder[] slots = new IntStream.Builder[tile.field.channelCount];
    Arrays.setAll(slots, channel -> IntStream.builder());
    for (int slot = 0; slot < tile.sectors.length; slot++) {
      for (int channel : channels[tile.sectors[slot]]) {
        slots[channel].add(slot);
      }
    }
    holders = Arrays.stream(slots).map(builder -> builder.build().toArray()).toArray(int[][]::new);
    coChannelMw = new double[holders.length];
    failing = new int[holders.length];
  }

  /** Call after the caller has drawn. */
  void listen() {
    Arrays.fill(coChannelMw, Double.NaN);
  }

  /** Returns the share of a home's carriers on which a call would be interfered. */
  double interferedShare(int slot) {
    int[] held = channels[tile.sectors[slot]];
    double wanted = caller.milliwatts[slot];
    double bearable = wanted / tile.field.receiver.cirRatio() / Caller.ROUNDING;
    failingCount = 0;
    for (int channel : held) {
      double unwanted = caller.noiseMw + farMw[channel] + (coChannel(channel) - wanted);
      for (int d = 1; d < leakage.length; d++) {
        unwanted += leakage[d] * (coChannel(channel - d) + coChannel(channel + d));
      }
      if (unwanted > bearable) {
        failing[failingCount++] = channel;
      }
    }
    return (double) failingCount / held.length;
  }

  private double coChannel(int channel) {
    if (channel < 0 || channel >= holders.length) {
      return 0;
    }
    if (Double.isNaN(coChannelMw[channel])) {
      double sum = 0;
      for (int slot : holders[channel]) {
        sum += caller.milliwatts[slot];
      }
      coChannelMw[channel] = sum;
    }
    return coChannelMw[channel];
  }

  /**
   * Returns the sector that disturbs most on one of the carriers that have just failed, which take
   * turns.
   */
  int culprit(int slot, int turn) {
    int channel = failing[turn % failingCount];
    double most = Math.max(caller.noiseMw, farMw[channel]);
    int culprit = NOISE;
    int last = Math.min(holders.length - 1, channel + leakage.length - 1);
    for (int other = Math.max(0, channel - leakage.length + 1); other <= last; other++) {
      for (int holder : holders[other]) {
        double milliwatts = caller.milliwatts[holder] * leakage[Math.abs(other - channel)];
        if (milliwatts > most && (holder != slot || other != channel)) {
          most = milliwatts;
          culprit = tile.sectors[holder];
        }
      }
    }
    return culprit;
  }
}
