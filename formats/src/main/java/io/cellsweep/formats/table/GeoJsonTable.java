package io.cellsweep.formats.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.cellsweep.formats.input.Documents;
import io.cellsweep.formats.input.InputFile;
import io.cellsweep.formats.input.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads the {@link Features} of a GeoJSON file. */
final class GeoJsonTable {
  private static final Pattern WGS84 = Pattern.compile("(?i).*(CRS:?84|4326|4258|4979)");

  private GeoJsonTable() {}

  static Table read(String name, String text, Schema schema, TableOptions options, Notes notes) {
    Node root = Documents.parse(new InputFile(name, text.getBytes(UTF_8)));
    if (root.find("features").isEmpty() && root.find("geometry").isEmpty()) {
      throw root.error("this JSON has no 'features', so it is not GeoJSON; is it the right file?");
    }
    Optional<String> crs =
        root.find("crs")
            .flatMap(node -> node.find("properties"))
            .flatMap(node -> node.find("name"))
            .map(Node::text)
            .filter(code -> !WGS84.matcher(code).matches());
    Features features = new Features(name, "feature", crs, schema, notes);
    for (Node feature : root.find("features").map(Node::items).orElse(List.of(root))) {
      Optional<Node> geometry = feature.find("geometry");
      features.add(
          geometry.flatMap(GeoJsonTable::point),
          () -> geometry.map(GeoJsonTable::lines).orElse(List.of()),
          properties(feature));
    }
    return features.table(options);
  }

  private static Optional<Features.Vertex> point(Node geometry) {
    String type = geometry.get("type").text();
    List<Node> items = geometry.find("coordinates").map(Node::items).orElse(List.of());
    boolean single = type.equalsIgnoreCase("MultiPoint") && items.size() == 1;
    return single || type.equalsIgnoreCase("Point")
        ? vertex(single ? items.get(0).items() : items)
        : Optional.empty();
  }

  private static Optional<Features.Vertex> vertex(List<Node> numbers) {
    return numbers.size() < 2 || numbers.stream().limit(2).anyMatch(Node::isNull)
        ? Optional.empty()
        : Optional.of(new Features.Vertex(numbers.get(0).text(), numbers.get(1).text()));
  }

  /** Returns the vertices of each part of a LineString or MultiLineString. */
  private static List<List<Features.Vertex>> lines(Node geometry) {
    List<Node> parts =
        switch (geometry.get("type").text().toLowerCase(Locale.ROOT)) {
          case "linestring" -> geometry.find("coordinates").stream().toList();
          case "multilinestring" -> geometry.find("coordinates").map(Node::items).orElse(List.of());
          default -> List.of();
        };
    return parts.stream().map(GeoJsonTable::line).toList();
  }

  private static Map<String, String> properties(Node feature) {
    Map<String, String> cells = new LinkedHashMap<>();
    feature
        .find("properties")
        .map(Node::entries)
        .orElse(Map.of())
        .forEach((key, value) -> cells.put(key, text(value)));
    if (cells.keySet().stream().noneMatch(key -> key.equalsIgnoreCase("id"))) {
      feature.find("id").ifPresent(id -> cells.put("feature_id", text(id)));
    }
    return cells;
  }

  private static String text(Node value) {
    if (value.isList()) {
      return value.items().stream().map(GeoJsonTable::text).collect(Collectors.joining(" "));
    }
    return value.isNull() || value.isMap() ? "" : value.text();
  }

  private static List<Features.Vertex> line(Node part) {
    String rule = "a vertex of a line must be a list of two numbers, such as [14.42, 50.08]";
    List<Features.Vertex> vertices = new ArrayList<>();
    for (Node pair : part.items()) {
      vertices.add(vertex(pair.oneOrMore()).orElseThrow(() -> pair.error(rule)));
    }
    return vertices;
  }
}
