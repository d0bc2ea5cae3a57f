package io.cellsweep.report.text;

import static org.assertj.core.api.Assertions.assertThat;

import io.cellsweep.model.CallerModel;
import io.cellsweep.model.HomingRules;
import io.cellsweep.model.MeasuredPowers;
import io.cellsweep.model.Plan;
import io.cellsweep.model.PlanChecker;
import io.cellsweep.model.Radio;
import io.cellsweep.model.Scenario;
import io.cellsweep.model.Sector;
import io.cellsweep.model.Terminal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class GainUnderDoubtTest {
  /** Two sectors whose callers hear the other 5 dB weaker. */
  private static final Scenario PAIR = pair();

  private static Scenario pair() {
    Map<String, Map<String, Double>> dbm =
        Map.of("T0", Map.of("S0", -60.0, "S1", -65.0), "T1", Map.of("S0", -65.0, "S1", -60.0));
    return Scenario.builder()
        .radio(Radio.builder().circuitsPerChannel(8).voiceActivity(0.6).shadowingDb(8).build())
        .homing(HomingRules.builder().callerModel(CallerModel.FIELD).build())
        .propagation(MeasuredPowers.of(dbm))
        .sectors(List.of(Sector.builder("S0").build(), Sector.builder("S1").build()))
        .terminals(
            List.of(
                Terminal.builder("T0").erlangs(3).build(),
                Terminal.builder("T1").erlangs(3).build()))
        .build();
  }

  private static GainUnderDoubt replan(int[][] before, int[][] after) {
    Plan onAir = Plan.ofControlFirst(PAIR, before);
    Plan plan = Plan.ofControlFirst(PAIR, after);
    return GainUnderDoubt.of(
        PAIR,
        new GainUnderDoubt.Judged(onAir, PlanChecker.check(PAIR, onAir)),
        new GainUnderDoubt.Judged(plan, PlanChecker.check(PAIR, plan)),
        1);
  }

  @Test
  void removingAClashGainsUnderEveryAssumption() {
    GainUnderDoubt gain = replan(new int[][] {{0}, {0}}, new int[][] {{0}, {9}});
    assertThat(gain.sentence()).startsWith("The gain holds");
    assertThat(gain.rows()).hasSize(4);
  }

  @Test
  void aChangeWithoutEffectOrForTheWorseIsNotWorthIt() {
    assertThat(replan(new int[][] {{0}, {9}}, new int[][] {{0}, {19}}).sentence())
        .contains("within the doubt", "not worth its changes");
    assertThat(replan(new int[][] {{0}, {9}}, new int[][] {{0}, {0}}).sentence())
        .contains("on air loses less", "not worth its changes");
  }
}
