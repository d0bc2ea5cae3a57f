package io.cellsweep.report.pages;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.cellsweep.formats.input.Node;
import io.cellsweep.formats.output.Json;
import io.cellsweep.matrix.CellSetup;
import io.cellsweep.model.Plan;
import io.cellsweep.model.Scenario;
import io.cellsweep.model.Sector;
import io.cellsweep.model.Surfaces;
import io.cellsweep.model.Terminal;
import io.cellsweep.model.Verdict;
import io.cellsweep.model.Violation;
import io.cellsweep.model.WorstLink;
import io.cellsweep.network.plan.MapViews;
import io.cellsweep.network.plan.PlanFile;
import io.cellsweep.network.plan.PlanWriter;
import io.cellsweep.network.scenario.PlacedScenario;
import io.cellsweep.radio.ParametricAntenna;
import io.cellsweep.report.text.BeforeAndAfter;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The page of one plan. Its figures are the checker's, whatever the plan file claims. */
public final class PlanReport {
  static final int MOST_FAULTS = 500;

  private PlanReport() {}

  public static String render(String name, PlacedScenario placed, PlanFile file, Verdict verdict) {
    return render(
        name,
        placed,
        file,
        verdict,
        MapViews.of(placed.scenario(), file.plan(), verdict),
        BeforeAndAfter.of(placed, file.plan(), verdict));
  }

  /** Returns the page, from surfaces and a comparison that the caller has already made. */
  public static String render(
      String name,
      PlacedScenario placed,
      PlanFile file,
      Verdict verdict,
      List<Surfaces> views,
      Optional<BeforeAndAfter> change) {
    Scenario scenario = placed.scenario();
    Plan plan = file.plan();
    ObjectNode data =
        Json.object().put("name", name).put("channelCount", scenario.radio().channelCount());
    ArrayNode arfcns = data.putArray("arfcns");
    IntStream.range(0, scenario.radio().channelCount())
        .flatMap(channel -> placed.arrangement().arfcn(channel).stream())
        .forEach(arfcns::add);
    ArrayNode findings = data.putArray("findings");
    change.ifPresent(
        both -> {
          findings.add(both.sentence());
          data.putPOJO("beforeAndAfter", both.rows());
        });
    PlanFindings.of(scenario, file, verdict, figure(file.root(), "lower_bound_erlangs"))
        .forEach(findings::add);
    placed
        .elevation()
        .ifPresent(
            elevation ->
                findings.add(PlanFindings.ofTerrain(elevation.provenance(), scenario.radio())));
    views.forEach(view -> data.withArray("views").add(SurfaceData.of(view)));
    Stream.of(file.faults(placed.arrangement(), verdict), verdict.exceededLimits())
        .flatMap(List::stream)
        .limit(MOST_FAULTS)
        .map(Violation::message)
        .map(placed.arrangement()::withArfcns)
        .forEach(data.putArray("faults")::add);
    placed
        .terrain()
        .ifPresent(
            terrain ->
                data.set(
                    "relief",
                    ReliefData.of(terrain, scenario.radio())
                        .put("phone", scenario.terminals().get(0).heightM())));
    List<CellSetup> setups = plan.setups();
    ArrayNode sectors = data.putArray("sectors");
    for (int j = 0; j < plan.sectorCount(); j++) {
      ObjectNode json = sector(scenario.sectors().get(j), j, verdict);
      putSetup(json, setups.get(j), 0);
      sectors.add(json);
    }
    ArrayNode terminals = data.putArray("terminals");
    for (int t = 0; t < plan.terminalCount() && !scenario.isField(); t++) {
      Terminal terminal = scenario.terminals().get(t);
      ObjectNode json =
          terminals
              .addObject()
              .put("id", terminal.id())
              .put("x", terminal.xKm())
              .put("y", terminal.yKm());
      json.set("erlangs", Page.number(terminal.erlangs()));
      json.set("blocking", Page.number(verdict.terminalBlocking(t)));
      json.set("cir", Page.number(verdict.worstLink(t).map(WorstLink::cirDb).orElse(Double.NaN)));
      Arrays.stream(plan.homes(t)).forEach(json.putArray("homes")::add);
    }
    ArrayNode trace = data.putArray("trace");
    for (Node step : file.root().find("trace").map(Node::items).orElse(List.of())) {
      ObjectNode json =
          trace
              .addObject()
              .put("stage", step.get("stage").text())
              .put("step", step.get("step").integer());
      json.set("blocked", Page.number(figure(step, PlanWriter.traced(scenario))));
      json.set("bound", Page.number(figure(step, "lower_bound_erlangs")));
    }
    return Page.render(
        data,
        List.of(
            "channels.js",
            "frame.js",
            "relief.js",
            scenario.isField() ? "surfaces.js" : "map.js",
            "plan.js"));
  }

  private static ObjectNode sector(Sector sector, int j, Verdict verdict) {
    ObjectNode json =
        Json.object()
            .put("id", sector.id())
            .put("site", sector.site())
            .put("x", sector.xKm())
            .put("y", sector.yKm())
            .put("height", sector.heightM())
            .put("azimuth", sector.azimuthDeg())
            .put("beamwidth", beamwidth(sector))
            .put("circuits", verdict.sectorCircuits(j));
    json.set("erlangs", Page.number(verdict.sectorOfferedErlangs(j)));
    json.set("blocking", Page.number(verdict.sectorBlocking(j)));
    verdict
        .field()
        .ifPresent(
            field -> {
              json.set("blocked", Page.number(field.sector(j).blocked().value()));
              json.set("interfered", Page.number(field.sector(j).interfered().value()));
              ArrayNode interferers = json.putArray("interferers");
              field
                  .mainInterferers(j)
                  .forEach(
                      each ->
                          interferers
                              .addObject()
                              .put("sector", each.sector().orElse(-1))
                              .set("erlangs", Page.number(each.erlangs())));
            });
    return json;
  }

  /** Adds what a sector transmits, with channels that count from {@code first}. */
  static void putSetup(ObjectNode json, CellSetup setup, int first) {
    setup.channels().stream()
        .map(channel -> channel - first)
        .forEach(json.putArray("channels")::add);
    setup.bcch().ifPresent(channel -> json.put("bcch", channel - first));
    setup.bsic().ifPresent(bsic -> json.put("bsic", bsic));
  }

  /** Returns the degrees in which an antenna is within 3 dB of its strongest level direction. */
  private static long beamwidth(Sector sector) {
    double belowDeg =
        sector.antenna() instanceof ParametricAntenna antenna ? antenna.electricalTiltDeg() : 0;
    double[] losses =
        IntStream.range(-180, 180)
            .mapToDouble(angle -> sector.antenna().attenuationDb(angle, belowDeg, 0))
            .toArray();
    double least = Arrays.stream(losses).min().orElse(0);
    return Arrays.stream(losses).filter(loss -> loss <= least + 3).count();
  }

  private static double figure(Node parent, String name) {
    return parent
        .find(name)
        .filter(node -> !node.isNull() && !node.text().matches("-?Infinity|NaN"))
        .map(Node::number)
        .orElse(Double.NaN);
  }
}
