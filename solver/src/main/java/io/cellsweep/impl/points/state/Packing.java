package io.cellsweep.impl.points.state;

import io.cellsweep.impl.points.problem.Band;
import io.cellsweep.impl.points.problem.Neighbours;
import io.cellsweep.impl.points.problem.Network;
import io.cellsweep.impl.util.Workers;
import java.util.Arrays;

/**
 * Which sector holds which channel, and how much more interference each link in use can bear on
 * each channel of its sector. It keeps the books only: it will record a carrier that does not fit.
 *
 * <p>Near carriers are followed exactly. Far ones, if {@link Neighbours} has any, are a background
 * that stays as it was at the last {@link #recompute}.
 */
final class Packing {
  /** By channel and word: the sectors that hold the channel. */
  final long[] holders;

  final int[] count;

  /** By channel and link; meaningful where the link is in use and its sector holds the channel. */
  final double[][] slack;

  /** By channel and link: the headroom that the background interference leaves. */
  final double[][] room;

  /** A count of the work done so far. */
  long steps;

  private final Neighbours neighbours;
  private final Network network;
  private final Band band;
  private final Homing homing;
  private final int words;
  private final Carriers nearby = new Carriers();

  Packing(Neighbours neighbours, Homing homing) {
    this.neighbours = neighbours;
    this.network = neighbours.network;
    this.band = neighbours.band;
    this.homing = homing;
    words = neighbours.words;
    holders = new long[band.channelCount * words];
    count = new int[network.sectorCount];
    slack = new double[band.channelCount][network.linkCount];
    room = new double[band.channelCount][];
    // On a short ring a carrier also meets its own copies in the other periods.
    double[] alone = new double[network.linkCount];
    Arrays.setAll(
        alone,
        l ->
            network.headroom[l]
                - network.coupling[network.linkSector[l]][l] * (band.leakage[0] - 1));
    Arrays.setAll(room, i -> neighbours.hasBackground ? alone.clone() : alone);
  }

  void copy(Packing other) {
    System.arraycopy(other.holders, 0, holders, 0, holders.length);
    System.arraycopy(other.count, 0, count, 0, count.length);
    for (int i = 0; i < slack.length; i++) {
      System.arraycopy(other.slack[i], 0, slack[i], 0, network.linkCount);
      System.arraycopy(other.room[i], 0, room[i], 0, network.linkCount);
    }
  }

  boolean holds(int sector, int channel) {
    return (holders[channel * words + (sector >> 6)] & (1L << sector)) != 0;
  }

  /** Lists the near carriers, other than this one, that it exchanges interference with. */
  void gather(int sector, int channel, Carriers into) {
    into.size = 0;
    int[] window = band.window[channel];
    int[] distance = band.windowDistance[channel];
    int reach = band.leakage.length;
    for (int word : neighbours.nearWords[sector]) {
      long others = word == sector >> 6 ? ~(1L << sector) : -1;
      for (int x = 0; x < window.length; x++) {
        long near = neighbours.near[(sector * reach + distance[x]) * words + word];
        for (long m = near & holders[window[x] * words + word] & others; m != 0; m &= m - 1) {
          into.add(word * 64 + Long.numberOfTrailingZeros(m), window[x], band.leakage[distance[x]]);
        }
        others = -1;
      }
    }
  }

  /** Returns the sum of what the listed carriers cause at a link. */
  double interference(Carriers carriers, int link) {
    double sum = 0;
    for (int c = 0; c < carriers.size; c++) {
      sum += network.coupling[carriers.sector[c]][link] * carriers.leakage[c];
    }
    return sum;
  }

  void add(int sector, int channel) {
    gather(sector, channel, nearby);
    spread(sector, -1);
    computeSlack(sector, channel, nearby);
    flip(sector, channel, 1);
  }

  void remove(int sector, int channel) {
    gather(sector, channel, nearby);
    spread(sector, 1);
    flip(sector, channel, -1);
  }

  /** Changes the occupancy alone; {@link #recompute} must follow. */
  void flip(int sector, int channel, int change) {
    holders[channel * words + (sector >> 6)] ^= 1L << sector;
    count[sector] += change;
  }

  private void spread(int source, double sign) {
    steps += 4 + nearby.size;
    float[] coupling = network.coupling[source];
    int[] used = homing.used;
    for (int c = 0; c < nearby.size; c++) {
      int victim = nearby.sector[c];
      double[] row = slack[nearby.channel[c]];
      double leakage = sign * nearby.leakage[c];
      for (int u = network.firstLink[victim], end = homing.usedEnd[victim]; u < end; u++) {
        row[used[u]] += coupling[used[u]] * leakage;
      }
    }
  }

  private void computeSlack(int sector, int channel, Carriers near) {
    for (int u = network.firstLink[sector]; u < homing.usedEnd[sector]; u++) {
      int link = homing.used[u];
      slack[channel][link] = room[channel][link] - interference(near, link);
    }
  }

  /**
   * Computes a link's slack on every channel of its sector, and returns on how many it is negative.
   */
  int measure(int link) {
    int sector = network.linkSector[link];
    int broken = 0;
    for (int i = 0, left = count[sector]; left > 0; i++) {
      if (holds(sector, i)) {
        left--;
        gather(sector, i, nearby);
        steps += 3 + nearby.size / 2;
        slack[i][link] = room[i][link] - interference(nearby, link);
        broken += slack[i][link] < 0 ? 1 : 0;
      }
    }
    return broken;
  }

  /** Computes the background interference and every slack from the occupancy. */
  void recompute(Workers workers) {
    float[][] coChannel =
        neighbours.hasBackground ? coChannelInterference(workers) : new float[0][];
    workers.forEach(
        band.channelCount,
        channel -> {
          Carriers near = new Carriers();
          for (int j = 0; j < network.sectorCount; j++) {
            if (neighbours.hasBackground || holds(j, channel)) {
              gather(j, channel, near);
              if (neighbours.hasBackground) {
                computeRoom(j, channel, near, coChannel);
              }
              computeSlack(j, channel, near);
            }
          }
        });
  }

  private float[][] coChannelInterference(Workers workers) {
    float[][] sums = new float[band.channelCount][network.linkCount];
    workers.forEach(
        band.channelCount,
        channel -> {
          for (int j = 0; j < network.sectorCount; j++) {
            if (holds(j, channel)) {
              addAll(sums[channel], network.coupling[j]);
            }
          }
        });
    return sums;
  }

  /** In this form, with one index for both arrays, the JIT compiler uses vector instructions. */
  private static void addAll(float[] sum, float[] values) {
    for (int link = 0; link < sum.length; link++) {
      sum[link] += values[link];
    }
  }

  private void computeRoom(int sector, int channel, Carriers near, float[][] coChannel) {
    int[] window = band.window[channel];
    for (int link = network.firstLink[sector]; link < network.firstLink[sector + 1]; link++) {
      double far =
          -interference(near, link) - (holds(sector, channel) ? network.coupling[sector][link] : 0);
      for (int x = 0; x < window.length; x++) {
        far += coChannel[window[x]][link] * band.leakage[band.windowDistance[channel][x]];
      }
      room[channel][link] = network.headroom[link] - Math.max(0, far);
    }
  }
}
