package io.cellsweep.report.pages;

import io.cellsweep.formats.input.Numbers;
import io.cellsweep.model.FieldFigures;
import io.cellsweep.model.Radio;
import io.cellsweep.model.SampledErlangs;
import io.cellsweep.model.Scenario;
import io.cellsweep.model.Verdict;
import io.cellsweep.network.elevation.Elevation;
import io.cellsweep.network.plan.JudgedScenario;
import io.cellsweep.network.plan.PlanWriter;
import io.cellsweep.report.text.NetworkText;
import io.cellsweep.report.text.VerdictText;
import io.cellsweep.report.text.Words;
import java.util.ArrayList;
import java.util.List;

/** What a plan's page opens with, in plain sentences. */
final class PlanFindings {
  private PlanFindings() {}

  static List<String> of(JudgedScenario judged, double bound) {
    Scenario scenario = judged.scenario();
    Verdict verdict = judged.verdict();
    List<String> lines = new ArrayList<>();
    if (!verdict.valid()) {
      lines.add(
          "This plan is invalid: it has "
              + Numbers.count(verdict.violations().size(), "violation")
              + " of the hard rules, listed below.");
    }
    if (judged.misreported()) {
      lines.add(
          "The plan file states other figures than these. If it was solved with --set, give report the same.");
    }
    if (verdict.field().isPresent()) {
      VerdictText.headline(PlanWriter.figures(judged.plan(), verdict)).ifPresent(lines::add);
      lines.addAll(inField(verdict, verdict.field().get()));
      lines.add("The figures hold " + NetworkText.load(scenario.radio()) + ".");
    } else {
      lines.add(
          Numbers.format(
              "By the formula, the plan blocks %s of %s offered erlangs, a blocking rate of %s. The formula flatters good plans; the simulate command measures them.",
              Numbers.brief(verdict.blockedErlangs()),
              Numbers.brief(verdict.offeredErlangs()),
              Numbers.brief(verdict.blockingRate())));
    }
    if (verdict.uncoveredErlangs() > 0 && !scenario.isField()) {
      lines.add(
          "Another "
              + Numbers.brief(verdict.uncoveredErlangs())
              + " erlangs are lost because no sector covers them.");
    }
    lines.add(
        Numbers.format(
            "It makes %s of %s, %s kHz apart, to %s, for %s.",
            Numbers.count(judged.plan().assignments(), "assignment"),
            Numbers.count(scenario.radio().channelCount(), "channel"),
            Numbers.text(scenario.radio().separationKhz()),
            Numbers.count(scenario.sectors().size(), "sector"),
            Numbers.count(scenario.terminals().size(), "terminal")));
    lines.add(
        "The worst sector blocks "
            + Numbers.brief(100 * verdict.worstSectorBlocking())
            + " % of its calls"
            + (verdict.withinLimits()
                ? "."
                : ", and "
                    + Numbers.count(verdict.exceededLimits().size(), "limit")
                    + " cannot be kept."));
    if (verdict.worstCirDb().isPresent()) {
      lines.add(
          Numbers.format(
              "The worst link has a C/I of %.2f dB; the rule is %s dB.",
              verdict.worstCirDb().getAsDouble(), Numbers.text(scenario.radio().cirDb())));
    }

    if (bound > 0) {
      lines.add(
          "By the solver's bound, no plan blocks less than " + Numbers.brief(bound) + " erlangs.");
    }
    return lines;
  }

  static String ofTerrain(Elevation.Provenance heights, Radio radio) {
    return "Path loss follows the terrain, by the median path of ITU-R P.1812 with "
        + Numbers.text(radio.clutterOnTerrainM())
        + " m of clutter."
        + (heights.filledVoids() > 0
            ? " The rasters had "
                + Numbers.count(heights.filledVoids(), "void pixel")
                + ", filled from their neighbours."
            : "")
        + (heights.continuedInto().isEmpty()
            ? ""
            : " They end beside the network, in "
                + String.join(" and ", heights.continuedInto())
                + ", and the heights at their edge are carried on.");
  }

  private static List<String> inField(Verdict verdict, FieldFigures field) {
    SampledErlangs failed = field.network().failed();
    return List.of(
        Numbers.format(
            "In the field %s of covered calls fail: %s of %s offered erlangs (95 %%: %s to %s, from %s).",
            Words.rate(verdict.failureRate()),
            Numbers.brief(failed.value()),
            Numbers.brief(verdict.offeredErlangs()),
            Numbers.brief(failed.low()),
            Numbers.brief(failed.high()),
            Numbers.count(field.callers(), "caller")),
        Numbers.format(
            "If an interfered call may try a second circuit of its sector, %s erlangs fail.",
            Numbers.brief(field.failedWithTwoTries().value())));
  }
}
