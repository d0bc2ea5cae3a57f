package io.cellsweep.matrix;

import io.cellsweep.impl.util.Require;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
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

  /** By cell: how often its TCHs send. */
  private final double[] activity;

  /** Two carriers: their cells, their places in those cells (0 is the BCCH), and their channels. */
  private record Pair(int from, int to, int first, int second, int a, int b) {
    int distance() {
      return Math.abs(a - b);
    }
  }

  private MatrixChecker(MatrixProblem problem, MatrixPlan plan) {
    this.problem = problem;
    setups = plan.setups();
    this.plan = problem.measure().isLive() ? plan.withBcchs() : plan;
    activity = new double[setups.size()];
    Arrays.setAll(
        activity,
        k -> problem.measure().activity(problem.cells().get(k), setups.get(k).channels().size()));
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
    if (problem.measure().circuits().isPresent()) {
      Circuits circuits = problem.measure().circuits().get();
      verdict.blockedErlangs[place] = circuits.blockedErlangs(held.size(), cell.demand().erlangs());
    }
    if (held.size() < cell.demand().least() || held.size() > cell.demand().most()) {
      found.add(
          new Breach(
              "demand",
              "%sthe number of its carriers is %s; its demand is %s"
                  .formatted(who, held.size(), cell.demand())));
    }
    for (int channel : held) {
      boolean inSpectrum = Collections.binarySearch(problem.channels(), channel) >= 0;
      if (!inSpectrum || cell.blockedChannels().contains(channel)) {
        String what = "channel " + channel + " is blocked or outside the spectrum";
        found.add(new Breach("blocked channels", who + what));
      }
    }
    for (int channel : cell.pinnedChannels()) {
      if (!held.contains(channel)) {
        found.add(new Breach("pinned channels", who + "pinned channel " + channel + " is missing"));
      }
    }
    for (Pair pair : pairs(place, place)) {
      if (pair.first < pair.second) {
        requireApart("co-cell separation", pair, problem.separations().coCell());
      }
    }
  }

  private void auditSite(List<Integer> cells) {
    for (int k = 0; k < cells.size(); k++) {
      int cell = cells.get(k);
      for (int earlier : cells.subList(0, k)) {
        for (Pair pair : pairs(earlier, cell)) {
          requireApart("co-site separation", pair, problem.separations().coSite());
        }
      }
    }
  }

  private void auditRelation(int place) {
    Relation relation = problem.relations().get(place);
    String rule =
        relation.separation().isPresent() ? "relation's separation" : "handover separation";
    Separations separations = problem.separations();
    Measure measure = problem.measure();
    for (Pair pair : pairs(relation.from(), relation.to())) {
      int needed =
          namesBcchs
              ? separations.of(relation, pair.first == 0, pair.second == 0)
              : separations.leastOf(relation);
      requireApart(rule, pair, needed);
      if (pair.distance() < verdict.byDistance.length) {
        double value = pair.distance() == 0 ? relation.coChannel() : relation.adjacent();
        double sending = pair.second == 0 ? 1 : activity[relation.to()];
        double cost =
            sending
                * measure.ofPair(
                    value, setups.get(relation.from()).channels().size(), pair.first == 0);
        verdict.onTchs[relation.from()] += pair.first == 0 ? 0 : cost;
        verdict.onTchs[relation.to()] += pair.second == 0 ? 0 : cost;
        verdict.byDistance[pair.distance()] += cost;
        verdict.byRelation[place] += cost;
        verdict.suffered[relation.from()] += cost;
        verdict.caused[relation.to()] += cost;
        verdict.withBcch += pair.first == 0 || pair.second == 0 ? cost : 0;
        if (value > measure.mostTolerable()) {
          String message =
              "%s interfere by %s; at most %s is tolerable"
                  .formatted(
                      name(pair), Require.text(value), Require.text(measure.mostTolerable()));
          found.add(new Breach("tolerable interference", message));
        }
      }
    }
  }

  private void requireApart(String rule, Pair pair, int separation) {
    if (pair.distance() < separation) {
      found.add(
          new Breach(rule, name(pair) + " are closer than the " + rule + " of " + separation));
    }
  }

  private String name(Pair pair) {
    String first = problem.cells().get(pair.from).id();
    String second = problem.cells().get(pair.to).id();
    String cells = pair.from == pair.to ? "cell " + first : "cells " + first + " and " + second;
    return cells + ": channels " + pair.a + " and " + pair.b;
  }

  /** Returns the pairs of two cells' carriers that have channels. */
  private List<Pair> pairs(int from, int to) {
    List<Pair> pairs = new ArrayList<>();
    for (int first = 0; first < plan.carriers().get(from).size(); first++) {
      for (int second = 0; second < plan.carriers().get(to).size(); second++) {
        OptionalInt a = plan.slot(from, first).channel();
        OptionalInt b = plan.slot(to, second).channel();
        if (a.isPresent() && b.isPresent()) {
          pairs.add(new Pair(from, to, first, second, a.getAsInt(), b.getAsInt()));
        }
      }
    }
    return pairs;
  }
}
