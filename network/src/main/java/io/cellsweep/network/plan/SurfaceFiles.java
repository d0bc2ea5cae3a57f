package io.cellsweep.network.plan;

import io.cellsweep.formats.input.Numbers;
import io.cellsweep.formats.input.Optionals;
import io.cellsweep.model.PixelGrid;
import io.cellsweep.model.Surfaces;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/**
 * A plan's surfaces as Esri ASCII grids, each with its projection beside it, as QGIS and GDAL read
 * them.
 */
final class SurfaceFiles {
  private static final String NO_DATA = "-9999";
  private static final List<String> LAYERS =
      List.of("best-server", "signal-dbm", "interference", "blocking");
  private static final List<String> VIEWS = List.of("", "-centre");

  /** The names of all files that may be written. */
  static final List<String> NAMES = names();

  private SurfaceFiles() {}

  private static List<String> names() {
    List<String> names = new ArrayList<>();
    for (String view : VIEWS) {
      for (String layer : LAYERS) {
        names.addAll(List.of(name(layer, view, "asc"), name(layer, view, "prj")));
      }
    }
    return List.copyOf(names);
  }

  private static String name(String layer, String view, String ending) {
    return "surfaces/" + layer + view + "." + ending;
  }

  /**
   * Returns the text of each file by its name. A best server is the number of its row in
   * sector-load.csv, from 1.
   */
  static Map<String, String> of(List<Surfaces> views, String projection) {
    Map<String, String> files = new LinkedHashMap<>();
    for (int v = 0; v < views.size(); v++) {
      Surfaces view = views.get(v);
      List<IntFunction<String>> layers =
          List.of(
              pixel ->
                  Optionals.boxed(view.bestServer(pixel)).map(j -> "" + (j + 1)).orElse(NO_DATA),
              pixel -> cell(view.signalDbm(pixel), 4),
              pixel -> cell(view.interference(pixel), 3),
              pixel -> cell(view.blocking(pixel), 3));
      for (int k = 0; k < layers.size(); k++) {
        files.put(name(LAYERS.get(k), VIEWS.get(v), "asc"), grid(view.grid(), layers.get(k)));
        files.put(name(LAYERS.get(k), VIEWS.get(v), "prj"), projection);
      }
    }
    return files;
  }

  /** The decimal point tells a reader that the grid holds fractions. */
  private static String cell(double value, int digits) {
    return Double.isNaN(value) ? NO_DATA : Double.toString(Numbers.round(value, digits));
  }

  private static String grid(PixelGrid grid, IntFunction<String> cell) {
    StringBuilder text =
        new StringBuilder(
            Numbers.format(
                "ncols %d\nnrows %d\nxllcorner %.3f\nyllcorner %.3f\ncellsize %.4f\nNODATA_value %s\n",
                grid.columns(),
                grid.rows(),
                1000 * grid.westKm(),
                1000 * (grid.northKm() - grid.rows() * grid.pixelKm()),
                1000 * grid.pixelKm(),
                NO_DATA));
    for (int pixel = 0; pixel < grid.size(); pixel++) {
      text.append(cell.apply(pixel)).append((pixel + 1) % grid.columns() == 0 ? '\n' : ' ');
    }
    return text.toString();
  }
}
