package io.cellsweep.impl.field.carriers;

import io.cellsweep.impl.engine.SearchState;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The carriers of a region as a search works on them. Sectors go by the region's numbers.
 *
 * <p>Each kind of change has a method that tells its cost exactly, or infinity if a rule other than
 * a spacing forbids it, and one that makes it.
 */
public final class CarrierState implements SearchState {
  /** More retunes than any region can make. */
  static final int NO_LIMIT = Integer.MAX_VALUE / 2;

  private static final byte FORBIDDEN = 1;
  private static final byte PINNED = 2;
  private static final byte ON_AIR = 4;
  private static final byte HELD = 8;
  private static final int NO_CHANNEL = -1;
  private static final double NEVER = Double.POSITIVE_INFINITY;

  final RegionMatrix region;
  final int channelCount;
  final int[] count;

  /** By sector: its channels, in no order, in the first {@link #count} places. */
  final int[][] held;

  private final CarrierRules rules;
  private final InterferenceTables tables;
  private final double[][] costByCount;
  private final double retunePrice;
  private final double clashPrice;

  /** By sector and channel: the flags above, and how many carriers of the site are too close. */
  private final byte[] flags;

  private final short[] tooClose;

  /**
   * By sector: the share of its traffic on each carrier, and what its carriers do to each other.
   */
  private final float[] share;

  private final double[] selfInterference;
  private final int[] onAirCount;

  /** The changes of the open trial, each as sector, channel given up and channel taken. */
  private final int[] journal = new int[3 * 4];

  private int journalSize = -1;
  private int retunesLeft;
  private int clashes;
  private double cost;
  private double costAtBegin;
  private long steps;

  /**
   * Starts from a plan of the whole network, at a cost of 0. {@code retunesLeft} is how many more
   * the region may make.
   */
  public CarrierState(
      RegionMatrix region, int[][] channels, CarrierPrices prices, int retunesLeft) {
    this.region = region;
    rules = region.rules;
    channelCount = rules.channelCount;
    tables = new InterferenceTables(region, channels);
    retunePrice = prices.retune();
    clashPrice = prices.clash();
    this.retunesLeft = retunesLeft;
    int sectors = region.sectors.length;
    count = new int[sectors];
    held = new int[sectors][];
    share = new float[sectors];
    selfInterference = new double[sectors];
    onAirCount = new int[sectors];
    costByCount = new double[sectors][];
    flags = new byte[sectors * channelCount];
    tooClose = new short[flags.length];
    for (int j = 0; j < sectors; j++) {
      int sector = region.sectors[j];
      costByCount[j] = prices.byCount(sector, channels[sector].length);
      held[j] = new int[costByCount[j].length];
      onAirCount[j] = rules.onAir[sector].cardinality();
      mark(j, rules.forbidden[sector], FORBIDDEN);
      mark(j, rules.pinned[sector], PINNED);
      mark(j, rules.onAir[sector], ON_AIR);
      share[j] = shareOf(channels[sector].length);
      for (int channel : channels[sector]) {
        book(j, channel, 1);
      }
    }
    steps = 0;
  }

  private void mark(int j, BitSet channels, byte flag) {
    channels.stream().forEach(channel -> flags[j * channelCount + channel] |= flag);
  }

  private boolean is(int j, int channel, int anyOf) {
    return (flags[j * channelCount + channel] & anyOf) != 0;
  }

  private static float shareOf(int carriers) {
    return 1f / Math.max(1, carriers);
  }

  /** Writes the region's channels into a plan of the whole network. */
  public void writeTo(int[][] channels) {
    for (int j = 0; j < count.length; j++) {
      channels[region.sectors[j]] = Arrays.copyOf(held[j], count[j]);
    }
  }

  /** Returns how many pairs of carriers break a spacing. */
  public int clashes() {
    return clashes;
  }

  double costOfRetuning(int j, int from, int to) {
    if (is(j, to, FORBIDDEN | HELD) || is(j, from, PINNED)) {
      return NEVER;
    }
    int distance = Math.abs(from - to);
    int row = j * channelCount;
    return share[j] * (tables.suffered[to][j] - tables.suffered[from][j] - entry(j, j, distance))
        + (tables.caused[to][j] - tables.caused[from][j])
        + clashPrice
            * (tooClose[row + to]
                - (distance < rules.sectorSpacing ? 1 : 0)
                - (tooClose[row + from] - 1))
        + priced(retunesOf(j, from, to));
  }

  double costOfAdding(int j, int channel) {
    if (is(j, channel, FORBIDDEN | HELD) || count[j] + 1 >= costByCount[j].length) {
      return NEVER;
    }
    return costOfRecount(j, 1, channel)
        + clashPrice * tooClose[j * channelCount + channel]
        + priced(retunesOf(j, NO_CHANNEL, channel));
  }

  double costOfRemoving(int j, int channel) {
    if (is(j, channel, PINNED) || count[j] <= rules.least[region.sectors[j]]) {
      return NEVER;
    }
    return costOfRecount(j, -1, channel)
        - clashPrice * (tooClose[j * channelCount + channel] - 1)
        + priced(retunesOf(j, channel, NO_CHANNEL));
  }

  /** Returns what two carriers of different sectors cost each other at a distance. */
  double costOfPair(int j, int k, int distance) {
    return share[j] * entry(k, j, distance)
        + share[k] * entry(j, k, distance)
        + (distance < rules.spacing(region.sectors[j], region.sectors[k]) ? clashPrice : 0);
  }

  /** Returns the part of adding a carrier to j that is due to one of k on the same channel. */
  double costOfMeeting(int j, int k) {
    return costOfPair(j, k, 0) + (shareOf(count[j] + 1) - share[j]) * entry(k, j, 0);
  }

  /**
   * The sector's traffic spreads over the new number of carriers, which changes what all of them
   * lose.
   */
  private double costOfRecount(int j, int change, int channel) {
    double suffered = -selfInterference[j];
    for (int k = 0; k < count[j]; k++) {
      suffered += tables.suffered[held[j][k]][j];
    }
    steps += 1 + count[j] / 4;
    return shareOf(count[j] + change) * (suffered + change * tables.suffered[channel][j])
        - share[j] * suffered
        + change * tables.caused[channel][j]
        + costByCount[j][count[j] + change]
        - costByCount[j][count[j]];
  }

  private float entry(int source, int victim, int distance) {
    return distance < region.bySource.length ? region.bySource[distance][source][victim] : 0;
  }

  private int retunesOf(int j, int from, int to) {
    int after = count[j] + (from == NO_CHANNEL ? 1 : 0) - (to == NO_CHANNEL ? 1 : 0);
    return Math.max(onAirCount[j], after)
        - Math.max(onAirCount[j], count[j])
        + (from != NO_CHANNEL && is(j, from, ON_AIR) ? 1 : 0)
        - (to != NO_CHANNEL && is(j, to, ON_AIR) ? 1 : 0);
  }

  private double priced(int retunes) {
    return retunes > 0 && retunes > retunesLeft ? NEVER : retunePrice * retunes;
  }

  void retune(int j, int from, int to) {
    change(j, from, to, costOfRetuning(j, from, to));
  }

  void add(int j, int channel) {
    change(j, NO_CHANNEL, channel, costOfAdding(j, channel));
  }

  void remove(int j, int channel) {
    change(j, channel, NO_CHANNEL, costOfRemoving(j, channel));
  }

  /** A forbidden change is not made, and makes the cost infinite until the trial is undone. */
  private void change(int j, int from, int to, double rise) {
    cost += rise;
    if (rise < NEVER) {
      apply(j, from, to);
      if (journalSize >= 0) {
        journal[journalSize++] = j;
        journal[journalSize++] = from;
        journal[journalSize++] = to;
      }
    }
  }

  private void apply(int j, int from, int to) {
    retunesLeft -= retunesOf(j, from, to);
    if (from != NO_CHANNEL) {
      book(j, from, -1);
    }
    float newShare = shareOf(count[j] + (to == NO_CHANNEL ? 0 : 1));
    for (int k = 0; k < count[j] && newShare != share[j]; k++) {
      tables.expose(j, held[j][k], newShare - share[j]);
      steps += tables.stepsPerBooking();
    }
    share[j] = newShare;
    if (to != NO_CHANNEL) {
      book(j, to, 1);
    }
  }

  /** Enters a carrier in all books, or with a sign of -1 takes it out. */
  private void book(int j, int channel, int sign) {
    if (sign < 0) {
      int at = 0;
      while (held[j][at] != channel) {
        at++;
      }
      held[j][at] = held[j][--count[j]];
    }
    for (int k = 0; k < count[j]; k++) {
      selfInterference[j] += sign * entry(j, j, Math.abs(held[j][k] - channel));
    }
    if (sign > 0) {
      held[j][count[j]++] = channel;
    }
    flags[j * channelCount + channel] ^= HELD;
    clashes +=
        sign > 0 ? tooClose[j * channelCount + channel] : 1 - tooClose[j * channelCount + channel];
    for (int mate : region.siteMates[j]) {
      int spacing = mate == j ? rules.sectorSpacing : rules.siteSpacing;
      for (int i = Math.max(0, channel - spacing + 1);
          i < Math.min(channelCount, channel + spacing);
          i++) {
        tooClose[mate * channelCount + i] += (short) sign;
      }
    }
    tables.radiate(j, channel, sign);
    tables.expose(j, channel, sign * share[j]);
    steps += 2L * tables.stepsPerBooking() + count[j] / 4;
  }

  void spend(long work) {
    steps += work;
  }

  @Override
  public long steps() {
    return steps;
  }

  @Override
  public double cost() {
    return cost;
  }

  @Override
  public void settle() {}

  @Override
  public void begin() {
    journalSize = 0;
    costAtBegin = cost;
  }

  @Override
  public void keep() {
    journalSize = -1;
  }

  @Override
  public void rollBack() {
    for (; journalSize > 0; journalSize -= 3) {
      apply(journal[journalSize - 3], journal[journalSize - 1], journal[journalSize - 2]);
    }
    journalSize = -1;
    cost = costAtBegin;
  }
}
