package io.cellsweep.formats.geo;

import io.cellsweep.formats.input.Numbers;
import java.util.Optional;
import java.util.stream.Stream;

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
    return Stream.of(10, 100, -1)
        .filter(factor -> Math.abs(larger - factor * smaller) < CLOSE)
        .findFirst()
        .map(
            factor ->
                "the %s is %s for %s and %s for %s%s. Correct whichever is wrong"
                    .formatted(
                        inLongitude ? "longitude" : "latitude",
                        text(own),
                        firstName,
                        text(other),
                        secondName,
                        factor < 0
                            ? ", so one of them has lost its sign"
                            : ", a factor of "
                                + factor
                                + ", so a decimal point has slipped: "
                                + text(smaller)
                                + " may mean "
                                + text(factor * smaller)));
  }

  private static String text(double degrees) {
    return Numbers.text(Math.rint(degrees * 1e5) / 1e5);
  }
}
