package io.cellsweep.impl.field.callers;

import io.cellsweep.impl.util.Decibels;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One caller after another in a tile: its powers and its homes. Arrays go by the tile's slots.
 *
 * <p>The common part of the shadowing scales every signal alike, so it is left out of the powers,
 * and divides the noise and the sensitivity instead.
 */
public final class Caller {
  /** Keeps a power that lies exactly on a threshold in decibels from missing it by rounding. */
  public static final double ROUNDING = 1 - 1e-9;

  public final double[] medianMw;
  public final double[] milliwatts;

  /** The shadowing by near site. */
  public final double[] siteFactor;

  /** The slots of the homes, strongest first. */
  public final int[] homes;

  public int homeCount;
  public double noiseMw;

  private final Tile tile;
  private final CallerField field;
  private final MedianPower.FromSectors median;
  private final int[] sites;
  private @Nullable Patch patch;
  private double sensitivityMw;

  public Caller(Tile tile) {
    this.tile = tile;
    field = tile.field;
    median = field.median.from(tile.sectors);
    medianMw = new double[tile.sectors.length];
    milliwatts = new double[medianMw.length];
    sites = Arrays.stream(tile.firstSlot, 0, tile.firstSlot.length - 1).map(tile::site).toArray();
    siteFactor = new double[sites.length];
    homes = new int[field.receiver.maxHomes()];
  }

  /**
   * Moves to a place in a patch, given as shares of its side from the south-west. This is the
   * costly step.
   */
  public void standIn(Patch where, double east, double north) {
    if (where.sideKm() == 0 && where.equals(patch)) {
      return;
    }
    patch = where;
    sensitivityMw = where.sensitivityMw();
    double[] dbm =
        median.dbm(
            where.terminal(),
            where.xKm() + (east - 0.5) * where.sideKm(),
            where.yKm() + (north - 0.5) * where.sideKm());
    Arrays.setAll(medianMw, slot -> Decibels.toRatio(dbm[slot]));
  }

  /** Goes back to a place in a patch whose {@link #medianMw} was kept. */
  public void returnTo(Patch where, double[] keptMw) {
    patch = where;
    sensitivityMw = where.sensitivityMw();
    System.arraycopy(keptMw, 0, medianMw, 0, medianMw.length);
  }

  /** Draws the shadowing that belongs to a key, and chooses the homes. */
  public void draw(long key) {
    double common = field.fading.common(key);
    noiseMw = field.receiver.noiseMw() / common;
    double weakest = ROUNDING * sensitivityMw / common;
    homeCount = 0;
    for (int s = 0; s < sites.length; s++) {
      double factor = field.fading.ofSite(key, sites[s]);
      siteFactor[s] = factor;
      for (int slot = tile.firstSlot[s], end = tile.firstSlot[s + 1]; slot < end; slot++) {
        milliwatts[slot] = factor * medianMw[slot];
        if (milliwatts[slot] > weakest && isHeard(slot, common * milliwatts[slot])) {
          weakest = Math.max(weakest, insertHome(slot));
        }
      }
    }
    while (homeCount > 1 && milliwatts[homes[homeCount - 1]] < windowFloor()) {
      homeCount--;
    }
  }

  /** Returns whether a sector hears a caller who receives this much from it. */
  boolean isHeard(int slot, double receivedMw) {
    return receivedMw >= ROUNDING * field.masts.get(tile.sectors[slot]).uplinkMw();
  }

  /** Returns the power that a further home must exceed. */
  private double insertHome(int slot) {
    homeCount = Math.min(homeCount + 1, homes.length);
    int at = homeCount - 1;
    for (; at > 0 && milliwatts[homes[at - 1]] < milliwatts[slot]; at--) {
      homes[at] = homes[at - 1];
    }
    homes[at] = slot;
    return Math.max(
        windowFloor(), homeCount == homes.length ? milliwatts[homes[homeCount - 1]] : 0);
  }

  private double windowFloor() {
    return ROUNDING * field.receiver.windowRatio() * milliwatts[homes[0]];
  }
}
