package io.cellsweep.impl.points.problem;

import io.cellsweep.impl.util.Indices;
import io.cellsweep.model.Sector;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Numbers sectors so that neighbours share cache lines and the words of bit sets. */
final class SpatialOrder {
  private static final int LEAF = 16;

  private SpatialOrder() {}

  /** Returns the sectors' places in the scenario, in the order of a k-d tree's leaves. */
  static int[] of(List<Sector> sectors) {
    List<Integer> order = IntStream.range(0, sectors.size()).boxed().collect(Collectors.toList());
    split(order, sectors);
    return Indices.toArray(order);
  }

  private static void split(List<Integer> part, List<Sector> sectors) {
    if (part.size() <= LEAF) {
      return;
    }
    ToDoubleFunction<Integer> east = j -> sectors.get(j).xKm();
    ToDoubleFunction<Integer> north = j -> sectors.get(j).yKm();
    part.sort(Comparator.comparingDouble(extent(part, east) >= extent(part, north) ? east : north));
    int half = (part.size() + 2 * LEAF - 1) / (2 * LEAF) * LEAF;
    split(part.subList(0, half), sectors);
    split(part.subList(half, part.size()), sectors);
  }

  private static double extent(List<Integer> part, ToDoubleFunction<Integer> coordinate) {
    DoubleSummaryStatistics range = part.stream().mapToDouble(coordinate).summaryStatistics();
    return range.getMax() - range.getMin();
  }
}
