package io.cellsweep.matrix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.cellsweep.testing.Matrices;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MatrixCheckerTest {
  /** A and B share a site. A hands over to C, which has a separation of its own from B. */
  private static final MatrixProblem PROBLEM =
      Matrices.problem(
          Matrices.channels(1, 20),
          new Separations(3, 2, new HandoverSeparation(3, 1, 2, 0)),
          new Measure(0.01, 0.8, Optional.empty()),
          List.of(
              new GsmCell("A", "west", 2, Set.of()),
              new GsmCell("B", "west", 1, Set.of(20)),
              new GsmCell("C", "east", 2, Set.of()),
              new GsmCell("D", "far", 1, Set.of())),
          List.of(
              new Relation(0, 2, true, OptionalInt.empty(), 0.5, 0.125),
              new Relation(2, 0, false, OptionalInt.empty(), 0.25, 0.005),
              new Relation(2, 1, true, OptionalInt.of(4), 0, 0),
              new Relation(3, 1, false, OptionalInt.empty(), 0.9, 0)));

  private static MatrixVerdict check(String plan) {
    return MatrixChecker.check(
        PROBLEM,
        Matrices.plan(
            Arrays.stream(plan.split("/"))
                .map(
                    cell ->
                        Arrays.stream(cell.strip().split(" "))
                            .mapToInt(Integer::parseInt)
                            .toArray())
                .toArray(int[][]::new)));
  }

  @Test
  void eachDirectionCountsAndWhatIsInsignificantDoesNot() {
    assertThat(check("1 5 / 18 / 10 5 / 1"))
        .extracting(
            MatrixVerdict::valid,
            MatrixVerdict::coChannel,
            MatrixVerdict::adjacent,
            MatrixVerdict::withBcch)
        .containsExactly(true, 0.75, 0.0, 0.0);
    assertThat(check("1 5 / 18 / 10 2 / 1"))
        .extracting(
            MatrixVerdict::valid,
            MatrixVerdict::coChannel,
            MatrixVerdict::adjacent,
            MatrixVerdict::withBcch)
        .containsExactly(true, 0.0, 0.125, 0.125);
  }

  @ParameterizedTest
  @CsvSource({
    "1 3 / 18 / 10 14 / 1, co-cell separation",
    "1 17 / 18 / 10 14 / 1, co-site separation",
    "8 1 / 18 / 10 14 / 1, handover separation",
    "14 1 / 18 / 10 14 / 1, handover separation",
    "1 9 / 18 / 10 14 / 1, handover separation",
    "1 5 / 17 / 10 14 / 1, 'relation''s separation'",
    "1 5 / 20 / 10 14 / 1, blocked channels",
    "1 21 / 18 / 10 14 / 1, blocked channels",
    "1 / 18 / 10 14 / 1, demand",
    "1 5 / 18 / 10 14 / 1 7, demand",
    "1 5 / 18 / 10 14 / 18, tolerable interference"
  })
  void eachBrokenRuleIsFoundAlone(String plan, String rule) {
    assertThat(check(plan).violations()).extracting(Breach::rule).containsExactly(rule);
  }

  @Test
  void erlangsSpreadOverTheVictimsCarriersAndBlockingFollowsErlangsFormula() {
    MatrixProblem inErlangs =
        PROBLEM.with(
            Measure.inErlangs(new Circuits(1, 0)),
            PROBLEM.cells().stream().map(cell -> cell.withDemand(new Demand(1, 2, 1))).toList(),
            List.of(Relation.interference(0, 3, 0.6, 0)));
    MatrixVerdict verdict =
        MatrixChecker.check(
            inErlangs,
            Matrices.plan(new int[] {1, 5}, new int[] {18}, new int[] {10, 14}, new int[] {5}));
    assertThat(verdict.sufferedBy(0)).isEqualTo(0.3).isEqualTo(verdict.causedBy(3));
    // One erlang blocks 1/2 on one circuit, and 1/5 on two.
    assertThat(verdict.blockedErlangs()).isCloseTo(1.4, within(1e-12));
  }

  /**
   * A hands over to B and C to B. D hears E well and F faintly. Each cell is "BCCH BSIC" with a TCH
   * of its own.
   */
  @ParameterizedTest
  @CsvSource({
    "1 0 / 2 0 / 3 0 / 1 0 / 2 0 / 1 0, ",
    "1 0 / 1 0 / 3 0 / 1 0 / 2 0 / 3 0, they are neighbours",
    "1 0 / 2 0 / 1 0 / 1 0 / 2 0 / 3 0, both are neighbours of B",
    "1 0 / 2 0 / 1 1 / 1 0 / 2 0 / 3 0, ",
    "1 0 / 2 0 / 3 0 / 2 0 / 2 0 / 3 0, a phone can hear both",
    "1 0 / 2 0 / 3 9 / 1 0 / 2 0 / 3 0, 'BSIC 9 (NCC 1, BCC 1) is not among'",
    "1 0 / 2 0 / 4 0 / 1 0 / 2 0 / 3 0, outside bcch_arfcns"
  })
  void cellsThatCouldBeConfusedMayNotShareBcchAndBsic(String plan, String fault) {
    MatrixProblem problem =
        Matrices.with(
            Matrices.problem(
                Matrices.channels(1, 20),
                new Separations(1, 0, HandoverSeparation.NONE),
                Measure.PLAIN,
                Stream.of("A", "B", "C", "D", "E", "F")
                    .map(id -> new GsmCell(id, id, 2, Set.of()))
                    .toList(),
                List.of(
                    Relation.neighbour(0, 1, OptionalInt.empty()),
                    Relation.neighbour(2, 1, OptionalInt.empty()),
                    Relation.interference(3, 4, 0.2, 0),
                    Relation.interference(3, 5, 0.001, 0))),
            new Layers(Set.of(4), Set.of(), 1, List.of(0, 1)),
            OptionalInt.empty());
    List<CellSetup> setups =
        Arrays.stream(plan.split(" / "))
            .map(cell -> Arrays.stream(cell.split(" ")).map(Integer::valueOf).toList())
            .map(
                cell ->
                    new CellSetup(
                        List.of(cell.get(0), 10),
                        OptionalInt.of(cell.get(0)),
                        OptionalInt.of(cell.get(1))))
            .toList();
    List<Breach> found = MatrixChecker.check(problem, MatrixPlan.of(setups)).violations();
    if (fault == null) {
      assertThat(found).isEmpty();
    } else {
      assertThat(found).singleElement().extracting(Breach::message).asString().contains(fault);
    }
  }

  @Test
  void aBreachNamesItsCellsAndARelationKeepsItsCost() {
    MatrixVerdict verdict = check("1 3 / 18 / 10 3 / 1");

    assertThat(verdict.violations().get(0).message())
        .startsWith("cell A: channels 1 and 3 are closer");
    assertThat(verdict.ofRelation(0)).isEqualTo(0.5);
  }

  /** A and B share a site, and channel 4 is for BCCHs only. A is on air with channels 1 and 5. */
  @ParameterizedTest
  @CsvSource({
    "1, 5, 0, ",
    "-1, 5, 0, bcch",
    "1, 5, -1, bsic",
    "1, 5, 1, bsic",
    "1, 6, 0, ",
    "2, 6, 0, max_retunes",
    "1, 4, 0, tch_arfcns"
  })
  void layersCodesAndRetunesAreChecked(int bcch, int tch, int bsic, String rule) {
    GsmCell a =
        new GsmCell(
            "A", "mast", new Demand(2, 2, 0), Set.of(), List.of(), CellSetup.of(List.of(1, 5)));
    GsmCell b =
        new GsmCell(
            "B", "mast", new Demand(1, 1, 0), Set.of(), List.of(), CellSetup.of(List.of(1)));
    MatrixProblem problem =
        new MatrixProblem(
            "p",
            Matrices.channels(1, 9),
            new Separations(1, 0, HandoverSeparation.NONE),
            new Layers(Set.of(), Set.of(4), 1, List.of(0, 1)),
            Measure.PLAIN,
            List.of(a, b),
            List.of(),
            OptionalInt.of(1));
    CellSetup ofA =
        bcch < 0
            ? new CellSetup(List.of(1, tch), OptionalInt.empty(), OptionalInt.of(bsic))
            : new CellSetup(
                List.of(bcch, tch),
                OptionalInt.of(bcch),
                bsic < 0 ? OptionalInt.empty() : OptionalInt.of(bsic));
    CellSetup ofB = new CellSetup(List.of(1), OptionalInt.of(1), OptionalInt.of(1));

    List<String> rules =
        MatrixChecker.check(problem, MatrixPlan.of(List.of(ofA, ofB))).violations().stream()
            .map(Breach::rule)
            .toList();

    if (rule == null) {
      assertThat(rules).isEmpty();
    } else {
      assertThat(rules).contains(rule);
    }
  }
}
