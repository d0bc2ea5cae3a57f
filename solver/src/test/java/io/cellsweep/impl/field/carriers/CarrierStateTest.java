package io.cellsweep.impl.field.carriers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.cellsweep.impl.engine.MetropolisAcceptor;
import io.cellsweep.impl.engine.Move;
import io.cellsweep.impl.engine.Trial;
import io.cellsweep.impl.util.Rng;
import io.cellsweep.model.ChannelRules;
import io.cellsweep.testing.Scenarios;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The incremental cost against a recomputation, after random moves and undos. */
class CarrierStateTest {
  private static final int SECTORS = 12;
  private static final int REACH = 3;
  private static final CarrierPrices PRICES =
      new CarrierPrices() {
        @Override
        public double[] byCount(int sector, int present) {
          return IntStream.range(0, 6).mapToDouble(n -> 9.0 / (1 + n + sector % 2)).toArray();
        }

        @Override
        public double retune() {
          return 0.3;
        }

        @Override
        public double clash() {
          return 2;
        }
      };

  private final Rng rng = new Rng(1);
  private final CarrierRules rules =
      new CarrierRules(
          Scenarios.withRules(
              Scenarios.withSector(
                  Scenarios.withSectors(
                      Scenarios.gsmField(1, 4, 16, 5),
                      sector -> sector.onAirChannels(List.of(2, 9))),
                  1,
                  sector -> sector.pinnedChannels(List.of(9))),
              ChannelRules.builder()
                  .blockedChannels(List.of(5))
                  .minSectorSpacingKhz(600)
                  .minSiteSpacingKhz(400)));
  private final InterferenceMatrix matrix =
      new InterferenceMatrix(
          IntStream.range(0, SECTORS)
              .mapToObj(j -> randomRow())
              .toArray(InterferenceMatrix.Row[]::new),
          REACH);

  private InterferenceMatrix.Row randomRow() {
    int[] others = IntStream.range(0, SECTORS).filter(k -> rng.nextInt(4) > 0).toArray();
    float[] erlangs = new float[others.length * REACH];
    for (int k = 0; k < erlangs.length; k++) {
      erlangs[k] = (float) rng.nextDouble();
    }
    return new InterferenceMatrix.Row(others, erlangs);
  }

  private int clashes(int[][] channels) {
    int twice = 0;
    for (int a = 0; a < SECTORS; a++) {
      for (int b = 0; b < SECTORS; b++) {
        for (int i : channels[a]) {
          for (int k : channels[b]) {
            twice += Math.abs(i - k) < rules.spacing(a, b) && (a != b || i != k) ? 1 : 0;
          }
        }
      }
    }
    return twice / 2;
  }

  private double cost(int[][] channels) {
    return matrix.erlangs(channels)
        + PRICES.retune() * rules.retunes(channels)
        + PRICES.clash() * clashes(channels)
        + IntStream.range(0, SECTORS)
            .mapToDouble(j -> PRICES.byCount(j, 0)[channels[j].length])
            .sum();
  }

  @ParameterizedTest
  @ValueSource(ints = {6, SECTORS})
  void everyMoveCostsWhatARecomputationSays(int regionSize) {
    int[][] start = rules.inheritedChannels();
    CarrierState state =
        new CarrierState(
            new RegionMatrix(matrix, rules, IntStream.range(0, regionSize).toArray()),
            start,
            PRICES,
            14);
    MetropolisAcceptor acceptor = new MetropolisAcceptor();
    acceptor.setTemperature(1);
    Trial trial = new Trial(state, acceptor);
    CarrierMoves moves = new CarrierMoves(state, 1, rng);
    int[][] now = start.clone();
    for (int round = 0; round < 100; round++) {
      List.<Move>of(moves::retune, moves::recount, moves::swap, moves::handOver)
          .get(round % 4)
          .propose(trial);
      state.begin();
      state.add(round % regionSize, round % 16);
      state.retune(0, state.held[0][0], (7 * round) % 16);
      state.rollBack();
      state.writeTo(now);
      assertThat(state.cost()).isCloseTo(cost(now) - cost(start), within(1e-3));
      assertThat(state.clashes()).isEqualTo(clashes(now) - (SECTORS - regionSize) / 3 * 6);
      assertThat(rules.retunes(now)).isLessThanOrEqualTo(14);
      assertThat(now[1]).contains(9);
      assertThat(Arrays.asList(now))
          .allSatisfy(
              held -> assertThat(held).isNotEmpty().doesNotContain(5).doesNotHaveDuplicates());
    }
    assertThat(rules.retunes(now)).isGreaterThan(5);
  }
}
