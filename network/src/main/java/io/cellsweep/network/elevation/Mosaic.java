package io.cellsweep.network.elevation;

import io.cellsweep.formats.geo.DegreeTile;
import io.cellsweep.formats.geo.Point;
import io.cellsweep.formats.input.FileFinder;
import io.cellsweep.formats.input.InputException;
import io.cellsweep.formats.input.InputFile;
import io.cellsweep.formats.input.LazyFile;
import io.cellsweep.formats.input.Numbers;
import io.cellsweep.formats.raster.Lattice;
import io.cellsweep.formats.raster.RasterFiles;
import io.cellsweep.formats.raster.Window;
import io.cellsweep.formats.table.Notes;
import io.cellsweep.network.settings.ImportSettings;
import io.cellsweep.network.settings.Lists;
import io.cellsweep.network.settings.Settings;
import io.cellsweep.network.settings.TerrainSettings;
import io.cellsweep.terrain.Terrain;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Joins the pieces of rasters under a network into one {@link Elevation}. It has the lattice of the
 * finest, so tiles of one product keep their pixels exactly. Coarser rasters fill what is left.
 */
public final class Mosaic {
  /**
   * Two rasters that overlap may differ by this much on average, and by a tenth of their pixels'
   * side.
   */
  private static final double MOST_DISAGREEMENT_M = 50;

  /**
   * Pixels larger than this miss the hills that a profile is about. They are not mixed with ones
   * that are so many times finer.
   */
  private static final double COARSE_KM = 0.3;

  private static final int MOST_COARSER = 4;

  /** More voids than this share are likelier sea than gaps. */
  private static final double MANY_VOIDS = 0.05;

  private static final int MOST_NAMED = 6;

  private final String path;
  private final Footprint footprint;
  private final List<Piece> pieces;
  private final Lattice lattice;
  private final float[] heightsM;
  private final Coverage coverage;
  private int fromCoarser;

  private Mosaic(String path, Footprint footprint, List<Piece> pieces) {
    this.path = path;
    this.footprint = footprint;
    this.pieces = pieces;
    lattice = pieces.get(0).overArea;
    heightsM = new float[lattice.columns() * lattice.rows()];
    Arrays.fill(heightsM, Float.NaN);
    coverage = new Coverage(lattice);
    pieces.forEach(piece -> piece.on(lattice).ifPresent(window -> paste(piece, window)));
  }

  /**
   * Returns the file of the heights that a footprint needs from {@code elevation}. Such a file is
   * itself returned as it is.
   */
  public static InputFile cut(
      Settings settings, FileFinder finder, Footprint footprint, Notes notes) {
    String path = settings.get(TerrainSettings.ELEVATION);
    List<LazyFile> listed = finder.list(path);
    if (listed.size() == 1 && Elevation.isFile(listed.get(0))) {
      return listed.get(0).read();
    }
    List<Point> rim = Footprint.rim(footprint.plane(), footprint.area().widened(0.5));
    List<Piece> pieces = new ArrayList<>();
    new RasterFiles(
            tile -> touches(tile, rim, footprint.plane().origin()),
            TerrainSettings.rasterCrs(settings),
            raster -> Piece.of(raster, rim, footprint.plane()).ifPresent(pieces::add))
        .walk(path, finder);
    if (pieces.isEmpty()) {
      List<Point> corners = footprint.outline().stream().map(footprint.plane()::toDegrees).toList();
      throw new InputException(
          path
              + ": it does not reach the network, which lies at "
              + corners.get(0).asDegrees()
              + " and needs "
              + Coverage.named(
                  corners.stream()
                      .map(corner -> DegreeTile.at(corner).toString())
                      .collect(Collectors.toCollection(TreeSet::new)))
              + "; give that, or check the positions and the coordinate systems");
    }
    // Names do not decide the order, so that renaming a file changes nothing.
    pieces.sort(
        Comparator.comparingDouble((Piece piece) -> Numbers.round(piece.pixelKm, 2))
            .thenComparing(piece -> piece.sha256));
    double coarsestKm = Math.max(COARSE_KM, MOST_COARSER * pieces.get(0).pixelKm);
    for (Piece piece : pieces) {
      if (piece.pixelKm > coarsestKm) {
        notes.skipped(
            "%s: its pixels of %s are far coarser than the others'"
                .formatted(Notes.shortName(piece.name), metres(piece)));
      }
    }
    pieces.removeIf(piece -> piece.pixelKm > coarsestKm);
    return new Mosaic(path, footprint, pieces).finish(settings, notes).toFile(path);
  }

  private static boolean touches(DegreeTile tile, List<Point> rim, Point origin) {
    Terrain.Area box =
        Point.around(
            rim.stream()
                .map(
                    point ->
                        new Point(
                            Math.IEEEremainder(point.east() - origin.east(), 360), point.north()))
                .toList());
    return box.widened(0.51)
        .holds(Math.IEEEremainder(tile.west() + 0.5 - origin.east(), 360), tile.south() + 0.5);
  }

  private void paste(Piece piece, Window window) {
    double differencesM = 0;
    int shared = 0;
    for (int row = window.row(); row <= window.lastRow(); row++) {
      for (int column = window.column(); column <= window.lastColumn(); column++) {
        OptionalDouble found = piece.heightM(lattice, column, row);
        int pixel = row * lattice.columns() + column;
        if (found.isEmpty()) {
          continue;
        }
        coverage.covered.set(pixel);
        if (Float.isNaN(heightsM[pixel])) {
          heightsM[pixel] = (float) found.getAsDouble();
          fromCoarser +=
              piece.pixelKm > 1.2 * pieces.get(0).pixelKm && !Float.isNaN(heightsM[pixel]) ? 1 : 0;
        } else if (!Double.isNaN(found.getAsDouble())) {
          differencesM += Math.abs(found.getAsDouble() - heightsM[pixel]);
          shared++;
        }
      }
    }
    if (differencesM > shared * (MOST_DISAGREEMENT_M + 100 * piece.pixelKm)) {
      throw new InputException(
          piece.name
              + ": where it overlaps "
              + names(pieces.subList(0, pieces.indexOf(piece)))
              + ", they differ by "
              + Math.round(differencesM / shared)
              + " m on average; remove the one that does not hold heights in metres");
    }
  }

  private Elevation finish(Settings settings, Notes notes) {
    int inRasters = coverage.covered.cardinality();
    boolean hasHeights = voids().count() < inRasters;
    flood(Lists.texts(settings.find(TerrainSettings.SEA_TILES).orElse("")), notes);
    int voids = (int) voids().count();
    SortedSet<String> withVoids =
        voids > MANY_VOIDS * inRasters ? coverage.tiles(voids()) : new TreeSet<>();
    coverage.require(path, footprint, settings.has(ImportSettings.SECTORS));
    if (!hasHeights) {
      throw new InputException(
          path
              + ": all its pixels around the network are voids, or no heights in metres; give another raster");
    }
    SortedSet<String> bordering = coverage.tiles(coverage.uncovered());
    VoidFill.fill(heightsM, lattice.columns());
    Elevation elevation =
        new Elevation(
            lattice,
            footprint.area(),
            IntStream.range(0, heightsM.length)
                .map(pixel -> Elevation.centimetres(heightsM[pixel]))
                .toArray(),
            new Elevation.Provenance(
                pieces.stream().map(piece -> piece.sha256).distinct().sorted().toList(),
                voids,
                List.copyOf(bordering)));
    DoubleSummaryStatistics range =
        IntStream.range(0, heightsM.length)
            .mapToDouble(pixel -> heightsM[pixel])
            .summaryStatistics();
    notes.read(
        Numbers.format(
            "%s: ground from %d to %d m above sea level, in pixels of %s%s",
            names(pieces),
            Math.round(range.getMin()),
            Math.round(range.getMax()),
            metres(pieces.get(0)),
            pieces.get(0).thinned ? ", thinned out from finer ones" : ""));
    if (voids > 0) {
      notes.assumed(
          "the heights of %s, %s %% of those around the network, from their neighbours"
              .formatted(
                  Numbers.count(voids, "void pixel"), Numbers.brief(100.0 * voids / inRasters)));
    }
    if (fromCoarser > 0) {
      notes.assumed(
          Numbers.brief(100.0 * fromCoarser / inRasters)
              + " % of the heights from coarser rasters, with pixels of up to "
              + metres(pieces.get(pieces.size() - 1)));
    }
    if (!withVoids.isEmpty()) {
      notes.warned(
          "so many voids may be sea, which filling would raise to the height of the coast; if so, say --set sea_tiles="
              + String.join(",", withVoids));
    }
    if (pieces.get(0).pixelKm > COARSE_KM && !pieces.get(0).thinned) {
      notes.warned(
          "pixels of "
              + metres(pieces.get(0))
              + " miss most hills, since a profile has a point every 100 m; give a finer raster");
    }
    if (!bordering.isEmpty()) {
      notes.assumed(
          "that the heights at the rasters' edge go on into "
              + Coverage.named(bordering)
              + ", beside the network");
    }
    return elevation;
  }

  private void flood(List<String> seaTiles, Notes notes) {
    if (seaTiles.isEmpty()) {
      return;
    }
    Set<DegreeTile> tiles =
        seaTiles.stream()
            .flatMap(name -> DegreeTile.inName(name).stream())
            .collect(Collectors.toSet());
    boolean all = seaTiles.contains(TerrainSettings.ALL_TILES);
    IntPredicate inSeaTile =
        pixel ->
            all || coverage.degrees(pixel).map(DegreeTile::at).filter(tiles::contains).isPresent();
    // Voids count where they are open to the outside. Those with land all around are gaps.
    int[] sea =
        VoidFill.reachedFrom(
            IntStream.concat(
                coverage.uncovered(), VoidFill.edge(lattice.columns(), lattice.rows())),
            heightsM,
            lattice.columns(),
            inSeaTile);
    for (int pixel : sea) {
      heightsM[pixel] = 0;
      coverage.covered.set(pixel);
    }
    if (sea.length > 0) {
      notes.assumed(
          "sea where the rasters have no heights, in "
              + Coverage.named(coverage.tiles(Arrays.stream(sea))));
    }
  }

  private IntStream voids() {
    return coverage.covered.stream().filter(pixel -> Float.isNaN(heightsM[pixel]));
  }

  private static String metres(Piece piece) {
    return Numbers.format("%,.0f m", 1000 * piece.pixelKm);
  }

  private static String names(List<Piece> some) {
    return Notes.some(
        some.stream().map(piece -> Notes.shortName(piece.name)).sorted().toList(), MOST_NAMED);
  }
}
