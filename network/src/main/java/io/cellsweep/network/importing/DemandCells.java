package io.cellsweep.network.importing;

import io.cellsweep.formats.geo.Point;
import io.cellsweep.formats.input.Numbers;
import io.cellsweep.formats.table.Notes;
import io.cellsweep.model.Terminal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** Merges points of demand into square cells, each at the centre of its traffic. */
final class DemandCells {
  private DemandCells() {}

  static List<Terminal> merged(List<Terminal> points, double cellKm, Notes notes) {
    Map<Point, List<Terminal>> cells = new LinkedHashMap<>();
    for (Terminal point : points) {
      Point cell =
          new Point(
              Math.floor(point.xKm() / cellKm + 1e-9), Math.floor(point.yKm() / cellKm + 1e-9));
      cells.computeIfAbsent(cell, key -> new ArrayList<>()).add(point);
    }
    List<Terminal> terminals = new ArrayList<>();
    for (List<Terminal> cell : cells.values()) {
      terminals.add(
          Terminal.builder("T" + (terminals.size() + 1))
              .xKm(mean(cell, Terminal::xKm))
              .yKm(mean(cell, Terminal::yKm))
              .spreadKm(Math.min(1000, Math.max(cellKm, cell.get(0).spreadKm())))
              .heightM(Math.max(1e-3, mean(cell, Terminal::heightM)))
              .sensitivityDbm(mean(cell, Terminal::sensitivityDbm))
              .erlangs(cell.stream().mapToDouble(Terminal::erlangs).sum())
              .build());
    }
    notes.read(
        Numbers.count(points.size(), "point")
            + " of demand merged into "
            + Numbers.count(terminals.size(), "cell")
            + " of "
            + Numbers.text(cellKm)
            + " km");
    return terminals;
  }

  /** Returns the mean by traffic, or the plain one where there is no traffic. */
  private static double mean(List<Terminal> cell, ToDoubleFunction<Terminal> value) {
    double erlangs = cell.stream().mapToDouble(Terminal::erlangs).sum();
    double mean =
        cell.stream()
            .mapToDouble(
                point ->
                    value.applyAsDouble(point)
                        * (erlangs > 0 ? point.erlangs() / erlangs : 1.0 / cell.size()))
            .sum();
    return Math.rint(mean * 1e6) / 1e6;
  }
}
