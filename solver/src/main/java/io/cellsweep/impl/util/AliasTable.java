package io.cellsweep.impl.util;

import java.util.Arrays;

/**
 * Draws an index in proportion to its weight, in constant time. See A. J. Walker, "An efficient
 * method for generating discrete random variables with general distributions", ACM TOMS 3(3), 1977.
 */
public final class AliasTable {
  private final double[] ownShare;
  private final int[] alias;

  /** At least one weight must be positive. */
  public AliasTable(double[] weights) {
    int n = weights.length;
    double total = Arrays.stream(weights).sum();
    ownShare = Arrays.stream(weights).map(weight -> weight / total * n).toArray();
    alias = new int[n];
    int[] light = new int[n];
    int[] heavy = new int[n];
    int lights = 0;
    int heavies = 0;
    for (int k = 0; k < n; k++) {
      alias[k] = k;
      if (ownShare[k] < 1) {
        light[lights++] = k;
      } else {
        heavy[heavies++] = k;
      }
    }
    while (lights > 0 && heavies > 0) {
      int donor = heavy[heavies - 1];
      int filled = light[--lights];
      alias[filled] = donor;
      ownShare[donor] -= 1 - ownShare[filled];
      if (ownShare[donor] < 1) {
        light[lights++] = heavy[--heavies];
      }
    }
  }

  /** Returns the index for a uniform number in [0, 1). */
  public int draw(double uniform) {
    double scaled = uniform * alias.length;
    int column = Math.min((int) scaled, alias.length - 1);
    return scaled - column < ownShare[column] ? column : alias[column];
  }
}
