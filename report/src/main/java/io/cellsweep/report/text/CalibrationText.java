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
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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
    static Errors of(double[] errorsDb) {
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
    List<Observation> all = calibration.observations();
    return IntStream.range(0, all.size())
        .boxed()
        .collect(
            Collectors.groupingBy(
                k -> key.applyAsInt(all.get(k)),
                TreeMap::new,
                Collectors.collectingAndThen(
                    Collectors.toList(),
                    places ->
                        new Group(
                            places.size(),
                            Math.pow(
                                10,
                                places.stream()
                                    .mapToDouble(k -> all.get(k).logKm())
                                    .average()
                                    .orElseThrow()),
                            places.stream()
                                .mapToDouble(k -> all.get(k).measuredDb())
                                .average()
                                .orElseThrow(),
                            Errors.of(
                                places.stream()
                                    .mapToDouble(k -> all.get(k).errorDb(calibration.before()))
                                    .toArray()),
                            Errors.of(
                                places.stream()
                                    .mapToDouble(calibration::leftOutErrorDb)
                                    .toArray())))));
  }

  public List<Group> byDistance() {
    return List.copyOf(grouped(each -> (int) Math.floor(each.logKm() / BAND_DECADES)).values());
  }

  public List<String> findings() {
    PathLossCorrection fit = calibration.correction();
    return List.of(
        String.format(
            Locale.ROOT,
            "The RMS error goes from %.1f dB to %.1f dB on %s.",
            calibration.rmsBeforeDb(),
            calibration.rmsLeftOutDb(),
            leftOut()),
        "The scenario predicts " + model + ".",
        String.format(
                Locale.ROOT,
                "The fit to all %s adds %+.1f dB",
                Numbers.count(calibration.observations().size(), "measurement"),
                fit.offsetDb())
            + (calibration.hasSlope()
                ? String.format(
                    Locale.ROOT, " at 1 km and %+.1f dB for each tenfold distance", fit.slopeDb())
                : "")
            + String.format(
                Locale.ROOT,
                ". They scatter around it by %.1f dB, which is taken as the shadowing.",
                calibration.shadowingDb()));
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
    List<List<String>> rows =
        byDistance().stream()
            .map(
                band ->
                    Stream.concat(
                            Stream.of(Numbers.brief(band.km), Integer.toString(band.count)),
                            DoubleStream.of(
                                    band.measuredDb,
                                    band.before.meanDb,
                                    band.after.meanDb,
                                    band.before.rmsDb,
                                    band.after.rmsDb)
                                .mapToObj(db -> String.format(Locale.ROOT, "%.1f", db)))
                        .toList())
            .toList();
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
