package io.cellsweep.impl.field.callers;

import io.cellsweep.impl.util.Rng;
import io.cellsweep.impl.util.Workers;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Where sectors overlap, whatever the plan. The same field always gives the same figures. */
public final class Overlaps {
  private static final long SEED = 0x6f7665726c6170L;
  private static final int NEAR_SECTORS = 64;
  private static final int DRAWS_PER_PLACE = 8;
  private static final int PLACES_PER_SECTOR = 60;
  private static final int LEAST_PLACES = 5000;

  /**
   * A sector with fewer callers than this counts as having so many, so that chance makes no overlap
   * large.
   */
  private static final int LEAST_CALLERS = 20;

  private Overlaps() {}

  /**
   * Returns, for each sector, the share of the callers that hear it best for whom each other sector
   * is too strong to share a channel with it.
   *
   * @param lit the sectors that can be heard
   */
  public static List<Map<Integer, Double>> of(CallerField field, int[] lit, Workers workers) {
    List<Tile> tiles = Tiling.of(field, field.terminals, lit, NEAR_SECTORS, workers);
    double spacing =
        tiles.stream().mapToDouble(Tile::erlangs).sum()
            / Math.max(LEAST_PLACES, PLACES_PER_SECTOR * lit.length);
    Rng rng = new Rng(SEED);
    Rng[] rngs = rng.split(tiles.size());
    int[][][] counts = new int[tiles.size()][0][];
    workers.forEach(
        spacing > 0 ? counts.length : 0, k -> counts[k] = count(tiles.get(k), spacing, rngs[k]));
    List<Map<Integer, Double>> shares =
        Stream.<Map<Integer, Double>>generate(TreeMap::new).limit(field.masts.size()).toList();
    for (int k = 0; k < counts.length; k++) {
      int[] sectors = tiles.get(k).sectors;
      for (int best = 0; best < counts[k].length; best++) {
        for (int slot = 0; slot < counts[k][best].length; slot++) {
          if (counts[k][best][slot] > 0) {
            shares
                .get(sectors[best])
                .merge(sectors[slot], (double) counts[k][best][slot], Double::sum);
          }
        }
      }
    }
    for (int j = 0; j < shares.size(); j++) {
      double callers = Math.max(LEAST_CALLERS, shares.get(j).getOrDefault(j, 0.0));
      shares.get(j).remove(j);
      shares.get(j).replaceAll((other, count) -> count / callers);
    }
    return shares;
  }

  /**
   * Counts callers by the slot that they hear best, and then by each slot that is strong; the best
   * is among those.
   */
  private static int[][] count(Tile tile, double spacing, Rng rng) {
    int[][] counts = new int[tile.sectors.length][0];
    Caller caller = new Caller(tile);
    double next = spacing * rng.nextDouble();
    for (Patch patch : tile.patches) {
      for (; next < patch.erlangs(); next += spacing) {
        caller.standIn(patch, rng.nextDouble(), rng.nextDouble());
        for (int draw = 0; draw < DRAWS_PER_PLACE; draw++) {
          caller.draw(rng.nextLong());
          if (caller.homeCount > 0) {
            int best = caller.homes[0];
            counts[best] = counts[best].length > 0 ? counts[best] : new int[counts.length];
            double bearable = caller.milliwatts[best] / tile.field.receiver.cirRatio();
            for (int slot = 0; slot < counts.length; slot++) {
              counts[best][slot] += slot == best || caller.milliwatts[slot] > bearable ? 1 : 0;
            }
          }
        }
      }
      next -= patch.erlangs();
    }
    return counts;
  }
}
