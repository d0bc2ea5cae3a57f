package io.cellsweep.matrix;

import io.cellsweep.impl.util.Require;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Judges a plan from the problem alone, pair of carriers by pair. It shares no state with the
 * search.
 */
public final class MatrixChecker {
  private final MatrixProblem problem;
  private final MatrixPlan plan;
  private final List<CellSetup> setups;
  private final MatrixVerdict verdict;
  private final List<Breach> found;
  private final LayerAudit layers;
  private final boolean namesBcchs;

  /** Is told of two carriers that have channels, by their places in their cells. */
  private interface PairVisitor {
    void visit(int first, int second, int firstChannel, int secondChannel);
  }

  private MatrixChecker(MatrixProblem problem, MatrixPlan plan) {
    this.problem = problem;
    this.plan = plan;
    setups = plan.setups();
    verdict = new MatrixVerdict(problem);
    found = verdict.found;
    layers = new LayerAudit(problem, setups, found);
    namesBcchs = layers.namesBcchs();
  }

  public static MatrixVerdict check(MatrixProblem problem, MatrixPlan plan) {
    MatrixChecker checker = new MatrixChecker(problem, plan);
    IntStream.range(0, problem.cells().size()).forEach(checker::auditCell);
    problem.sites().forEach(checker::auditSite);
    checker.auditGsm();
    checker.auditRetunes();
    return checker.verdict;
  }

  /** Returns only the breaches of the rules on neighbours, BCCHs and BSICs. */
  public static List<Breach> checkGsm(MatrixProblem problem, MatrixPlan plan) {
    MatrixChecker checker = new MatrixChecker(problem, plan);
    checker.auditGsm();
    return checker.found;
  }

  private void auditGsm() {
    IntStream.range(0, problem.relations().size()).forEach(this::auditRelation);
    layers.audit();
  }

  private void auditRetunes() {
    int most = problem.mostRetunes().orElse(Integer.MAX_VALUE);
    if (verdict.retunes > most) {
      found.add(
          new Breach(
              "max_retunes",
              verdict.retunes + " carriers differ from the plan on air; max_retunes is " + most));
    }
  }

  private void auditCell(int place) {
    GsmCell cell = problem.cells().get(place);
    List<Integer> held = setups.get(place).channels();
    String who = "cell " + cell.id() + ": ";
    verdict.carriers += held.size();
    verdict.retunes += setups.get(place).retunesFrom(cell.onAir());
    problem
        .measure()
        .circuits()
        .ifPresent(
            circuits ->
                verdict.blockedErlangs[place] =
                    circuits.blockedErlangs(held.size(), cell.demand().erlangs()));
    if (held.size() < cell.demand().least() || held.size() > cell.demand().most()) {
      found.add(
          new Breach(
              "demand",
              "%sthe number of its carriers is %s; its demand is %s"
                  .formatted(who, held.size(), cell.demand())));
    }
    held.stream()
        .filter(
            channel ->
                Collections.binarySearch(problem.channels(), channel) < 0
                    || cell.blockedChannels().contains(channel))
        .forEach(
            channel ->
                found.add(
                    new Breach(
                        "blocked channels",
                        who + "channel " + channel + " is blocked or outside the spectrum")));
    cell.pinnedChannels().stream()
        .filter(channel -> !held.contains(channel))
        .forEach(
            channel ->
                found.add(
                    new Breach(
                        "pinned channels", who + "pinned channel " + channel + " is missing")));
    forPairs(
        place,
        place,
        (first, second, a, b) ->
            requireApart(
                "co-cell separation",
                place,
                place,
                a,
                b,
                first < second ? problem.separations().coCell() : 0));
  }

  private void auditSite(List<Integer> cells) {
    for (int k = 0; k < cells.size(); k++) {
      int cell = cells.get(k);
      for (int earlier : cells.subList(0, k)) {
        forPairs(
            earlier,
            cell,
            (first, second, a, b) ->
                requireApart(
                    "co-site separation", earlier, cell, a, b, problem.separations().coSite()));
      }
    }
  }

  private void auditRelation(int place) {
    Relation relation = problem.relations().get(place);
    String rule =
        relation.separation().isPresent() ? "relation's separation" : "handover separation";
    forPairs(
        relation.from(),
        relation.to(),
        (first, second, a, b) -> {
          requireApart(
              rule,
              relation.from(),
              relation.to(),
              a,
              b,
              namesBcchs
                  ? problem.separations().of(relation, first == 0, second == 0)
                  : problem.separations().leastOf(relation));
          int distance = Math.abs(a - b);
          if (distance < verdict.byDistance.length) {
            double value = distance == 0 ? relation.coChannel() : relation.adjacent();
            double cost =
                problem.measure().ofPair(value, setups.get(relation.from()).channels().size());
            verdict.byDistance[distance] += cost;
            verdict.byRelation[place] += cost;
            verdict.suffered[relation.from()] += cost;
            verdict.caused[relation.to()] += cost;
            verdict.withBcch += first == 0 || second == 0 ? cost : 0;
            if (value > problem.measure().mostTolerable()) {
              found.add(
                  new Breach(
                      "tolerable interference",
                      pair(relation.from(), relation.to(), a, b)
                          + " interfere by "
                          + Require.text(value)
                          + "; at most "
                          + Require.text(problem.measure().mostTolerable())
                          + " is tolerable"));
            }
          }
        });
  }

  private void requireApart(String rule, int from, int to, int a, int b, int separation) {
    if (Math.abs(a - b) < separation) {
      found.add(
          new Breach(
              rule, pair(from, to, a, b) + " are closer than the " + rule + " of " + separation));
    }
  }

  private String pair(int from, int to, int a, int b) {
    String first = problem.cells().get(from).id();
    return (from == to
            ? "cell " + first
            : "cells " + first + " and " + problem.cells().get(to).id())
        + ": channels "
        + a
        + " and "
        + b;
  }

  private void forPairs(int from, int to, PairVisitor visitor) {
    List<MatrixPlan.Slot> own = plan.carriers().get(from);
    List<MatrixPlan.Slot> other = plan.carriers().get(to);
    for (int first = 0; first < own.size(); first++) {
      for (int second = 0; second < other.size(); second++) {
        if (own.get(first).channel().isPresent() && other.get(second).channel().isPresent()) {
          visitor.visit(
              first,
              second,
              own.get(first).channel().getAsInt(),
              other.get(second).channel().getAsInt());
        }
      }
    }
  }
}
