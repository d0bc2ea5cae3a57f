package io.cellsweep.network.importing;

import io.cellsweep.formats.geo.LocalPlane;
import io.cellsweep.formats.geo.Point;
import io.cellsweep.formats.input.InputException;
import io.cellsweep.formats.input.InputFile;
import io.cellsweep.formats.input.LazyFile;
import io.cellsweep.formats.input.Numbers;
import io.cellsweep.formats.raster.CrsChoice;
import io.cellsweep.formats.raster.GeoTiff;
import io.cellsweep.formats.raster.Lattice;
import io.cellsweep.formats.raster.Window;
import io.cellsweep.formats.table.Notes;
import io.cellsweep.model.Terminal;
import io.cellsweep.network.elevation.Footprint;
import io.cellsweep.network.settings.ImportSettings;
import io.cellsweep.network.settings.Settings;
import io.cellsweep.network.settings.TerrainSettings;
import io.cellsweep.terrain.Terrain;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;

/**
 * A GeoTIFF of the people in each pixel. Each pixel that has any is a terminal, with the side of a
 * square as large.
 */
final class PopulationRaster implements DemandSource {
  /**
   * A raster that reaches farther than this beyond the sectors is a country's, and not the
   * network's.
   */
  private static final double MOST_BEYOND_KM = 100;

  /** Of such a raster, this much is kept around the sectors. */
  private static final double MARGIN_KM = 5;

  /** Unless {@code cell_km} is given, more pixels than this are merged into about so many cells. */
  private static final int MOST_UNMERGED = 20_000;

  private static final int MOST_PIXELS = 25_000_000;

  /** More pixels than this are summed in blocks first. */
  private static final int MOST_BLOCKS = 1_000_000;

  private record People(Point km, double count) {}

  private final GeoTiff raster;
  private final String name;
  private final Settings settings;
  private final Notes notes;

  PopulationRaster(InputFile file, Settings settings, Notes notes) {
    raster =
        new GeoTiff(
            LazyFile.of(file), new CrsChoice(Optional::empty, TerrainSettings.rasterCrs(settings)));
    name = Notes.shortName(file.name());
    this.settings = settings;
    this.notes = notes;
    if (settings.has(ImportSettings.DEMAND_COLUMNS)) {
      throw raster.file().error("a raster has no columns; remove --demand-column");
    }
  }

  @Override
  public boolean needsGrid() {
    return false;
  }

  @Override
  public boolean givesErlangs() {
    return false;
  }

  @Override
  public List<Terminal> terminals(Frame frame, DoubleSupplier total) {
    String unplaced =
        "the raster lies on the earth and the sectors have x and y; name their system, as with --crs EPSG:28992";
    LocalPlane plane = frame.plane().orElseThrow(() -> raster.file().error(unplaced));
    Terrain.Area area = area(frame, plane);
    Lattice lattice = raster.lattice();
    List<Point> rim =
        Footprint.rim(plane, area).stream()
            .flatMap(degrees -> lattice.pixel(degrees).stream())
            .toList();
    if (rim.isEmpty()) {
      throw nobody();
    }
    Window window = Window.around(rim, 1).on(lattice).orElseThrow(this::nobody);
    if (window.size() > MOST_PIXELS) {
      throw raster
          .file()
          .error(
              "it has "
                  + Numbers.count(window.size(), "pixel")
                  + " around the network, and the limit is "
                  + Numbers.count(MOST_PIXELS, "pixel")
                  + "; keep a part with --bbox, or sum them with: gdalwarp -r sum -ts 4000 0 IN.tif OUT.tif");
    }
    int block = (int) Math.ceil(Math.sqrt((double) window.size() / MOST_BLOCKS));
    List<People> people =
        people(window, block, plane).stream()
            .filter(each -> area.holds(each.km.east(), each.km.north()))
            .toList();
    double sum = people.stream().mapToDouble(People::count).sum();
    if (sum == 0) {
      throw nobody();
    }
    Point sides =
        lattice
            .sidesKm(
                window.column() + window.columns() / 2.0, window.row() + window.rows() / 2.0, plane)
            .orElseThrow(this::nobody);
    double sideKm =
        Math.min(1000, Numbers.round(block * Math.sqrt(sides.east() * sides.north()), 4));
    notes.read(
        Numbers.format(
            "%s: %,.0f people in %s of %s km",
            name,
            sum,
            Numbers.count(people.size(), block > 1 ? "block" : "pixel"),
            Numbers.brief(sideKm)));
    double scale = total.getAsDouble() / sum;
    List<Terminal> terminals = new ArrayList<>();
    for (People pixel : people) {
      Terminal.Builder terminal = Terminal.builder("T" + (terminals.size() + 1)).spreadKm(sideKm);
      terminal.xKm(pixel.km.east()).yKm(pixel.km.north()).erlangs(scale * pixel.count);
      terminals.add(terminal.build());
    }
    if (!settings.has(ImportSettings.CELL_KM) && people.size() <= MOST_UNMERGED) {
      return terminals;
    }
    double pixelsAcross = Math.ceil(Math.sqrt((double) people.size() / MOST_UNMERGED));
    double cellKm =
        settings.find(ImportSettings.CELL_KM).orElse(Numbers.round(sideKm * pixelsAcross, 2));
    return DemandCells.merged(terminals, cellKm, notes);
  }

  /** Returns the part of the plane to look at. */
  private Terrain.Area area(Frame frame, LocalPlane plane) {
    Terrain.Area wide = frame.sectorArea().widened(MOST_BEYOND_KM);
    Lattice lattice = raster.lattice();
    boolean local = true;
    for (int column : List.of(0, lattice.columns() - 1)) {
      for (int row : List.of(0, lattice.rows() - 1)) {
        Optional<Point> km = lattice.degrees(column, row).map(plane::toKm);
        local &= km.isPresent() && wide.holds(km.get().east(), km.get().north());
      }
    }
    if (local || settings.has(ImportSettings.BBOX)) {
      return wide;
    }
    notes.skipped(
        name
            + ": all that lies more than "
            + Numbers.text(MARGIN_KM)
            + " km outside the sectors' rectangle; choose another part with --bbox");
    return frame.sectorArea().widened(MARGIN_KM);
  }

  private List<People> people(Window window, int block, LocalPlane plane) {
    float[] values = raster.read(window);
    int across = (window.columns() - 1) / block + 1;
    double[] sums = new double[across * ((window.rows() - 1) / block + 1)];
    int negative = 0;
    for (int k = 0; k < values.length; k++) {
      sums[k / window.columns() / block * across + k % window.columns() / block] +=
          values[k] > 0 ? values[k] : 0;
      negative += values[k] < 0 ? 1 : 0;
    }
    if (negative > 0) {
      notes.skipped(
          name + ": " + Numbers.count(negative, "pixel") + " below 0, as marks for no data");
    }
    Predicate<Point> inBox = Frame.box(settings);
    double toCentre = (block - 1) / 2.0;
    List<People> people = new ArrayList<>();
    for (int k = 0; k < sums.length; k++) {
      double count = sums[k];
      if (count > 0) {
        double column = window.column() + k % across * block + toCentre;
        double row = window.row() + Math.floorDiv(k, across) * block + toCentre;
        Optional<Point> place = raster.lattice().degrees(column, row).filter(inBox);
        place.ifPresent(degrees -> people.add(new People(plane.toKm(degrees), count)));
      }
    }
    return people;
  }

  private InputException nobody() {
    return raster
        .file()
        .error(
            "it has no people around the sectors"
                + (settings.has(ImportSettings.BBOX) ? " inside bbox" : "")
                + "; is it the raster of this region?");
  }
}
