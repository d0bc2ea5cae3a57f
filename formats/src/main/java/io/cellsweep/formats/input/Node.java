package io.cellsweep.formats.input;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A value of a YAML or JSON document, with its key and line. Scalars stay text until a reader asks
 * for a type, so YAML's guesses ({@code no}, {@code 010}) never apply.
 */
public final class Node {
  private final String source;
  private final int line;
  private final String key;
  private final @Nullable String text;
  private final @Nullable List<Node> items;
  private final @Nullable Map<String, Node> entries;

  Node(
      String source,
      int line,
      String key,
      @Nullable String text,
      @Nullable List<Node> items,
      @Nullable Map<String, Node> entries) {
    this.source = source;
    this.line = line;
    this.key = key;
    this.text = text;
    this.items = items;
    this.entries = entries;
  }

  /** Returns a scalar that comes from elsewhere than a document, such as an option. */
  public static Node scalar(String source, String key, String text) {
    return new Node(source, 0, key, text, null, null);
  }

  /** Returns a scalar with this node's place and key. */
  public Node withText(String other) {
    return new Node(source, line, key, other, null, null);
  }

  /** Returns this value under another key. */
  public Node withKey(String other) {
    return new Node(source, line, other, text, items, entries);
  }

  /** Returns the key that this value, or the list it is in, stands under. */
  public String key() {
    return key;
  }

  /** Returns the file and line. */
  public String where() {
    return line > 0 ? source + ", line " + line : source;
  }

  /** Returns an error at this place, for the caller to throw. */
  public InputException error(String message) {
    return new InputException(where() + ": " + message);
  }

  /** Returns an error that gives the key, the value and the {@code rule} it breaks. */
  public InputException mustBe(String rule) {
    return error(key + " is " + describe() + "; it must be " + rule);
  }

  public boolean isNull() {
    return text == null && items == null && entries == null;
  }

  public boolean isList() {
    return items != null;
  }

  public boolean isMap() {
    return entries != null;
  }

  public String text() {
    if (text == null) {
      throw mustBe("a single value");
    }
    return text;
  }

  /** Returns the number exactly as written. */
  public BigDecimal decimal() {
    if (text == null) {
      throw mustBe("a number");
    }
    try {
      BigDecimal value = new BigDecimal(text.strip().replace("_", ""));
      if (Math.abs((long) value.scale()) > 400 || !Double.isFinite(value.doubleValue())) {
        throw mustBe("a number between 1e-308 and 1e308 in size");
      }
      return value;
    } catch (NumberFormatException e) {
      throw mustBe(
          text.contains(",")
              ? "a number, with a decimal point and no commas"
              : "a number, without a unit");
    }
  }

  public double number() {
    return decimal().doubleValue() + 0.0;
  }

  /** Returns a whole number in {@code [least, most]}; 3.0 and 1e6 count as whole. */
  public long whole(long least, long most) {
    BigDecimal value = decimal();
    if (value.stripTrailingZeros().scale() > 0) {
      throw mustBe("a whole number");
    }
    if (value.compareTo(BigDecimal.valueOf(least)) < 0
        || value.compareTo(BigDecimal.valueOf(most)) > 0) {
      throw mustBe("from " + least + " to " + most);
    }
    return value.longValueExact();
  }

  public int integer() {
    return (int) whole(Integer.MIN_VALUE, Integer.MAX_VALUE);
  }

  public List<Node> items() {
    if (items == null) {
      throw mustBe("a list");
    }
    return items;
  }

  /** Returns the items of a list, or else this value alone. */
  public List<Node> oneOrMore() {
    return items == null ? List.of(this) : items;
  }

  /** Returns the entries in the order written. An empty value counts as an empty map. */
  public Map<String, Node> entries() {
    if (entries == null && !isNull()) {
      throw mustBe("a map of keys to values");
    }
    return entries == null ? Map.of() : entries;
  }

  /** Returns the value of a key, unless it is absent or null. */
  public Optional<Node> find(String name) {
    return Optional.ofNullable(entries().get(name)).filter(node -> !node.isNull());
  }

  /** Returns the number under a key, or else a default. */
  public double number(String name, double otherwise) {
    return find(name).map(Node::number).orElse(otherwise);
  }

  /** Returns the map under a key; an empty one if the key is absent. */
  public Map<String, Node> entriesOf(String name) {
    return find(name).map(Node::entries).orElse(Map.of());
  }

  /** Returns the value of a key that must be there. */
  public Node get(String name) {
    return find(name).orElseThrow(() -> error(key + " has no '" + name + "'; add it"));
  }

  /** Refuses any key but these, and returns this node. */
  public Node allowOnly(Collection<String> known) {
    for (Map.Entry<String, Node> entry : entries().entrySet()) {
      if (!known.contains(entry.getKey())) {
        String hint = Suggestions.hint(entry.getKey(), known);
        throw entry.getValue().error("unknown key '" + entry.getKey() + "' in " + key + hint);
      }
    }
    return this;
  }

  private String describe() {
    if (text != null) {
      return "'" + (text.length() > 60 ? text.substring(0, 60) + "..." : text) + "'";
    }
    return isNull() ? "empty" : isList() ? "a list" : "a map";
  }

  /** Adds an entry to a map that is being read, refusing a key that it has already. */
  static void put(Map<String, Node> entries, Node value) {
    Node first = entries.putIfAbsent(value.key, value);
    if (first != null) {
      throw value.error(
          "duplicate key '%s', first given on line %s; keep one of them"
              .formatted(value.key, first.line));
    }
  }
}
