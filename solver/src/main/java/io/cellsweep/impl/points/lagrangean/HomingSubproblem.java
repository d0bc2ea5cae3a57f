package io.cellsweep.impl.points.lagrangean;

/**
 * SUB1 for one terminal: choose the order of its n candidates and a blocking {@code d} in [0, 1]
 * for each, to minimise {@code λ Π d − Σ μ¹ d + λ Σ μ² Π (d of the earlier homes)}.
 *
 * <p>For a fixed order this is multilinear in d, so the minimum lies at a corner. At a corner the
 * call passes a set of full homes and either stops at one with d = 0, or is lost. A home that it
 * passes adds {@code λ μ² − μ¹}; one behind the stop adds {@code min(0, −μ¹)}. So it is enough to
 * try each stop, and to let every other home take the cheaper side.
 */
final class HomingSubproblem {
  /** The candidates, by their place in the arguments, in the best order. */
  final int[] order;

  /** By candidate: its d. */
  final double[] blocking;

  /** By candidate: the traffic that reaches it. */
  final double[] arrivingErlangs;

  final double value;

  /** Solves for the multipliers μ¹ of the terminal's links and μ² of their sectors. */
  HomingSubproblem(double erlangs, double[] mu1, double[] mu2) {
    int n = mu1.length;
    double least = erlangs;
    double eitherSide = 0;
    for (int k = 0; k < n; k++) {
      least += erlangs * mu2[k] - mu1[k];
      eitherSide += Math.min(erlangs * mu2[k] - mu1[k], Math.min(0, -mu1[k]));
    }
    int stop = -1;
    for (int k = 0; k < n; k++) {
      double stopping =
          eitherSide - Math.min(erlangs * mu2[k] - mu1[k], Math.min(0, -mu1[k])) + erlangs * mu2[k];
      if (stopping < least) {
        least = stopping;
        stop = k;
      }
    }
    value = least;
    order = new int[n];
    blocking = new double[n];
    arrivingErlangs = new double[n];
    int placed = 0;
    for (int k = 0; k < n; k++) {
      if (k != stop && (stop < 0 || erlangs * mu2[k] - mu1[k] < Math.min(0, -mu1[k]))) {
        order[placed++] = k;
        blocking[k] = 1;
        arrivingErlangs[k] = erlangs;
      }
    }
    if (stop >= 0) {
      order[placed++] = stop;
      arrivingErlangs[stop] = erlangs;
    }
    for (int k = 0; k < n; k++) {
      if (k != stop && blocking[k] == 0) {
        order[placed++] = k;
        blocking[k] = mu1[k] > 0 ? 1 : 0;
      }
    }
  }
}
