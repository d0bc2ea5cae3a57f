package io.cellsweep.impl.field.carriers;

import java.util.Arrays;
import java.util.Collections;

/**
 * Interference between pairs of sectors, in sparse rows. An entry is the traffic that a victim
 * would lose if each of its carriers had one of the source's at some distance in channels. A victim
 * with n carriers so loses one n-th of the entry for each such pair.
 */
public final class InterferenceMatrix {
  /** The entries of one sector with some others. */
  public static final class Row {
    public final int[] others;

    /** By place in {@link #others}, then by distance. */
    public final float[] erlangs;

    public Row(int[] others, float[] erlangs) {
      this.others = others;
      this.erlangs = erlangs;
    }
  }

  /** Carriers this far apart, or further, do not interfere. */
  public final int reach;

  private final Row[] byVictim;
  private final Row[] bySource;

  /** A victim may be among its own sources, for the leakage between its carriers. */
  public InterferenceMatrix(Row[] byVictim, int reach) {
    this.byVictim = byVictim;
    this.reach = reach;
    int[] left = new int[byVictim.length];
    for (Row row : byVictim) {
      for (int source : row.others) {
        left[source]++;
      }
    }
    bySource = new Row[left.length];
    Arrays.setAll(bySource, j -> new Row(new int[left[j]], new float[left[j] * reach]));
    for (int victim = byVictim.length - 1; victim >= 0; victim--) {
      Row row = byVictim[victim];
      for (int k = 0; k < row.others.length; k++) {
        int at = --left[row.others[k]];
        bySource[row.others[k]].others[at] = victim;
        System.arraycopy(
            row.erlangs, k * reach, bySource[row.others[k]].erlangs, at * reach, reach);
      }
    }
  }

  public static InterferenceMatrix empty(int sectors, int reach) {
    return new InterferenceMatrix(
        Collections.nCopies(sectors, new Row(new int[0], new float[0])).toArray(Row[]::new), reach);
  }

  public Row sourcesOf(int victim) {
    return byVictim[victim];
  }

  Row victimsOf(int source) {
    return bySource[source];
  }

  /** Returns the interfered traffic of a plan, from scratch. */
  public double erlangs(int[][] channels) {
    double sum = 0;
    for (int victim = 0; victim < channels.length; victim++) {
      Row row = byVictim[victim];
      for (int k = 0; k < row.others.length; k++) {
        for (int own : channels[victim]) {
          for (int other : channels[row.others[k]]) {
            int distance = Math.abs(own - other);
            if (distance < reach && (distance > 0 || row.others[k] != victim)) {
              sum += (double) row.erlangs[k * reach + distance] / channels[victim].length;
            }
          }
        }
      }
    }
    return sum;
  }
}
