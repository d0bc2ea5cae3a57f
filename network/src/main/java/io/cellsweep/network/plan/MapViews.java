package io.cellsweep.network.plan;

import io.cellsweep.formats.geo.Point;
import io.cellsweep.formats.input.Numbers;
import io.cellsweep.model.PixelGrid;
import io.cellsweep.model.Scenario;
import io.cellsweep.model.Surfaces;
import io.cellsweep.model.Terminal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/**
 * The grids on which a plan in the field is mapped: all of it and, where most sites crowd into a
 * small part, that centre.
 */
public final class MapViews {
  /**
   * About this many pixels make a view. More are slower to draw, and each has an error of its own.
   */
  private static final double PIXELS = 26_000;

  private static final int LONGEST_SIDE = 400;
  private static final double LEAST_SIDE_KM = 0.5;

  /**
   * The centre holds this share of the sites, and is mapped if it is at most this share as wide as
   * the whole.
   */
  private static final double CENTRE_SITES = 0.4;

  private static final double CENTRE_SIDE = 0.3;
  private static final int LEAST_SITES_FOR_CENTRE = 15;

  /** The centre is sought around about this many of the sites. */
  private static final int TRIED_SITES = 200;

  private MapViews() {}

  /** Returns the surfaces of the whole and perhaps of the centre; none for a plan on points. */
  public static List<Surfaces> of(JudgedScenario judged, int threads) {
    Scenario scenario = judged.scenario();
    if (!scenario.isField()) {
      return List.of();
    }
    List<Point> sites =
        scenario.sectors().stream().map(s -> new Point(s.xKm(), s.yKm())).distinct().toList();
    List<Point> corners = new ArrayList<>(sites);
    for (Terminal terminal : scenario.terminals()) {
      corners.addAll(new Point(terminal.xKm(), terminal.yKm()).corners(terminal.spreadKm() / 2));
    }
    PixelGrid whole = around(corners);
    List<PixelGrid> grids = new ArrayList<>(List.of(whole));
    if (sites.size() >= LEAST_SITES_FOR_CENTRE) {
      PixelGrid centre = centre(sites);
      if (centre.pixelKm() <= CENTRE_SIDE * whole.pixelKm()) {
        grids.add(centre);
      }
    }
    return grids.stream()
        .map(grid -> Surfaces.of(scenario, judged.plan(), judged.verdict(), grid, threads))
        .toList();
  }

  /** Returns the smallest square around a site that holds {@link #CENTRE_SITES} of all sites. */
  private static PixelGrid centre(List<Point> sites) {
    List<PixelGrid> squares = new ArrayList<>();
    for (int k = 0; k < sites.size(); k += 1 + sites.size() / TRIED_SITES) {
      Point site = sites.get(k);
      double[] distances = sites.stream().mapToDouble(site::distance).sorted().toArray();
      squares.add(around(site.corners(distances[(int) (CENTRE_SITES * sites.size())])));
    }
    return Collections.min(squares, Comparator.comparingDouble(PixelGrid::pixelKm));
  }

  private static PixelGrid around(List<Point> points) {
    DoubleSummaryStatistics east = points.stream().mapToDouble(Point::east).summaryStatistics();
    DoubleSummaryStatistics north = points.stream().mapToDouble(Point::north).summaryStatistics();
    double marginKm =
        Math.max(
            LEAST_SIDE_KM / 2,
            Math.max(east.getMax() - east.getMin(), north.getMax() - north.getMin()) / 25);
    double widthKm = east.getMax() - east.getMin() + 2 * marginKm;
    double heightKm = north.getMax() - north.getMin() + 2 * marginKm;
    double pixelKm =
        Numbers.round(
            Math.max(
                Math.sqrt(widthKm * heightKm / PIXELS), Math.max(widthKm, heightKm) / LONGEST_SIDE),
            2);
    Point corner = new Point(east.getMin() - marginKm, north.getMax() + marginKm).rounded(1e3);
    return new PixelGrid(
        corner.east(),
        corner.north(),
        pixelKm,
        (int) Math.ceil(widthKm / pixelKm),
        (int) Math.ceil(heightKm / pixelKm));
  }
}
