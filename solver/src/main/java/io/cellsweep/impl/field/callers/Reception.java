package io.cellsweep.impl.field.callers;

import io.cellsweep.matrix.Circuits;
import java.util.Arrays;

/** Tells on which carriers of its homes a caller misses the C/I threshold, at one moment. */
public final class Reception {
  /** The culprit where noise, or the sum of the far sectors, is stronger than any one carrier. */
  static final int NOISE = -1;

  private final Tile tile;
  private final Caller caller;
  private final Transmitters air;
  private final int[][] channels;
  private final Circuits circuits;
  private final boolean isLive;
  private final double[] leakage;
  private final double[] farMw;

  /** By channel: the slots that hold it, and the numbers of those carriers. */
  private final int[][] holders;

  private final int[][] carriers;

  /** By channel: the power of all its holders that send, or NaN until it is needed. */
  private final double[] coChannelMw;

  private final int[] failing;
  private int failingCount;
  private Transmitters.Moment moment = number -> 1;

  public Reception(Tile tile, Caller caller, Transmitters air) {
    this.tile = tile;
    this.caller = caller;
    this.air = air;
    channels = air.channels;
    circuits = tile.field.circuits;
    isLive = circuits.isLive();
    leakage = tile.field.leakage;
    farMw = tile.farMilliwatts(air);
    int[] count = new int[tile.field.channelCount];
    for (int sector : tile.sectors) {
      for (int channel : channels[sector]) {
        count[channel]++;
      }
    }
    holders = Arrays.stream(count).mapToObj(int[]::new).toArray(int[][]::new);
    carriers = Arrays.stream(count).mapToObj(int[]::new).toArray(int[][]::new);
    Arrays.fill(count, 0);
    for (int slot = 0; slot < tile.sectors.length; slot++) {
      int[] held = channels[tile.sectors[slot]];
      for (int k = 0; k < held.length; k++) {
        holders[held[k]][count[held[k]]] = slot;
        carriers[held[k]][count[held[k]]++] = air.number(tile.sectors[slot], k);
      }
    }
    coChannelMw = new double[holders.length];
    failing = new int[holders.length];
  }

  /** Call after the caller has drawn. */
  public void listen(Transmitters.Moment now) {
    moment = now;
    Arrays.fill(coChannelMw, Double.NaN);
  }

  /**
   * Returns the chance that a call at a home is interfered. At full load that is the share of its
   * carriers that miss the threshold. In a live network it is the share of its circuits, or 1 if
   * the control carrier misses, since no call can then be set up.
   */
  double interferedShare(int slot) {
    int[] held = channels[tile.sectors[slot]];
    failingCount = 0;
    int failingCircuits = 0;
    for (int carrier = 0; carrier < held.length; carrier++) {
      if (misses(slot, carrier)) {
        failing[failingCount++] = held[carrier];
        if (carrier == 0 && isLive) {
          return 1;
        }
        failingCircuits += circuits.onCarrier(held.length, carrier);
      }
    }
    return isLive
        ? (double) failingCircuits / Math.max(1, circuits.of(held.length))
        : (double) failingCount / held.length;
  }

  /** Returns whether one of a home's carriers misses the threshold. */
  public boolean misses(int slot, int carrier) {
    int channel = channels[tile.sectors[slot]][carrier];
    double wanted = caller.milliwatts[slot];
    double others = coChannel(channel) - sending(air.number(tile.sectors[slot], carrier)) * wanted;
    double unwanted = caller.noiseMw + farMw[channel] + others;
    for (int d = 1; d < leakage.length; d++) {
      unwanted += leakage[d] * (coChannel(channel - d) + coChannel(channel + d));
    }
    return unwanted > wanted / tile.field.receiver.cirRatio() / Caller.ROUNDING;
  }

  private int sending(int number) {
    return isLive ? moment.sending(number) : 1;
  }

  private double coChannel(int channel) {
    if (channel < 0 || channel >= holders.length) {
      return 0;
    }
    if (Double.isNaN(coChannelMw[channel])) {
      int[] slots = holders[channel];
      int[] numbers = carriers[channel];
      double sum = 0;
      for (int k = 0; k < slots.length; k++) {
        sum += sending(numbers[k]) * caller.milliwatts[slots[k]];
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
      for (int k = 0; k < holders[other].length; k++) {
        int holder = holders[other][k];
        double milliwatts = caller.milliwatts[holder] * leakage[Math.abs(other - channel)];
        if (milliwatts > most
            && (holder != slot || other != channel)
            && sending(carriers[other][k]) > 0) {
          most = milliwatts;
          culprit = tile.sectors[holder];
        }
      }
    }
    return culprit;
  }
}
