package io.cellsweep.network.settings;

import io.cellsweep.formats.band.Carrier;
import io.cellsweep.formats.input.Node;
import io.cellsweep.formats.input.Numbers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The types of settings that hold several values, each kept as one canonical text. */
public final class Lists {
  private static final String SEPARATOR = "; ";

  /**
   * A name with a unit, and a number. One such as 1.250 is left out, as its point may group digits.
   */
  private static final Pattern QUANTITY =
      Pattern.compile(
          "((?:\\w+_(?:k?m|ft|deg|db[imw]?|k?w|[km]hz|channels)|height|azimuth|beamwidth|\\w*tilt|\\w*erlangs)=)"
              + "(?!\\d+\\.\\d{3}$)([-+]?\\d+(?:\\.\\d*)?(?:[eE][-+]?\\d{1,2})?)");

  /** Whole numbers and ranges. */
  static final ValueType<String> NUMBERS =
      list("numbers and ranges, such as `[3, 10-14]`", Lists::canonicalNumbers);

  /** Texts. */
  static final ValueType<String> TEXTS = list("a list of texts", Lists::canonicalTexts);

  /** Names with a value each. */
  static final ValueType<String> PAIRS =
      list("a map, or a list of `NAME=VALUE`", Lists::canonicalPairs);

  /** Two corners. */
  static final ValueType<String> BOX = list("`[west, south, east, north]`", Lists::canonicalBox);

  private Lists() {}

  /** Returns the numbers of a {@link #NUMBERS} value. */
  public static List<Integer> numbers(String value) {
    return Carrier.parseList(value).orElseThrow();
  }

  /** Reads numbers and ranges from a list or a text. */
  public static List<Integer> numbers(Node node) {
    SortedSet<Integer> numbers = new TreeSet<>();
    for (Node item : node.oneOrMore()) {
      numbers.addAll(
          Carrier.parseList(item.text())
              .orElseThrow(() -> item.mustBe("whole numbers or ranges, such as 3 or 10-14")));
    }
    return List.copyOf(numbers);
  }

  /** Returns the items of a {@link #TEXTS} or {@link #BOX} value. */
  public static List<String> texts(String value) {
    return Pattern.compile(SEPARATOR).splitAsStream(value).filter(text -> !text.isEmpty()).toList();
  }

  /** Returns the entries of a {@link #PAIRS} value. */
  public static Map<String, String> pairs(String value) {
    Map<String, String> pairs = new LinkedHashMap<>();
    for (String pair : texts(value)) {
      pairs.put(pair.substring(0, pair.indexOf('=')), pair.substring(pair.indexOf('=') + 1));
    }
    return pairs;
  }

  /** Returns a {@link #PAIRS} value in which quantities have one spelling: 25 for 25.0. */
  static String withPlainNumbers(String value) {
    return texts(value).stream()
        .map(
            pair -> {
              Matcher quantity = QUANTITY.matcher(pair);
              return quantity.matches()
                  ? quantity.group(1) + Numbers.text(Double.parseDouble(quantity.group(2)))
                  : pair;
            })
        .collect(Collectors.joining(SEPARATOR));
  }

  /** Returns a {@link #TEXTS} value of conditions without their order, repeats and spacing. */
  static String asSetOfConditions(String value) {
    return texts(value).stream()
        .map(condition -> condition.replaceFirst("\\s*(?:(=)=?|(!=|[<>]=?))\\s*", "$1$2"))
        .distinct()
        .sorted()
        .collect(Collectors.joining(SEPARATOR));
  }

  private static ValueType<String> list(String rule, Function<Node, String> parser) {
    return new ValueType<>(String.class, rule, parser, ValueType.Kind.LIST);
  }

  private static String canonicalNumbers(Node node) {
    return ranges(numbers(node));
  }

  /** Returns rising numbers as a {@link #NUMBERS} value. */
  public static String ranges(List<Integer> numbers) {
    List<String> ranges = new ArrayList<>();
    int start = 0;
    for (int k = 1; k <= numbers.size(); k++) {
      if (k == numbers.size() || numbers.get(k) != numbers.get(k - 1) + 1) {
        ranges.add(numbers.get(start) + (k - 1 > start ? "-" + numbers.get(k - 1) : ""));
        start = k;
      }
    }
    return String.join(" ", ranges);
  }

  private static String canonicalTexts(Node node) {
    return node.oneOrMore().stream()
        .map(item -> item.text().strip())
        .collect(Collectors.joining(SEPARATOR));
  }

  private static String canonicalPairs(Node node) {
    Map<String, String> pairs = new TreeMap<>();
    for (Node item : node.oneOrMore()) {
      List<String> texts =
          item.isMap()
              ? item.entries().values().stream().map(v -> v.key() + "=" + v.text()).toList()
              : texts(item.text());
      for (String text : texts) {
        int equals = text.indexOf('=');
        if (equals < 1 || text.substring(equals + 1).isBlank() || text.contains(SEPARATOR)) {
          throw item.withText(text).mustBe("NAME=VALUE, such as height_m=Mast");
        }
        String name = text.substring(0, equals).strip();
        // An attribute that is named twice has both columns.
        pairs.merge(
            name, text.substring(equals + 1).strip(), (first, second) -> first + "+" + second);
      }
    }
    return pairs.entrySet().stream()
        .map(pair -> pair.getKey() + "=" + pair.getValue())
        .collect(Collectors.joining(SEPARATOR));
  }

  private static String canonicalBox(Node node) {
    List<Double> edges =
        node.oneOrMore().stream()
            .flatMap(item -> Pattern.compile("[,;]").splitAsStream(item.text()).map(item::withText))
            .map(Node::number)
            .toList();
    if (edges.size() != 4 || edges.get(0) >= edges.get(2) || edges.get(1) >= edges.get(3)) {
      throw node.mustBe("four numbers: west, south, east and north");
    }
    return edges.stream().map(Numbers::text).collect(Collectors.joining(SEPARATOR));
  }
}
