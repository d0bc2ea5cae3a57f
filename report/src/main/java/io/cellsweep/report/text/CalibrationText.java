package io.cellsweep.report.text;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.cellsweep.calibration.Calibration;
import io.cellsweep.calibration.Observation;
import io.cellsweep.formats.input.Numbers;
import io.cellsweep.formats.output.Json;
import io.cellsweep.network.settings.RadioSettings;
import io.cellsweep.network.settings.Settings;
import io.cellsweep.radio.PathLossCorrection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** What a calibration found, in sentences, as a table against distance, and as JSON. */
public final class CalibrationText {
  /** Distances are grouped in bands that each span this share of a decade. */
  private static final double BAND_DECADES = 0.2;

  /**
   * Some of the measurements.
   *
   * @param count how many
   * @param km their geometric mean distance
   * @param measuredDb their mean loss
   * @param before the errors, measured less predicted, under the scenario's model
   * @param after those under the fits that left them out
   */
  public record Group(int count, double km, double measuredDb, Errors before, Errors after) {}

  /**
   * A summary of errors.
   *
   * @param meanDb their mean
   * @param rmsDb their root mean square
   */
  public record Errors(double meanDb, double rmsDb) {
    static Errors of(DoubleStream errors) {
      double[] errorsDb = errors.toArray();
      return new Errors(
          Arrays.stream(errorsDb).average().orElseThrow(),
          Calibration.rms(Arrays.stream(errorsDb)));
    }
  }

  private final Calibration calibration;
  private final String model;

  /** {@code model} says how the scenario predicts, as in "by Hata's formula". */
  public CalibrationText(Calibration calibration, String model) {
    this.calibration = calibration;
    this.model = model;
  }

  /** Returns the measurements in groups, by a rising key. */
  public Map<Integer, Group> grouped(ToIntFunction<Observation> key) {
    Map<Integer, List<Integer>> places = new TreeMap<>();
    for (int k = 0; k < calibration.observations().size(); k++) {
      int own = key.applyAsInt(calibration.observations().get(k));
      places.computeIfAbsent(own, unused -> new ArrayList<>()).add(k);
    }
    Map<Integer, Group> groups = new TreeMap<>();
    places.forEach((own, members) -> groups.put(own, group(members)));
    return groups;
  }

  private Group group(List<Integer> places) {
    List<Observation> members = places.stream().map(calibration.observations()::get).toList();
    double logKm = members.stream().mapToDouble(Observation::logKm).average().orElseThrow();
    double lossDb = members.stream().mapToDouble(Observation::measuredDb).average().orElseThrow();
    Errors before = Errors.of(members.stream().mapToDouble(m -> m.errorDb(calibration.before())));
    Errors after = Errors.of(places.stream().mapToDouble(calibration::leftOutErrorDb));
    return new Group(places.size(), Math.pow(10, logKm), lossDb, before, after);
  }

  public List<Group> byDistance() {
    return List.copyOf(grouped(each -> (int) Math.floor(each.logKm() / BAND_DECADES)).values());
  }

  public List<String> findings() {
    PathLossCorrection fit = calibration.correction();
    String count = Numbers.count(calibration.observations().size(), "measurement");
    String slope = Numbers.format(" at 1 km and %+.1f dB for each tenfold distance", fit.slopeDb());
    return List.of(
        Numbers.format(
            "The RMS error goes from %.1f dB to %.1f dB on %s.",
            calibration.rmsBeforeDb(), calibration.rmsLeftOutDb(), leftOut()),
        "The scenario predicts " + model + ".",
        Numbers.format(
            "The fit to all %s adds %+.1f dB%s. They scatter around it by %.1f dB, which is taken as the shadowing.",
            count, fit.offsetDb(), calibration.hasSlope() ? slope : "", calibration.shadowingDb()));
  }

  private String leftOut() {
    return (calibration.fold() == Calibration.Fold.SECTORS
            ? Numbers.count(calibration.foldCount(), "sector")
            : Numbers.count(calibration.foldCount(), "square")
                + " of "
                + Numbers.text(1000 * calibration.areaSideKm())
                + " m")
        + ", each left out of the fit in turn";
  }

  /** Returns the options that give the fit to any command. */
  public String options() {
    return settings().asMap().entrySet().stream()
        .map(entry -> "--set " + entry.getKey() + "=" + Settings.text(entry.getValue()))
        .collect(Collectors.joining(" "));
  }

  private Settings settings() {
    return RadioSettings.of(calibration.correction())
        .with(RadioSettings.SHADOWING_DB, calibration.shadowingDb());
  }

  public String text() {
    List<List<String>> rows = new ArrayList<>();
    for (Group band : byDistance()) {
      List<String> row = new ArrayList<>(List.of(Numbers.brief(band.km), "" + band.count));
      DoubleStream.of(
              band.measuredDb,
              band.before.meanDb,
              band.after.meanDb,
              band.before.rmsDb,
              band.after.rmsDb)
          .forEach(db -> row.add(Numbers.format("%.1f", db)));
      rows.add(row);
    }
    return String.join("\n", findings())
        + "\n\nMeasured less predicted loss, in dB:\n"
        + TextTable.render(
            List.of(
                "km",
                "count",
                "measured loss",
                "mean before",
                "mean after",
                "RMS before",
                "RMS after"),
            rows)
        + "\n\n"
        + options();
  }

  public ObjectNode json() {
    ObjectNode json =
        Json.object()
            .put("measurements", calibration.observations().size())
            .put("left_out", calibration.fold().name().toLowerCase(Locale.ROOT))
            .put("folds", calibration.foldCount())
            .put("rms_before_db", calibration.rmsBeforeDb())
            .put("rms_after_db", calibration.rmsLeftOutDb())
            .put("slope_fitted", calibration.hasSlope());
    json.setAll(Json.object(settings().asMap()));
    calibration.warnings().forEach(json.putArray("warnings")::add);
    ArrayNode bands = json.putArray("by_distance");
    byDistance().forEach(band -> bands.add(json(band)));
    return json;
  }

  public static ObjectNode json(Group group) {
    return Json.object()
        .put("km", Numbers.round(group.km, 4))
        .put("count", group.count)
        .put("measured_db", Numbers.round(group.measuredDb, 5))
        .put("mean_before_db", Numbers.round(group.before.meanDb, 4))
        .put("mean_after_db", Numbers.round(group.after.meanDb, 4))
        .put("rms_before_db", Numbers.round(group.before.rmsDb, 4))
        .put("rms_after_db", Numbers.round(group.after.rmsDb, 4));
  }
}
