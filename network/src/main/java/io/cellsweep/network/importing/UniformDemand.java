package io.cellsweep.network.importing;

import io.cellsweep.formats.geo.Point;
import io.cellsweep.formats.input.InputException;
import io.cellsweep.formats.input.Numbers;
import io.cellsweep.formats.table.Notes;
import io.cellsweep.model.Propagation;
import io.cellsweep.model.Radio;
import io.cellsweep.model.Scenario;
import io.cellsweep.model.Sector;
import io.cellsweep.model.Terminal;
import io.cellsweep.radio.Environment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Equal demand on a grid over the covered area: between the sites and a little beyond the
 * outermost, wherever a sector is heard in urban surroundings. Those are fixed so that every
 * environment of a sweep meets the same points.
 */
final class UniformDemand {
  private static final int POINTS_PER_SECTOR = 4;
  private static final int LEAST_POINTS = 60;
  private static final int DIRECTIONS = 32;
  private static final long MOST_CELLS = 4_000_000;

  private final List<Sector> sectors;
  private final Radio radio;
  private final Map<Point, List<Sector>> places = new LinkedHashMap<>();

  /** The outline is the set of points that reach no farther than this in each direction. */
  private final double[] reachKm = new double[DIRECTIONS];

  private final Point[] directions = new Point[DIRECTIONS];

  UniformDemand(List<Sector> sectors, double frequencyMhz) {
    this.sectors = sectors;
    this.radio = Radio.builder().environment(Environment.URBAN).frequencyMhz(frequencyMhz).build();
    sectors.forEach(
        sector ->
            places
                .computeIfAbsent(new Point(sector.xKm(), sector.yKm()), place -> new ArrayList<>())
                .add(sector));
    double marginKm = Math.max(0.1, 0.6 * meanSpacingKm());
    for (int k = 0; k < DIRECTIONS; k++) {
      double angle = 2 * Math.PI * k / DIRECTIONS;
      Point direction = new Point(StrictMath.cos(angle), StrictMath.sin(angle));
      directions[k] = direction;
      reachKm[k] =
          marginKm
              + places.keySet().stream()
                  .mapToDouble(place -> along(direction, place))
                  .max()
                  .orElse(0);
    }
  }

  List<Terminal> terminals(Optional<Double> givenCellKm, double totalErlangs, Notes notes) {
    double cellKm = givenCellKm.orElseGet(this::usualCellKm);
    List<Point> points = covered(cellKm);
    if (points.isEmpty()) {
      throw new InputException(
          "no point of a grid of "
              + Numbers.text(cellKm)
              + " km is covered; check the sectors' powers, or give a smaller --cell-km");
    }
    notes.assumed(
        "uniform demand on %s, %s km apart; give the real one with --demand"
            .formatted(Numbers.count(points.size(), "point"), Numbers.text(cellKm)));
    return IntStream.range(0, points.size())
        .mapToObj(
            k ->
                at("T" + (k + 1), points.get(k))
                    .spreadKm(Math.min(1000, cellKm))
                    .erlangs(totalErlangs / points.size())
                    .build())
        .toList();
  }

  /** Tries a first size on the whole outline, and corrects it by the share that is covered. */
  private double usualCellKm() {
    double wanted =
        Math.min(
            Math.max(LEAST_POINTS, POINTS_PER_SECTOR * sectors.size()),
            0.5 * Scenario.MOST_PAIRS / sectors.size());
    double boxKm2 = extentKm(0) * extentKm(DIRECTIONS / 4);
    double trialKm = Math.sqrt(boxKm2 / 2000);
    double cellKm = trialKm * Math.sqrt(Math.max(1, covered(trialKm).size()) / wanted);
    return Numbers.round(cellKm, 2);
  }

  private List<Point> covered(double cellKm) {
    double columns = Math.ceil(extentKm(0) / cellKm);
    double rows = Math.ceil(extentKm(DIRECTIONS / 4) / cellKm);
    if (columns * rows > MOST_CELLS) {
      throw tooFine(cellKm);
    }
    double westKm = reachKm[0] - extentKm(0) / 2 - (columns - 1) * cellKm / 2;
    double southKm =
        reachKm[DIRECTIONS / 4] - extentKm(DIRECTIONS / 4) / 2 - (rows - 1) * cellKm / 2;
    Function<Terminal, double[]> fromAll = Propagation.hata().over(radio, sectors);
    List<Point> points = new ArrayList<>();
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        Point point = new Point(westKm + column * cellKm, southKm + row * cellKm).rounded(1e6);
        if (inOutline(point) && (hears(point, fromNearest(point)) || hears(point, fromAll))) {
          points.add(point);
        }
      }
      if (points.size() > Scenario.MOST_TERMINALS
          || (long) points.size() * sectors.size() > Scenario.MOST_PAIRS) {
        throw tooFine(cellKm);
      }
    }
    return points;
  }

  private static InputException tooFine(double cellKm) {
    return new InputException(
        "cell_km is "
            + Numbers.text(cellKm)
            + ", which gives more points than a scenario of this size may have; give a larger --cell-km");
  }

  private boolean inOutline(Point point) {
    return IntStream.range(0, DIRECTIONS).allMatch(k -> along(directions[k], point) <= reachKm[k]);
  }

  private Function<Terminal, double[]> fromNearest(Point point) {
    return Propagation.hata()
        .over(
            radio,
            Collections.min(
                    places.entrySet(),
                    Comparator.comparingDouble(place -> place.getKey().distance(point)))
                .getValue());
  }

  private static boolean hears(Point point, Function<Terminal, double[]> dbm) {
    Terminal terminal = at("probe", point).build();
    return Arrays.stream(dbm.apply(terminal)).anyMatch(power -> power >= terminal.sensitivityDbm());
  }

  /** Returns the mean distance from a site to the next. A lone site counts as 2 km from another. */
  private double meanSpacingKm() {
    List<Point> all = List.copyOf(places.keySet());
    return all.stream()
        .mapToDouble(
            place -> all.stream().mapToDouble(place::distance).filter(km -> km > 0).min().orElse(2))
        .average()
        .orElseThrow();
  }

  private double extentKm(int direction) {
    return reachKm[direction] + reachKm[direction + DIRECTIONS / 2];
  }

  private static double along(Point direction, Point point) {
    return direction.east() * point.east() + direction.north() * point.north();
  }

  private static Terminal.Builder at(String id, Point km) {
    return Terminal.builder(id).xKm(km.east()).yKm(km.north());
  }
}
