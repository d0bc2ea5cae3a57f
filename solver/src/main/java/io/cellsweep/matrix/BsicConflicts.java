package io.cellsweep.matrix;

import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/** Which cells may not share both BCCH and BSIC, since a phone knows a cell by those two alone. */
public final class BsicConflicts {
  /** A phone hears two cells at once where one would disturb this share of the other's calls. */
  private static final double HEARD_TOGETHER = 0.01;

  private final MatrixProblem problem;
  private final List<Set<Integer>> neighbours;
  private final List<Set<Integer>> heard;

  public BsicConflicts(MatrixProblem problem) {
    this.problem = problem;
    int cells = problem.cells().size();
    neighbours = Stream.<Set<Integer>>generate(TreeSet::new).limit(cells).toList();
    heard = Stream.<Set<Integer>>generate(TreeSet::new).limit(cells).toList();
    // Where entries are erlangs and the traffic is not known, the largest entry stands for all
    // calls.
    double[] whole =
        problem.cells().stream()
            .mapToDouble(
                cell -> problem.measure().circuits().isPresent() ? cell.demand().erlangs() : 1)
            .toArray();
    for (Relation relation : problem.relations()) {
      if (problem.measure().circuits().isPresent()) {
        whole[relation.from()] = Math.max(whole[relation.from()], relation.coChannel());
      }
    }
    for (Relation relation : problem.relations()) {
      if (relation.handover()) {
        link(neighbours, relation);
      }
      if (relation.coChannel() > 0
          && relation.coChannel() >= HEARD_TOGETHER * whole[relation.from()]) {
        link(heard, relation);
      }
    }
    problem.sites().forEach(site -> site.forEach(cell -> heard.get(cell).addAll(site)));
  }

  private static void link(List<Set<Integer>> sets, Relation relation) {
    sets.get(relation.from()).add(relation.to());
    sets.get(relation.to()).add(relation.from());
  }

  /**
   * Returns the later cells that pass a test and could be confused with this one, each with the
   * reason.
   */
  public SortedMap<Integer, String> after(int cell, IntPredicate test) {
    SortedMap<Integer, String> found = new TreeMap<>();
    BiConsumer<Set<Integer>, String> add =
        (others, why) -> {
          for (int other : others) {
            if (other > cell && test.test(other)) {
              found.putIfAbsent(other, why);
            }
          }
        };
    add.accept(neighbours.get(cell), "they are neighbours");
    for (int common : neighbours.get(cell)) {
      add.accept(
          neighbours.get(common), "both are neighbours of " + problem.cells().get(common).id());
    }
    add.accept(heard.get(cell), "a phone can hear both");
    return found;
  }
}
