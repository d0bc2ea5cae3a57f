package io.cellsweep.network.importing;

import io.cellsweep.formats.band.Carrier;
import io.cellsweep.formats.band.Numbering;
import io.cellsweep.formats.table.Cell;
import io.cellsweep.formats.table.Notes;
import io.cellsweep.formats.table.Row;
import io.cellsweep.model.CallerModel;
import io.cellsweep.model.Sector;
import io.cellsweep.network.data.CarrierList;
import io.cellsweep.network.data.Identity;
import io.cellsweep.network.data.SectorEntry;
import io.cellsweep.network.settings.HomingSettings;
import io.cellsweep.network.settings.ImportSettings;
import io.cellsweep.network.settings.Presets;
import io.cellsweep.network.settings.RadioSettings;
import io.cellsweep.network.settings.Settings;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads what the rows of a sector say about its carriers. */
final class CarrierColumns {
  private final boolean hasArfcns;
  private final Identities identities;
  private final Notes notes;

  /** The band that the user has chosen. A cell's carriers in another are left out. */
  private final Optional<Double> band;

  /** Takes the rows of each sector. */
  CarrierColumns(
      Collection<List<Row>> sectors, Optional<Double> band, Settings settings, Notes notes) {
    this.band = band;
    hasArfcns = hasArfcns(settings);
    identities =
        new Identities(
            sectors,
            sectors.stream().map(rows -> rows.get(0)).toList(),
            Attributes.ON_AIR_ARFCNS,
            settings,
            settings.has(ImportSettings.INTERFERENCE)
                || HomingSettings.callerModel(settings) == CallerModel.FIELD,
            notes);
    this.notes = notes;
  }

  /** Returns whether the band has ARFCNs, so that those on air can be kept. */
  static boolean hasArfcns(Settings settings) {
    return Stream.of(
            RadioSettings.PRESET,
            RadioSettings.ARFCNS,
            RadioSettings.FIRST_CHANNEL_MHZ,
            ImportSettings.INTERFERENCE)
        .anyMatch(settings::has);
  }

  /** Finishes a sector. Its first row has the limits, and every row may add carriers. */
  SectorEntry read(Sector.Builder sector, String antennaName, List<Row> rows) {
    rows.get(0)
        .cell(Attributes.MIN_CHANNELS)
        .ifPresent(found -> found.into(cell -> sector.minChannels(cell.count())));
    rows.get(0)
        .cell(Attributes.MAX_CHANNELS)
        .ifPresent(found -> found.into(cell -> sector.maxChannels(cell.count())));
    SectorEntry entry = new SectorEntry(sector.build(), antennaName, Map.of(), Identity.UNKNOWN);
    for (Row row : rows) {
      for (Attributes.Carriers column : Attributes.CARRIERS) {
        entry = add(entry, row, column);
      }
    }
    return entry;
  }

  private SectorEntry add(SectorEntry entry, Row row, Attributes.Carriers column) {
    List<Cell> cells = row.cells(column.attribute());
    boolean arfcnsOnAir =
        column.list() == CarrierList.ON_AIR && column.numbering() == Numbering.ARFCN;
    if (arfcnsOnAir && !hasArfcns) {
      if (!cells.isEmpty()) {
        notes.skipped(
            "the ARFCNs on air, because the band has none; add --preset gsm to keep them");
      }
      return entry;
    }
    Function<Cell, List<Carrier>> carriersOf =
        cell ->
            ChannelTable.carriers(row, cell, column.numbering()).stream()
                .filter(carrier -> isInBand(row, carrier))
                .toList();
    SectorEntry more =
        cells.isEmpty()
            ? entry
            : entry.plus(
                Map.of(
                    column.list(), cells.stream().map(carriersOf).flatMap(List::stream).toList()));
    return arfcnsOnAir ? more.with(identities.add(entry.identity(), row, cells, carriersOf)) : more;
  }

  private boolean isInBand(Row row, Carrier carrier) {
    boolean elsewhere =
        carrier.numbering() == Numbering.ARFCN
            && band.isPresent()
            && Presets.isInOtherBand((int) carrier.value(), band.get());
    if (elsewhere) {
      row.skipped(notes, "a cell's carriers in its other band");
    }
    return !elsewhere;
  }
}
