package io.cellsweep.formats.antenna;

import io.cellsweep.error.InvalidValueException;
import io.cellsweep.formats.input.InputException;
import io.cellsweep.formats.input.InputFile;
import io.cellsweep.formats.input.TextDecoder;
import io.cellsweep.radio.PatternAntenna;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a Planet/MSI file: lines of a key and its value, then {@code HORIZONTAL n} and {@code
 * VERTICAL n}, each followed by n lines of an angle and the loss against the peak.
 */
final class MsiReader {
  private static final String NUMBER = "[-+]?(?:\\d+[.,]?\\d*|[.,]\\d+)(?:[eE][-+]?\\d+)?";
  private static final Pattern POINT =
      Pattern.compile("(" + NUMBER + ")(?:,? |;|,) ?(" + NUMBER + ")[;,]*");
  private static final Pattern CUT =
      Pattern.compile("(?i)(HORIZONTAL|VERTICAL)[ :;,]*(\\d{1,6})?[;,]*");
  private static final Pattern GAIN =
      Pattern.compile("(?i)GAIN[ :]*(?:\\((dB[id])\\) ?)?(" + NUMBER + ") ?(dB[id]?)?");

  private static final class Cut {
    final int line;
    final OptionalInt declared;
    final NavigableMap<Double, Double> lossDb = new TreeMap<>();
    int points;

    Cut(int line, OptionalInt declared) {
      this.line = line;
      this.declared = declared;
    }
  }

  private final InputFile file;
  private final Map<String, Cut> cuts = new HashMap<>();
  private @Nullable Cut current;
  private String title = "";
  private OptionalDouble gainDbi = OptionalDouble.empty();

  private MsiReader(InputFile file) {
    this.file = file;
  }

  static NamedAntenna read(InputFile file) {
    MsiReader reader = new MsiReader(file);
    List<String> lines = TextDecoder.decodeLeniently(file).text().lines().toList();
    for (int k = 0; k < lines.size(); k++) {
      reader.line(
          k + 1, lines.get(k).replaceAll("[\\p{Z}\\p{C}]+", " ").replace('\u2212', '-').strip());
    }
    try {
      return new NamedAntenna(
          AntennaLibrary.stem(file.name()),
          reader.title,
          PatternAntenna.of(reader.degrees("HORIZONTAL"), reader.degrees("VERTICAL")),
          reader.gainDbi);
    } catch (InvalidValueException e) {
      throw new InputException(file.name() + ": " + e.getMessage(), e);
    }
  }

  private void line(int number, String text) {
    Matcher cut = CUT.matcher(text);
    if (cut.matches()) {
      current =
          new Cut(
              number,
              cut.group(2) == null
                  ? OptionalInt.empty()
                  : OptionalInt.of(Integer.parseInt(cut.group(2))));
      if (cuts.put(cut.group(1).toUpperCase(Locale.ROOT), current) != null) {
        throw error(number, "a second " + cut.group(1) + " cut; keep one pattern in a file");
      }
    } else if (current != null && text.matches("[-+.\\d].*")) {
      point(current, number, text);
    } else if (text.regionMatches(true, 0, "NAME ", 0, 5)) {
      title = text.substring(5);
    } else {
      Matcher gain = GAIN.matcher(text);
      if (gain.matches()) {
        // The format's unit is dBd unless it says dBi.
        boolean dbi =
            "dbi".equalsIgnoreCase(gain.group(1)) || "dbi".equalsIgnoreCase(gain.group(3));
        gainDbi = OptionalDouble.of(number(gain.group(2)) + (dbi ? 0 : NamedAntenna.DIPOLE_DBI));
      }
    }
  }

  private void point(Cut cut, int number, String text) {
    Matcher point = POINT.matcher(text);
    if (!point.matches() || Math.abs(number(point.group(1))) > 360) {
      throw error(number, "'" + text + "' must be an angle up to 360 and a loss in dB");
    }
    double angle = number(point.group(1));
    cut.points++;
    // A cut may close its circle, at 360 or at 180 after -180.
    if (cut.lossDb.putIfAbsent((angle + 360) % 360, number(point.group(2))) != null
        && angle % 180 != 0) {
      throw error(number, "the angle " + point.group(1) + " is given twice; keep one");
    }
  }

  /** Returns a cut's loss at each whole degree. */
  private double[] degrees(String name) {
    Cut cut = cuts.get(name);
    if (cut == null) {
      throw new InputException(
          file.name()
              + ": it has no line '"
              + name
              + " 360', so it is no Planet/MSI pattern; is it the right file?");
    }
    if (cut.points == 0
        || cut.lossDb.size() > cut.declared.orElse(cut.points)
        || cut.points < cut.declared.orElse(0)) {
      throw error(
          cut.line,
          "%s announces %s points and %s follow; is the file whole?"
              .formatted(name, cut.declared.orElse(360), cut.points));
    }
    // Some makers write the loss as a negative gain.
    double sign =
        Collections.max(cut.lossDb.values()) < -Collections.min(cut.lossDb.values()) ? -1 : 1;
    NavigableMap<Double, Double> circle = new TreeMap<>(cut.lossDb);
    cut.lossDb.forEach(
        (angle, loss) -> {
          circle.put(angle - 360, loss);
          circle.put(angle + 360, loss);
        });
    return IntStream.range(0, 360)
        .mapToDouble(angle -> sign * between(circle, angle) + 0.0)
        .toArray();
  }

  private static double between(NavigableMap<Double, Double> circle, double angle) {
    Map.Entry<Double, Double> below = Objects.requireNonNull(circle.floorEntry(angle));
    Map.Entry<Double, Double> above = Objects.requireNonNull(circle.higherEntry(angle));
    double share = (angle - below.getKey()) / (above.getKey() - below.getKey());
    return below.getValue() + share * (above.getValue() - below.getValue());
  }

  private static double number(String text) {
    return Double.parseDouble(text.replace(',', '.'));
  }

  private InputException error(int line, String message) {
    return new InputException(file.name() + ", line " + line + ": " + message);
  }
}
