package io.cellsweep.network.importing;

import io.cellsweep.error.InvalidValueException;
import io.cellsweep.formats.geo.Point;
import io.cellsweep.formats.input.InputFile;
import io.cellsweep.formats.input.Numbers;
import io.cellsweep.formats.table.Cell;
import io.cellsweep.formats.table.Columns;
import io.cellsweep.formats.table.Features;
import io.cellsweep.formats.table.Notes;
import io.cellsweep.formats.table.Row;
import io.cellsweep.formats.table.Schema;
import io.cellsweep.model.CallerModel;
import io.cellsweep.model.Terminal;
import io.cellsweep.network.settings.HomingSettings;
import io.cellsweep.network.settings.ImportSettings;
import io.cellsweep.network.settings.NetworkSettings;
import io.cellsweep.network.settings.Settings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Points or lines with erlangs, or with weights that share out a total. */
final class DemandTable implements DemandSource {
  /** The usual distance between points is taken from about this many. */
  private static final int MOST_MEASURED = 200;

  /** Points further apart than this are places of their own, and no grid. */
  private static final double WIDEST_SPREAD_KM = 2;

  private final Columns columns;
  private final Settings settings;
  private final Notes notes;

  DemandTable(InputFile file, Settings settings, Notes notes) {
    Schema schema =
        new Schema(
            "demand",
            "--demand-column",
            Attributes.OF_DEMAND,
            ImportSettings.pairs(settings, ImportSettings.DEMAND_COLUMNS));
    this.columns =
        Columns.read(
            file,
            schema.toldBy(
                Map.of(
                    Attributes.ERLANGS, Attributes.TELLING, Attributes.WEIGHT, Attributes.TELLING)),
            NetworkReading.options(settings),
            notes);
    this.settings = settings;
    this.notes = notes;
  }

  @Override
  public boolean needsGrid() {
    return !Positions.hasDegrees(columns)
        && !columns.has(Attributes.CRS)
        && !settings.has(ImportSettings.CRS);
  }

  @Override
  public boolean givesErlangs() {
    return columns.has(Attributes.ERLANGS) && !columns.isNamed(Attributes.WEIGHT);
  }

  @Override
  public List<Terminal> terminals(Frame frame, DoubleSupplier total) {
    Positions positions =
        new Positions(
            List.of(columns),
            settings,
            ImportSettings.DEMAND_LAT_LON,
            frame.plane().isEmpty(),
            notes);
    if (positions.inDegrees() != frame.plane().isPresent()) {
      throw columns
          .table()
          .error(
              "one table has degrees and the other has x and y; name the system of x and y, as with --crs EPSG:28992");
    }
    boolean inErlangs = givesErlangs();
    Map<Boolean, List<Positions.Located>> byKind =
        positions.read(columns.rows()).stream()
            .collect(Collectors.partitioningBy(each -> each.row().own(Features.LINE).isPresent()));
    List<Positions.Located> vertices = byKind.getOrDefault(true, List.of());
    List<Positions.Located> all = byKind.getOrDefault(false, List.of());
    List<Positions.Located> points =
        vertices.isEmpty() ? Frame.crop(all, settings, notes) : Frame.inBox(all, settings, notes);
    boolean hasAmounts = inErlangs || columns.has(Attributes.WEIGHT);
    List<DemandLines.Piece> pieces =
        new DemandLines(frame, settings, notes)
            .pieces(
                vertices,
                hasAmounts ? Optional.of(row -> amount(row, inErlangs)) : Optional.empty());
    double[] amounts =
        points.stream().mapToDouble(point -> amount(point.row(), inErlangs)).toArray();
    double sum =
        Arrays.stream(amounts).filter(amount -> amount > 0).sum()
            + pieces.stream().mapToDouble(DemandLines.Piece::amount).sum();
    if (sum == 0) {
      throw columns.table().error("no row has traffic above 0");
    }
    double scale =
        inErlangs && !settings.has(ImportSettings.TOTAL_ERLANGS) ? 1 : total.getAsDouble() / sum;
    List<Point> places =
        frame.places(
            IntStream.range(0, amounts.length)
                .filter(k -> amounts[k] >= 0)
                .mapToObj(points::get)
                .toList(),
            ImportSettings.DEMAND_LAT_LON);
    List<Terminal> terminals = new ArrayList<>();
    Map<String, Row> ids = new HashMap<>();
    for (int k = 0; k < amounts.length; k++) {
      if (amounts[k] >= 0) {
        terminals.add(
            terminal(points.get(k).row(), places.get(terminals.size()), amounts[k] * scale, ids));
      }
    }
    columns.report(notes);
    List<Terminal> placed =
        terminals.isEmpty()
            ? terminals
            : settings
                .find(ImportSettings.CELL_KM)
                .map(cellKm -> DemandCells.merged(terminals, cellKm, notes))
                .orElseGet(() -> needsSpread() ? spread(terminals) : terminals);
    return Stream.concat(
            placed.stream(),
            IntStream.range(0, pieces.size())
                .mapToObj(k -> terminal(pieces.get(k), "line-" + (k + 1), scale)))
        .toList();
  }

  private boolean needsSpread() {
    return HomingSettings.callerModel(settings) == CallerModel.FIELD
        && !settings.has(NetworkSettings.SPREAD_KM)
        && !settings.has(NetworkSettings.RECEIVED_POWER);
  }

  /**
   * Lets each point stand for a square as wide as the usual distance to the next, so that a grid of
   * points is an area.
   */
  private List<Terminal> spread(List<Terminal> points) {
    List<Point> places = points.stream().map(point -> new Point(point.xKm(), point.yKm())).toList();
    double[] nextKm =
        IntStream.iterate(0, k -> k < places.size(), k -> k + 1 + places.size() / MOST_MEASURED)
            .mapToDouble(
                k ->
                    places.stream()
                        .mapToDouble(places.get(k)::distance)
                        .filter(km -> km > 0)
                        .min()
                        .orElse(0))
            .sorted()
            .toArray();
    double spreadKm = Math.min(WIDEST_SPREAD_KM, Numbers.round(nextKm[nextKm.length / 2], 2));
    notes.assumed(
        "callers spread over "
            + Numbers.text(spreadKm)
            + " km around each point of demand; give another side with --set spread_km=X");
    return points.stream().map(point -> point.toBuilder().spreadKm(spreadKm).build()).toList();
  }

  /** Returns a row's erlangs or weight, or -1 if it is to be left out. */
  private double amount(Row row, boolean inErlangs) {
    if (!inErlangs && !columns.has(Attributes.WEIGHT)) {
      notes.assumed(
          columns.table().shortName()
              + ": equal demand at every point; name a column with --demand-column erlangs=COLUMN or weight=COLUMN");
      return 1;
    }
    Optional<Cell> found = row.own(inErlangs ? Attributes.ERLANGS : Attributes.WEIGHT);
    if (found.isEmpty() || (!inErlangs && found.get().number() == 0)) {
      row.skipped(notes, "no demand");
      return -1;
    }
    Cell cell = found.get();
    double amount = inErlangs ? cell.erlangs() : cell.number();
    if (amount < 0) {
      throw cell.error("it must be 0 or more");
    }
    if (inErlangs
        && cell.unit().isEmpty()
        && !columns.isNamed(Attributes.ERLANGS)
        && !cell.column().header().matches("(?i).*erl.*")) {
      notes.assumed(
          "erlangs in " + cell.column().header() + "; if not, say " + cell.naming("weight"));
    }
    return amount;
  }

  private Terminal terminal(Row row, Point km, double erlangs, Map<String, Row> ids) {
    // Merged points lose their names, so these need not differ.
    Optional<Cell> name =
        settings.has(ImportSettings.CELL_KM) ? Optional.empty() : row.own(Attributes.ID);
    String id = name.map(Cell::text).orElse("T" + (ids.size() + 1));
    Row first = ids.putIfAbsent(id, row);
    if (first != null) {
      throw row.error(
              ("the id '%s' is that of %s too. Give each point its own, or have them numbered"
                      + " with --demand-column id=none")
                  .formatted(id, first.place()))
          .settledBy("--demand-column", "id=none");
    }
    return finished(row, Terminal.builder(id).xKm(km.east()).yKm(km.north()), erlangs);
  }

  private static Terminal terminal(DemandLines.Piece piece, String id, double erlangsPerAmount) {
    return finished(
        piece.row(),
        Terminal.builder(id)
            .xKm(piece.km().east())
            .yKm(piece.km().north())
            .spreadKm(Numbers.round(piece.lengthKm(), 4)),
        erlangsPerAmount * piece.amount());
  }

  private static Terminal finished(Row row, Terminal.Builder terminal, double erlangs) {
    row.own(Attributes.HEIGHT)
        .ifPresent(found -> found.into(cell -> terminal.heightM(cell.metres())));
    row.own(Attributes.SENSITIVITY)
        .ifPresent(found -> found.into(cell -> terminal.sensitivityDbm(Eirp.dbm(cell, "dbm"))));
    try {
      return terminal.erlangs(erlangs).build();
    } catch (InvalidValueException e) {
      throw row.error(String.valueOf(e.getMessage()));
    }
  }
}
