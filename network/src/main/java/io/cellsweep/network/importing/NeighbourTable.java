package io.cellsweep.network.importing;

import io.cellsweep.formats.input.InputFile;
import io.cellsweep.formats.table.Attribute;
import io.cellsweep.formats.table.Cell;
import io.cellsweep.formats.table.Columns;
import io.cellsweep.formats.table.Notes;
import io.cellsweep.formats.table.Row;
import io.cellsweep.formats.table.Schema;
import io.cellsweep.formats.table.Units;
import io.cellsweep.matrix.Relation;
import io.cellsweep.network.settings.ImportSettings;
import io.cellsweep.network.settings.Settings;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/** Handover neighbours: a row for each pair, a list in one cell, or columns such as N1 and N2. */
final class NeighbourTable {
  private static final Attribute NEIGHBOUR = new Attribute("neighbours.neighbour", Units.NONE);
  private static final Attribute CELL = new Attribute("neighbours.cell", Units.NONE);
  private static final Attribute SEPARATION = new Attribute("neighbours.separation", Units.COUNT);

  private NeighbourTable() {}

  static List<Relation> read(InputFile file, Ids cells, Settings settings, Notes notes) {
    Columns columns =
        Columns.read(
            file,
            new Schema(
                "neighbours",
                "--neighbour-column",
                List.of(NEIGHBOUR, CELL, SEPARATION),
                ImportSettings.pairs(settings, ImportSettings.NEIGHBOUR_COLUMNS)),
            NetworkReading.options(settings),
            notes);
    columns.require(CELL);
    if (!columns.has(NEIGHBOUR)) {
      throw columns.lacks("the neighbour", "neighbour=COLUMN");
    }
    Map<List<Integer>, Relation> relations = new LinkedHashMap<>();
    for (Row row : columns.rows()) {
      Optional<Integer> from = cells.find(row, row.require(CELL), notes).map(cells::place);
      OptionalInt separation = row.cell(SEPARATION).stream().mapToInt(Cell::count).findFirst();
      for (Cell cell : row.cells(NEIGHBOUR)) {
        for (int to : cells.findAll(row, cell, notes).stream().map(cells::place).toList()) {
          if (from.equals(Optional.of(to))) {
            row.skipped(notes, "a cell as its own neighbour");
          } else if (from.isPresent()) {
            Relation relation = Relation.neighbour(from.get(), to, separation);
            Relation earlier = relations.putIfAbsent(List.of(from.get(), to), relation);
            if (earlier != null && !earlier.equals(relation)) {
              throw row.error(
                  "an earlier row gives this pair another separation; keep one of the two");
            }
          }
        }
      }
    }
    columns.report(notes);
    return List.copyOf(relations.values());
  }
}
