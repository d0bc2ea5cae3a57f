package io.cellsweep.benchmarks;

import io.cellsweep.formats.input.Numbers;
import java.util.Arrays;
import java.util.stream.Collectors;

/** Prints a Markdown table row by row, as the figures come. */
final class MarkdownTable {
  private MarkdownTable() {}

  static void header(String... names) {
    System.out.println();
    row((Object[]) names);
    System.out.println("|---".repeat(names.length) + "|");
  }

  static void row(Object... cells) {
    System.out.println(
        Arrays.stream(cells)
            .map(MarkdownTable::text)
            .collect(Collectors.joining(" | ", "| ", " |")));
  }

  private static String text(Object cell) {
    if (cell instanceof Double number) {
      return number.isNaN() ? "" : Numbers.format("%.4g", number);
    }
    return cell.toString();
  }
}
