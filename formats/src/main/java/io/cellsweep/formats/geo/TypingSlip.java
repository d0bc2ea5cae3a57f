package io.cellsweep.formats.geo;

import io.cellsweep.formats.input.Numbers;
import java.util.List;
import java.util.Optional;

/**
 * Explains two positions that should be close and are not, by a slipped decimal point or a lost
 * sign in one coordinate.
 */
public final class TypingSlip {
  /** The mended position must come this close to the other, in degrees. */
  private static final double CLOSE = 0.5;

  private TypingSlip() {}

  /** Returns the explanation and the fix, if there is one. The names say whose each position is. */
  public static Optional<String> between(
      Point first, Point second, String firstName, String secondName) {
    boolean inLongitude = Math.abs(first.north() - second.north()) < CLOSE;
    if (!inLongitude && Math.abs(first.east() - second.east()) >= CLOSE) {
      return Optional.empty();
    }
    double own = inLongitude ? first.east() : first.north();
    double other = inLongitude ? second.east() : second.north();
    double larger = Math.abs(own) > Math.abs(other) ? own : other;
    double smaller = Math.abs(own) > Math.abs(other) ? other : own;
    for (int factor : List.of(10, 100, -1)) {
      if (Math.abs(larger - factor * smaller) < CLOSE) {
        String cause =
            factor < 0
                ? "so one of them has lost its sign"
                : "a factor of %s, so a decimal point has slipped: %s may mean %s"
                    .formatted(factor, text(smaller), text(factor * smaller));
        String axis = inLongitude ? "longitude" : "latitude";
        return Optional.of(
            "the %s is %s for %s and %s for %s, %s. Correct whichever is wrong"
                .formatted(axis, text(own), firstName, text(other), secondName, cause));
      }
    }
    return Optional.empty();
  }

  private static String text(double degrees) {
    return Numbers.text(Math.rint(degrees * 1e5) / 1e5);
  }
}
