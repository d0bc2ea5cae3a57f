package io.cellsweep.impl.points.state;

import io.cellsweep.impl.points.problem.Band;
import io.cellsweep.impl.points.problem.Network;
import java.util.Arrays;

/**
 * Measures roughly how many channels a sector lacks to meet its limits and {@code min_channels}.
 */
final class Shortfalls {
  /** A channel missing to a hard rule costs this many that are missing to a limit. */
  private static final double FAULT_WEIGHT = 4;

  private final int[] minChannels;
  private final double[] maxErlangs;
  private final double maxBlocking;
  private final double realChannel;
  private final double circuitsPerChannel;

  Shortfalls(Network network, Band band) {
    minChannels =
        Arrays.stream(network.minChannels).map(n -> (int) Math.ceil(n / band.weight)).toArray();
    maxErlangs = network.maxErlangs;
    maxBlocking = network.scenario.homing().maxSectorBlocking();
    realChannel = 1 / band.weight;
    circuitsPerChannel = network.scenario.radio().circuitsPerChannel() * band.weight;
  }

  int missingChannels(int sector, int channels) {
    return Math.max(0, minChannels[sector] - Math.max(0, channels));
  }

  /**
   * Any breach of a limit counts as one real channel at least, however little traffic it concerns.
   */
  double excess(int sector, double offered, double blocking) {
    double erlangs =
        offered * Math.max(0, blocking - maxBlocking) + Math.max(0, offered - maxErlangs[sector]);
    return erlangs > 0 ? realChannel + erlangs / circuitsPerChannel : 0;
  }

  double of(int sector, int channels, double offered, double blocking, boolean limitsCount) {
    return FAULT_WEIGHT * missingChannels(sector, channels)
        + (limitsCount ? excess(sector, offered, blocking) : 0);
  }
}
