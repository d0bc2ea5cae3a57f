package io.cellsweep.network.problem;

import io.cellsweep.error.InvalidValueException;
import io.cellsweep.formats.band.Arfcns;
import io.cellsweep.formats.band.ChannelArrangement;
import io.cellsweep.formats.cost259.AssignmentFile;
import io.cellsweep.formats.cost259.ProblemFile;
import io.cellsweep.formats.input.InputException;
import io.cellsweep.formats.input.InputFile;
import io.cellsweep.matrix.Circuits;
import io.cellsweep.matrix.Demand;
import io.cellsweep.matrix.GsmCell;
import io.cellsweep.matrix.MatrixPlan;
import io.cellsweep.matrix.MatrixProblem;
import io.cellsweep.matrix.Measure;
import io.cellsweep.matrix.Relation;
import io.cellsweep.matrix.Separations;
import io.cellsweep.model.Radio;
import io.cellsweep.model.Sector;
import io.cellsweep.network.data.CarrierList;
import io.cellsweep.network.data.MatrixData;
import io.cellsweep.network.data.NetworkData;
import io.cellsweep.network.data.SectorEntry;
import io.cellsweep.network.scenario.PlacedMatrix;
import io.cellsweep.network.settings.Catalog;
import io.cellsweep.network.settings.GsmSettings;
import io.cellsweep.network.settings.ImportSettings;
import io.cellsweep.network.settings.InputFiles;
import io.cellsweep.network.settings.Lists;
import io.cellsweep.network.settings.NetworkSettings;
import io.cellsweep.network.settings.Presets;
import io.cellsweep.network.settings.RadioSettings;
import io.cellsweep.network.settings.RuleSettings;
import io.cellsweep.network.settings.RunSettings;
import io.cellsweep.network.settings.Setting;
import io.cellsweep.network.settings.Settings;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Turns settings into matrix problems, from a planner's tables or a COST 259 file. It is safe for
 * many threads.
 */
final class MatrixFactory {
  private static final List<Setting<?>> OF_COST_259 =
      List.of(
          NetworkSettings.SCENARIO,
          NetworkSettings.ON_AIR,
          RadioSettings.ARFCNS,
          RuleSettings.BLOCKED_ARFCNS,
          RunSettings.EFFORT,
          RunSettings.TIMEOUT_SECONDS);

  private static final List<Setting<?>> OF_TABLES =
      Stream.of(
              OF_COST_259,
              RuleSettings.GROUP.settings(),
              GsmSettings.GROUP.settings(),
              List.<Setting<?>>of(
                  RadioSettings.PRESET,
                  RadioSettings.FREQUENCY_MHZ,
                  RadioSettings.CIRCUITS_PER_CHANNEL,
                  RadioSettings.CONTROL_CIRCUITS,
                  NetworkSettings.NEIGHBOURS,
                  NetworkSettings.LOAD_SCALE,
                  NetworkSettings.MIN_CHANNELS,
                  NetworkSettings.MAX_CHANNELS,
                  NetworkSettings.CARRIER_COUNTS,
                  ImportSettings.SECTORS,
                  ImportSettings.DEFAULTS,
                  ImportSettings.SITE_TABLE,
                  ImportSettings.SECTOR_COLUMNS,
                  ImportSettings.SECTOR_DEFAULTS,
                  ImportSettings.OPERATOR,
                  ImportSettings.BAND,
                  ImportSettings.ROW_FILTER,
                  ImportSettings.TOTAL_ERLANGS,
                  ImportSettings.SHEET,
                  ImportSettings.SITE_SHEET,
                  ImportSettings.OTHER_CELLS,
                  ImportSettings.READING_VERSION,
                  ImportSettings.ENCODING,
                  ImportSettings.DECIMAL_MARK,
                  ImportSettings.INTERFERENCE,
                  ImportSettings.INTERFERENCE_COLUMNS,
                  ImportSettings.NEIGHBOUR_COLUMNS,
                  ImportSettings.BSIC_NOTATION))
          .flatMap(List::stream)
          .toList();

  private final InputFiles files;
  private final Map<String, ProblemFile> read = new ConcurrentHashMap<>();

  MatrixFactory(InputFiles files) {
    this.files = files;
  }

  static boolean isCost259(Settings settings) {
    return settings.find(NetworkSettings.SCENARIO).filter(ProblemFile::isNamed).isPresent();
  }

  /**
   * Refuses a setting that would have no effect. A sweep gives every run the default solver and
   * traffic model.
   */
  static void requireApplicable(Settings given) {
    List<Setting<?>> applicable = isCost259(given) ? OF_COST_259 : OF_TABLES;
    given
        .asMap()
        .forEach(
            (name, value) -> {
              Setting<?> setting = Catalog.find(name).orElseThrow();
              if (!applicable.contains(setting)
                  && !(RunSettings.OF_SOLVER.contains(setting)
                      && setting.defaultValue().equals(Optional.of(value)))) {
                throw new InvalidValueException(
                    name,
                    name
                        + (isCost259(given)
                            ? " does not apply to a COST 259 scenario, which takes only arfcns, blocked_arfcns, on_air and effort; remove it"
                            : " does not apply to a network that is given by its interference matrix; remove it"));
              }
            });
  }

  PlacedMatrix ofCost259(Settings settings) {
    MatrixProblem problem =
        read.computeIfAbsent(
                settings.get(NetworkSettings.SCENARIO), path -> ProblemFile.read(files.get(path)))
            .on(
                settings.find(RadioSettings.ARFCNS).map(Lists::numbers),
                Lists.numbers(settings.find(RuleSettings.BLOCKED_ARFCNS).orElse("")));
    return new PlacedMatrix(
        problem,
        settings.find(NetworkSettings.ON_AIR).map(path -> start(files.get(path), problem)),
        Optional.empty());
  }

  private static MatrixPlan start(InputFile file, MatrixProblem problem) {
    AssignmentFile assignment = AssignmentFile.read(file, problem);
    if (!assignment.scenarioId().equals(problem.id())) {
      throw new InputException(
          "%s: its SCENARIO_ID is %s, and the scenario's is %s; name the right file, or correct the id"
              .formatted(file.name(), assignment.scenarioId(), problem.id()));
    }
    return assignment.plan();
  }

  static PlacedMatrix ofTables(
      Settings settings,
      NetworkData network,
      ChannelArrangement arrangement,
      List<Integer> blocked) {
    if (!arrangement.isGsm()) {
      throw new InvalidValueException(
          "arfcns",
          "a matrix needs GSM's channels, and the band has "
              + arrangement.describe()
              + "; give preset or arfcns");
    }
    MatrixData matrix = network.matrix().orElseThrow();
    boolean free = settings.find(NetworkSettings.CARRIER_COUNTS).equals(Optional.of("free"));
    double scale = settings.get(NetworkSettings.LOAD_SCALE);
    if (!matrix.hasTraffic() && (free || scale != 1)) {
      String name = (free ? NetworkSettings.CARRIER_COUNTS : NetworkSettings.LOAD_SCALE).name();
      throw new InvalidValueException(
          name, name + " needs each cell's traffic; add a column erlangs to the table of cells");
    }
    List<GsmCell> cells =
        IntStream.range(0, network.sectors().size())
            .mapToObj(
                k ->
                    cell(
                        network.sectors().get(k),
                        matrix.loads().get(k),
                        settings,
                        arrangement,
                        free))
            .toList();
    Optional<Integer> mostRetunes = settings.find(RuleSettings.MAX_RETUNES);
    if (mostRetunes.isPresent()
        && cells.stream().allMatch(cell -> cell.onAir().channels().isEmpty())) {
      throw ProblemFactory.noPlanOnAir();
    }
    Radio radio = arrangement.radio();
    boolean inErlangs = matrix.inErlangs() || matrix.hasTraffic();
    List<Relation> entries =
        matrix.entries().stream()
            .map(
                entry -> {
                  double factor =
                      matrix.inErlangs() || !inErlangs
                          ? scale
                          : cells.get(entry.from()).demand().erlangs();
                  return Relation.interference(
                      entry.from(),
                      entry.to(),
                      factor * entry.coChannel(),
                      factor * entry.adjacent());
                })
            .toList();
    return new PlacedMatrix(
        new MatrixProblem(
            "matrix",
            IntStream.range(0, radio.channelCount())
                .boxed()
                .filter(channel -> !blocked.contains(channel))
                .toList(),
            new Separations(
                Math.max(1, steps(settings, RuleSettings.MIN_SECTOR_SPACING_KHZ)),
                steps(settings, RuleSettings.MIN_SITE_SPACING_KHZ),
                GsmLayout.handover(settings, network)),
            GsmLayout.layers(settings, network, arrangement, blocked),
            inErlangs
                ? Measure.inErlangs(
                    new Circuits(radio.circuitsPerChannel(), radio.controlCircuits()))
                : Measure.PLAIN,
            cells,
            Relation.merge(network.neighbours().orElse(List.of()), entries),
            mostRetunes.stream().mapToInt(Integer::intValue).findFirst()),
        Optional.empty(),
        Optional.of(new PlacedMatrix.Source(network, settings, arrangement)));
  }

  private static int steps(Settings settings, Setting<Double> spacingKhz) {
    return (int) Math.ceil(settings.find(spacingKhz).orElse(0.0) / Arfcns.STEP_KHZ);
  }

  /**
   * A carrier on air may lie outside the ARFCNs that are left, as when spectrum is given up, but
   * not in another band.
   */
  private static GsmCell cell(
      SectorEntry entry,
      MatrixData.Load load,
      Settings settings,
      ChannelArrangement arrangement,
      boolean free) {
    List<Integer> onAir =
        entry.carriers(CarrierList.ON_AIR).stream()
            .map(
                carrier ->
                    Presets.sameBand(
                            arrangement.mhz(carrier.channel(arrangement)), arrangement.mhz(0))
                        ? carrier.channel(arrangement)
                        : carrier.channelInBand(arrangement))
            .distinct()
            .toList();
    List<Integer> pinned = arrangement.channels(entry.carriers(CarrierList.PINNED));
    Sector sector = entry.sector();
    Optional<Integer> limit =
        settings
            .find(NetworkSettings.MAX_CHANNELS)
            .or(() -> sector.maxChannels().stream().boxed().findFirst());
    int asked =
        Math.max(
            pinned.size(),
            settings.find(NetworkSettings.MIN_CHANNELS).orElse(sector.minChannels()));
    int most = limit.orElse(MatrixProblem.MOST_SPAN);
    if (asked > most) {
      throw new InvalidValueException(
          "max_channels",
          ("cell %s: min_channels or its pinned carriers ask for %s, and max_channels is"
                  + " %s; relax one of them")
              .formatted(sector.id(), asked, most));
    }
    Optional<Integer> count =
        load.carriers().stream()
            .boxed()
            .findFirst()
            .or(() -> Optional.of(onAir.size()).filter(size -> size > 0))
            .filter(known -> !free);
    if (count.isEmpty() && load.erlangs().isEmpty()) {
      count =
          Optional.of(
              limit
                  .or(() -> Optional.of(asked).filter(size -> size > 0))
                  .orElseThrow(
                      () ->
                          new InvalidValueException(
                              "carriers",
                              "cell "
                                  + sector.id()
                                  + ": its number of carriers is not known; give a column TRX, its carriers on air, or its traffic in a column erlangs")));
    }
    double erlangs = settings.get(NetworkSettings.LOAD_SCALE) * load.erlangs().orElse(0);
    Demand demand =
        count
            .map(known -> Math.min(most, Math.max(asked, known)))
            .map(known -> new Demand(known, known, erlangs))
            .orElse(new Demand(Math.min(most, Math.max(1, asked)), most, erlangs));
    return new GsmCell(
        sector.id(),
        sector.site(),
        demand,
        Set.copyOf(arrangement.overlapped(entry.carriers(CarrierList.BLOCKED))),
        pinned,
        entry.identity().on(arrangement, onAir));
  }
}
