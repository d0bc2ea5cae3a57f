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
import java.util.List;

/** What an imported network is, in a few lines. */
public final class NetworkText {
  private NetworkText() {}

  public static String describe(PlacedScenario placed) {
    Scenario scenario = placed.scenario();
    List<Sector> sectors = scenario.sectors();
    double offered = scenario.terminals().stream().mapToDouble(Terminal::erlangs).sum();
    double strongestDbm = sectors.stream().mapToDouble(Sector::eirpDbm).max().orElseThrow();
    String sites = Numbers.count(sectors.stream().map(Sector::site).distinct().count(), "site");
    String place =
        placed.plane().isPresent()
            ? "around " + placed.plane().get().origin().asDegrees()
            : "with no place on the earth (see --crs)";
    String network =
        Numbers.format(
            "%s on %s, with up to %.1f dBm EIRP, %s",
            Numbers.count(sectors.size(), "sector"), sites, strongestDbm, place);
    String terminals = Numbers.count(scenario.terminals().size(), "terminal");
    String circuits = Numbers.count(scenario.radio().circuitsPerChannel(), "circuit");
    String hint = placed.arrangement().hasArfcns() ? "" : " (for GSM, add --preset gsm)";
    return String.join(
        "\n",
        line("network", network),
        line(
            "demand",
            Numbers.brief(offered) + " erlangs at " + terminals + coverage(scenario, offered)),
        line("band", placed.arrangement().describe() + ", with " + circuits + " each" + hint),
        line("signal", signal(placed))
            + (scenario.isField() ? "\n" + line("judged", load(scenario.radio())) : ""));
  }

  /** Says which carriers send. */
  public static String load(Radio radio) {
    return radio.voiceActivity().isPresent()
        ? "for a live network, where control carriers always send and the others for "
            + Numbers.brief(100 * radio.voiceActivity().getAsDouble())
            + " % of each call"
        : "at full load, where every carrier always sends";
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
    int carriers = problem.cells().stream().mapToInt(cell -> cell.demand().least()).sum();
    String cells =
        Numbers.count(problem.cells().size(), "cell")
            + " on "
            + Numbers.count(problem.sites().size(), "site");
    String counts =
        free > 0
            ? "; the solver chooses how many carriers " + free + " of them get"
            : ", with " + Numbers.count(carriers, "carrier");
    String demand =
        placed.hasTraffic()
            ? Numbers.brief(problem.offeredErlangs()) + " erlangs"
            : "no traffic is given, so no blocking is counted";
    long pairs = problem.relations().stream().filter(r -> r.coChannel() + r.adjacent() > 0).count();
    long handovers = problem.relations().stream().filter(Relation::handover).count();
    String matrix =
        Numbers.count(pairs, "pair")
            + " that interfere, and "
            + Numbers.count(handovers, "handover relation");
    return String.join(
        "\n",
        line("network", cells + counts),
        line("demand", demand),
        line("band", placed.arrangement().orElseThrow().describe()),
        line("matrix", matrix));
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
    return Numbers.format("%-8s %s", label, text);
  }
}
