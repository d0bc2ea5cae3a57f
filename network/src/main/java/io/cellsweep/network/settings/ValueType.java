package io.cellsweep.network.settings;

import io.cellsweep.formats.input.InputException;
import io.cellsweep.formats.input.Node;
import io.cellsweep.formats.input.Numbers;
import io.cellsweep.formats.input.Suggestions;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * How a setting's value is read and checked. Values are stored as they are in Parquet columns, so a
 * structured value is kept as canonical text.
 *
 * @param <T> Double, Integer, Long, Boolean or String
 * @param javaType the class of {@code T}
 * @param rule what is allowed, in words
 * @param parser reads and checks a value, or throws {@link InputException}
 * @param kind how sweeps treat the value
 */
public record ValueType<T>(Class<T> javaType, String rule, Function<Node, T> parser, Kind kind) {
  /** How sweeps treat a value. */
  public enum Kind {
    PLAIN,
    /** The value may be written as a list, so a list of it makes an axis only in the grid. */
    LIST,
    /** The value is a path. The file is read once, hashed into run_id and sent to executors. */
    FILE
  }

  /** Returns the type of numbers in {@code [least, most]}. */
  public static ValueType<Double> number(double least, double most) {
    return number(
        "from " + Numbers.text(least) + " to " + Numbers.text(most),
        value -> value >= least && value <= most);
  }

  private static ValueType<Double> number(String rule, Predicate<Double> allowed) {
    return new ValueType<>(
        Double.class,
        rule,
        node -> {
          double value = node.number();
          if (!allowed.test(value)) {
            throw node.mustBe(rule);
          }
          return value;
        },
        Kind.PLAIN);
  }

  /** Returns the type of numbers in {@code (0, most]}. */
  public static ValueType<Double> positive(double most) {
    return number("above 0 and at most " + Numbers.text(most), value -> value > 0 && value <= most);
  }

  public static ValueType<Integer> integer(int least, int most) {
    return new ValueType<>(
        Integer.class,
        "whole, from " + least + " to " + most,
        node -> (int) node.whole(least, most),
        Kind.PLAIN);
  }

  public static ValueType<Long> longInteger(long least, long most) {
    return new ValueType<>(
        Long.class,
        "whole, from " + least + " to " + most,
        node -> node.whole(least, most),
        Kind.PLAIN);
  }

  /** Returns the type of one of these names, written in any letter case. */
  public static ValueType<String> choice(List<String> names) {
    String rule = "one of " + String.join(", ", names);
    return new ValueType<>(
        String.class,
        rule,
        node -> {
          String name = node.text().strip().toLowerCase(Locale.ROOT);
          if (!names.contains(name)) {
            throw node.mustBe(
                rule
                    + Suggestions.nearest(name, names)
                        .map(near -> "; did you mean '" + near + "'?")
                        .orElse(""));
          }
          return name;
        },
        Kind.PLAIN);
  }

  /** Returns the type of {@code true} and {@code false}. */
  public static ValueType<Boolean> flag() {
    ValueType<String> word = choice(List.of("true", "false"));
    return new ValueType<>(
        Boolean.class, "true or false", node -> word.parser.apply(node).equals("true"), Kind.PLAIN);
  }

  public static ValueType<String> file() {
    return new ValueType<>(
        String.class,
        "a path, relative to the sweep file",
        node -> {
          if (node.text().isBlank()) {
            throw node.mustBe("the path of a file");
          }
          return node.text();
        },
        Kind.FILE);
  }
}
