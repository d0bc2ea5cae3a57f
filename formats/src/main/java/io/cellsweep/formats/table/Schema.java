package io.cellsweep.formats.table;

import io.cellsweep.formats.input.InputException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What is looked for in a table.
 *
 * @param role what the table holds, which is also the name of the sheet to prefer
 * @param option the option by which the user names a column
 * @param attributes the attributes; of two that a header fits, the earlier has it
 * @param named for an attribute's name with its unit, the columns that the user says hold it
 * @param reading the rules to read by
 * @param telling what an attribute's column adds to a sheet's claim to be this table
 */
public record Schema(
    String role,
    String option,
    List<Attribute> attributes,
    Map<String, String> named,
    Reading reading,
    Map<Attribute, Integer> telling) {
  /** The column to name for an attribute that is to be left unread. */
  public static final String NONE = "none";

  /** The name for columns that are to be passed over without a warning. */
  public static final String IGNORE = "ignore";

  public Schema {
    for (String name : named.keySet()) {
      if (!name.equals(IGNORE)
          && attributes.stream()
              .noneMatch(
                  attribute -> attribute.match(new Attribute.Header(name, reading)).isPresent())) {
        throw new InputException(
            option
                + " "
                + name
                + ": there is no such attribute or unit; the attributes are "
                + attributes.stream()
                    .map(Attribute::name)
                    .distinct()
                    .collect(Collectors.joining(", ")));
      }
    }
  }

  public Schema(String role, String option, List<Attribute> attributes, Map<String, String> named) {
    this(role, option, attributes, named, Reading.LATEST, Map.of());
  }

  public Schema in(Reading other) {
    return other.lookFor(new Schema(role, option, attributes, named, other, telling));
  }

  public Schema toldBy(Map<Attribute, Integer> claims) {
    return new Schema(role, option, attributes, named, reading, claims);
  }

  /** An attribute that a header stands for. */
  record Field(Attribute attribute, Attribute.Match match) {}

  /** Returns the first attribute that a header stands for. */
  Optional<Field> fieldOf(String text) {
    Attribute.Header header = new Attribute.Header(text, reading);
    for (Attribute attribute : attributes) {
      Optional<Attribute.Match> match = attribute.match(header);
      if (match.isPresent()) {
        return Optional.of(new Field(attribute, match.get()));
      }
    }
    return Optional.empty();
  }

  /** Returns whether it matters that a workbook shows a number in per cent. */
  boolean hasShares() {
    return attributes.stream().anyMatch(attribute -> attribute.units() == Units.SHARE);
  }

  /** Returns how many cells of a row read as headers. */
  int score(Line row) {
    Set<String> namedKeys = new HashSet<>();
    for (String value : named.values()) {
      namedKeys.add(Vocabulary.key(value));
      reading.partsOf(value).forEach(part -> namedKeys.add(Vocabulary.key(part)));
    }
    return (int)
        words(row)
            .filter(cell -> namedKeys.contains(Vocabulary.key(cell)) || fieldOf(cell).isPresent())
            .count();
  }

  /** Returns the attributes of a row's cells, but for those that only the user has named. */
  Set<Attribute> known(Line row) {
    return words(row)
        .flatMap(cell -> fieldOf(cell).stream())
        .map(Field::attribute)
        .collect(Collectors.toSet());
  }

  private Stream<String> words(Line row) {
    return row.cells().stream()
        .filter(cell -> !cell.isEmpty() && cell.length() < 100 && reading.mayBeHeader(cell))
        .distinct();
  }
}
