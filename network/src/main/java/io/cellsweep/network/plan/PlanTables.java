package io.cellsweep.network.plan;

import io.cellsweep.formats.geo.Point;
import io.cellsweep.formats.input.Numbers;
import io.cellsweep.formats.table.CsvWriter;
import io.cellsweep.matrix.CellSetup;
import io.cellsweep.model.Losses;
import io.cellsweep.model.Plan;
import io.cellsweep.model.Scenario;
import io.cellsweep.model.Sector;
import io.cellsweep.model.Terminal;
import io.cellsweep.model.Verdict;
import io.cellsweep.network.scenario.PlacedScenario;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A plan as rows for a spreadsheet. */
final class PlanTables {
  private final PlacedScenario placed;
  private final Scenario scenario;
  private final Plan plan;
  private final List<CellSetup> setups;
  private final Verdict verdict;

  PlanTables(PlacedScenario placed, Plan plan, Verdict verdict) {
    this.placed = placed;
    this.scenario = placed.scenario();
    this.plan = plan;
    this.setups = plan.setups();
    this.verdict = verdict;
  }

  /** Returns the text of each table, by its file's name. */
  Map<String, String> files() {
    Map<String, String> files = new LinkedHashMap<>();
    files.put(
        "channels.csv",
        csv(
            "sector site channel frequency_mhz arfcn"
                + (placed.isGsmField() ? " layer ncc bcc" : ""),
            sectors().flatMap(this::channelRows)));
    // A plan that is audited may have channels that are no ARFCNs at all.
    if (placed.isGsmField()
        && setups.stream()
            .flatMap(setup -> setup.channels().stream())
            .allMatch(channel -> placed.arrangement().arfcn(channel).isPresent())) {
      files.putAll(
          new CellTables(
                  scenario.gsmProblem(1),
                  channel -> placed.arrangement().arfcn(channel).orElseThrow())
              .files(setups));
    }
    String sectorColumns =
        "sector site "
            + positionColumns()
            + " azimuth_deg carriers channels arfcns circuits offered_erlangs blocking";
    if (verdict.field().isPresent()) {
      Losses any = verdict.field().get().network();
      files.put(
          "sector-load.csv",
          csv(
              sectorColumns
                  + " "
                  + String.join(" ", LossColumns.ofSector(any).keySet())
                  + " main_interferer",
              sectors().map(this::sectorRow)));
      files.put(
          "terminal-loss.csv",
          csv(
              "terminal "
                  + positionColumns()
                  + " spread_km erlangs "
                  + String.join(" ", LossColumns.of(any).keySet()),
              terminals().map(this::terminalRow)));
    } else {
      files.put(
          "homing.csv",
          csv("terminal order sector received_dbm", terminals().flatMap(this::homingRows)));
      files.put("sector-load.csv", csv(sectorColumns, sectors().map(this::sectorRow)));
      files.put(
          "terminal-cir.csv",
          csv(
              "terminal "
                  + positionColumns()
                  + " erlangs homes blocking worst_cir_db sector channel frequency_mhz arfcn"
                  + " interferer interferer_channel interferer_frequency_mhz interferer_arfcn",
              terminals().map(this::terminalRow)));
    }
    if (placed.hasPlanOnAir()) {
      files.put(
          "changes.csv",
          csv(
              "sector site action from_channel from_frequency_mhz from_arfcn to_channel to_frequency_mhz to_arfcn",
              Change.of(scenario, plan).stream().map(this::changeRow)));
    }
    return files;
  }

  Map<String, Object> sectorRow(int j) {
    Sector sector = scenario.sectors().get(j);
    Map<String, Object> row = startOf(j);
    putPosition(row, sector.xKm(), sector.yKm());
    if (!sector.antenna().isOmnidirectional()) {
      row.put("azimuth_deg", sector.azimuthDeg());
    }
    row.put("carriers", plan.channels(j).length);
    row.put("channels", spaced(Arrays.stream(plan.channels(j))));
    int[] arfcns =
        Arrays.stream(plan.channels(j))
            .flatMap(channel -> placed.arrangement().arfcn(channel).stream())
            .toArray();
    if (arfcns.length == plan.channels(j).length) {
      row.put("arfcns", spaced(Arrays.stream(arfcns)));
    }
    row.put("circuits", verdict.sectorCircuits(j));
    row.put("offered_erlangs", brief(verdict.sectorOfferedErlangs(j)));
    if (verdict.sectorOfferedErlangs(j) > 0) {
      row.put("blocking", brief(verdict.sectorBlocking(j)));
    }
    verdict
        .field()
        .ifPresent(
            field -> {
              LossColumns.ofSector(field.sector(j))
                  .forEach((name, erlangs) -> row.put(name, brief(erlangs)));
              field.mainInterferers(j).stream()
                  .flatMapToInt(interferer -> interferer.sector().stream())
                  .findFirst()
                  .ifPresent(
                      other -> row.put("main_interferer", scenario.sectors().get(other).id()));
            });
    return row;
  }

  Map<String, Object> terminalRow(int t) {
    Terminal terminal = scenario.terminals().get(t);
    Map<String, Object> row = new LinkedHashMap<>(Map.of("terminal", terminal.id()));
    putPosition(row, terminal.xKm(), terminal.yKm());
    row.put("erlangs", brief(terminal.erlangs()));
    if (verdict.field().isPresent()) {
      row.put("spread_km", terminal.spreadKm());
      LossColumns.of(verdict.field().get().terminal(t))
          .forEach((name, erlangs) -> row.put(name, brief(erlangs)));
      return row;
    }
    row.put("homes", plan.homes(t).length);
    row.put("blocking", brief(verdict.terminalBlocking(t)));
    verdict
        .worstLink(t)
        .ifPresent(
            link -> {
              if (Double.isFinite(link.cirDb())) {
                row.put("worst_cir_db", decibels(link.cirDb()));
              }
              row.put("sector", scenario.sectors().get(link.sector()).id());
              putChannel(row, "", link.channel());
              if (link.interferer() >= 0) {
                row.put("interferer", scenario.sectors().get(link.interferer()).id());
                putChannel(row, "interferer_", link.interfererChannel());
              }
            });
    return row;
  }

  private Stream<Map<String, Object>> channelRows(int j) {
    CellSetup setup = setups.get(j);
    return setup.channels().stream()
        .map(
            channel -> {
              Map<String, Object> row = putChannel(startOf(j), "", channel);
              setup.bcch().ifPresent(bcch -> row.put("layer", bcch == channel ? "BCCH" : "TCH"));
              setup
                  .bsic()
                  .ifPresent(
                      bsic ->
                          row.putAll(
                              Map.of(
                                  "ncc",
                                  bsic / CellSetup.COLOURS,
                                  "bcc",
                                  bsic % CellSetup.COLOURS)));
              return row;
            });
  }

  private Stream<Map<String, Object>> homingRows(int t) {
    int[] homes = plan.homes(t);
    double[] dbm = scenario.receivedDbm(t);
    return IntStream.range(0, homes.length)
        .mapToObj(
            k ->
                Map.of(
                    "terminal",
                    scenario.terminals().get(t).id(),
                    "order",
                    k + 1,
                    "sector",
                    scenario.sectors().get(homes[k]).id(),
                    "received_dbm",
                    decibels(dbm[homes[k]])));
  }

  private Map<String, Object> changeRow(Change change) {
    Map<String, Object> row = startOf(change.sector());
    row.put("action", change.action());
    change.from().ifPresent(channel -> putChannel(row, "from_", channel));
    change.to().ifPresent(channel -> putChannel(row, "to_", channel));
    return row;
  }

  private Map<String, Object> startOf(int j) {
    Map<String, Object> row = new LinkedHashMap<>();
    row.put("sector", scenario.sectors().get(j).id());
    row.put("site", scenario.sectors().get(j).site());
    return row;
  }

  private Map<String, Object> putChannel(Map<String, Object> row, String prefix, int channel) {
    row.put(prefix + "channel", channel);
    row.put(prefix + "frequency_mhz", placed.arrangement().mhz(channel));
    placed.arrangement().arfcn(channel).ifPresent(arfcn -> row.put(prefix + "arfcn", arfcn));
    return row;
  }

  private void putPosition(Map<String, Object> row, double xKm, double yKm) {
    Point point =
        placed
            .plane()
            .map(plane -> plane.toDegrees(new Point(xKm, yKm)))
            .orElse(new Point(xKm, yKm));
    row.put(placed.plane().isPresent() ? "lon" : "x_km", point.east());
    row.put(placed.plane().isPresent() ? "lat" : "y_km", point.north());
  }

  private String positionColumns() {
    return placed.plane().isPresent() ? "lat lon" : "x_km y_km";
  }

  private Stream<Integer> sectors() {
    return IntStream.range(0, plan.sectorCount()).boxed();
  }

  private Stream<Integer> terminals() {
    return IntStream.range(0, plan.terminalCount()).boxed();
  }

  private static String csv(String header, Stream<Map<String, Object>> rows) {
    return CsvWriter.write(List.of(header.split(" ")), rows.toList());
  }

  private static String spaced(IntStream numbers) {
    return numbers.mapToObj(Integer::toString).collect(Collectors.joining(" "));
  }

  private static double brief(double value) {
    return Numbers.round(value, 8);
  }

  private static double decibels(double value) {
    return Math.rint(1000 * value) / 1000;
  }
}
