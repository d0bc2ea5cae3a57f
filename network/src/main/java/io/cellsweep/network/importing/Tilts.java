package io.cellsweep.network.importing;

import io.cellsweep.formats.input.Numbers;
import io.cellsweep.formats.table.Cell;
import io.cellsweep.formats.table.Notes;
import io.cellsweep.formats.table.Row;
import io.cellsweep.model.Sector;
import io.cellsweep.radio.ParametricAntenna;
import java.util.Optional;

/** Reads a sector's tilts. Without a pattern file they act through a parametric vertical beam. */
final class Tilts {
  private static final int MOST_USUAL_DEG = 19;

  private Tilts() {}

  static void readMechanical(Row row, Sector.Builder sector) {
    Optional<Cell> down = row.cell(Attributes.DOWNTILT);
    if (down.isPresent()) {
      down.get().into(cell -> sector.downtiltDeg(cell.degrees()));
    } else {
      row.cell(Attributes.UPTILT)
          .ifPresent(up -> up.into(cell -> sector.downtiltDeg(0 - cell.degrees())));
    }
  }

  /**
   * Sets the vertical beam of a sector that has a parametric antenna and any column on tilt filled.
   */
  static void readVerticalBeam(Row row, Sector.Builder sector, Notes notes) {
    Optional<Cell> down = row.cell(Attributes.DOWNTILT);
    Optional<Cell> mechanical = down.or(() -> row.cell(Attributes.UPTILT));
    if (down.isPresent() && down.get().degrees() < 0) {
      row.assumed(
          notes,
          "that a negative "
              + down.get().column().header()
              + " points up; if it points down, say "
              + down.get().naming("uptilt"));
    }
    Optional<Cell> electrical = row.cell(Attributes.ELECTRICAL_TILT);
    mechanical.ifPresent(cell -> warnIfSteep(row, cell, notes));
    electrical.ifPresent(cell -> warnIfSteep(row, cell, notes));

    double electricalDeg = electrical.map(Cell::degrees).orElse(0.0);
    Optional<Cell> total = row.cell(Attributes.TOTAL_TILT);
    if (total.isPresent()) {
      double totalDeg = total.get().degrees();
      double statedDeg =
          electrical.isPresent() ? electricalDeg : totalDeg - sector.build().downtiltDeg();
      if (mechanical.isEmpty()) {
        total.get().into(cell -> sector.downtiltDeg(totalDeg - statedDeg));
      } else if (Math.abs(totalDeg - statedDeg - sector.build().downtiltDeg()) > 0.01) {
        row.assumed(notes, "that what the total tilt has beyond the mechanical one is electrical");
      }
      electricalDeg = totalDeg - sector.build().downtiltDeg();
    }

    if (sector.build().antenna() instanceof ParametricAntenna antenna) {
      Optional<Cell> tilt = total.or(() -> electrical);
      Optional<Cell> width = row.cell(Attributes.VERTICAL_BEAMWIDTH);
      if (width.isPresent() || mechanical.isPresent() || tilt.isPresent()) {
        sector.antenna(antenna.withVerticalBeam(ParametricAntenna.USUAL_VERTICAL_DEG, 0));
        setBeam(sector, antenna, tilt, electricalDeg, width);
        if (width.isEmpty()) {
          row.assumed(
              notes,
              "a vertical beamwidth of "
                  + Numbers.text(ParametricAntenna.USUAL_VERTICAL_DEG)
                  + " degrees for the tilt to act through; give another with --default vertical_beamwidth=7");
        }
      }
    } else if (electricalDeg != 0) {
      row.skipped(notes, "the electrical tilt, which is part of a pattern file");
    }
  }

  /**
   * Sets the tilt and the width one after the other, so that an error names the cell that is wrong.
   */
  private static void setBeam(
      Sector.Builder sector,
      ParametricAntenna antenna,
      Optional<Cell> tilt,
      double tiltDeg,
      Optional<Cell> width) {
    if (tilt.isPresent()) {
      tilt.get()
          .into(
              cell ->
                  sector.antenna(
                      antenna.withVerticalBeam(ParametricAntenna.USUAL_VERTICAL_DEG, tiltDeg)));
    }
    if (width.isPresent()) {
      width.get().into(cell -> sector.antenna(antenna.withVerticalBeam(cell.degrees(), tiltDeg)));
    }
  }

  private static void warnIfSteep(Row row, Cell tilt, Notes notes) {
    if (Math.abs(tilt.degrees()) > MOST_USUAL_DEG) {
      row.warned(
          notes,
          tilt.column().header()
              + " is over "
              + MOST_USUAL_DEG
              + " degrees, which few antennas are tilted; if it counts tenths of a degree, divide it by 10");
    }
  }
}
