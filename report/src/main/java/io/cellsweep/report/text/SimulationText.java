package io.cellsweep.report.text;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.cellsweep.formats.input.Numbers;
import io.cellsweep.formats.output.Json;
import io.cellsweep.model.Scenario;
import io.cellsweep.model.Verdict;
import io.cellsweep.simulation.Estimate;
import io.cellsweep.simulation.SimulationOptions;
import io.cellsweep.simulation.SimulationResult;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A simulation beside the formula, for people and for programs.
 *
 * @param scenario the network
 * @param verdict the formula's figures
 * @param result the simulation's
 */
public record SimulationText(Scenario scenario, Verdict verdict, SimulationResult result) {
  /** Returns the blocked traffic in words. */
  public String blockedErlangs() {
    return words(result.blockedErlangs());
  }

  /** Returns a warning if the two differ by more than a factor of two, and not by chance. */
  public Optional<String> disagreement() {
    Estimate simulated = result.blockedErlangs();
    double formula = verdict.blockedErlangs();
    boolean flatters = simulated.value() > 2 * formula && simulated.low() > formula;
    boolean overstates =
        formula > 2 * (simulated.isUpperLimit() ? simulated.high() : simulated.value())
            && formula > simulated.high();
    if (result.calls() == 0 || !(flatters || overstates)) {
      return Optional.empty();
    }
    return Optional.of(
        ("formula and simulation disagree by more than a factor of two: blocked_erlangs"
                + " is %s by the formula and %s in simulation. Trust the simulation.")
            .formatted(Numbers.brief(formula), blockedErlangs()));
  }

  public boolean isWithin(double precision) {
    Estimate rate = result.failureRate();
    return rate.high() - rate.low() <= 2 * precision * rate.value();
  }

  public String text(int top) {
    List<String> lines = new ArrayList<>();
    lines.add(VerdictText.line("calls", Numbers.format("%,d", result.calls())));
    lines.add(
        VerdictText.line(
            "blocked_calls",
            result.blockedCalls() == 0 ? "none" : Numbers.format("%,d", result.blockedCalls())));
    lines.add(VerdictText.line("blocked_erlangs", blockedErlangs()));
    lines.add(VerdictText.line("  by the formula", Numbers.brief(verdict.blockedErlangs())));
    lines.add(VerdictText.line("blocking_rate", words(result.blockingRate())));
    lines.add(VerdictText.line("  by the formula", Numbers.brief(verdict.blockingRate())));
    for (FieldFigure figure : fieldFigures()) {
      lines.add(VerdictText.line(figure.name(), words(figure.simulated())));
      lines.add(VerdictText.line("  by the formula", Numbers.brief(figure.formula())));
    }
    if (verdict.uncoveredErlangs() > 0) {
      lines.add(VerdictText.line("uncovered_erlangs", Numbers.brief(verdict.uncoveredErlangs())));
    }
    if (top > 0) {
      lines.add(table("sector", sectors(), top));
      lines.add(table("terminal", terminals(), top));
    }
    return String.join("\n", lines);
  }

  public ObjectNode json(SimulationOptions options) {
    ObjectNode root =
        Json.object()
            .put("calls", result.calls())
            .put("blocked_calls", result.blockedCalls())
            .put("seed", options.seed())
            .put("holding_time", options.holdingTime().label())
            .put("upper_limit_only", result.blockedErlangs().isUpperLimit());
    put(root, "blocked_erlangs", result.blockedErlangs());
    put(root, "blocking_rate", result.blockingRate());
    root.put("formula_blocked_erlangs", verdict.blockedErlangs())
        .put("offered_erlangs", verdict.offeredErlangs())
        .put("uncovered_erlangs", verdict.uncoveredErlangs());
    for (FieldFigure figure : fieldFigures()) {
      put(root, figure.name(), figure.simulated());
      root.put("formula_" + figure.name(), figure.formula());
    }
    putAll(root.putArray("sectors"), sectors());
    putAll(root.putArray("terminals"), terminals());
    return root;
  }

  private record FieldFigure(String name, Estimate simulated, double formula) {}

  private List<FieldFigure> fieldFigures() {
    return !scenario.isField()
        ? List.of()
        : List.of(
            new FieldFigure(
                "interfered_erlangs", result.interferedErlangs(), verdict.interferedErlangs()),
            new FieldFigure("failed_erlangs", result.failedErlangs(), verdict.failedErlangs()),
            new FieldFigure("failure_rate", result.failureRate(), verdict.failureRate()));
  }

  /** A sector or a terminal. */
  private record Part(String id, long calls, Estimate blocking, double formula) {}

  private List<Part> sectors() {
    return IntStream.range(0, scenario.sectors().size())
        .mapToObj(
            j ->
                new Part(
                    scenario.sectors().get(j).id(),
                    result.sectorCalls(j),
                    result.sectorBlocking(j),
                    verdict.sectorBlocking(j)))
        .toList();
  }

  private List<Part> terminals() {
    return IntStream.range(0, scenario.terminals().size())
        .mapToObj(
            t ->
                new Part(
                    scenario.terminals().get(t).id(),
                    result.terminalCalls(t),
                    result.terminalBlocking(t),
                    verdict.terminalBlocking(t)))
        .toList();
  }

  private static String table(String kind, List<Part> parts, int top) {
    List<Part> worst = new ArrayList<>(parts);
    worst.removeIf(part -> part.calls() == 0);
    worst.sort(Comparator.comparingDouble(part -> -part.blocking().value()));
    List<List<String>> rows = new ArrayList<>();
    for (Part part : worst.subList(0, Math.min(top, worst.size()))) {
      String formula = Numbers.brief(part.formula());
      rows.add(List.of(part.id(), "" + part.calls(), words(part.blocking()), formula));
    }
    int rest = parts.size() - rows.size();
    return "\n"
        + TextTable.render(List.of(kind, "calls", "blocking", "formula"), rows)
        + (rest > 0
            ? "\nand " + rest + " more that block less or had no calls; --json has them all"
            : "");
  }

  private static String words(Estimate estimate) {
    if (estimate.high() == 0) {
      return "none, as no covered terminal has traffic";
    }
    return estimate.isUpperLimit()
        ? "below " + Numbers.brief(estimate.high()) + " (95 % upper limit)"
        : VerdictText.withInterval(estimate.value(), estimate.low(), estimate.high());
  }

  private static void putAll(ArrayNode list, List<Part> parts) {
    for (Part part : parts) {
      ObjectNode json = list.addObject().put("id", part.id()).put("calls", part.calls());
      put(json, "blocking", part.blocking());
      json.put("formula_blocking", part.formula());
    }
  }

  /** Adds an estimate, and the ends of its interval. */
  public static void put(ObjectNode json, String name, Estimate estimate) {
    json.put(name, estimate.value())
        .put(name + "_low", estimate.low())
        .put(name + "_high", estimate.high());
  }
}
