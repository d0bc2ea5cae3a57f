package io.cellsweep.network.importing;

import io.cellsweep.formats.input.InputFile;
import io.cellsweep.formats.raster.GeoTiff;
import io.cellsweep.formats.table.Notes;
import io.cellsweep.model.Terminal;
import io.cellsweep.network.settings.Settings;
import java.util.List;
import java.util.function.DoubleSupplier;

/** The file of the setting {@code demand}. */
interface DemandSource {
  /** Tells a raster from a table by the contents. */
  static DemandSource of(InputFile file, Settings settings, Notes notes) {
    return GeoTiff.startsSo(file.bytes())
        ? new PopulationRaster(file, settings, notes)
        : new DemandTable(file, settings, notes);
  }

  /** Returns whether its positions can only be read as metres of a grid. */
  boolean needsGrid();

  /** Returns whether it gives erlangs, and not weights that share out a total. */
  boolean givesErlangs();

  /**
   * Reads the terminals.
   *
   * @param total gives the erlangs that weights come to
   */
  List<Terminal> terminals(Frame frame, DoubleSupplier total);
}
