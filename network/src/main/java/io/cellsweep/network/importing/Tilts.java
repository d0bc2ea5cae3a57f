package io.cellsweep.network.importing;

import io.cellsweep.formats.input.Numbers;
import io.cellsweep.formats.table.Cell;
import io.cellsweep.formats.table.Notes;
import io.cellsweep.formats.table.Row;
import io.cellsweep.model.Sector;
import io.cellsweep.radio.ParametricAntenna;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads a sector's tilts. Without a pattern file they act through a parametric vertical beam. */
final class Tilts {
  private static final int MOST_USUAL_DEG = 19;

  private Tilts() {}

  /**
   * Sets the mechanical tilt, and the vertical beam of a sector that has a parametric antenna and
   * any column on tilt filled.
   */
  static void read(Row row, Sector.Builder sector, Notes notes) {
    Optional<Cell> down = row.cell(Attributes.DOWNTILT);
    Optional<Cell> up = down.isPresent() ? Optional.empty() : row.cell(Attributes.UPTILT);
    down.ifPresent(found -> found.into(cell -> sector.downtiltDeg(cell.degrees())));
    up.ifPresent(found -> found.into(cell -> sector.downtiltDeg(0 - cell.degrees())));
    if (row.columns().isFirstReading()) {
      return;
    }
    down.filter(cell -> cell.degrees() < 0)
        .ifPresent(
            cell ->
                row.assumed(
                    notes,
                    "that a negative "
                        + cell.column().header()
                        + " points up; if it points down, say "
                        + cell.naming("uptilt")));
    Optional<Cell> electrical = row.cell(Attributes.ELECTRICAL_TILT);
    Stream.of(down, up, electrical)
        .flatMap(Optional::stream)
        .filter(cell -> Math.abs(cell.degrees()) > MOST_USUAL_DEG)
        .forEach(
            cell ->
                row.warned(
                    notes,
                    cell.column().header()
                        + " is over "
                        + MOST_USUAL_DEG
                        + " degrees, which few antennas are tilted; if it counts tenths of a degree, divide it by 10"));
    Optional<Cell> total = row.cell(Attributes.TOTAL_TILT);
    boolean hasMechanical = down.isPresent() || up.isPresent();
    double electricalDeg =
        electrical
            .map(Cell::degrees)
            .or(() -> total.map(cell -> cell.degrees() - sector.build().downtiltDeg()))
            .orElse(0.0);
    if (!hasMechanical) {
      total.ifPresent(
          found -> found.into(cell -> sector.downtiltDeg(cell.degrees() - electricalDeg)));
    } else if (total
        .filter(
            cell -> Math.abs(cell.degrees() - electricalDeg - sector.build().downtiltDeg()) > 0.01)
        .isPresent()) {
      row.assumed(notes, "that what the total tilt has beyond the mechanical one is electrical");
    }
    double loweredDeg =
        total.map(cell -> cell.degrees() - sector.build().downtiltDeg()).orElse(electricalDeg);
    if (!(sector.build().antenna() instanceof ParametricAntenna antenna)) {
      if (loweredDeg != 0) {
        row.skipped(notes, "the electrical tilt, which is part of a pattern file");
      }
      return;
    }
    Optional<Cell> width = row.cell(Attributes.VERTICAL_BEAMWIDTH);
    if (width.isEmpty() && !hasMechanical && electrical.isEmpty() && total.isEmpty()) {
      return;
    }
    if (width.isEmpty()) {
      row.assumed(
          notes,
          "a vertical beamwidth of "
              + Numbers.text(ParametricAntenna.USUAL_VERTICAL_DEG)
              + " degrees for the tilt to act through; give another with --default vertical_beamwidth=7");
    }
    sector.antenna(antenna.withVerticalBeam(ParametricAntenna.USUAL_VERTICAL_DEG, 0));
    total
        .or(() -> electrical)
        .ifPresent(
            found ->
                found.into(
                    cell ->
                        sector.antenna(
                            antenna.withVerticalBeam(
                                ParametricAntenna.USUAL_VERTICAL_DEG, loweredDeg))));
    width.ifPresent(
        found ->
            found.into(
                cell -> sector.antenna(antenna.withVerticalBeam(cell.degrees(), loweredDeg))));
  }
}
