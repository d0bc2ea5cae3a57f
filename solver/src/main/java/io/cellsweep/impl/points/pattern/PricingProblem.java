package io.cellsweep.impl.points.pattern;

import io.cellsweep.impl.engine.MetropolisAcceptor;
import io.cellsweep.impl.points.problem.Neighbours;
import io.cellsweep.impl.points.state.Insertion;
import io.cellsweep.impl.points.state.Layout;
import io.cellsweep.impl.points.state.Prices;
import io.cellsweep.impl.points.state.State;
import io.cellsweep.impl.util.Indices;
import io.cellsweep.impl.util.Rng;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Anneals a ring of a few channels, at fixed prices and homes, in search of a dense pattern. */
final class PricingProblem implements Prices {
  private final MetropolisAcceptor acceptor = new MetropolisAcceptor();
  private final State ring;
  private final Insertion insertion;
  private final double[] prices;
  private final Rng rng;

  /** The caller may change {@code prices} between searches. */
  PricingProblem(Neighbours neighbours, Layout homes, double[] prices, Rng rng) {
    this.prices = prices;
    this.rng = rng;
    ring = new State(neighbours);
    ring.loadHomes(sector -> homes);
    ring.stopFollowingTraffic();
    insertion = new Insertion(ring, this);
  }

  /**
   * Returns the best pattern that it meets, if a channel of that is worth more than {@code least}.
   */
  @Nullable ReusePattern find(double least, double carrierWorth) {
    int period = ring.band.channelCount;
    int[] sectors = Indices.where(prices.length, j -> prices[j] > 0);
    double worth = IntStream.of(sectors).mapToDouble(j -> prices[j] * ring.channelCount(j)).sum();
    double toBeat = least * period;
    ReusePattern best = null;
    for (int sweep = 0; sweep < PatternTuning.SWEEPS; sweep++) {
      acceptor.setTemperature(
          carrierWorth
              * (PatternTuning.FIRST_TEMPERATURE
                  + (PatternTuning.LAST_TEMPERATURE - PatternTuning.FIRST_TEMPERATURE)
                      * sweep
                      / (PatternTuning.SWEEPS - 1)));
      for (int k = sectors.length * period; k > 0; k--) {
        int sector = sectors[rng.nextInt(sectors.length)];
        if (insertion.plan(sector, rng.nextInt(period), acceptor.threshold(rng.nextLong()))) {
          insertion.apply();
          worth -= insertion.cost();
          if (worth > toBeat) {
            best = new ReusePattern(ring);
            toBeat = worth * (1 + PatternTuning.LEAST_GAIN);
          }
        }
      }
    }
    ring.spend(insertion.takeSteps());
    return best;
  }

  long steps() {
    return ring.steps();
  }

  @Override
  public double gain(int sector) {
    return prices[sector];
  }

  @Override
  public double loss(int sector) {
    return prices[sector];
  }

  @Override
  public double secondLoss(int sector) {
    return prices[sector];
  }
}
