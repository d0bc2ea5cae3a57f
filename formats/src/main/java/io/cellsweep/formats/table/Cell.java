package io.cellsweep.formats.table;

import io.cellsweep.error.InvalidValueException;
import io.cellsweep.formats.input.InputException;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A cell that holds something.
 *
 * @param column its column
 * @param row its row
 */
public record Cell(Column column, Line row) {
  private static final Pattern WITH_UNIT = Pattern.compile("(.*[\\d.]) ?([A-Za-z]+|°)");

  public String text() {
    return row.cell(column.index());
  }

  /** Returns the text with full-width digits and typographic signs made plain. */
  public String plainText() {
    return Normalizer.normalize(text().replace('º', '°').replace('´', '\''), Normalizer.Form.NFKC)
        .replace('\u2212', '-');
  }

  /** Returns the number, without any unit that is typed beside it. */
  public double number() {
    Matcher parts = WITH_UNIT.matcher(plainText());
    String digits = parts.matches() && typedUnit().isPresent() ? parts.group(1) : plainText();
    if (column.decimals().isAmbiguous(digits)) {
      throw error(
              "its point or comma may mark decimals or thousands; say which with --set decimal_mark=comma or"
                  + " decimal_mark=point")
          .settledBy("--set", "decimal_mark=" + (digits.contains(",") ? "comma" : "point"));
    }
    double value = column.decimals().parse(digits).orElse(Double.NaN);
    if (!Double.isFinite(value)) {
      throw error("it must be a number");
    }
    return value + 0.0;
  }

  /** Returns a share, which is in per cent if it has that sign or {@code percent} says so. */
  public double share(boolean percent) {
    if (!plainText().endsWith("%")) {
      return number() / (percent ? 100 : 1);
    }
    return column
            .decimals()
            .parse(plainText().replaceFirst("\\s*%$", ""))
            .orElseThrow(() -> error("it must be a number"))
        / 100;
  }

  /** Returns a number that counts something. */
  public int count() {
    double value = number();
    if (value != Math.rint(value) || value < 0 || value > Integer.MAX_VALUE) {
      throw error("it must be a whole number, 0 or more");
    }
    return (int) value;
  }

  /** Returns the unit beside the number, or else the header's; empty if neither has one. */
  public String unit() {
    String unit = typedUnit().orElse(column.unit());
    List<String> known = column.attribute().units().names();
    if (!unit.isEmpty() && !known.contains(unit)) {
      throw error(
              "the unit '"
                  + unit
                  + "' is none of "
                  + String.join(", ", known)
                  + "; state it, as with "
                  + naming(column.attribute().name() + "_" + known.get(0)))
          .setAsideBy(column.option(), pair(column.attribute().name() + "_" + known.get(0)));
    }
    return unit;
  }

  /** Returns a length, which is in metres unless it says otherwise. */
  public double metres() {
    return switch (unit()) {
      case "km" -> 1000 * number();
      case "ft" -> 0.3048 * number();
      default -> number();
    };
  }

  /** Returns an angle, which is in degrees unless it says otherwise. */
  public double degrees() {
    return unit().equals("rad") ? Math.toDegrees(number()) : number();
  }

  /** Returns the size of a loss in dB, which people write with either sign. */
  public double lossDb() {
    if (!unit().matches("|db")) {
      throw error("a loss must be in dB");
    }
    return Math.abs(number());
  }

  /** Returns a traffic, which is in erlangs unless it says otherwise. */
  public double erlangs() {
    return unit().equals("merl") ? number() / 1000 : number();
  }

  /** Reads the cell, and gives a complaint of the model about its value this place. */
  public void into(Consumer<Cell> reader) {
    try {
      reader.accept(this);
    } catch (InvalidValueException e) {
      throw error(String.valueOf(e.getMessage()));
    }
  }

  /** Returns whether a flag is on. */
  public boolean isOn() {
    if (!Vocabulary.has("value.on", text()) && !Vocabulary.has("value.off", text())) {
      throw error(
              ("it must say yes or no, as true, false, 1 or 0 do. Or choose the rows with"
                      + " --where, and leave it unread with %s %s=none")
                  .formatted(column.option(), column.attribute().name()))
          .setAsideBy(column.option(), column.attribute().name() + "=none");
    }
    return Vocabulary.has("value.on", text());
  }

  /** Returns the value of the option that says that this column holds {@code name}. */
  public String pair(String name) {
    return name + "=" + column.reference();
  }

  /** Returns the option that says that this column holds {@code name}, ready to paste. */
  public String naming(String name) {
    String pair = pair(name);
    return quoted(column.option(), pair);
  }

  /** Returns an option with its value, ready to paste. */
  public static String quoted(String option, String value) {
    return option
        + " "
        + (value.matches("[\\w=.+-]+") ? value : "'" + value.replace("'", "'\\''") + "'");
  }

  /** Returns an error that gives the place, the column, the value and the {@code problem}. */
  public InputException error(String problem) {
    String shown = text().length() > 60 ? text().substring(0, 60) + "..." : text();
    return column.table().error(row, column.header() + " is '" + shown + "'; " + problem);
  }

  private Optional<String> typedUnit() {
    Matcher parts = WITH_UNIT.matcher(plainText());
    return parts.matches()
        ? column
            .attribute()
            .units()
            .find(parts.group(2).replace("°", "deg").toLowerCase(Locale.ROOT))
        : Optional.empty();
  }
}
