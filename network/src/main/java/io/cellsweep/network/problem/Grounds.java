package io.cellsweep.network.problem;

import io.cellsweep.error.InvalidValueException;
import io.cellsweep.formats.geo.LocalPlane;
import io.cellsweep.formats.geo.Point;
import io.cellsweep.formats.input.Hashes;
import io.cellsweep.formats.input.InputFile;
import io.cellsweep.formats.table.Notes;
import io.cellsweep.model.Sector;
import io.cellsweep.model.Terminal;
import io.cellsweep.network.data.NetworkData;
import io.cellsweep.network.elevation.Elevation;
import io.cellsweep.network.elevation.Footprint;
import io.cellsweep.network.elevation.Mosaic;
import io.cellsweep.network.scenario.ScenarioFile;
import io.cellsweep.network.settings.GeneratorSettings;
import io.cellsweep.network.settings.ImportSettings;
import io.cellsweep.network.settings.InputFiles;
import io.cellsweep.network.settings.NetworkSettings;
import io.cellsweep.network.settings.Settings;
import io.cellsweep.network.settings.SettingsCache;
import io.cellsweep.network.settings.TerrainSettings;
import io.cellsweep.terrain.PathCache;
import io.cellsweep.terrain.Terrain;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Finds the ground under the network that settings name, once for all the runs that share it. It is
 * safe for many threads.
 */
final class Grounds {
  /**
   * Heights above ground that all exceed the ground's own look like heights above sea level, if the
   * ground is this high.
   */
  private static final double TELLING_GROUND_M = 80;

  private final Networks networks;
  private final InputFiles files;
  private final SettingsCache<InputFile> cuts = new SettingsCache<>(this::cutOut);
  private final Map<String, Elevation> parsed = new ConcurrentHashMap<>();
  private final Set<String> notes = Collections.synchronizedSet(new LinkedHashSet<>());

  /** One cache serves all runs. */
  final PathCache paths = new PathCache();

  Grounds(Networks networks, InputFiles files) {
    this.networks = networks;
    this.files = files;
  }

  /** Returns where a network lies on the earth. */
  static Optional<LocalPlane> plane(Optional<LocalPlane> own, Settings settings) {
    if (!settings.has(TerrainSettings.ORIGIN_LAT) && !settings.has(TerrainSettings.ORIGIN_LON)) {
      return own;
    }
    if (own.isPresent()
        || !settings.has(TerrainSettings.ORIGIN_LAT)
        || !settings.has(TerrainSettings.ORIGIN_LON)) {
      throw new InvalidValueException(
          "origin_lat",
          own.isPresent()
              ? "the network has its own place on the earth; remove origin_lat and origin_lon"
              : "origin_lat and origin_lon go together; give both");
    }
    double lon = settings.get(TerrainSettings.ORIGIN_LON);
    double lat = settings.get(TerrainSettings.ORIGIN_LAT);
    return Optional.of(new LocalPlane(new Point(lon, lat)));
  }

  /**
   * Returns the heights of {@code elevation}, or else those of the scenario file. A table of
   * received power replaces the latter.
   */
  Optional<Elevation> of(Settings settings) {
    if (!settings.has(TerrainSettings.ELEVATION)) {
      return networks
          .fixed(settings)
          .filter(file -> file.network().powers().isEmpty())
          .flatMap(ScenarioFile::elevation);
    }
    InputFile cut = cut(settings);
    return Optional.of(parsed.computeIfAbsent(cut.sha256(), hash -> Elevation.read(cut)));
  }

  /** Returns the part of {@code elevation} that the network needs. */
  InputFile cut(Settings settings) {
    return cuts.get(settings);
  }

  List<String> notes() {
    return List.copyOf(notes);
  }

  /** Refuses a network that reaches past its heights, as an edited scenario may. */
  void check(Terrain terrain, List<Sector> sectors, List<Terminal> terminals) {
    boolean allAboveGround = true;
    for (Sector sector : sectors) {
      requireInside(terrain, "sector " + sector.id(), sector.xKm(), sector.yKm());
      double groundM = terrain.heightM(sector.xKm(), sector.yKm());
      allAboveGround &= groundM >= TELLING_GROUND_M && sector.heightM() > groundM;
    }
    terminals.forEach(t -> requireInside(terrain, "terminal " + t.id(), t.xKm(), t.yKm()));
    if (allAboveGround) {
      notes.add(
          "warning: every sector's height exceeds that of its ground, as heights above sea level would; they are taken to be above the ground.");
    }
  }

  private static void requireInside(Terrain terrain, String name, double xKm, double yKm) {
    if (!terrain.area().holds(xKm, yKm)) {
      throw new InvalidValueException(
          "elevation",
          name
              + " lies outside the area whose heights the scenario holds; give the rasters again with --set elevation=PATH");
    }
  }

  private InputFile cutOut(Settings settings) {
    Optional<NetworkData> network = networks.fixed(settings).map(ScenarioFile::network);
    if (settings.has(NetworkSettings.RECEIVED_POWER)
        || network.flatMap(NetworkData::powers).isPresent()) {
      throw new InvalidValueException(
          "elevation",
          "elevation is for predicting received power, and a table gives that; remove one of the two");
    }
    Optional<LocalPlane> placed = plane(network.flatMap(NetworkData::plane), settings);
    if (placed.isEmpty()) {
      String fix =
          settings.has(ImportSettings.SECTORS)
              ? "name the system of x and y, as with --crs EPSG:32633"
              : "say where x = y = 0 lies with origin_lat and origin_lon";
      throw TerrainSettings.ELEVATION.refusal("needs a network with a place on the earth; " + fix);
    }
    LocalPlane plane = placed.get();
    Footprint footprint = footprint(network, plane, settings);
    String part =
        footprint.key()
            + settings.find(TerrainSettings.SEA_TILES)
            + settings.find(TerrainSettings.RASTER_CRS);
    Notes found = new Notes();
    InputFile cut =
        files.part(
            settings.get(TerrainSettings.ELEVATION),
            Long.toHexString(Hashes.first64(part)),
            finder -> Mosaic.cut(settings, finder, footprint, found));
    notes.addAll(found.lines());
    return cut;
  }

  /** Demand that was only assumed may reach past the rasters. */
  private static Footprint footprint(
      Optional<NetworkData> network, LocalPlane plane, Settings settings) {
    Optional<Double> spreadKm = settings.find(NetworkSettings.SPREAD_KM);
    List<Point> needed = new ArrayList<>();
    List<Point> others = new ArrayList<>();
    if (network.isEmpty()) {
      double sideKm = settings.get(GeneratorSettings.SIDE_KM);
      needed.addAll(
          List.of(
              new Point(0, 0),
              new Point(sideKm, 0),
              new Point(sideKm, sideKm),
              new Point(0, sideKm)));
      needed.forEach(corner -> others.addAll(corner.corners(spreadKm.orElse(0.0) / 2)));
    } else {
      boolean assumed =
          settings.has(ImportSettings.SECTORS) && !settings.has(ImportSettings.DEMAND);
      network
          .get()
          .sectors()
          .forEach(entry -> needed.add(new Point(entry.sector().xKm(), entry.sector().yKm())));
      for (Terminal terminal : network.get().terminals()) {
        Point place = new Point(terminal.xKm(), terminal.yKm());
        (assumed ? others : needed).add(place);
        others.addAll(place.corners(spreadKm.orElse(terminal.spreadKm()) / 2));
      }
    }
    return Footprint.of(plane, needed, others, settings.find(TerrainSettings.ELEVATION_MARGIN_KM));
  }
}
