package io.cellsweep.formats.cost259;

import io.cellsweep.formats.input.Documents;
import io.cellsweep.formats.input.InputException;
import io.cellsweep.formats.input.InputFile;
import io.cellsweep.formats.input.TextDecoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Splits a COST 259 file into {@link Statement}s. {@code #} starts a comment, and text stands
 * between two {@code |}.
 */
final class Syntax {
  /** The format nests sections, their entries and their statements, and no deeper. */
  private static final int DEEPEST = 2;

  private static final String PUNCTUATION = "{};#|";

  private final String file;
  private final String text;
  private int at;
  private boolean inParentheses;
  private int line = 1;

  private Syntax(String file, String text) {
    this.file = file;
    this.text = text;
  }

  /**
   * Returns a file, gzipped or not, as one statement that holds its sections. It must be of this
   * type.
   */
  static Statement parse(InputFile file, String type) {
    if (Documents.isJson(file)) {
      throw new InputException(
          file.name() + ": this is JSON, and a COST 259 file of TYPE " + type + " is wanted here");
    }
    Statement root =
        new Statement(
            file.name(),
            1,
            List.of(),
            new Syntax(file.name(), TextDecoder.decodeLeniently(file.unzipped()).text())
                .body(0, 1));
    Statement stated = root.get("FORMAT").get("TYPE").shaped(2, 2, "TYPE " + type + ";");
    if (!stated.words().get(1).equals(type)) {
      throw stated.error(
          "TYPE is %s, and %s is wanted here; the scenario comes first, then its assignment"
              .formatted(stated.words().get(1), type));
    }
    return root;
  }

  private List<Statement> body(int depth, int openedAt) {
    List<Statement> statements = new ArrayList<>();
    List<String> words = new ArrayList<>();
    int first = line;
    while (at < text.length()) {
      char c = text.charAt(at);
      first = words.isEmpty() ? line : first;
      if (c == '{' || c == ';' || c == '}') {
        at++;
        if ((c == '{' && depth == DEEPEST) || (c == '}' && depth == 0)) {
          throw error(
              line, "this '" + c + "' is out of place; is a brace missing or left over above it?");
        }
        if (!words.isEmpty() || c == '{') {
          statements.add(
              new Statement(
                  file, first, List.copyOf(words), c == '{' ? body(depth + 1, line) : List.of()));
        }
        words.clear();
        if (c == '}') {
          return statements;
        }
      } else {
        word().ifPresent(words::add);
      }
    }
    if (depth > 0) {
      throw error(openedAt, "this '{' is never closed; is the file cut short?");
    }
    if (!words.isEmpty()) {
      throw error(
          first,
          "'" + words.get(0) + "' stands outside any section; remove it, or start it with #");
    }
    return statements;
  }

  /** Reads a word or a text, or skips a comment or one character between words. */
  private Optional<String> word() {
    int start = at;
    char c = next();
    if (c == '#') {
      while (at < text.length() && text.charAt(at) != '\n' && text.charAt(at) != '\r') {
        at++;
      }
      return Optional.empty();
    }
    if (c == '|') {
      int end = text.indexOf('|', at);
      if (end < 0) {
        throw error(line, "this '|' starts a text that never ends; close it with another");
      }
      while (at <= end) {
        next();
      }
      return Optional.of(text.substring(start + 1, end));
    }
    inParentheses = c == '(' || (inParentheses && c != ')');
    if (partsWords(c)) {
      return Optional.empty();
    }
    while (at < text.length()
        && !partsWords(text.charAt(at))
        && PUNCTUATION.indexOf(text.charAt(at)) < 0) {
      at++;
    }
    if (!inParentheses
        && at + 1 < text.length()
        && text.charAt(at) == ','
        && Character.isDigit(text.charAt(at + 1))) {
      throw error(
          line,
          "'"
              + text.substring(start, at)
              + "' is followed by a comma; part values by spaces, and write numbers with a decimal point");
    }
    return Optional.of(text.substring(start, at));
  }

  private char next() {
    char c = text.charAt(at++);
    line += c == '\n' || (c == '\r' && !text.startsWith("\n", at)) ? 1 : 0;
    return c;
  }

  /** Old editors end a file with the control character 26. */
  private static boolean partsWords(char c) {
    return c <= ' ' || Character.isSpaceChar(c) || c == '(' || c == ')' || c == ',';
  }

  /** Returns a name as the format needs it: bare if it is one word. */
  static String written(String name) {
    return !name.isEmpty()
            && name.chars().noneMatch(c -> partsWords((char) c) || PUNCTUATION.indexOf(c) >= 0)
        ? name
        : "|" + name.replace('|', '/') + "|";
  }

  private InputException error(int where, String message) {
    return new Statement(file, where, List.of(), List.of()).error(message);
  }
}
