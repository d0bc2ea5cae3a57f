package io.cellsweep.formats.table;

import io.cellsweep.formats.input.InputException;
import io.cellsweep.formats.input.InputFile;
import io.cellsweep.formats.input.Suggestions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A table's columns, by the attributes that they hold. */
public final class Columns {
  private final Table table;
  private final Schema schema;
  private final Map<Attribute, List<Column>> found = new LinkedHashMap<>();
  private final Set<Attribute> named = new HashSet<>();
  private final Map<Integer, Attribute> used = new TreeMap<>();

  /** The columns that the user has dismissed, or that serve otherwise than as an attribute. */
  private final Set<Integer> settled = new HashSet<>();

  private final Set<Integer> consulted = new HashSet<>();

  /** Binds the columns that the user named and this table has, then the others by their headers. */
  public Columns(Table table, Schema schema) {
    this.table = table;
    this.schema = schema;
    Set<Attribute> dismissed = new HashSet<>();
    for (Map.Entry<String, String> naming : schema.named().entrySet()) {
      Optional<Attribute> attribute = bindNamed(naming.getKey(), naming.getValue());
      if (attribute.isPresent() && naming.getValue().equalsIgnoreCase(Schema.NONE)) {
        dismissed.add(attribute.get());
      }
    }
    for (int c = 0; c < table.header().size(); c++) {
      Optional<Schema.Field> field =
          settled.contains(c) ? Optional.empty() : schema.fieldOf(table.header().get(c));
      if (field.isPresent() && !named.contains(field.get().attribute())) {
        add(field.get().attribute(), c, field.get().match().rank(), field.get().match().unit(), "");
      } else if (field.isPresent() && dismissed.contains(field.get().attribute())) {
        settled.add(c);
      }
    }
    found.values().forEach(list -> list.sort(Comparator.comparingInt(Column::rank)));
  }

  /**
   * Binds the columns of one {@code NAME=COLUMN}, and returns its attribute unless the name is
   * "ignore".
   */
  private Optional<Attribute> bindNamed(String name, String value) {
    List<Integer> indexes = indexesOf(value);
    settled.addAll(indexes);
    Optional<Schema.Field> field = schema.fieldOf(name);
    if (field.isEmpty()) {
      return Optional.empty();
    }
    Attribute attribute = field.get().attribute();
    named.add(attribute);
    for (int index : indexes) {
      String unit = field.get().match().unit();
      if (unit.isEmpty()) {
        unit = attribute.unitIn(schema.reading().textWithUnit(value, table.header().get(index)));
      }
      add(attribute, index, 0, unit, name);
    }
    return Optional.of(attribute);
  }

  /** Reads a file, and refuses it if it lacks a column that the user named. */
  public static Columns read(InputFile file, Schema given, TableOptions options, Notes notes) {
    Schema schema = given.in(options.reading());
    Columns columns = new Columns(TableReader.read(file, schema, options, notes), schema);
    requireNamed(List.of(columns), schema.named());
    return columns;
  }

  private List<Integer> indexesOf(String value) {
    Reading reading = schema.reading();
    OptionalInt whole = reading.find(table, value);
    if (whole.isPresent()) {
      return List.of(whole.getAsInt());
    }
    Set<Integer> indexes = new LinkedHashSet<>();
    for (String part : reading.partsOf(value)) {
      reading.find(table, part).ifPresent(indexes::add);
    }
    return List.copyOf(indexes);
  }

  /** Refuses a column that the user named and none of these tables has. */
  public static void requireNamed(List<Columns> tables, Map<String, String> named) {
    Predicate<String> exists =
        column -> tables.stream().anyMatch(each -> each.table.find(column).isPresent());
    for (String value : named.values()) {
      Optional<String> missing =
          Reading.LATEST.partsOf(value).stream().filter(exists.negate()).findFirst();
      if (!value.equalsIgnoreCase(Schema.NONE) && !exists.test(value) && missing.isPresent()) {
        List<String> headers =
            tables.stream()
                .flatMap(each -> each.table.header().stream())
                .filter(header -> !header.isEmpty())
                .toList();
        throw tables
            .get(0)
            .table
            .error(
                "it has no column '%s'%s (a column's number, from 1, will do too)"
                    .formatted(missing.get(), Suggestions.hint(missing.get(), headers)));
      }
    }
  }

  /**
   * Returns the columns whose headers fit an attribute, the best first, without counting them as
   * read.
   */
  public List<Column> candidates(Attribute attribute) {
    return List.copyOf(found.getOrDefault(attribute, List.of()));
  }

  /** Makes one of an attribute's columns the one that is read. */
  public void choose(Column column) {
    found.put(column.attribute(), new ArrayList<>(List.of(column)));
    used.put(column.index(), column.attribute());
  }

  /** Lets a column that no header word claimed hold an attribute. */
  public void bind(int index, Attribute attribute) {
    add(attribute, index, 0, "", "");
  }

  /** Lets a column hold another attribute than its header says. */
  public void rebind(Column column, Attribute other) {
    dismiss(column);
    add(other, column.index(), 0, "", "");
  }

  /** Takes a column from its attribute, as one that needs no warning. */
  public void dismiss(Column column) {
    found.computeIfPresent(
        column.attribute(),
        (attribute, list) -> {
          list.remove(column);
          return list.isEmpty() ? null : list;
        });
    settled.add(column.index());
  }

  /** Notes that a filter has looked at a column. */
  public void consult(int index) {
    settled.add(index);
    consulted.add(index);
  }

  /** Returns whether the user has named a column for an attribute, or none. */
  public boolean isSettled(Attribute attribute) {
    return named.contains(attribute);
  }

  public boolean isConsulted(Column column) {
    return consulted.contains(column.index());
  }

  /**
   * Returns the numbers of the columns that nothing has read or dismissed, and that hold none of
   * these attributes.
   */
  public List<Integer> unread(Predicate<Attribute> understood) {
    if (!schema.reading().examinesUnreadColumns()) {
      return List.of();
    }
    Set<Integer> bound =
        found.values().stream()
            .flatMap(List::stream)
            .filter(column -> understood.test(column.attribute()))
            .map(Column::index)
            .collect(Collectors.toSet());
    return IntStream.range(0, table.header().size())
        .filter(c -> !settled.contains(c) && !used.containsKey(c) && !bound.contains(c))
        .boxed()
        .toList();
  }

  public Table table() {
    return table;
  }

  public List<Row> rows() {
    return table.rows().stream().map(line -> new Row(this, line, Optional.empty())).toList();
  }

  /** Returns the option by which the user names a column of this table. */
  public String option() {
    return schema.option();
  }

  public boolean has(Attribute attribute) {
    return found.containsKey(attribute);
  }

  /** Returns whether the user named the attribute's column. */
  public boolean isNamed(Attribute attribute) {
    return named.contains(attribute) && has(attribute);
  }

  /** Returns the column that fits an attribute best, and refuses two that fit it equally well. */
  public Optional<Column> one(Attribute attribute) {
    List<Column> all = found.getOrDefault(attribute, List.of());
    if (all.isEmpty()) {
      return Optional.empty();
    }
    if (all.size() > 1 && all.get(0).rank() == all.get(1).rank()) {
      throw tie(attribute, all.get(0), all.get(1));
    }
    used.put(all.get(0).index(), attribute);
    return Optional.of(all.get(0));
  }

  private InputException tie(Attribute attribute, Column first, Column second) {
    String both =
        String.format(
            "both '%s' and '%s' could be %s; ", first.header(), second.header(), attribute.name());
    if (schema.option().isEmpty()) {
      return table.error(both + "rename one");
    }
    if (isNamed(attribute)) {
      return table.error(both + "name only one");
    }
    String naming = attribute.name() + "=" + first.reference();
    return table
        .error(both + "choose one, as with " + schema.option() + " '" + naming + "'")
        .settledBy(schema.option(), naming);
  }

  /** Returns the column of an attribute that the table must have. */
  public Column require(Attribute attribute) {
    return one(attribute).orElseThrow(() -> lacks(attribute.name(), attribute.name() + "=COLUMN"));
  }

  /** Returns the error for a table that has no column for something. */
  public InputException lacks(String what, String naming) {
    String fix =
        schema.option().isEmpty()
            ? "Head its column '" + naming.substring(0, naming.indexOf('=')) + "'"
            : "Name it with " + schema.option() + " " + naming;
    List<String> named = table.header().stream().filter(header -> !header.isEmpty()).toList();
    String columns =
        table.hasHeader()
            ? "its columns are " + Notes.some(named, 30)
            : "it has no header, so its "
                + table.header().size()
                + " columns go by their numbers, from 1";
    return table.error("no column gives " + what + "; " + columns + ". " + fix);
  }

  /** Returns every column of an attribute that may take several, such as TCH1 and TCH2. */
  public List<Column> all(Attribute attribute) {
    List<Column> all = found.getOrDefault(attribute, List.of());
    all.forEach(column -> used.put(column.index(), attribute));
    return all;
  }

  /** Notes which columns were asked for, and which never were. */
  public void report(Notes notes) {
    List<String> read = new ArrayList<>();
    List<String> rest = new ArrayList<>();
    for (int c = 0; c < table.header().size(); c++) {
      String header = table.header().get(c);
      Attribute attribute = used.get(c);
      if (attribute != null) {
        read.add(header.equals(attribute.name()) ? header : header + " as " + attribute.name());
      } else if (consulted.contains(c)) {
        read.add(header + " to filter by");
      } else if (!header.isEmpty()) {
        rest.add(header);
      }
    }
    notes.read(table.shortName() + ": " + table.count() + "; columns " + String.join(", ", read));
    if (!rest.isEmpty()) {
      notes.skipped(table.shortName() + ": columns " + Notes.some(rest, 30));
    }
  }

  private void add(Attribute attribute, int index, int rank, String unit, String givenName) {
    found
        .computeIfAbsent(attribute, key -> new ArrayList<>())
        .add(new Column(table, index, attribute, rank, unit, schema.option(), givenName));
  }
}
