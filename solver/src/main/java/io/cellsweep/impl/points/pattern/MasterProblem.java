package io.cellsweep.impl.points.pattern;

import io.cellsweep.impl.points.state.Overflow;
import io.cellsweep.impl.points.state.State;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.FastMath;

/**
 * Shares the band out among patterns, seams aside, so that the least traffic is blocked. It moves
 * width from the pattern that is worth least to the one that is worth most, in ever smaller steps.
 */
final class MasterProblem {
  /** A pattern and how many channels it covers. */
  static final class Part {
    final ReusePattern pattern;
    double width;

    Part(ReusePattern pattern, double width) {
      this.pattern = pattern;
      this.width = width;
    }
  }

  final List<Part> parts = new ArrayList<>();

  /** By sector: what a channel is worth at the present mix. */
  final double[] prices;

  private final int bandWidth;
  private final double[] channels;
  private final int[] rounded;
  private final Overflow traffic;
  private final double[] momentary;
  private long steps;

  /** Starts with the state's own channels as the only pattern. */
  MasterProblem(State state) {
    bandWidth = state.band.channelCount;
    prices = new double[state.network.sectorCount];
    momentary = new double[prices.length];
    channels = new double[prices.length];
    rounded = new int[prices.length];
    traffic = state.traffic.withCounts(rounded);
    Part own = new Part(new ReusePattern(state), 0);
    parts.add(own);
    widen(own, bandWidth);
    updatePrices();
  }

  void add(ReusePattern pattern) {
    parts.add(new Part(pattern, 0));
  }

  /** Takes a part out of the mix and gives its width to the others in proportion. */
  void drop(Part part) {
    double freed = part.width;
    widen(part, -freed);
    parts.remove(part);
    double kept = parts.stream().mapToDouble(other -> other.width).sum();
    parts.forEach(
        other -> widen(other, freed * (kept > 0 ? other.width / kept : 1.0 / parts.size())));
  }

  /**
   * Rebalances in steps that start at this share of the band, and keeps the best mix that it met.
   */
  void balance(double firstShare, int rounds) {
    double step = firstShare * bandWidth;
    double shrink =
        FastMath.pow(
            PatternTuning.LAST_BALANCING_CHANNELS
                / Math.max(step, PatternTuning.LAST_BALANCING_CHANNELS),
            1.0 / rounds);
    Arrays.fill(prices, 0);
    double[] bestWidths = new double[parts.size()];
    double leastCost = Double.POSITIVE_INFINITY;
    for (int round = 0; round < rounds; round++, step *= shrink) {
      updatePrices();
      if (round == 0 || traffic.cost() < leastCost) {
        leastCost = traffic.cost();
        Arrays.setAll(bestWidths, k -> parts.get(k).width);
      }
      Part best = parts.get(0);
      Part worst = best;
      double most = Double.NEGATIVE_INFINITY;
      double least = Double.POSITIVE_INFINITY;
      for (Part part : parts) {
        double worth = part.pattern.worth(momentary);
        best = worth > most ? part : best;
        most = Math.max(most, worth);
        if (part.width > 0 && worth < least) {
          worst = part;
          least = worth;
        }
      }
      double moved = Math.min(step, worst.width);
      widen(worst, -moved);
      widen(best, moved);
      for (int j = 0; j < prices.length && round >= rounds * 3 / 4 && most > 0; j++) {
        prices[j] += momentary[j] / most / (rounds - rounds * 3 / 4);
      }
      steps += parts.size() * (1L + prices.length / 8) + 8L * prices.length;
    }
    for (int k = 0; k < bestWidths.length; k++) {
      widen(parts.get(k), bestWidths[k] - parts.get(k).width);
      parts.get(k).width = bestWidths[k];
    }
  }

  double bestWorth() {
    return parts.stream().mapToDouble(part -> part.pattern.worth(prices)).max().orElse(0);
  }

  /** Returns the mean price of the mix's carriers. */
  double carrierWorth() {
    return bestWorth() * bandWidth / Math.max(1, Arrays.stream(channels).sum());
  }

  long steps() {
    return steps + traffic.steps();
  }

  private void widen(Part part, double width) {
    part.width += width;
    for (int j = 0; j < channels.length; j++) {
      channels[j] += width * part.pattern.density[j];
    }
  }

  /** The price runs from a sector's loss to its gain as its count goes from n − ½ to n + ½. */
  private void updatePrices() {
    for (int j = 0; j < channels.length; j++) {
      int count = (int) Math.min(bandWidth, channels[j] + 0.5);
      if (count != rounded[j]) {
        rounded[j] = count;
        traffic.mark(j);
      }
    }
    traffic.settle(PatternTuning.MASTER_TOLERANCE * traffic.cost());
    for (int j = 0; j < channels.length; j++) {
      double gain = traffic.gain(j);
      double loss = rounded[j] == 0 ? gain : traffic.loss(j);
      double along = channels[j] - rounded[j] + 0.5;
      momentary[j] =
          gain > 0 && loss > gain
              ? loss * FastMath.exp(along * FastMath.log(gain / loss))
              : loss + along * (gain - loss);
    }
  }
}
