package io.cellsweep.formats.output;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes JSON. */
public final class Json {
  private static final ObjectMapper MAPPER = new ObjectMapper();

  private Json() {}

  public static ObjectNode object() {
    return JsonNodeFactory.instance.objectNode();
  }

  /** Returns an object of plain values, lists and maps. */
  public static ObjectNode object(Map<String, ?> values) {
    return MAPPER.valueToTree(values);
  }

  /** Writes an object with a line for each key, and for each element of its longer members. */
  public static String pretty(ObjectNode root) {
    return block(
            "{",
            root.properties().stream().map(entry -> key(entry.getKey()) + member(entry.getValue())),
            "",
            "}")
        + "\n";
  }

  private static String member(JsonNode value) {
    if (!value.isContainerNode() || value.toString().length() < 80) {
      return value.toString();
    }
    return value.isArray()
        ? block("[", value.valueStream().map(JsonNode::toString), "  ", "]")
        : block(
            "{",
            value.properties().stream().map(entry -> key(entry.getKey()) + entry.getValue()),
            "  ",
            "}");
  }

  private static String key(String name) {
    return JsonNodeFactory.instance.textNode(name) + ": ";
  }

  private static String block(String open, Stream<String> lines, String indent, String close) {
    return lines.collect(
        Collectors.joining(",\n  " + indent, open + "\n  " + indent, "\n" + indent + close));
  }
}
