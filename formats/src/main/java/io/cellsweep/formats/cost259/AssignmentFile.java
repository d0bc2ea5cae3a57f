package io.cellsweep.formats.cost259;

import io.cellsweep.formats.input.InputFile;
import io.cellsweep.matrix.Breach;
import io.cellsweep.matrix.MatrixPlan;
import io.cellsweep.matrix.MatrixPlan.Slot;
import io.cellsweep.matrix.MatrixProblem;
import io.cellsweep.matrix.MatrixVerdict;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A COST 259 assignment. A carrier is {@code (channel, +)}; {@code 0} for the {@code +} fixes it,
 * and {@code -} for either leaves it without a channel.
 *
 * @param scenarioId the scenario that it says it is for
 * @param plan its carriers; a cell that it omits has none
 */
public record AssignmentFile(String scenarioId, MatrixPlan plan) {
  private static final String EXAMPLE = "(5, +) (9, 0);";

  /** Returns whether a path is named as such a file is. */
  public static boolean isNamed(String path) {
    return path.matches("(?is).*\\.ass(\\.gz)?");
  }

  public static AssignmentFile read(InputFile file, MatrixProblem problem) {
    Statement root = Syntax.parse(file, "ASSIGNMENT");
    Map<String, Integer> places = new HashMap<>();
    problem.cells().forEach(cell -> places.put(cell.id(), places.size()));
    Map<Integer, List<Slot>> listed = new HashMap<>();
    for (Statement entry : root.get("CELLS").body()) {
      int place = ProblemFile.place(entry.shaped(1, 1, "7 { " + EXAMPLE + " }"), 0, places);
      if (listed.put(place, entry.body().stream().flatMap(AssignmentFile::slots).toList())
          != null) {
        throw entry.error("cell " + entry.key() + " is listed twice; keep one of the two");
      }
    }
    return new AssignmentFile(
        root.get("GENERAL_INFORMATION")
            .get("SCENARIO_ID")
            .shaped(2, 2, "SCENARIO_ID name;")
            .words()
            .get(1),
        new MatrixPlan(
            IntStream.range(0, places.size())
                .mapToObj(k -> listed.getOrDefault(k, List.of()))
                .toList()));
  }

  private static Stream<Slot> slots(Statement list) {
    List<String> words = list.words();
    return IntStream.range(0, (words.size() + 1) / 2)
        .mapToObj(
            k -> {
              String mark = 2 * k + 1 < words.size() ? words.get(2 * k + 1) : "";
              if (!List.of("+", "0", "-").contains(mark)) {
                throw list.error(
                    "channel %s has the mark '%s'; it must be +, 0 or -, as in %s"
                        .formatted(words.get(2 * k), mark, EXAMPLE));
              }
              boolean open = mark.equals("-") || words.get(2 * k).equals("-");
              return new Slot(
                  open ? OptionalInt.empty() : OptionalInt.of(list.whole(2 * k, "a channel")),
                  mark.equals("0"));
            });
  }

  /** Returns the checker's violations, and one more if the file is for another scenario. */
  public List<Breach> faults(MatrixProblem problem, MatrixVerdict verdict) {
    return Stream.concat(
            Stream.of(
                    new Breach(
                        "SCENARIO_ID",
                        "the plan is for the scenario "
                            + scenarioId
                            + ", and this is "
                            + problem.id()))
                .filter(other -> !scenarioId.equals(problem.id())),
            verdict.violations().stream())
        .toList();
  }

  /** Returns the text of a solver's plan. */
  public static String write(MatrixProblem problem, MatrixPlan plan, MatrixVerdict verdict) {
    StringBuilder text =
        new StringBuilder(
            "FORMAT {\n  TYPE ASSIGNMENT;\n  VERSION 1.0;\n}\n\nGENERAL_INFORMATION {\n");
    text.append("  SCENARIO_ID ")
        .append(Syntax.written(problem.id()))
        .append(";\n")
        .append(
            String.format(
                Locale.ROOT,
                "  NAME |cellsweep, total interference %.6f|;\n}\n\nCELLS {\n",
                verdict.total()));
    for (int k = 0; k < problem.cells().size(); k++) {
      text.append("  ").append(Syntax.written(problem.cells().get(k).id())).append(" {");
      plan.carriers()
          .get(k)
          .forEach(
              slot ->
                  text.append(" (")
                      .append(slot.channel().orElseThrow())
                      .append(slot.fixed() ? ", 0)" : ", +)"));
      text.append("; }\n");
    }
    return text.append("}\n").toString();
  }
}
