package io.cellsweep.network.settings;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.cellsweep.formats.input.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Users write {@code control_circuits} as one number, or as a list by a sector's number of
 * carriers. Stored results have a column of whole numbers under that name, so a list is kept as a
 * setting of its own. This class moves a list there.
 */
public final class ControlCircuits {
  public static final Setting<String> BY_CARRIERS =
      Setting.optional(
              "control_circuits_by_carriers",
              new ValueType<>(
                  String.class,
                  "a list of whole numbers, such as `[1, 2, 2, 3]`",
                  ControlCircuits::parse,
                  ValueType.Kind.LIST),
              "Where `control_circuits` stands when it is given as a list, for sectors with 1, 2, … carriers. The last value holds from there on.")
          .changingFiguresOnly()
          .acting((value, resolved) -> Optional.of(value).filter(text -> text.contains(" ")));

  private static final String NAME = "control_circuits";
  private static final Pattern SEPARATORS = Pattern.compile("[\\s,;]+");

  private ControlCircuits() {}

  /** Returns one value under the key that it is kept by. */
  public static Node keyedAsValue(Node value) {
    return value.key().equals(NAME) && isList(value) ? value.withKey(BY_CARRIERS.name()) : value;
  }

  /** Returns the values of an axis under the key that they are kept by. */
  public static Node keyedAsAxis(Node values) {
    boolean hasList =
        values.key().equals(NAME) && values.oneOrMore().stream().anyMatch(ControlCircuits::isList);
    return hasList ? values.withKey(BY_CARRIERS.name()) : values;
  }

  /**
   * Takes the values of a {@code --set}. Several are an axis only in a sweep, and only if none
   * repeats.
   */
  static Node keyedAsOption(Node values, boolean mayBeAxis) {
    List<Node> items = values.oneOrMore();
    if (!values.key().equals(NAME)
        || items.size() < 2
        || items.stream().anyMatch(item -> item.isNull() || item.isMap() || isList(item))) {
      return keyedAsAxis(values);
    }
    List<String> texts = items.stream().map(Node::text).toList();
    boolean isAxis = mayBeAxis && Set.copyOf(texts).size() == texts.size();
    return isAxis ? values : values.withText(String.join(" ", texts)).withKey(BY_CARRIERS.name());
  }

  /** Returns the other name of the same thing, which a value under this name replaces. */
  public static String otherName(String name) {
    return name.equals(NAME) ? BY_CARRIERS.name() : name.equals(BY_CARRIERS.name()) ? NAME : name;
  }

  /** Returns the values for sectors with 1, 2, … carriers. */
  static List<Integer> of(Settings settings) {
    return settings
        .find(BY_CARRIERS)
        .map(Lists::numbers)
        .orElseGet(() -> List.of(settings.get(RadioSettings.CONTROL_CIRCUITS)));
  }

  /** Returns {@code layered} with only the form that {@code top} gives, if it gives one. */
  static Settings keepFormOf(Settings top, Settings layered) {
    Setting<Integer> single = RadioSettings.CONTROL_CIRCUITS;
    if (!top.has(BY_CARRIERS) && (top.has(single) || top.has(RadioSettings.PRESET))) {
      return layered.without(BY_CARRIERS);
    }
    if (!layered.has(BY_CARRIERS)) {
      return layered;
    }
    List<Integer> values = of(layered);
    if (top.has(single) && !values.equals(List.of(top.get(single)))) {
      throw single.refusal("is given both as a number and as a list; keep one of the two");
    }
    return values.size() > 1 ? layered.without(single) : layered.with(single, values.get(0));
  }

  /** Puts a list under the name that files use. */
  public static ObjectNode asInFiles(ObjectNode radio) {
    JsonNode list = radio.remove(BY_CARRIERS.name());
    if (list != null) {
      Lists.numbers(list.asText()).forEach(radio.putArray(NAME)::add);
    }
    return radio;
  }

  private static boolean isList(Node value) {
    return value.isList()
        || (!value.isMap()
            && !value.isNull()
            && value.text().strip().matches("\\d+([\\s;]+\\d+|(,\\s*\\d+){2})[\\s,;\\d]*"));
  }

  /** Repeats at the end say nothing, and are left out. */
  private static String parse(Node node) {
    List<String> values = new ArrayList<>();
    for (Node item : node.oneOrMore()) {
      SEPARATORS
          .splitAsStream(item.text().strip())
          .forEach(word -> values.add(Long.toString(item.withText(word).whole(0, 1000))));
    }
    if (values.isEmpty()) {
      throw node.mustBe("at least one number, such as [1, 2, 2, 3]");
    }
    while (values.size() > 1
        && values.get(values.size() - 1).equals(values.get(values.size() - 2))) {
      values.remove(values.size() - 1);
    }
    return String.join(" ", values);
  }
}
