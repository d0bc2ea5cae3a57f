package io.cellsweep.job.cli.plan;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.cellsweep.formats.input.Numbers;
import io.cellsweep.matrix.CellSetup;
import io.cellsweep.model.Plan;
import io.cellsweep.model.Violation;
import io.cellsweep.network.plan.Change;
import io.cellsweep.network.scenario.PlacedScenario;
import io.cellsweep.solver.Capacity;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The checker's findings, for people. */
final class VerdictText {
  private static final int MOST_CHANGES = 20;

  private VerdictText() {}

  /** Returns a line for each figure, with its interval if it has one. */
  static String figures(ObjectNode figures) {
    return figures.properties().stream()
        .filter(entry -> !entry.getValue().isNull() && !entry.getKey().matches(".*_(low|high)"))
        .map(entry -> line(entry.getKey(), figure(figures, entry.getKey())))
        .collect(Collectors.joining("\n"));
  }

  private static String figure(ObjectNode figures, String name) {
    JsonNode value = figures.path(name);
    double low = figures.path(name + "_low").asDouble();
    double high = figures.path(name + "_high").asDouble();
    return !value.isDouble()
        ? value.asText()
        : high > low ? withInterval(value.asDouble(), low, high) : Numbers.brief(value.asDouble());
  }

  /** Says whether a plan is valid, and lists why not. */
  static String validity(List<String> faults) {
    return faults.isEmpty()
        ? "The plan is valid."
        : "The plan is invalid: "
            + Numbers.count(faults.size(), "violation")
            + ".\n  "
            + String.join("\n  ", faults);
  }

  /** Says which of GSM's rules a plan gives nothing to check against. */
  static Optional<String> unaudited(List<CellSetup> setups) {
    if (setups.stream().noneMatch(setup -> setup.bcch().isPresent())) {
      return Optional.of(
          "note: the plan names no BCCH, so the rules on BCCHs and BSICs are not checked.");
    }
    return setups.stream().noneMatch(setup -> setup.bsic().isPresent())
        ? Optional.of("note: the plan names no BSIC, so none is checked.")
        : Optional.empty();
  }

  static String withInterval(double value, double low, double high) {
    return Numbers.brief(value)
        + " (95 %: "
        + Numbers.brief(low)
        + " to "
        + Numbers.brief(high)
        + ")";
  }

  /** Returns the count of changes against the plan on air, and the first of them. */
  static String changes(PlacedScenario placed, Plan plan) {
    List<Change> changes = Change.of(placed.scenario(), plan);
    return Stream.of(
            Stream.of(line("retunes", Integer.toString(changes.size()))),
            changes.stream().limit(MOST_CHANGES).map(change -> "  " + change.describe(placed)),
            Stream.of("  and more, which --tables lists")
                .filter(more -> changes.size() > MOST_CHANGES))
        .flatMap(lines -> lines)
        .collect(Collectors.joining("\n"));
  }

  static String capacity(Capacity capacity) {
    return String.join(
        "\n",
        line("capacity_erlangs", Numbers.brief(capacity.erlangs())),
        line("capacity_erlangs_per_mhz", Numbers.brief(capacity.erlangsPerMhz())),
        line("capacity_load_scale", Numbers.brief(capacity.loadScale())),
        line("capacity_status", capacity.solution().verdict().status()));
  }

  static String line(String name, String value) {
    return String.format(Locale.ROOT, "%-26s %s", name, value);
  }

  /** Returns a line for each of the first violations, and one that counts the rest. */
  static List<String> list(List<Violation> violations, int most) {
    Stream<String> rest =
        violations.size() > most
            ? Stream.of("and " + (violations.size() - most) + " more, which check lists")
            : Stream.empty();
    return Stream.concat(violations.stream().limit(most).map(Violation::message), rest).toList();
  }
}
