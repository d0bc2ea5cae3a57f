package io.cellsweep.formats.cost259;

import io.cellsweep.formats.input.InputException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The words before a semicolon or an opening brace of a COST 259 file, with what the braces hold.
 *
 * @param file the file's name
 * @param line the line of the first word
 * @param words the words; parentheses and commas only part them
 * @param body the statements in its braces; none if it ends in a semicolon
 */
record Statement(String file, int line, List<String> words, List<Statement> body) {
  String key() {
    return words.isEmpty() ? "" : words.get(0);
  }

  /** Returns the inner statement with this key. Two of them are an error. */
  Optional<Statement> find(String key) {
    List<Statement> found = body.stream().filter(inner -> inner.key().equals(key)).toList();
    if (found.size() > 1) {
      throw found
          .get(1)
          .error(key + " is at line " + found.get(0).line + " too; keep one of the two");
    }
    return found.stream().findFirst();
  }

  Statement get(String key) {
    String parent = words.isEmpty() ? "" : " from " + String.join(" ", words);
    return find(key).orElseThrow(() -> error(key + " is missing" + parent + "; add it"));
  }

  /** Returns this, if it has so many words; {@code example} shows the right form. */
  Statement shaped(int least, int most, String example) {
    if (words.size() < least || words.size() > most) {
      throw error(
          "'%s' must look like '%s'; is a semicolon missing?"
              .formatted(String.join(" ", words.subList(0, Math.min(words.size(), 8))), example));
    }
    return this;
  }

  int whole(int place, String what) {
    if (!words.get(place).matches("\\d{1,7}")) {
      throw error(
          what + " is '" + words.get(place) + "'; it must be a whole number from 0 to 9999999");
    }
    return Integer.parseInt(words.get(place));
  }

  /** Returns the words after the key. */
  List<Integer> wholes(String what) {
    return IntStream.range(1, words.size()).mapToObj(k -> whole(k, what)).toList();
  }

  double number(int place, String what) {
    try {
      double value = new BigDecimal(words.get(place)).doubleValue();
      if (value >= 0 && value <= 1e12) {
        return value;
      }
    } catch (NumberFormatException e) {
      // The message below says what is wanted.
    }
    throw error(
        what
            + " is '"
            + words.get(place)
            + "'; it must be a number from 0 to 1e12, with a decimal point");
  }

  InputException error(String message) {
    return new InputException(file + ", line " + line + ": " + message);
  }
}
