package io.cellsweep.impl.points.state;

import io.cellsweep.impl.util.ErlangRecurrence;

/** Erlang B at one load for a sector's channel count and the counts around it, in one pass. */
final class ErlangLadder {
  double twoFewer;
  double oneFewer;
  double now;
  double more;

  /** The derivative of {@link #now} by the load. */
  double slope;

  /** {@code circuits} is by channel count; {@code next} is the count that {@link #more} is for. */
  void compute(int[] circuits, int count, int next, double erlangs) {
    int lowest = circuits[Math.max(0, count - 2)];
    int lower = circuits[Math.max(0, count - 1)];
    double perErlang = 1 / erlangs;
    double inverse = ErlangRecurrence.extend(1, 0, lowest, perErlang);
    twoFewer = 1 / inverse;
    inverse = ErlangRecurrence.extend(inverse, lowest, lower, perErlang);
    oneFewer = 1 / inverse;
    inverse = ErlangRecurrence.extend(inverse, lower, circuits[count], perErlang);
    now = 1 / inverse;
    more = 1 / ErlangRecurrence.extend(inverse, circuits[count], circuits[next], perErlang);
    slope = now > 0 && circuits[count] > 0 ? now * (circuits[count] * perErlang - 1 + now) : 0;
  }
}
