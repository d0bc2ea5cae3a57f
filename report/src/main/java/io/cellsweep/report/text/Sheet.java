package io.cellsweep.report.text;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.cellsweep.formats.table.CsvWriter;
import io.cellsweep.network.settings.Settings;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A table to be printed.
 *
 * @param header the names of the columns
 * @param rows the cells: text, numbers, truth values or null
 */
public record Sheet(List<String> header, List<List<@Nullable Object>> rows) {
  private static final Pattern MARKUP = Pattern.compile("[\\\\`*|\\[\\]&~$]|<(?! )|\\b_|_\\b");

  /** Returns the table, with no line break at the end. */
  public String render(Format format) {
    return switch (format) {
      case TABLE -> TextTable.render(header, lines(cell -> oneLine(text(cell, "-"))));
      case CSV ->
          Stream.concat(
                  Stream.of(header.stream().map(Sheet::csv).toList()), lines(Sheet::csv).stream())
              .map(cells -> String.join(",", cells))
              .collect(Collectors.joining("\n"));
      case JSON ->
          toJson()
              .valueStream()
              .map(JsonNode::toString)
              .collect(Collectors.joining(",\n", "[\n", "\n]"));
      case MARKDOWN ->
          Stream.concat(
                  Stream.of(
                      header.stream().map(Sheet::markdown).toList(),
                      Collections.nCopies(header.size(), "---")),
                  lines(cell -> markdown(text(cell, ""))).stream())
              .map(cells -> "| " + String.join(" | ", cells) + " |")
              .collect(Collectors.joining("\n"));
    };
  }

  /** Returns an object for each row. A repeated name of a column gets a number. */
  public ArrayNode toJson() {
    ArrayNode array = JsonNodeFactory.instance.arrayNode();
    for (List<@Nullable Object> row : rows) {
      ObjectNode object = array.addObject();
      for (int c = 0; c < header.size(); c++) {
        String name = header.get(c);
        object.putPOJO(object.has(name) ? name + "_" + (c + 1) : name, row.get(c));
      }
    }
    return array;
  }

  /** Returns text that Markdown shows as it is. */
  static String markdown(String text) {
    return MARKUP.matcher(oneLine(text)).replaceAll("\\\\$0");
  }

  private List<List<String>> lines(Function<@Nullable Object, String> write) {
    return rows.stream().map(row -> row.stream().map(write).toList()).toList();
  }

  private static String csv(@Nullable Object cell) {
    return cell == null || cell instanceof Number
        ? text(cell, "")
        : CsvWriter.textCell(text(cell, ""));
  }

  private static String text(@Nullable Object cell, String absent) {
    return cell == null ? absent : Settings.text(cell);
  }

  private static String oneLine(String text) {
    return text.replaceAll("[\\r\\n\\t]+", " ");
  }
}
