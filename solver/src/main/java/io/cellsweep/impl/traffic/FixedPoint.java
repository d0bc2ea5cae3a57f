package io.cellsweep.impl.traffic;

import io.cellsweep.traffic.ErlangB;
import java.util.Arrays;

/**
 * The paper's equations (1) to (3), solved from scratch: a sector is offered {@code g_j = Σ_t λ_t Π
 * (blocking of t's earlier homes)} and blocks {@code B_j = ErlangB(circuits_j, g_j)}. The solution
 * is unique, and iteration from B = 0 rises to it.
 */
public final class FixedPoint {
  private static final double TOLERANCE = 1e-13;

  /** The load that each sector is offered, overflow included. */
  public final double[] offeredErlangs;

  /** The share of that load that finds the sector full. */
  public final double[] blocking;

  /** Solves for terminals that offer {@code erlangs} to their {@code homes} in order. */
  public FixedPoint(int[] circuits, double[] erlangs, int[][] homes) {
    offeredErlangs = new double[circuits.length];
    blocking = new double[circuits.length];
    Arrays.setAll(blocking, j -> circuits[j] == 0 ? 1 : 0);
    FixedPointIteration.solve(blocking, () -> round(circuits, erlangs, homes), TOLERANCE);
  }

  private void round(int[] circuits, double[] erlangs, int[][] homes) {
    Arrays.fill(offeredErlangs, 0);
    for (int t = 0; t < homes.length; t++) {
      double overflow = erlangs[t];
      for (int j : homes[t]) {
        offeredErlangs[j] += overflow;
        overflow *= blocking[j];
      }
    }
    Arrays.setAll(blocking, j -> ErlangB.blocking(circuits[j], offeredErlangs[j]));
  }

  public double carriedErlangs(int sector) {
    return offeredErlangs[sector] * (1 - blocking[sector]);
  }

  /** Returns the chance that all of {@code homes} are full. */
  public double blockingOf(int[] homes) {
    double product = 1;
    for (int j : homes) {
      product *= blocking[j];
    }
    return product;
  }
}
