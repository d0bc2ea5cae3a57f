package io.cellsweep.impl.points.problem;

import io.cellsweep.impl.util.Decibels;
import io.cellsweep.model.Scenario;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The channels that a search works on: the whole band, or a smaller stand-in for it.
 *
 * <p>A stand-in takes every {@code stride}-th channel, and may also be a ring: a short period that
 * is repeated across the band, so that each of its channels counts several times.
 */
public final class Band {
  /** 43 dB down. What a stand-in misses by ignoring less is repaired on the real band. */
  private static final double NEGLIGIBLE_LEAKAGE = 5e-5;

  public final int channelCount;
  public final int stride;

  /** How many real channels one of these stands for. */
  public final double weight;

  /**
   * The least distance at which leakage lets a sector use evenly spaced channels: 200 kHz in GSM.
   */
  public final int leakageSpacing;

  /** That distance, or the sector's least spacing if that is more. */
  public final int usualSpacing;

  /** The leakage at each distance at which channels affect each other, by leakage or by spacing. */
  public final double[] leakage;

  /** For each channel, those within that distance, nearest first; it starts with itself. */
  public final int[][] window;

  /** How far away the channels of {@link #window} are. */
  public final int[][] windowDistance;

  public final int sectorSpacing;
  public final int siteSpacing;

  private final int realChannelCount;
  private final boolean ring;

  private Band(Scenario scenario, int stride, int period, double leastLeakage) {
    this.stride = stride;
    realChannelCount = scenario.radio().channelCount();
    int onStride = (realChannelCount + stride - 1) / stride;
    ring = period < onStride;
    channelCount = Math.min(period, onStride);
    weight = (double) onStride / channelCount;
    sectorSpacing = (scenario.sectorSpacing() + stride - 1) / stride;
    siteSpacing = (scenario.siteSpacing() + stride - 1) / stride;
    double[] real = scenario.radio().leakageByDistance();
    int spacing = 1;
    while (spacing * stride < real.length
        && 2 * real[spacing * stride] * Decibels.toRatio(scenario.radio().cirDb()) > 1) {
      spacing++;
    }
    leakageSpacing = spacing;
    usualSpacing = Math.max(spacing, sectorSpacing);
    int reach = Math.max(sectorSpacing, siteSpacing);
    for (int d = 0; d * stride < real.length; d++) {
      reach = real[d * stride] >= leastLeakage ? Math.max(reach, d + 1) : reach;
    }
    leakage = new double[Math.min(reach, ring ? channelCount / 2 + 1 : channelCount)];
    for (int offset = 1 - reach; offset < reach; offset++) {
      // On a ring, the copies in all periods add up.
      int distance = ring ? Math.floorMod(offset, channelCount) : offset;
      if (distance >= 0 && distance < leakage.length && Math.abs(offset) * stride < real.length) {
        leakage[distance] += real[Math.abs(offset) * stride];
      }
    }
    window = new int[channelCount][];
    windowDistance = new int[channelCount][];
    for (int i = 0; i < channelCount; i++) {
      int centre = i;
      int[] offsets =
          IntStream.range(
                  0, ring ? Math.min(channelCount, 2 * leakage.length - 1) : 2 * leakage.length - 1)
              .map(k -> k % 2 == 0 ? k / 2 : -(k + 1) / 2)
              .filter(offset -> ring || (centre + offset >= 0 && centre + offset < channelCount))
              .toArray();
      window[i] =
          Arrays.stream(offsets).map(o -> Math.floorMod(centre + o, channelCount)).toArray();
      windowDistance[i] = Arrays.stream(offsets).map(Math::abs).toArray();
    }
  }

  /** Returns the scenario's own band. */
  public static Band whole(Scenario scenario) {
    return new Band(scenario, 1, Integer.MAX_VALUE, 0);
  }

  /** Returns a stand-in of at most {@code period} channels, which ignores very weak leakage. */
  public static Band standIn(Scenario scenario, int stride, int period) {
    return new Band(scenario, stride, period, NEGLIGIBLE_LEAKAGE);
  }

  /** Returns whether this is a period that repeats. */
  public boolean isRing() {
    return ring;
  }

  /** Returns how far apart two channels are; on a ring, the shorter way round. */
  public int distance(int a, int b) {
    int direct = Math.abs(a - b);
    return ring ? Math.min(direct, channelCount - direct) : direct;
  }

  /** Returns the channel that stands for a real one, or -1 if that is between two of these. */
  public int standingFor(int realChannel) {
    return realChannel % stride == 0 ? realChannel / stride % channelCount : -1;
  }

  /** Returns how many real channels this many stand for. */
  public int realCount(int count) {
    return ring ? (int) (count * weight + 0.5) : count;
  }
}
