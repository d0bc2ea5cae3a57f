package io.cellsweep.sweeps.grid;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.cellsweep.network.settings.Catalog;
import io.cellsweep.network.settings.Setting;

/** Turns the canonical text of structured values, such as a filter's, back into maps and lists. */
final class PlainValues {
  private static final ObjectMapper MAPPER = new ObjectMapper();

  private PlainValues() {}

  /** Returns a tree that stands under {@code key}, with each such text expanded. */
  static JsonNode expand(String key, JsonNode tree) {
    if (tree.isObject()) {
      ObjectNode map = MAPPER.createObjectNode();
      tree.properties()
          .forEach(entry -> map.set(entry.getKey(), expand(entry.getKey(), entry.getValue())));
      return map;
    }
    if (tree.isArray()) {
      return MAPPER
          .createArrayNode()
          .addAll(tree.valueStream().map(item -> expand(key, item)).toList());
    }
    boolean structured = tree.asText().startsWith("{") || tree.asText().startsWith("[");
    if (!structured || Catalog.find(key).filter(Setting::isFile).isPresent()) {
      return tree;
    }
    try {
      return MAPPER.readTree(tree.asText());
    } catch (JsonProcessingException e) {
      return tree;
    }
  }
}
