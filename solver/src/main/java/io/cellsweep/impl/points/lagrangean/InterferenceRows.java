package io.cellsweep.impl.points.lagrangean;

import io.cellsweep.impl.points.problem.Band;
import io.cellsweep.impl.points.problem.Network;
import io.cellsweep.impl.util.Workers;
import java.util.Arrays;

/**
 * Constraint (4) as big-M rows, one for each link and channel, with their multipliers μ³.
 *
 * <p>With I the interference from all other carriers and y whether the link's sector holds the
 * channel, a row reads {@code I + (G − headroom) y ≤ G}. This is the paper's row with the wanted
 * signal taken off both sides. G is the most that I can be under {@code max_channels}, the least
 * value that leaves the row slack when y = 0. Each row is divided by its largest coefficient.
 */
final class InterferenceRows {
  /** The checker lets a link miss its threshold by a hair, so a bound must do so too. */
  private static final double TOLERANCE = 1e-6;

  private final Network network;
  private final Workers workers;
  private final int channelCount;
  private final double[] leakage;
  private final double[][] bigM;

  /** By channel and link. */
  final double[][] mu3;

  /** By channel and link: the scaled rows' left sides less their right, as of {@link #measure}. */
  final double[][] subgradient;

  InterferenceRows(Network network, Band band, Workers workers) {
    this.network = network;
    this.workers = workers;
    channelCount = band.channelCount;
    leakage = band.leakage;
    mu3 = new double[channelCount][network.linkCount];
    subgradient = new double[channelCount][network.linkCount];
    bigM = new double[channelCount][network.linkCount];
    int width = Math.min(channelCount, 2 * leakage.length - 1);
    double[][] couplingByCap = new double[width + 1][];
    for (int j = 0; j < network.sectorCount; j++) {
      int cap = Math.min(width, network.maxChannels[j]);
      if (couplingByCap[cap] == null) {
        couplingByCap[cap] = new double[network.linkCount];
      }
      addCoupling(couplingByCap[cap], j);
    }
    for (int i = 0; i < channelCount; i++) {
      double[] most = mostLeakage(i, width + 1);
      for (int link = 0; link < network.linkCount; link++) {
        for (int cap = 0; cap <= width; cap++) {
          bigM[i][link] += couplingByCap[cap] == null ? 0 : couplingByCap[cap][link] * most[cap];
        }
        // The link's own sector cannot use the channel itself, but may use the next best.
        int ownCap = Math.min(width, network.maxChannels[network.linkSector[link]]);
        bigM[i][link] += ownCoupling(link) * (most[ownCap + 1] - 1 - most[ownCap]);
        bigM[i][link] = Math.max(0, bigM[i][link]) * (1 + TOLERANCE) + TOLERANCE;
      }
    }
  }

  /**
   * Returns, for each count up to {@code most}, the largest leakage of that many channels into one.
   */
  private double[] mostLeakage(int channel, int most) {
    double[] near = new double[Math.max(most, channelCount)];
    for (int other = first(channel); other <= last(channel); other++) {
      near[other] = -leakage[Math.abs(other - channel)];
    }
    Arrays.sort(near);
    double[] sums = new double[most + 1];
    for (int n = 1; n <= most; n++) {
      sums[n] = sums[n - 1] - near[n - 1];
    }
    return sums;
  }

  /**
   * Fills in each y's coefficient in the relaxation, by sector and channel; returns the constant
   * term.
   */
  double price(double[][] coefficient) {
    double constant = 0;
    for (int i = 0; i < channelCount; i++) {
      for (int link = 0; link < network.linkCount; link++) {
        constant -= mu3[i][link] * bigM[i][link] / scale(i, link);
      }
    }
    double[][] coChannel = new double[channelCount][network.sectorCount];
    workers.forEach(channelCount, i -> priceCoChannel(i, coChannel[i]));
    for (int j = 0; j < network.sectorCount; j++) {
      for (int i = 0; i < channelCount; i++) {
        double sum = 0;
        for (int other = first(i); other <= last(i); other++) {
          sum += coChannel[other][j] * leakage[Math.abs(other - i)];
        }
        for (int link = network.firstLink[j]; link < network.firstLink[j + 1]; link++) {
          sum += mu3[i][link] * (ownCoefficient(i, link) - ownCoupling(link)) / scale(i, link);
        }
        coefficient[j][i] = sum;
      }
    }
    return constant;
  }

  private void priceCoChannel(int channel, double[] bySector) {
    int[] links = new int[network.linkCount];
    double[] weights = new double[network.linkCount];
    int count = 0;
    for (int link = 0; link < network.linkCount; link++) {
      if (mu3[channel][link] > 0) {
        links[count] = link;
        weights[count++] = mu3[channel][link] / scale(channel, link);
      }
    }
    for (int j = 0; j < network.sectorCount; j++) {
      double sum = 0;
      for (int k = 0; k < count; k++) {
        sum += network.coupling[j][links[k]] * weights[k];
      }
      bySector[j] = sum;
    }
  }

  /**
   * Computes {@link #subgradient} for these y, by channel and sector, and returns its squared
   * length.
   */
  double measure(boolean[][] held) {
    double[][] coChannel = new double[channelCount][network.linkCount];
    workers.forEach(
        channelCount,
        i -> {
          for (int j = 0; j < network.sectorCount; j++) {
            if (held[i][j]) {
              addCoupling(coChannel[i], j);
            }
          }
        });
    double squares = 0;
    for (int i = 0; i < channelCount; i++) {
      for (int link = 0; link < network.linkCount; link++) {
        double left =
            held[i][network.linkSector[link]] ? ownCoefficient(i, link) - ownCoupling(link) : 0;
        for (int other = first(i); other <= last(i); other++) {
          left += coChannel[other][link] * leakage[Math.abs(other - i)];
        }
        double excess = (left - bigM[i][link]) / scale(i, link);
        // A slack row whose multiplier is already 0 cannot move, and must not shorten the step.
        subgradient[i][link] = excess < 0 && mu3[i][link] == 0 ? 0 : excess;
        squares += subgradient[i][link] * subgradient[i][link];
      }
    }
    return squares;
  }

  void step(double size) {
    for (int i = 0; i < channelCount; i++) {
      for (int link = 0; link < network.linkCount; link++) {
        mu3[i][link] = Math.max(0, mu3[i][link] + size * subgradient[i][link]);
      }
    }
  }

  private void addCoupling(double[] sum, int sector) {
    float[] coupling = network.coupling[sector];
    for (int link = 0; link < sum.length; link++) {
      sum[link] += coupling[link];
    }
  }

  private double ownCoupling(int link) {
    return network.coupling[network.linkSector[link]][link];
  }

  private double ownCoefficient(int channel, int link) {
    return bigM[channel][link] - network.headroom[link] - TOLERANCE;
  }

  private double scale(int channel, int link) {
    return Math.max(bigM[channel][link], Math.abs(ownCoefficient(channel, link)));
  }

  private int first(int channel) {
    return Math.max(0, channel - leakage.length + 1);
  }

  private int last(int channel) {
    return Math.min(channelCount - 1, channel + leakage.length - 1);
  }
}
