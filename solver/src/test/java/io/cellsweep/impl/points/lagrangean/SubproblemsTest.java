package io.cellsweep.impl.points.lagrangean;

import static io.cellsweep.testing.Scenarios.band;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.cellsweep.impl.points.problem.Band;
import io.cellsweep.impl.points.problem.Network;
import io.cellsweep.impl.util.Workers;
import io.cellsweep.model.Radio;
import io.cellsweep.model.Scenario;
import io.cellsweep.testing.Exhaustive;
import io.cellsweep.testing.Scenarios;
import io.cellsweep.traffic.ErlangB;
import io.cellsweep.traffic.TrafficModel;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SubproblemsTest {
  private final Random random = new Random(11);

  private static double sub1(
      double erlangs, double[] mu1, double[] mu2, int[] order, double[] blocking) {
    double value = 0;
    double arriving = erlangs;
    for (int k : order) {
      value += mu2[k] * arriving - mu1[k] * blocking[k];
      arriving *= blocking[k];
    }
    return value + arriving;
  }

  @Test
  void sub1MatchesEnumerationOfOrdersAndAGridOfBlockings() {
    for (int trial = 0; trial < 200; trial++) {
      int n = 1 + random.nextInt(4);
      double erlangs = 3 * random.nextDouble();
      double[] mu1 = random.doubles(n, -2, 2).toArray();
      double[] mu2 = random.doubles(n, -1, 1).toArray();
      double least = Double.POSITIVE_INFINITY;
      for (int[] order : Exhaustive.orderedSubsets(IntStream.range(0, n).toArray())) {
        for (int code = 0; order.length == n && code < 1 << (2 * n); code++) {
          int digits = code;
          double[] blocking =
              IntStream.range(0, n).mapToDouble(k -> ((digits >> (2 * k)) & 3) / 3.0).toArray();
          least = Math.min(least, sub1(erlangs, mu1, mu2, order, blocking));
        }
      }
      HomingSubproblem solved = new HomingSubproblem(erlangs, mu1, mu2);
      assertThat(solved.value).isCloseTo(least, within(1e-12));
      assertThat(sub1(erlangs, mu1, mu2, solved.order, solved.blocking))
          .isCloseTo(least, within(1e-12));
    }
  }

  @Test
  void sub2IsNeverAboveEnumerationAndCloseBelowIt() {
    for (int trial = 0; trial < 100; trial++) {
      Radio radio =
          band(5, 200)
              .circuitsPerChannel(1 + random.nextInt(3))
              .controlCircuits(random.nextInt(2))
              .build();
      ChannelSubproblem.Range range =
          new ChannelSubproblem.Range(
              random.nextInt(2), 2 + random.nextInt(4), 8 * random.nextDouble());
      double mu1 = 6 * random.nextGaussian();
      double mu2 = random.nextGaussian();
      double[] coefficient = random.doubles(5, -1, 2).toArray();
      double least = Double.POSITIVE_INFINITY;
      for (int set = 0; set < 32; set++) {
        int bits = set;
        int count = Integer.bitCount(set);
        double channelCost =
            IntStream.range(0, 5).mapToDouble(i -> ((bits >> i) & 1) * coefficient[i]).sum();
        for (int k = 0;
            k <= 500 && count >= range.minChannels() && count <= range.maxChannels();
            k++) {
          double load = range.maxErlangs() * k / 500;
          least =
              Math.min(
                  least,
                  channelCost + mu1 * ErlangB.blocking(radio.circuits(count), load) - mu2 * load);
        }
      }
      double cellCost = Math.abs(mu2) * range.maxErlangs() / ChannelSubproblem.CELLS;
      assertThat(new ChannelSubproblem(radio, range, mu1, mu2, coefficient).value)
          .isBetween(least - cellCost - 1e-9, least + 1e-9);
    }
  }

  @Test
  void bigMIsTheLeastThatLeavesAnUnusedRowSlack() {
    Scenario scenario =
        Scenarios.withSector(
            Scenarios.random(3, 1, 3, 1, band(4, 100), 3), 1, s -> s.maxChannels(2));
    Network network = new Network(scenario, TrafficModel.POISSON, Workers.SERIAL);
    InterferenceRows rows = new InterferenceRows(network, Band.whole(scenario), Workers.SERIAL);
    Arrays.stream(rows.mu3).forEach(row -> Arrays.fill(row, 1));
    double[] worst = new double[network.linkCount];
    Arrays.fill(worst, -1);
    double[][] coefficient = new double[3][4];
    double constant = rows.price(coefficient);
    for (int bits = 0; bits < 1 << 12; bits++) {
      boolean[][] held = new boolean[4][3];
      double priced = constant;
      for (int k = 0; k < 12; k++) {
        held[k % 4][k / 4] = ((bits >> k) & 1) == 1;
        priced += held[k % 4][k / 4] ? coefficient[k / 4][k % 4] : 0;
      }
      rows.measure(held);
      assertThat(priced)
          .isCloseTo(
              Arrays.stream(rows.subgradient).flatMapToDouble(Arrays::stream).sum(), within(1e-9));
      for (int link = 0; link < worst.length && Integer.bitCount(bits & 0xf0) <= 2; link++) {
        worst[link] =
            held[1][network.linkSector[link]]
                ? worst[link]
                : Math.max(worst[link], rows.subgradient[1][link]);
      }
    }
    assertThat(Arrays.stream(worst))
        .isNotEmpty()
        .allSatisfy(excess -> assertThat(excess).isBetween(-1e-5, 0.0));
  }
}
