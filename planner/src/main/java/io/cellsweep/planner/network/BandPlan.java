package io.cellsweep.planner.network;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.cellsweep.error.NoValidPlanException;
import io.cellsweep.planner.problem.SolvedPlan;
import io.cellsweep.planner.problem.WorkShares;
import io.cellsweep.solver.SolveOptions;
import java.util.function.Consumer;

/**
 * The plan of one band.
 *
 * @param band the band, with the decisions under which the plan was made
 */
public record BandPlan(Band band, SolvedPlan solved) {

  /** Plans a band. A handover separation that was only guessed is lowered until a plan is found. */
  static BandPlan solve(Band first, WorkShares.Part part, Consumer<String> notes) {
    Band band = first;
    while (true) {
      SolveOptions options = part.options();
      try {
        return new BandPlan(band, band.problem().solve(options));
      } catch (NoValidPlanException e) {
        if (band.relaxed().isEmpty() || options.stopSignal().getAsBoolean()) {
          throw band.name().isEmpty()
              ? e
              : new NoValidPlanException("at " + band.name() + " MHz, " + e.getMessage());
        }
        band = relax(band, notes);
      }
    }
  }

  /** Lowers a band's guessed handover separation, and says so. */
  static Band relax(Band band, Consumer<String> notes) {
    Band relaxed = band.relaxed().orElseThrow();
    notes.accept(
        "warning: no plan was found with handover_separation "
            + band.guessedHandover().orElseThrow()
            + " between the predicted neighbours"
            + (band.name().isEmpty() ? "" : " at " + band.name() + " MHz")
            + "; trying "
            + relaxed.guessedHandover().orElseThrow()
            + ".");
    return relaxed;
  }

  /** Returns the smallest plan file, with the planner's decisions as its {@code set}. */
  ObjectNode compact() {
    ObjectNode compact = solved.compact();
    band.decided()
        .asMap()
        .forEach((name, value) -> compact.withArray("set").add(name + "=" + value));
    return compact;
  }
}
