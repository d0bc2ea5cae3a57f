package io.cellsweep.impl.matrix;

import io.cellsweep.impl.util.Indices;
import io.cellsweep.matrix.MatrixPlan;
import io.cellsweep.matrix.MatrixProblem;
import io.cellsweep.matrix.Relation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Chooses which of a cell's carriers is its BCCH, as far as the rules leave a choice: the one on
 * air, or else the one that is interfered least. No channel changes.
 */
public final class BcchChoice {
  private final MatrixProblem problem;
  private final List<List<MatrixPlan.Slot>> carriers;

  /** By cell: the relations in which it takes either part. */
  private final List<List<Relation>> relations;

  private BcchChoice(MatrixProblem problem, MatrixPlan plan) {
    this.problem = problem;
    carriers = plan.carriers().stream().<List<MatrixPlan.Slot>>map(ArrayList::new).toList();
    relations = Stream.<List<Relation>>generate(ArrayList::new).limit(carriers.size()).toList();
    for (Relation relation : problem.relations()) {
      relations.get(relation.from()).add(relation);
      relations.get(relation.to()).add(relation);
    }
  }

  /** Every slot of the plan must have a channel. */
  public static MatrixPlan choose(MatrixProblem problem, MatrixPlan plan) {
    if (problem.layers().bcchWeight() != 1) {
      return plan; // The search has weighed the choice already.
    }
    BcchChoice choice = new BcchChoice(problem, plan);
    IntStream.range(0, plan.carriers().size()).forEach(choice::choose);
    return new MatrixPlan(choice.carriers);
  }

  private void choose(int cell) {
    OptionalInt onAir = problem.cells().get(cell).onAir().bcch();
    Comparator<Integer> onAirFirst =
        Comparator.comparing(k -> !carriers.get(cell).get(k).channel().equals(onAir));
    Comparator<Integer> order =
        onAirFirst.thenComparingDouble(k -> suffered(cell, channel(cell, k)));
    for (int k : Indices.sorted(Indices.upTo(carriers.get(cell).size()), order)) {
      Collections.swap(carriers.get(cell), 0, k);
      if (k == 0 || keepsRules(cell)) {
        return;
      }
      Collections.swap(carriers.get(cell), 0, k);
    }
  }

  private int channel(int cell, int carrier) {
    return carriers.get(cell).get(carrier).channel().orElseThrow();
  }

  private double suffered(int cell, int channel) {
    double sum = 0;
    for (Relation relation : relations.get(cell)) {
      for (int k = 0; relation.from() == cell && k < carriers.get(relation.to()).size(); k++) {
        int distance = Math.abs(channel(relation.to(), k) - channel);
        sum += distance == 0 ? relation.coChannel() : distance == 1 ? relation.adjacent() : 0;
      }
    }
    return sum;
  }

  private boolean keepsRules(int cell) {
    for (int k = 0; k < carriers.get(cell).size(); k++) {
      if (!problem.layers().allow(channel(cell, k), k == 0)) {
        return false;
      }
    }
    return relations.get(cell).stream().filter(Relation::handover).allMatch(this::isKept);
  }

  private boolean isKept(Relation relation) {
    for (int a = 0; a < carriers.get(relation.from()).size(); a++) {
      for (int b = 0; b < carriers.get(relation.to()).size(); b++) {
        int distance = Math.abs(channel(relation.from(), a) - channel(relation.to(), b));
        if (distance < problem.separations().of(relation, a == 0, b == 0)) {
          return false;
        }
      }
    }
    return true;
  }
}
