package io.cellsweep.report.text;

import io.cellsweep.formats.input.Numbers;
import io.cellsweep.matrix.MatrixProblem;
import io.cellsweep.matrix.Relation;
import io.cellsweep.model.MeasuredPowers;
import io.cellsweep.model.Radio;
import io.cellsweep.model.Scenario;
import io.cellsweep.model.Sector;
import io.cellsweep.model.Terminal;
import io.cellsweep.network.scenario.PlacedMatrix;
import io.cellsweep.network.scenario.PlacedScenario;
import io.cellsweep.radio.PathLossCorrection;
import java.util.Arrays;
import java.util.Locale;

/** What an imported network is, in a few lines. */
public final class NetworkText {
  private NetworkText() {}

  public static String describe(PlacedScenario placed) {
    Scenario scenario = placed.scenario();
    Radio radio = scenario.radio();
    double offered = scenario.terminals().stream().mapToDouble(Terminal::erlangs).sum();

    double strongestDbm =
        scenario.sectors().stream().mapToDouble(Sector::eirpDbm).max().orElseThrow();
    return String.join(
        "\n",
        line(
            "network",
            String.format(
                    Locale.ROOT,
                    "%s on %s, with up to %.1f dBm EIRP",
                    Numbers.count(scenario.sectors().size(), "sector"),
                    Numbers.count(
                        scenario.sectors().stream().map(Sector::site).distinct().count(), "site"),
                    strongestDbm)
                + placed
                    .plane()
                    .map(plane -> ", around " + plane.origin().asDegrees())
                    .orElse(", with no place on the earth (see --crs)")),
        line(
            "demand",
            Numbers.brief(offered)
                + " erlangs at "
                + Numbers.count(scenario.terminals().size(), "terminal")
                + coverage(scenario, offered)),
        line(
            "band",
            placed.arrangement().describe()
                + ", with "
                + Numbers.count(radio.circuitsPerChannel(), "circuit")
                + " each"
                + (placed.arrangement().hasArfcns() ? "" : " (for GSM, add --preset gsm)")),
        line("signal", signal(placed)));
  }

  /** Says how received power is found. */
  public static String signal(PlacedScenario placed) {
    Radio radio = placed.scenario().radio();
    if (placed.scenario().propagation() instanceof MeasuredPowers) {
      return "from the table of received power";
    }
    String frequency = " at " + Numbers.text(radio.frequencyMhz()) + " MHz";
    PathLossCorrection correction = radio.correction();
    return (placed.elevation().isPresent()
            ? ("over terrain by the median path of ITU-R P.1812%s, with %s m of clutter;"
                    + " antenna heights are above ground")
                .formatted(frequency, Numbers.text(radio.clutterOnTerrainM()))
            : "by Hata's formula for " + radio.environment().label() + " surroundings" + frequency)
        + (correction.equals(PathLossCorrection.NONE)
            ? ""
            : "; corrected by %s dB at 1 km and %s dB a decade"
                .formatted(
                    Numbers.text(correction.offsetDb()), Numbers.text(correction.slopeDb())));
  }

  public static String describe(PlacedMatrix placed) {
    MatrixProblem problem = placed.problem();
    long free = problem.cells().stream().filter(cell -> !cell.demand().isFixed()).count();
    return String.join(
        "\n",
        line(
            "network",
            Numbers.count(problem.cells().size(), "cell")
                + " on "
                + Numbers.count(problem.sites().size(), "site")
                + (free > 0
                    ? "; the solver chooses how many carriers " + free + " of them get"
                    : ", with "
                        + Numbers.count(
                            problem.cells().stream().mapToInt(cell -> cell.demand().least()).sum(),
                            "carrier"))),
        line(
            "demand",
            placed.hasTraffic()
                ? Numbers.brief(problem.offeredErlangs()) + " erlangs"
                : "no traffic is given, so no blocking is counted"),
        line("band", placed.arrangement().orElseThrow().describe()),
        line(
            "matrix",
            Numbers.count(
                    problem.relations().stream()
                        .filter(relation -> relation.coChannel() + relation.adjacent() > 0)
                        .count(),
                    "pair")
                + " that interfere, and "
                + Numbers.count(
                    problem.relations().stream().filter(Relation::handover).count(),
                    "handover relation")));
  }

  /** In the field, coverage is a chance that only the judge measures. */
  private static String coverage(Scenario scenario, double offered) {
    if (scenario.isField()) {
      return "";
    }
    double covered = Arrays.stream(scenario.coveredErlangs()).sum();
    return covered < offered * (1 - 1e-9)
        ? ", of which " + Numbers.brief(offered - covered) + " are not covered"
        : ", all covered";
  }

  public static String line(String label, String text) {
    return String.format(Locale.ROOT, "%-8s %s", label, text);
  }
}
