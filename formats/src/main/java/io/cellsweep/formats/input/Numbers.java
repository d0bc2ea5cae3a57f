package io.cellsweep.formats.input;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers as people write them. */
public final class Numbers {
  private Numbers() {}

  /** Writes a value without loss: 200, not 200.0 or 2E2. */
  public static String text(double value) {
    double size = Math.abs(value);
    return size == 0 || (size >= 1e-6 && size < 1e15)
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }

  /** Rounds a finite value to so many significant digits. */
  public static double round(double value, int digits) {
    return new BigDecimal(value).round(new MathContext(digits)).doubleValue();
  }

  /** Fills a pattern of {@link String#format}, with a decimal point in every locale. */
  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a new dependency.
  public static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }

  /** Writes a count with its noun: "1 run", "2,000 runs". */
  public static String count(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }

  /** Writes a result to three significant digits. */
  public static String brief(double value) {
    if (value == 0 || !Double.isFinite(value)) {
      return text(value);
    }
    return String.format(
        Locale.ROOT,
        Math.abs(value) >= 100 ? "%.0f" : Math.abs(value) < 1e-3 ? "%.2e" : "%.3g",
        value);
  }

  /** Writes a length of time in the unit that suits it. */
  public static String duration(double seconds) {
    if (seconds < 100) {
      return String.format(Locale.ROOT, seconds < 10 ? "%.1f s" : "%.0f s", seconds);
    }
    if (seconds < 6000) {
      return String.format(Locale.ROOT, "%.0f min", seconds / 60);
    }
    return String.format(Locale.ROOT, "%,.1f h", seconds / 3600);
  }
}
