package io.cellsweep.formats.table;

import io.cellsweep.formats.input.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads CSV and its kin. The separator is the one that gives the most known headers. */
final class DelimitedText {
  private static final String SEPARATORS = ",;\t|";
  private static final int SAMPLE_CHARACTERS = 20_000;

  private DelimitedText() {}

  static Table read(String name, String text, Schema schema, TableOptions options, Notes notes) {
    char separator = separator(text, schema);
    List<Line> lines = new ArrayList<>();
    if (!split(text, separator, lines)) {
      int line = lines.isEmpty() ? 1 : lines.get(lines.size() - 1).number() + 1;
      throw new InputException(
          name + ", line " + line + ": a quotation mark opens here and never closes; remove it");
    }
    Table.requireWithinLimit(name, lines.size());
    // Only files with another separator are saved with decimal commas throughout.
    Optional<Character> mark =
        options
            .decimalMark()
            .or(
                () ->
                    Decimals.markOf(
                            lines.stream().limit(10_000).flatMap(line -> line.cells().stream()))
                        .filter(found -> found == '.' || separator != ','));
    if (mark.equals(Optional.of(','))) {
      notes.read(Notes.shortName(name) + ": decimal commas");
    }
    return Headers.split(name, lines, schema, new Decimals(mark, separator != ','), notes);
  }

  /** Returns how many known headers the text has under its best separator. */
  static int knownHeaders(String text, Schema schema) {
    return Headers.bestScore(sample(text, separator(text, schema)), schema);
  }

  private static List<Line> sample(String text, char separator) {
    List<Line> lines = new ArrayList<>();
    split(text.substring(0, Math.min(text.length(), SAMPLE_CHARACTERS)), separator, lines);
    return lines;
  }

  private static char separator(String text, Schema schema) {
    char best = ',';
    long bestScore = -1;
    for (int k = 0; k < SEPARATORS.length(); k++) {
      char separator = SEPARATORS.charAt(k);
      List<Line> lines = sample(text, separator);
      // Without a header to go by, commas may be decimal marks, so another separator that is in
      // most lines goes first.
      boolean throughout =
          schema.reading().numbersColumns()
              && separator != ','
              && lines.stream().filter(line -> line.width() > 1).count() > lines.size() / 2;
      long score =
          1000L * Headers.bestScore(lines, schema)
              + (throughout ? 500 : 0)
              + lines.stream().mapToInt(Line::width).max().orElse(0);
      if (score > bestScore) {
        bestScore = score;
        best = separator;
      }
    }
    return best;
  }

  /** Adds the rows to {@code lines}, and returns false if the text ends inside quotes. */
  private static boolean split(String text, char separator, List<Line> lines) {
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(separator)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(true)
            .get();
    try (CSVParser parser = CSVParser.parse(text, format)) {
      int line = 1;
      for (CSVRecord record : parser) {
        lines.add(Line.of(line, record.toList()));
        line = (int) parser.getCurrentLineNumber() + 1;
        if (lines.size() > Table.MOST_ROWS) {
          break;
        }
      }
      return true;
    } catch (IOException | UncheckedIOException e) {
      return false;
    }
  }
}
