package io.cellsweep.network.plan;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.cellsweep.formats.geo.LocalPlane;
import io.cellsweep.formats.geo.Point;
import io.cellsweep.formats.input.Numbers;
import io.cellsweep.formats.output.Json;
import io.cellsweep.model.Sector;
import io.cellsweep.model.Terminal;
import io.cellsweep.network.scenario.PlacedScenario;
import java.util.List;
import java.util.Map;

/**
 * A plan as GeoJSON: a wedge for each sector and a point for each terminal, with the columns of
 * their tables. A scenario that has no place on the earth is drawn around 0° N, 0° E.
 */
final class PlanMap {
  private static final int STEP_DEG = 10;
  private static final double WEDGE_DEG = 60;

  private final PlacedScenario placed;
  private final LocalPlane plane;
  private final Point shiftKm;
  private final double radiusKm;

  PlanMap(PlacedScenario placed) {
    List<Point> sites =
        placed.scenario().sectors().stream()
            .map(sector -> new Point(sector.xKm(), sector.yKm()))
            .distinct()
            .toList();
    Point middle = Point.median(sites);
    this.placed = placed;
    this.plane = placed.plane().orElse(new LocalPlane(new Point(0, 0)));
    this.shiftKm = placed.plane().isPresent() ? new Point(0, 0) : middle;
    // About a quarter of the usual distance between sites.
    this.radiusKm =
        Math.max(
            0.05,
            0.6
                * sites.stream().mapToDouble(middle::distance).average().orElse(0)
                / Math.sqrt(sites.size()));
  }

  /** Returns the plane as Esri's well-known text, in metres, so that grids lie under this map. */
  String projection() {
    return Numbers.format(
        "PROJCS[\"cellsweep_plane\",GEOGCS[\"GCS_WGS_1984\",DATUM[\"D_WGS_1984\",SPHEROID[\"WGS_1984\",6378137.0,298.257223563]],"
            + "PRIMEM[\"Greenwich\",0.0],UNIT[\"Degree\",0.0174532925199433]],PROJECTION[\"Azimuthal_Equidistant\"],"
            + "PARAMETER[\"False_Easting\",%.3f],PARAMETER[\"False_Northing\",%.3f],PARAMETER[\"Central_Meridian\",%.8f],PARAMETER[\"Latitude_Of_Origin\",%.8f],UNIT[\"Meter\",1.0]]\n",
        1000 * shiftKm.east(),
        1000 * shiftKm.north(),
        plane.origin().east(),
        plane.origin().north());
  }

  String write(PlanTables tables) {
    ObjectNode root = Json.object().put("type", "FeatureCollection");
    ArrayNode features = root.putArray("features");
    List<Sector> sectors = placed.scenario().sectors();
    for (int j = 0; j < sectors.size(); j++) {
      outline(
          sectors.get(j), feature(features, "sector", tables.sectorRow(j), "Polygon").addArray());
    }
    List<Terminal> terminals = placed.scenario().terminals();
    for (int t = 0; t < terminals.size(); t++) {
      position(
          terminals.get(t).xKm(),
          terminals.get(t).yKm(),
          feature(features, "terminal", tables.terminalRow(t), "Point"));
    }
    return Json.pretty(root);
  }

  /** Adds a feature, and returns its coordinates to be filled. */
  private static ArrayNode feature(
      ArrayNode features, String kind, Map<String, Object> row, String shape) {
    ObjectNode feature = features.addObject().put("type", "Feature");
    feature.putObject("properties").put("kind", kind).setAll(Json.object(row));
    return feature.putObject("geometry").put("type", shape).putArray("coordinates");
  }

  /** GeoJSON wants a closed ring that runs anticlockwise. */
  private void outline(Sector sector, ArrayNode ring) {
    boolean round = sector.antenna().isOmnidirectional();
    double widthDeg = round ? 360 - STEP_DEG : WEDGE_DEG;
    double km = round ? radiusKm / 2 : radiusKm;
    if (!round) {
      position(sector.xKm(), sector.yKm(), ring.addArray());
    }
    for (int turnDeg = 0; turnDeg <= widthDeg; turnDeg += STEP_DEG) {
      double bearing = Math.toRadians(sector.azimuthDeg() + widthDeg / 2 - turnDeg);
      position(
          sector.xKm() + km * Math.sin(bearing),
          sector.yKm() + km * Math.cos(bearing),
          ring.addArray());
    }
    ring.add(ring.get(0));
  }

  private void position(double xKm, double yKm, ArrayNode pair) {
    Point degrees = plane.toDegrees(new Point(xKm - shiftKm.east(), yKm - shiftKm.north()));
    pair.add(degrees.east()).add(degrees.north());
  }
}
