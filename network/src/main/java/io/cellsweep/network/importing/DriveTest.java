package io.cellsweep.network.importing;

import io.cellsweep.calibration.Measurement;
import io.cellsweep.formats.geo.LocalPlane;
import io.cellsweep.formats.geo.Point;
import io.cellsweep.formats.geo.TypingSlip;
import io.cellsweep.formats.input.InputFile;
import io.cellsweep.formats.input.Numbers;
import io.cellsweep.formats.table.Attribute;
import io.cellsweep.formats.table.Cell;
import io.cellsweep.formats.table.Columns;
import io.cellsweep.formats.table.Notes;
import io.cellsweep.formats.table.Row;
import io.cellsweep.formats.table.Schema;
import io.cellsweep.formats.table.Units;
import io.cellsweep.model.Scenario;
import io.cellsweep.model.Sector;
import io.cellsweep.model.Terminal;
import io.cellsweep.network.settings.ImportSettings;
import io.cellsweep.network.settings.Settings;
import io.cellsweep.terrain.Terrain;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a table of measured power or path loss, with positions and cells. */
public final class DriveTest {
  private static final Attribute CELL = new Attribute("drive.sector", Units.NONE);
  private static final Attribute POWER = new Attribute("drive.received", Units.POWER);
  private static final Attribute LOSS = new Attribute("drive.loss", Units.GAIN);

  /** A plain "height" in a log is the GPS's, above the sea. */
  private static final Attribute HEIGHT = new Attribute("drive.receiver_height", Units.LENGTH);

  private static final double FARTHEST_KM = 200;

  /** Outside these, a reading is a logger's mark for no signal. */
  private static final double LEAST_DBM = -160;

  private static final double LEAST_LOSS_DB = 20;
  private static final double MOST_LOSS_DB = 250;

  /**
   * RXLEV n is the decibel that ends at this power plus n. Its two ends stand for all that lies
   * beyond.
   */
  private static final double RXLEV_ZERO_DBM = -110;

  private static final int TOP_RXLEV = 63;

  private final Columns columns;
  private final List<Sector> sectors;
  private final Optional<LocalPlane> plane;
  private final Settings settings;
  private final Notes notes;
  private final boolean isLoss;
  private final double usualHeightM;
  private final Ids sectorIds;
  private final Ids siteIds;
  private final Map<String, List<Integer>> sectorsBySite;
  private final Map<String, Optional<Integer>> known = new HashMap<>();

  /** {@code named} has the columns that the user names. */
  public DriveTest(
      InputFile file,
      Map<String, String> named,
      Scenario scenario,
      Optional<LocalPlane> plane,
      Settings settings,
      Notes notes) {
    Schema schema =
        new Schema(
            "measurements",
            "--column",
            Stream.concat(Attributes.OF_POSITIONS.stream(), Stream.of(CELL, POWER, LOSS, HEIGHT))
                .toList(),
            named);
    columns = Columns.read(file, schema, NetworkReading.optionsWithSheet(settings), notes);
    sectors = scenario.sectors();
    usualHeightM =
        scenario.terminals().stream()
            .mapToDouble(Terminal::heightM)
            .sorted()
            .toArray()[scenario.terminals().size() / 2];
    this.plane = plane;
    this.settings = settings;
    this.notes = notes;
    if (!columns.has(POWER) && !columns.has(LOSS)) {
      throw columns.lacks("the measured power or path loss", "received_dbm=COLUMN or loss=COLUMN");
    }
    if (columns.has(POWER)
        && columns.has(LOSS)
        && columns.isNamed(POWER) == columns.isNamed(LOSS)) {
      String options =
          "--column 'received_dbm=%s' or --column 'loss=%s'"
              .formatted(columns.require(POWER).header(), columns.require(LOSS).header());
      throw columns.table().error("it has both a power and a loss; choose one with " + options);
    }
    isLoss = columns.has(LOSS) && !columns.isNamed(POWER);
    sectorIds = new Ids("sector", sectors.stream().map(Sector::id).toList(), true);
    sectorsBySite =
        IntStream.range(0, sectors.size())
            .boxed()
            .collect(
                Collectors.groupingBy(
                    j -> sectors.get(j).site(), LinkedHashMap::new, Collectors.toList()));
    siteIds = new Ids("site", List.copyOf(sectorsBySite.keySet()), true);
    if (!columns.has(CELL) && !areAlike(IntStream.range(0, sectors.size()).boxed().toList())) {
      throw columns.lacks(
          "the measured cell, and the scenario has " + sectors.size(), "sector=COLUMN");
    }
  }

  /**
   * Returns the measurements, but for those outside the area in which path loss can be predicted.
   */
  public List<Measurement> read(Optional<Terrain.Area> area) {
    Positions positions =
        new Positions(List.of(columns), settings, ImportSettings.LAT_LON, plane.isEmpty(), notes);
    if (positions.inDegrees() != plane.isPresent()) {
      throw columns
          .table()
          .error(
              plane.isPresent()
                  ? "it has x and y, and the scenario lies on the earth; name their system, as with --set crs=EPSG:28992"
                  : "it has degrees, and the scenario has no place on the earth; import it with --crs, or give origin_lat and origin_lon");
    }
    List<Measurement> measurements = new ArrayList<>();
    List<Positions.Located> rows = positions.read(columns.rows());
    boolean inRxlev = isRxlev(rows);
    for (Positions.Located each : rows) {
      Row row = each.row();
      Optional<Integer> sector =
          columns.has(CELL)
              ? row.own(CELL)
                  .flatMap(cell -> known.computeIfAbsent(cell.text(), text -> sectorOf(cell)))
              : Optional.of(0);
      OptionalDouble value =
          row.own(isLoss ? LOSS : POWER)
              .filter(DriveTest::hasNumber)
              .map(cell -> isLoss ? loss(cell) : inRxlev ? fromRxlev(cell) : power(cell))
              .orElse(OptionalDouble.empty());
      Point km =
          plane
              .map(map -> map.toKm(each.point()))
              .orElseGet(() -> new Point(each.point().east() / 1000, each.point().north() / 1000));
      if (sector.isEmpty()) {
        row.skipped(notes, "no cell of the scenario");
      } else if (value.isEmpty()) {
        row.skipped(
            notes,
            inRxlev
                ? "no RXLEV from 1 to 62"
                : isLoss ? "no loss from 20 to 250 dB" : "no power between -160 and 0 dBm");
      } else {
        requireNear(each, km, sectors.get(sector.get()));
        if (area.filter(heights -> !heights.holds(km.east(), km.north())).isPresent()) {
          row.skipped(
              notes,
              "outside the scenario's heights; give the rasters with --set elevation=PATH --set elevation_margin_km=X to keep more");
        } else {
          measurements.add(
              new Measurement(
                  sector.get(), km.east(), km.north(), heightM(row), value.getAsDouble(), isLoss));
        }
      }
    }
    if (!known.isEmpty() && known.values().stream().allMatch(Optional::isEmpty)) {
      throw columns
          .table()
          .error(
              "none of its cells, such as "
                  + Notes.some(new TreeSet<>(known.keySet()), 3)
                  + ", is a sector or a site of the scenario, which has "
                  + Notes.some(sectors.stream().map(Sector::id).toList(), 3)
                  + "; name another column with --column sector=COLUMN");
    }
    columns.report(notes);
    if (!isLoss && columns.require(POWER).header().matches("(?i).*rs[rc]p.*")) {
      notes.warned(
          "RSRP and RSCP are the power of a pilot, far below the carrier's. The offset holds that gap too, unless the sectors' EIRP is the pilot's");
    }
    return measurements;
  }

  /** A site's name will do where it does not matter which of its sectors is meant. */
  private Optional<Integer> sectorOf(Cell cell) {
    Optional<Integer> sector = sectorIds.only(cell.text()).map(sectorIds::place);
    Optional<String> site = siteIds.only(cell.text());
    if (sector.isPresent() || site.isEmpty()) {
      return sector;
    }
    List<Integer> own = sectorsBySite.getOrDefault(site.get(), List.of());
    if (!areAlike(own)) {
      throw cell.error(
          "that is a site with "
              + own.size()
              + " sectors that differ; name the column of the sectors with --column sector=COLUMN");
    }
    return Optional.of(own.get(0));
  }

  private boolean areAlike(List<Integer> some) {
    return some.size() == 1
        || (isLoss
            && some.stream()
                    .map(sectors::get)
                    .map(s -> List.of(s.xKm(), s.yKm(), s.heightM()))
                    .distinct()
                    .count()
                == 1);
  }

  private boolean isRxlev(List<Positions.Located> rows) {
    List<Cell> cells =
        rows.stream()
            .flatMap(each -> isLoss ? Stream.<Cell>empty() : each.row().own(POWER).stream())
            .filter(cell -> hasNumber(cell) && cell.unit().isEmpty())
            .toList();
    if (cells.isEmpty()) {
      return false;
    }
    String header = cells.get(0).column().header();
    boolean positive = cells.stream().filter(cell -> cell.number() >= 0).count() > cells.size() / 2;
    if (positive && !header.matches("(?i).*rx.?lev.*")) {
      throw cells.stream()
          .filter(cell -> cell.number() >= 0)
          .findFirst()
          .orElseThrow()
          .error(
              "a received power in dBm is below 0, and most of this column is not. For GSM's 0 to 63 head it RXLEV; for a path loss say "
                  + cells.get(0).naming("loss"));
    }
    if (positive
        && cells.stream().filter(cell -> cell.number() > TOP_RXLEV).count() > cells.size() / 10) {
      throw cells.stream()
          .filter(cell -> cell.number() > TOP_RXLEV)
          .findFirst()
          .orElseThrow()
          .error(
              "RXLEV goes from 0 to 63, and many of this column do not; if they are dBm, give them their minus sign");
    }
    if (!header.equalsIgnoreCase("dbm")) {
      notes.assumed((positive ? "GSM's steps of 0 to 63 in " : "dBm in ") + header);
    }
    return positive;
  }

  /** A logger writes words such as "No Service" where it has no reading. */
  private static boolean hasNumber(Cell cell) {
    return cell.plainText().chars().anyMatch(Character::isDigit);
  }

  private static OptionalDouble loss(Cell cell) {
    return DoubleStream.of(cell.lossDb())
        .filter(db -> db >= LEAST_LOSS_DB && db <= MOST_LOSS_DB)
        .findFirst();
  }

  private static OptionalDouble power(Cell cell) {
    return DoubleStream.of(Eirp.dbm(cell, "dbm"))
        .filter(dbm -> dbm > LEAST_DBM && dbm < 0)
        .findFirst();
  }

  private static OptionalDouble fromRxlev(Cell cell) {
    return DoubleStream.of(cell.number())
        .filter(level -> level > 0 && level < TOP_RXLEV)
        .map(level -> RXLEV_ZERO_DBM + level - 0.5)
        .findFirst();
  }

  private double heightM(Row row) {
    Terminal.Builder receiver = Terminal.builder("receiver").heightM(usualHeightM);
    if (row.own(HEIGHT).isEmpty()) {
      notes.assumed(
          "a receiver "
              + Numbers.text(usualHeightM)
              + " m above the ground, as the scenario's terminals are; give another in a column receiver_height");
    }
    row.own(HEIGHT).ifPresent(found -> found.into(cell -> receiver.heightM(cell.metres())));
    return receiver.build().heightM();
  }

  private void requireNear(Positions.Located measured, Point km, Sector sector) {
    Point site = new Point(sector.xKm(), sector.yKm());
    if (km.distance(site) > FARTHEST_KM) {
      boolean swapped =
          plane
              .filter(map -> map.toKm(measured.point().swapped()).distance(site) <= FARTHEST_KM)
              .isPresent();
      String fault =
          Numbers.format(
              "it lies %,.0f km from its sector %s, and the limit is %.0f; ",
              km.distance(site), sector.id(), FARTHEST_KM);
      Optional<String> slip =
          plane.flatMap(
              map ->
                  TypingSlip.between(
                      measured.point(), map.toDegrees(site), "this row", "the sector"));
      String fix =
          swapped
              ? "its latitude and longitude look swapped. Correct it, or if all rows are so, say --set lat_lon=swapped"
              : slip.orElse("correct the position of one of them");
      throw measured.row().error(fault + fix);
    }
  }
}
