package io.cellsweep.network.importing;

import io.cellsweep.formats.table.Cell;
import io.cellsweep.formats.table.Notes;
import io.cellsweep.formats.table.Row;
import io.cellsweep.model.Sector;
import io.cellsweep.network.data.SectorEntry;
import io.cellsweep.network.settings.ImportSettings;
import io.cellsweep.network.settings.Settings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Sectors that share position and azimuth: in registers, mostly one antenna on several carriers.
 */
final class Twins {
  private record Aim(double xKm, double yKm, double azimuthDeg, boolean omnidirectional) {
    static Aim of(Sector sector) {
      return new Aim(
          sector.xKm(), sector.yKm(), sector.azimuthDeg(), sector.antenna().isOmnidirectional());
    }
  }

  private Twins() {}

  /** Returns the sectors to plan; {@code rows} are theirs, in the same order. */
  static List<SectorEntry> settle(
      List<SectorEntry> sectors, List<Row> rows, Settings settings, Notes notes) {
    Optional<String> choice = settings.find(ImportSettings.TWINS);
    Map<Aim, SectorEntry> merged = new LinkedHashMap<>();
    for (int k = 0; k < sectors.size(); k++) {
      Aim aim = Aim.of(sectors.get(k).sector());
      if (merged.containsKey(aim) && choice.isEmpty()) {
        rows.get(k)
            .assumed(
                notes,
                "separate sectors where position and azimuth are another's; make one of them with --set twins=merge");
      } else if (merged.containsKey(aim) && choice.get().equals("merge")) {
        rows.get(k)
            .assumed(
                notes,
                "one sector, the strongest, with all the carriers of those that share position and azimuth");
      }
      merged.merge(
          aim,
          sectors.get(k),
          (a, b) ->
              b.sector().eirpDbm() > a.sector().eirpDbm()
                  ? b.plus(a.carriers()).with(b.identity().or(a.identity()))
                  : a.plus(b.carriers()).with(a.identity().or(b.identity())));
    }
    return choice.equals(Optional.of("merge")) ? List.copyOf(merged.values()) : sectors;
  }

  /**
   * Returns the rows of each sector, by the first. A table of carriers repeats a sector's id,
   * position and azimuth for each. Without an id, equal rows may be different antennas.
   */
  static Map<Positions.Located, List<Row>> rowsOfEach(List<Positions.Located> all, Notes notes) {
    Map<List<?>, Positions.Located> firsts = new HashMap<>();
    Map<Positions.Located, List<Row>> rows = new LinkedHashMap<>();
    for (Positions.Located each : all) {
      Row row = each.row();
      Optional<String> id = row.own(Attributes.ID).map(Cell::text);
      boolean ofCarrier =
          Attributes.CARRIERS.stream().anyMatch(column -> row.columns().has(column.attribute()));
      List<?> key =
          ofCarrier
              ? List.of(id, each.point(), row.cell(Attributes.AZIMUTH).map(Cell::text))
              : row.line().cells();
      Positions.Located first = id.isEmpty() ? each : firsts.computeIfAbsent(key, unused -> each);
      if (!first.equals(each)) {
        row.assumed(
            notes,
            ofCarrier
                ? "more carriers of one sector where id, position and azimuth repeat"
                : "one sector where a row repeats");
      }
      rows.computeIfAbsent(first, unused -> new ArrayList<>()).add(row);
    }
    return rows;
  }
}
