package io.cellsweep.impl.field;

import io.cellsweep.impl.field.callers.Caller;
import io.cellsweep.impl.field.callers.HomeLists;
import io.cellsweep.impl.field.callers.Patch;
import io.cellsweep.impl.field.callers.Tile;
import io.cellsweep.impl.util.Rng;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A tile's traffic by list of homes, as the surveys so far have found it. */
final class TileTraffic {
  /**
   * Later homes are rarely reached and mostly interfered, so the search counts their calls as
   * failed.
   */
  static final int DEPTH = 4;

  /**
   * The steps of the R2 sequence, which fills a square evenly however early it stops. See M.
   * Roberts, "The unreasonable effectiveness of quasirandom sequences", 2018.
   */
  private static final double EAST_STEP = 0.7548776662466927;

  private static final double NORTH_STEP = 0.5698402909980532;

  final Tile tile;
  final HomeLists lists;

  /** By list: its traffic. */
  float[] erlangs = new float[0];

  /** By list and rank: the part of that which would be interfered at this home. */
  float[] interfered = new float[0];

  private final double pooledPerErlang;

  /** {@code pooledPerErlang} sizes each patch's pool of places; with 0 every place is new. */
  TileTraffic(Tile tile, double pooledPerErlang) {
    this.tile = tile;
    this.pooledPerErlang = pooledPerErlang;
    lists = new HomeLists(tile, DEPTH);
  }

  /**
   * Draws fresh callers under a plan, blends them into the traffic, and returns their rows of the
   * matrix.
   *
   * @param places how many places to visit
   * @param weight the share of the blend that these callers get
   */
  float[] @Nullable [] survey(Survey survey, int places, double weight, Rng rng) {
    scale(erlangs, 1 - weight);
    scale(interfered, 1 - weight);
    Caller caller = new Caller(tile);
    MarginalInterference marginal = new MarginalInterference(tile, caller, survey);
    double spacing = tile.erlangs() / places;
    double next = spacing * rng.nextDouble();
    double east = rng.nextDouble();
    double north = rng.nextDouble();
    // Places go to the patches at even steps through the traffic, and fill each by the R2 sequence.
    for (Patch patch : tile.patches) {
      for (; next < patch.erlangs(); next += spacing) {
        east = (east + EAST_STEP) % 1;
        north = (north + NORTH_STEP) % 1;
        stand(caller, patch, east, north);
        marginal.moved();
        for (int draw = 0; draw < survey.draws(); draw++) {
          caller.draw(rng.nextLong());
          call(survey, caller, marginal, weight * spacing / survey.draws(), rng);
        }
      }
      next -= patch.erlangs();
    }
    return marginal.rows;
  }

  private void stand(Caller caller, Patch patch, double east, double north) {
    if (pooledPerErlang == 0) {
      caller.standIn(patch, east, north);
      return;
    }
    // Each terminal starts its pool elsewhere in the sequence.
    double place =
        patch.terminal() + Math.floor(east * Math.ceil(pooledPerErlang * patch.erlangs()));
    caller.standIn(patch, (0.5 + place * EAST_STEP) % 1, (0.5 + place * NORTH_STEP) % 1);
  }

  private void call(
      Survey survey, Caller caller, MarginalInterference marginal, double own, Rng rng) {
    int list = lists.numberOf(caller);
    if (list == erlangs.length) {
      erlangs = Arrays.copyOf(erlangs, 16 + list + list / 2);
      interfered = Arrays.copyOf(interfered, DEPTH * erlangs.length);
    }
    erlangs[list] += (float) own;
    int[] homes = lists.sectors(list);
    double reaching = 1;
    for (int rank = 0; rank < homes.length; rank++) {
      interfered[list * DEPTH + rank] += (float) (own * marginal.call(caller.homes[rank], rng));
      // Overflow is light but often interfered, so its calls are measured more often than they
      // occur, at less weight.
      double carried = reaching * (1 - survey.blocking()[homes[rank]]);
      double chance = Math.min(1, FieldTuning.OVERFLOW_OVERSAMPLING * carried);
      if (rng.nextDouble() < chance) {
        marginal.measure(own * carried / chance);
      }
      reaching *= survey.blocking()[homes[rank]];
    }
  }

  private static void scale(float[] values, double factor) {
    for (int k = 0; k < values.length; k++) {
      values[k] *= (float) factor;
    }
  }
}
