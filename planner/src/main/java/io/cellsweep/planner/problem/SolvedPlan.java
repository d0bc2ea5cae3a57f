package io.cellsweep.planner.problem;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.cellsweep.network.scenario.Recipe;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** A plan that a search has just made, with what the search found besides. */
public interface SolvedPlan {

  JudgedPlan judged();

  Recipe recipe();

  /** Returns whether the time limit or the stop signal ended the work early. */
  boolean stoppedEarly();

  /**
   * Returns what its search minimises, for choosing among plans. It never rests on the judge's
   * callers.
   */
  double cost();

  /** Returns all its figures, under the names of a sweep's columns. */
  ObjectNode results();

  /** Returns its figures, and those of any search for a target, a line for each. */
  String text();

  /**
   * Returns {@link #text} with second opinions on the figures, and the changes to the plan on air.
   */
  String review(Consumer<String> notes);

  /** Returns a line for each way in which the plan falls short. */
  List<String> warnings();

  /** Returns the smallest plan file, which is what a sweep's row holds. */
  ObjectNode compact();

  /**
   * Writes the whole plan file.
   *
   * @param assignments the {@code --set} options that changed its scenario
   */
  void write(Path file, List<String> assignments);
}
