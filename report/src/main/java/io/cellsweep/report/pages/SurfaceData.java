package io.cellsweep.report.pages;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.cellsweep.formats.output.Json;
import io.cellsweep.model.PixelGrid;
import io.cellsweep.model.Surfaces;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One view's surfaces as the page's scripts read them: an array for each, with null where there is
 * no value.
 */
final class SurfaceData {
  private SurfaceData() {}

  static ObjectNode of(PixelGrid grid) {
    return Json.object()
        .put("west", grid.westKm())
        .put("north", grid.northKm())
        .put("pixel", grid.pixelKm())
        .put("columns", grid.columns())
        .put("rows", grid.rows());
  }

  static ObjectNode of(Surfaces view) {
    PixelGrid grid = view.grid();
    ObjectNode json = of(grid);
    List<Integer> pixels = IntStream.range(0, grid.size()).boxed().toList();
    json.set(
        "server",
        Page.column(
            pixels,
            pixel ->
                view.bestServer(pixel).stream().asDoubleStream().findFirst().orElse(Double.NaN)));
    json.set("signal", Page.column(pixels, pixel -> Math.floor(view.signalDbm(pixel))));
    json.set("interference", Page.column(pixels, pixel -> perCent(view.interference(pixel))));
    json.set("blocking", Page.column(pixels, pixel -> perCent(view.blocking(pixel))));
    return json;
  }

  private static double perCent(double share) {
    return Math.rint(10_000 * share) / 100;
  }
}
