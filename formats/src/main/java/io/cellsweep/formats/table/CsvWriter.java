package io.cellsweep.formats.table;

import io.cellsweep.formats.input.Numbers;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/** Writes CSV that is safe to open in a spreadsheet. */
public final class CsvWriter {
  private static final CSVFormat FORMAT = CSVFormat.DEFAULT;
  private static final String FORMULA_STARTS = "=+-@\t\r\uFF1D\uFF0B\uFF0D\uFF20";

  private final List<String> header;
  private final StringBuilder text;

  public CsvWriter(List<String> header) {
    this.header = header;
    text = new StringBuilder(String.join(",", header)).append('\n');
  }

  /** Takes the columns' names, with spaces between them. */
  public CsvWriter(String header) {
    this(List.of(header.split(" ")));
  }

  /**
   * Returns the table. A cell is a number, a text, or absent from its row's map. A text that could
   * be taken for a formula gets an apostrophe before it, which {@link TableReader} takes off again.
   */
  public static String write(List<String> header, List<Map<String, Object>> rows) {
    CsvWriter table = new CsvWriter(header);
    rows.forEach(table::add);
    return table.text();
  }

  /** Adds a row by its columns' names. */
  public void add(Map<String, Object> row) {
    addCells(header.stream().map(row::get).toArray());
  }

  /** Adds a row in the order of the header. Cells past the last column are left out. */
  public void addCells(@Nullable Object... cells) {
    for (int k = 0; k < header.size(); k++) {
      text.append(cell(cells[k])).append(k + 1 < header.size() ? ',' : '\n');
    }
  }

  public String text() {
    return marked(text.toString());
  }

  /** Adds UTF-8's mark where it is needed. Without it, Excel reads the local code page. */
  public static String marked(String text) {
    return text.chars().allMatch(c -> c < 0x80) ? text : "\uFEFF" + text;
  }

  static boolean isFormula(String text) {
    return Stream.of(text, text.strip())
        .anyMatch(start -> !start.isEmpty() && FORMULA_STARTS.indexOf(start.charAt(0)) >= 0);
  }

  private static String cell(@Nullable Object value) {
    if (value instanceof Double number) {
      return Double.isFinite(number) ? Numbers.text(number) : "";
    }
    if (value instanceof String text) {
      return textCell(text);
    }
    return value == null ? "" : value.toString();
  }

  /** Returns a cell that a spreadsheet shows as this text, and never runs. */
  public static String textCell(String text) {
    if (text.isEmpty()) {
      return text;
    }
    String safe = isFormula(text) ? "'" + text : text;
    // Spreadsheets in many locales split at semicolons, which could start a new cell.
    return safe.matches("(?s).*[;\t].*")
        ? '"' + safe.replace("\"", "\"\"") + '"'
        : FORMAT.format(safe);
  }
}
