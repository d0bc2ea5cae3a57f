package io.cellsweep.report.text;

import io.cellsweep.model.Plan;
import io.cellsweep.model.SampledErlangs;
import io.cellsweep.model.Scenario;
import io.cellsweep.model.Verdict;
import io.cellsweep.selection.Condition;
import java.util.ArrayList;
import java.util.List;

/**
 * Whether a plan's gain over the plan on air survives the sampling of callers, and assumptions that
 * the plan was not made for.
 *
 * @param sentence the answer
 * @param rows for each assumption, the failed traffic before and after
 */
record GainUnderDoubt(String sentence, List<List<String>> rows) {
  private static final List<Condition> LIKELY =
      List.of(
          Condition.TWO_TRIES, Condition.NO_DTX, Condition.MORE_TRAFFIC, Condition.OTHER_DEMAND);

  /** A comparison needs fewer callers than the judge draws, since both plans meet the same. */
  private static final int LEAST_CALLERS = 100_000;

  private static final int CALLERS_PER_SECTOR = 300;

  record Judged(Plan plan, Verdict verdict) {
    /** The verdict has the figure for two tries already, and a page should show only one. */
    double failedErlangs(Scenario scenario, Condition condition, int threads) {
      if (condition == Condition.TWO_TRIES) {
        return verdict.field().orElseThrow().failedWithTwoTries().value();
      }
      int callers = Math.max(LEAST_CALLERS, CALLERS_PER_SECTOR * plan.sectorCount());
      return condition.failedErlangs(scenario, plan, callers, threads);
    }
  }

  static GainUnderDoubt of(Scenario scenario, Judged before, Judged after, int threads) {

    List<List<String>> rows = new ArrayList<>();
    List<String> without = new ArrayList<>();
    for (Condition condition : LIKELY) {
      if (condition.appliesTo(scenario)) {
        double old = before.failedErlangs(scenario, condition, threads);
        double now = after.failedErlangs(scenario, condition, threads);
        rows.add(BeforeAndAfter.figures("failed " + condition.label(), old, now));
        if (now >= old) {
          without.add(condition.label());
        }
      }
    }
    return new GainUnderDoubt(sentence(before.verdict(), after.verdict(), without), rows);
  }

  /** The gain is clear if the judge's intervals do not overlap. */
  private static String sentence(
      Verdict before, Verdict after, List<String> conditionsWithoutGain) {
    SampledErlangs old = before.field().orElseThrow().network().failed();
    SampledErlangs now = after.field().orElseThrow().network().failed();
    double moreCovered = before.uncoveredErlangs() - after.uncoveredErlangs();
    boolean isClear = now.high() - moreCovered < old.low();
    String worth =
        before.valid()
            ? "The re-plan is not worth its changes."
            : "The re-plan is worth its changes only for the rules that it mends.";
    if (!isClear) {
      return (now.low() - moreCovered > old.high()
              ? "The plan on air loses less. "
              : "The difference is within the doubt of the figures. ")
          + worth;
    }
    return conditionsWithoutGain.isEmpty()
        ? "The gain holds under every other assumption that was tried."
        : "The gain is in doubt: no fewer calls fail "
            + String.join(", or ", conditionsWithoutGain)
            + ". If that is so in your network, the re-plan may not be worth its changes.";
  }
}
