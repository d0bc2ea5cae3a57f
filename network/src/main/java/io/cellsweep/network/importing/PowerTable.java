package io.cellsweep.network.importing;

import io.cellsweep.formats.input.InputFile;
import io.cellsweep.formats.input.Numbers;
import io.cellsweep.formats.table.Attribute;
import io.cellsweep.formats.table.Cell;
import io.cellsweep.formats.table.Column;
import io.cellsweep.formats.table.Columns;
import io.cellsweep.formats.table.Notes;
import io.cellsweep.formats.table.Row;
import io.cellsweep.formats.table.Schema;
import io.cellsweep.formats.table.Units;
import io.cellsweep.model.MeasuredPowers;
import io.cellsweep.network.settings.Settings;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Measured or ray-traced power: a row for each sector that a terminal hears. */
final class PowerTable {
  private static final Attribute DBM = new Attribute("power.received", Units.POWER);

  private final Columns columns;
  private final Notes notes;

  PowerTable(InputFile file, Settings settings, Notes notes) {
    Schema schema =
        new Schema("received_power", "", List.of(Ids.TERMINAL, Ids.SECTOR, DBM), Map.of());
    this.columns = Columns.read(file, schema, NetworkReading.options(settings), notes);
    this.notes = notes;
  }

  /** Returns the terminals that it names, in their order. */
  List<String> terminalIds() {
    return columns.rows().stream().map(row -> row.require(Ids.TERMINAL).text()).distinct().toList();
  }

  MeasuredPowers read(Ids sectors, Ids terminals) {
    Column power = columns.require(DBM);
    Map<String, Map<String, Double>> dbm = new LinkedHashMap<>();
    for (Row row : columns.rows()) {
      Optional<String> sector = sectors.find(row, row.require(Ids.SECTOR), notes);
      Optional<String> terminal = terminals.find(row, row.require(Ids.TERMINAL), notes);
      Optional<Cell> cell = power.cell(row.line());
      if (cell.isEmpty()) {
        row.skipped(notes, "no power, so not heard");
      } else if (sector.isPresent() && terminal.isPresent()) {
        double value = dbm(cell.get());
        Double first =
            dbm.computeIfAbsent(terminal.get(), id -> new LinkedHashMap<>())
                .put(sector.get(), value);
        if (first != null && first != value) {
          throw row.error(
              "an earlier row has sector %s at terminal %s too; keep one row for each pair"
                  .formatted(sector.get(), terminal.get()));
        }
      }
    }
    columns.report(notes);
    if (dbm.size() < terminals.size()) {
      notes.assumed(
          "no coverage at "
              + Numbers.count(terminals.size() - dbm.size(), "terminal")
              + " that "
              + columns.table().shortName()
              + " leaves out");
    }
    return MeasuredPowers.of(dbm);
  }

  private double dbm(Cell cell) {
    double dbm = Eirp.dbm(cell, "dbm");
    boolean assumed = cell.unit().isEmpty() && !cell.column().header().equalsIgnoreCase("dbm");
    if (assumed) {
      notes.assumed("dBm in " + cell.column().header());
    }
    if (dbm < -400 || dbm >= (assumed ? 0 : 120)) {
      throw cell.error(
          "it must be a received power in dBm, such as -85; GSM's RXLEV 0 to 63 is that plus 110");
    }
    return dbm;
  }
}
