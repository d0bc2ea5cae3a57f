package io.cellsweep.planner.network;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.cellsweep.formats.output.Json;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Adds up the figures of a network's bands. No call overflows from one band to another, so traffic
 * adds up, and a rate is the mean of the bands' rates, weighted by their covered traffic. Adding
 * the ends of intervals is safe however the bands' errors are correlated.
 */
final class BandTotals {
  private static final Pattern SUM =
      Pattern.compile(
          "(?!capacity).*(_erlangs(_low|_high|_two_tries)?|_interference)|assignments|channel_count|spectrum_khz|callers");
  private static final Pattern RATE = Pattern.compile(".*_rate(_low|_high)?");

  private BandTotals() {}

  /** Leaves out a figure that does not add up, such as a capacity, or that some band lacks. */
  static ObjectNode of(List<ObjectNode> bands) {
    boolean overLimit =
        bands.stream().anyMatch(band -> band.path("status").asText().equals("over-limit"));
    ObjectNode total = Json.object().put("status", overLimit ? "over-limit" : "feasible");
    for (Map.Entry<String, JsonNode> figure : bands.get(0).properties()) {
      String name = figure.getKey();
      if (!bands.stream().allMatch(band -> band.path(name).isNumber())) {
        continue;
      }
      double[] values = bands.stream().mapToDouble(band -> band.path(name).asDouble()).toArray();
      if (SUM.matcher(name).matches() && figure.getValue().isIntegralNumber()) {
        total.put(name, (long) Arrays.stream(values).sum());
      } else if (SUM.matcher(name).matches()) {
        total.put(name, Arrays.stream(values).sum());
      } else if (RATE.matcher(name).matches()) {
        total.put(name, weightedMean(values, bands));
      } else if (name.equals("worst_sector_blocking")) {
        total.put(name, Arrays.stream(values).max().orElseThrow());
      } else if (name.equals("worst_cir_db")) {
        total.put(name, Arrays.stream(values).min().orElseThrow());
      }
    }
    return total;
  }

  private static double weightedMean(double[] rates, List<ObjectNode> bands) {
    double erlangs = 0;
    double covered = 0;
    for (int k = 0; k < rates.length; k++) {
      double own =
          bands.get(k).path("offered_erlangs").asDouble()
              - bands.get(k).path("uncovered_erlangs").asDouble();
      erlangs += rates[k] * own;
      covered += own;
    }
    return covered > 0 ? erlangs / covered : 0;
  }
}
