package io.cellsweep.impl.field.carriers;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The dense part of a matrix among the sectors of a region, which are numbered from 0 here. Dense
 * rows let the JIT compiler add a carrier's effect on all sectors with vector instructions.
 */
public final class RegionMatrix {
  /** A sector exchanges channels with this many others. Chosen by the field benchmark. */
  private static final int PARTNERS = 10;

  final InterferenceMatrix matrix;
  final CarrierRules rules;

  /** The scenario's number of each sector, in rising order. */
  final int[] sectors;

  /**
   * By distance, source and victim. A sector's entry with itself is doubled, since a pair hurts
   * both its carriers.
   */
  final float[][][] bySource;

  /** By distance, victim and source, without a sector's entry with itself. */
  final float[][][] byVictim;

  /** By sector: those of its site, and those that it would least like to share a channel with. */
  final int[][] partners;

  /** By sector: the sectors of its site, itself too. */
  final int[][] siteMates;

  /** The sectors must be in rising order, and hold whole sites. */
  public RegionMatrix(InterferenceMatrix matrix, CarrierRules rules, int[] sectors) {
    this.matrix = matrix;
    this.rules = rules;
    this.sectors = sectors;
    bySource = new float[matrix.reach][sectors.length][sectors.length];
    byVictim = new float[matrix.reach][sectors.length][sectors.length];
    for (int victim = 0; victim < sectors.length; victim++) {
      InterferenceMatrix.Row row = matrix.sourcesOf(sectors[victim]);
      for (int k = 0; k < row.others.length; k++) {
        int source = local(row.others[k]);
        for (int d = source == victim ? 1 : 0; source >= 0 && d < matrix.reach; d++) {
          float erlangs = row.erlangs[k * matrix.reach + d];
          bySource[d][source][victim] = source == victim ? 2 * erlangs : erlangs;
          byVictim[d][victim][source] = source == victim ? 0 : erlangs;
        }
      }
    }
    siteMates =
        Arrays.stream(sectors)
            .mapToObj(j -> Arrays.stream(rules.sites[rules.site[j]]).map(this::local).toArray())
            .toArray(int[][]::new);
    partners = IntStream.range(0, sectors.length).mapToObj(this::partnersOf).toArray(int[][]::new);
  }

  /** Returns a sector's number in the region, or a negative one if it lies outside. */
  int local(int sector) {
    return Arrays.binarySearch(sectors, sector);
  }

  private int[] partnersOf(int j) {
    // The bits of a positive float sort as it does, and carry the sector's number along.
    long[] byCost = new long[sectors.length];
    Arrays.setAll(
        byCost, k -> (long) Float.floatToIntBits(bySource[0][j][k] + byVictim[0][j][k]) << 32 | k);
    Arrays.sort(byCost);
    IntStream strongest =
        Arrays.stream(byCost, Math.max(0, byCost.length - PARTNERS), byCost.length)
            .mapToInt(packed -> (int) packed);
    return IntStream.concat(Arrays.stream(siteMates[j]), strongest)
        .filter(k -> k != j)
        .distinct()
        .toArray();
  }
}
