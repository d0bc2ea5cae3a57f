package io.cellsweep.report.pages;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.cellsweep.calibration.Calibration;
import io.cellsweep.calibration.Observation;
import io.cellsweep.formats.output.Json;
import io.cellsweep.model.Scenario;
import io.cellsweep.report.text.CalibrationText;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The page of a calibration: measured and predicted loss against distance. */
public final class CalibrationReport {
  private static final int MOST_POINTS = 5000;

  private CalibrationReport() {}

  public static String render(
      String name, Scenario scenario, Calibration calibration, CalibrationText text) {
    ObjectNode data =
        Json.object()
            .put("name", name)
            .put("options", text.options())
            .put("count", calibration.observations().size());
    Stream.concat(text.findings().stream(), calibration.warnings().stream())
        .forEach(data.putArray("findings")::add);
    List<Observation> all = calibration.observations();
    int stride = (all.size() - 1) / MOST_POINTS + 1;
    List<Observation> shown =
        IntStream.iterate(0, k -> k < all.size(), k -> k + stride).mapToObj(all::get).toList();
    data.set("logKm", Page.column(shown, Observation::logKm));
    data.set("measured", Page.column(shown, Observation::measuredDb));
    ArrayNode bands = data.putArray("bands");
    text.byDistance().forEach(band -> bands.add(CalibrationText.json(band)));
    ArrayNode sectors = data.putArray("sectors");
    text.grouped(each -> each.measurement().sector())
        .forEach(
            (j, group) ->
                sectors.add(CalibrationText.json(group).put("id", scenario.sectors().get(j).id())));
    return Page.render(data, List.of("calibration.js"));
  }
}
