package io.cellsweep.network.settings;

import io.cellsweep.formats.geo.Crs;
import io.cellsweep.formats.geo.DegreeTile;
import io.cellsweep.formats.input.Node;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** The ground under a network. */
public final class TerrainSettings {
  /** Stands for every tile in {@link #SEA_TILES}. */
  public static final String ALL_TILES = "ALL";

  public static final Setting<String> ELEVATION =
      Setting.optional(
          "elevation",
          ValueType.file(),
          "The ground's heights: an SRTM tile, a GeoTIFF or an Esri ASCII grid, or a folder or archive of them. Path loss then follows the terrain.");
  public static final Setting<String> SEA_TILES =
      Setting.optional(
          "sea_tiles",
          new ValueType<>(
              String.class,
              "tiles such as `[N43E006, N42E007]`, or `all`",
              TerrainSettings::tiles,
              ValueType.Kind.LIST),
          "The one-degree tiles in which whatever `elevation` does not cover is sea, and so are voids that land does not enclose.");
  public static final Setting<String> RASTER_CRS =
      Setting.optional(
          "raster_crs",
          new ValueType<>(
              String.class,
              "a code such as EPSG:32633",
              TerrainSettings::crs,
              ValueType.Kind.PLAIN),
          "The coordinate system of those rasters of `elevation` or `demand` that name none that is understood.");
  public static final Setting<Double> ELEVATION_MARGIN_KM =
      Setting.optional(
          "elevation_margin_km",
          ValueType.number(0, 1000),
          "How far beyond the sectors and the demand heights are kept. Unless given, a twentieth of the network's size and at least 2.");
  public static final Setting<Double> ORIGIN_LAT =
      Setting.optional(
          "origin_lat",
          ValueType.number(-90, 90),
          "With `origin_lon`, where x = y = 0 lies, for a network that has no place on the earth. That is the south-west corner of random topologies.");
  public static final Setting<Double> ORIGIN_LON =
      Setting.optional("origin_lon", ValueType.number(-180, 180), "See `origin_lat`.");

  public static final SettingGroup GROUP =
      new SettingGroup(
          "Terrain",
          "See [terrain.md](terrain.md). `clutter_m` stands under Radio.",
          List.of(ELEVATION, SEA_TILES, RASTER_CRS, ELEVATION_MARGIN_KM, ORIGIN_LAT, ORIGIN_LON));

  private TerrainSettings() {}

  /** Returns the coordinate system for rasters that name none. */
  public static Optional<Crs> rasterCrs(Settings settings) {
    return settings.find(RASTER_CRS).flatMap(Crs::named);
  }

  private static String crs(Node node) {
    return Crs.named(node.text())
        .orElseThrow(() -> node.mustBe("a known EPSG code, such as EPSG:32633"))
        .definition();
  }

  private static String tiles(Node node) {
    Set<String> names = new TreeSet<>();
    for (Node item : node.oneOrMore()) {
      for (String name : item.text().strip().toUpperCase(Locale.ROOT).split("[;,\\s]+", -1)) {
        if (!name.equals(ALL_TILES)
            && DegreeTile.inName(name).filter(tile -> tile.toString().equals(name)).isEmpty()) {
          throw item.mustBe("the names of tiles, such as N43E006, or all");
        }
        names.add(name);
      }
    }
    return String.join("; ", names);
  }
}
