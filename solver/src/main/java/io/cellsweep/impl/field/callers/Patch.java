package io.cellsweep.impl.field.callers;

import java.util.stream.Stream;

/**
 * A square over which traffic is spread evenly: all of a terminal's, or a part of a wide one.
 *
 * @param terminal the terminal's place in the scenario
 * @param xKm the centre, eastwards
 * @param yKm the centre, northwards
 * @param sideKm the side; 0 for a point
 * @param erlangs its traffic
 * @param sensitivityMw the least power that serves its callers
 */
public record Patch(
    int terminal, double xKm, double yKm, double sideKm, double erlangs, double sensitivityMw) {
  Stream<Patch> quarters() {
    double step = sideKm / 4;
    return Stream.of(
        quarter(-step, -step), quarter(step, -step), quarter(-step, step), quarter(step, step));
  }

  private Patch quarter(double eastKm, double northKm) {
    return new Patch(terminal, xKm + eastKm, yKm + northKm, sideKm / 2, erlangs / 4, sensitivityMw);
  }
}
