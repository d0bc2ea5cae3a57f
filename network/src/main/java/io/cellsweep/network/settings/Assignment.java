package io.cellsweep.network.settings;

import io.cellsweep.formats.input.Documents;
import io.cellsweep.formats.input.InputException;
import io.cellsweep.formats.input.Node;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * One {@code --set NAME=VALUE[,VALUE...]}.
 *
 * @param name what stands before the equals sign
 * @param values what follows it: a list, or a map that may be a range
 */
public record Assignment(String name, Node values) {
  /** Parses the options, refusing a name that is set twice. */
  public static List<Assignment> parseAll(List<String> options) {
    return parseAll(options, values -> ControlCircuits.keyedAsOption(values, true));
  }

  private static List<Assignment> parseAll(List<String> options, UnaryOperator<Node> keyed) {
    Map<String, Assignment> all = new LinkedHashMap<>();
    for (String option : options) {
      Node values = keyed.apply(parse(option).values);
      Assignment assignment = new Assignment(values.key(), values);
      if (all.put(assignment.name, assignment) != null) {
        throw assignment.values.error(
            assignment.name + " is set twice; keep one, or list the values as NAME=A,B");
      }
    }
    return List.copyOf(all.values());
  }

  /** Parses options that give one value each. */
  public static Settings toSettings(List<String> options) {
    Map<String, Object> values = new HashMap<>();
    for (Assignment assignment :
        parseAll(options, given -> ControlCircuits.keyedAsOption(given, false))) {
      values.put(assignment.name, Catalog.settingOf(assignment.values).parse(assignment.single()));
    }
    return Settings.of(values);
  }

  /** Returns the one value, or refuses several. */
  public Node single() {
    if (values.oneOrMore().size() != 1) {
      throw values.error(name + " takes one value here; only the settings of a sweep take several");
    }
    return values.oneOrMore().get(0);
  }

  private static Assignment parse(String option) {
    String source = "--set " + option;
    int equals = option.indexOf('=');
    if (equals < 1 || option.substring(equals + 1).isBlank()) {
      throw new InputException(source + ": write it as NAME=VALUE, such as separation_khz=100");
    }
    String name = option.substring(0, equals).strip();
    String text = option.substring(equals + 1).strip();
    boolean list =
        Catalog.find(name)
            .filter(setting -> setting.type().kind() == ValueType.Kind.LIST)
            .isPresent();
    if (text.startsWith("{") || text.startsWith("[")) {
      Node all = Documents.parseValue(source, name, "[" + text + "]");
      return new Assignment(name, all.items().size() == 1 && !list ? all.items().get(0) : all);
    }
    // Plain values are quoted, so that no character of a path has a meaning in YAML.
    String items =
        Arrays.stream(text.split(",", -1))
            .map(
                item ->
                    item.strip().equals("null")
                        ? "null"
                        : "'" + item.strip().replace("'", "''") + "'")
            .collect(Collectors.joining(",", "[", "]"));
    return new Assignment(
        name, Documents.parseValue(source, name, list ? "[" + items + "]" : items));
  }
}
