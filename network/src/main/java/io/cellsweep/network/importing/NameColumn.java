package io.cellsweep.network.importing;

import io.cellsweep.formats.table.Attribute;
import io.cellsweep.formats.table.Cell;
import io.cellsweep.formats.table.Column;
import io.cellsweep.formats.table.Columns;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Chooses which of several columns names the sectors. One that tells them all apart goes before one
 * that counts within a site, and a name before a number.
 */
final class NameColumn {
  /** Rows that differ in one of these are different sectors. */
  private static final List<Attribute> TELLING =
      List.of(
          Attributes.SITE,
          Attributes.LAT,
          Attributes.LON,
          Attributes.POSITION,
          Attributes.X,
          Attributes.Y,
          Attributes.AZIMUTH,
          Attributes.TECHNOLOGY);

  /**
   * A code with a letter in it. An address or a remark has spaces, and a date or a list has no
   * letter.
   */
  private static final Pattern NAME =
      Pattern.compile("(?=.*\\p{L})(?=.*[\\d_-]|\\p{Lu}+$)[\\p{L}\\d_-]{2,32}");

  private NameColumn() {}

  /**
   * Where no header says which column has the names, takes the first that holds a short name of its
   * own for each row.
   */
  static void adopt(Columns table, Attribute id) {
    if (!table.has(id) && !table.isSettled(id) && table.table().rows().size() > 1) {
      // Where a site has several rows, a second column that seems to name sites may name their
      // cells.
      Optional<Column> site = table.candidates(Attributes.SITE).stream().findFirst();
      boolean shared =
          site.filter(column -> distinct(column) < table.table().rows().size()).isPresent();
      table.unread(attribute -> !shared || attribute != Attributes.SITE).stream()
          .filter(
              c -> {
                List<String> values = table.table().values(c);
                return new HashSet<>(values).size() == table.table().rows().size()
                    && values.stream().allMatch(NAME.asMatchPredicate());
              })
          .findFirst()
          .ifPresent(c -> table.bind(c, id));
    }
  }

  /** Makes the choice, and returns the other columns that tell the same sectors apart. */
  static List<Column> choose(Columns table) {
    adopt(table, Attributes.ID);
    List<Column> all = table.candidates(Attributes.ID);
    if (table.isNamed(Attributes.ID) || all.size() < 2) {
      return List.of();
    }
    List<Column> telling =
        Stream.concat(
                TELLING.stream().flatMap(attribute -> table.candidates(attribute).stream()),
                table.candidates(Attributes.ON_AIR_ARFCNS).stream()
                    .filter(column -> column.isCalled("header.bcch")))
            .toList();
    int mostFilled = all.stream().mapToInt(column -> column.cells().size()).max().orElseThrow();
    List<Column> unique =
        all.stream()
            .filter(column -> column.cells().size() == mostFilled && isUnique(column, telling))
            .toList();
    // A table with a row for each carrier repeats its sectors, so there the most values need not be
    // the best.
    boolean repeats = table.has(Attributes.ON_AIR_ARFCNS) && !telling.isEmpty();
    long most = unique.stream().mapToLong(NameColumn::distinct).max().orElse(0);
    Column chosen =
        unique.stream()
            .filter(column -> repeats || distinct(column) == most)
            .min(Comparator.comparing(NameColumn::isNumeric))
            .orElseGet(
                () ->
                    all.stream()
                        .filter(column -> !column.cells().isEmpty())
                        .findFirst()
                        .orElse(all.get(0)));
    table.choose(chosen);
    return unique.stream()
        .filter(column -> !column.equals(chosen) && distinct(column) == distinct(chosen))
        .toList();
  }

  private static boolean isUnique(Column column, List<Column> telling) {
    Map<String, List<String>> seen = new HashMap<>();
    return column.cells().stream()
        .allMatch(
            cell -> {
              List<String> place =
                  telling.stream()
                      .map(other -> cell.row().cell(other.index()).toLowerCase(Locale.ROOT))
                      .toList();
              return seen.computeIfAbsent(cell.text(), text -> place).equals(place);
            });
  }

  private static long distinct(Column column) {
    return column.cells().stream().map(Cell::text).distinct().count();
  }

  private static boolean isNumeric(Column column) {
    return column.cells().stream().allMatch(cell -> cell.text().matches("[\\d.,\\s-]+"));
  }
}
