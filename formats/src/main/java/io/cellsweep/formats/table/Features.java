package io.cellsweep.formats.table;

import io.cellsweep.formats.input.InputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Makes a table of a map's features: their positions, then their properties. Where the schema has
 * {@link #LINE}, each vertex of a line is a row too.
 */
public final class Features {
  /** Holds the numbers of a vertex's feature and of its part of that feature, as in "12/0". */
  public static final Attribute LINE = new Attribute("network.line_part", Units.NONE);

  private static final Pattern POSITION =
      Pattern.compile("(lat|latitude|lon|lng|long|longitude|x|y|easting|northing)(m|km)?");

  /** The two coordinates of a point, as they are written. */
  record Vertex(String east, String north) {}

  private final String name;
  private final String word;
  private final Optional<String> crs;
  private final boolean withLines;
  private final Notes notes;
  private final Set<String> header = new LinkedHashSet<>();
  private final List<Map<String, String>> rows = new ArrayList<>();
  private final List<Integer> numbers = new ArrayList<>();
  private final Map<String, String> spellings = new HashMap<>();
  private final Reading reading;
  private int count;

  /**
   * {@code word} is what the format calls a feature. Without a system, positions are degrees of WGS
   * 84.
   */
  Features(String name, String word, Optional<String> crs, Schema schema, Notes notes) {
    this.name = name;
    this.word = word;
    this.crs = crs;
    this.notes = notes;
    reading = schema.reading();
    withLines = schema.attributes().contains(LINE);
    header.addAll(crs.isEmpty() ? List.of("lon", "lat") : List.of("x", "y"));
  }

  /**
   * Adds the next feature, which is skipped and counted unless it has a point or lines that are
   * wanted.
   */
  void add(
      Optional<Vertex> point, Supplier<List<List<Vertex>>> lines, Map<String, String> properties) {
    count++;
    List<List<Vertex>> parts =
        point
            .map(one -> List.of(List.of(one)))
            .orElseGet(
                () ->
                    withLines
                        ? lines.get().stream().filter(part -> part.size() > 1).toList()
                        : List.of());
    if (parts.isEmpty()) {
      notes.skipped(
          Notes.shortName(name)
              + (withLines ? ": not a single point or a line" : ": not a single point"),
          word,
          count);
    }
    for (int part = 0; part < parts.size(); part++) {
      for (Vertex vertex : parts.get(part)) {
        // Copies of the position are left out: the geometry is what a map shows.
        Map<String, String> cells = new LinkedHashMap<>();
        properties.forEach((key, value) -> cells.put(firstSpelling(key, properties), value));
        cells.keySet().removeIf(key -> POSITION.matcher(Vocabulary.key(key)).matches());
        cells.put(crs.isEmpty() ? "lon" : "x", vertex.east);
        cells.put(crs.isEmpty() ? "lat" : "y", vertex.north);
        crs.ifPresent(code -> cells.put("crs", code));
        if (point.isEmpty()) {
          cells.put(LINE.name(), count + "/" + part);
        }
        header.addAll(cells.keySet());
        rows.add(cells);
        numbers.add(count);
      }
    }
    Table.requireWithinLimit(name, rows.size());
  }

  /** Features that were typed one by one may write a property's name in different cases. */
  private String firstSpelling(String key, Map<String, String> own) {
    String first = spellings.computeIfAbsent(key.toLowerCase(Locale.ROOT), lower -> key);
    return reading.ignoresCaseOfProperties() && !own.containsKey(first) ? first : key;
  }

  Table table(TableOptions options) {
    if (rows.isEmpty()) {
      throw new InputException(
          "%s: it has no point %s%ss; turn shapes into their centroids first"
              .formatted(name, withLines ? "or line " : "", word));
    }
    List<Line> lines =
        IntStream.range(0, rows.size())
            .mapToObj(
                k ->
                    Line.of(
                        numbers.get(k),
                        header.stream().map(key -> rows.get(k).getOrDefault(key, "")).toList()))
            .toList();
    return new Table(
        name, List.copyOf(header), lines, new Decimals(options.decimalMark(), false), word);
  }
}
