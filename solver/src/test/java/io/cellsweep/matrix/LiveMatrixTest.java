package io.cellsweep.matrix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.cellsweep.matrix.solver.MatrixSolver;
import io.cellsweep.solver.SolveOptions;
import io.cellsweep.testing.Matrices;
import io.cellsweep.traffic.ErlangB;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A measured matrix, weighted by how often each carrier sends. */
class LiveMatrixTest {
  private static final double ACTIVITY = 0.6 * 12 * (1 - ErlangB.blocking(14, 12)) / 14;

  /** Two cells of two carriers share three channels. B spoils 2 E of A's calls where they meet. */
  private static MatrixProblem problem() {
    Circuits circuits = new Circuits(8, List.of(1, 2), OptionalDouble.of(0.6));
    List<GsmCell> cells =
        Stream.of("A", "B")
            .map(id -> new GsmCell(id, id, 2, Set.of()).withDemand(new Demand(2, 2, 12)))
            .toList();
    return Matrices.problem(
        List.of(0, 4, 8),
        new Separations(1, 0, new HandoverSeparation(0, 0, 0, 0)),
        Measure.inErlangs(circuits),
        cells,
        List.of(Relation.interference(0, 1, 2, 0)));
  }

  private static double total(List<Integer> ofA, List<Integer> ofB) {
    return MatrixChecker.check(
            problem(),
            MatrixPlan.of(List.of(CellSetup.ofControlFirst(ofA), CellSetup.ofControlFirst(ofB))))
        .total();
  }

  @Test
  void theSearchLetsOnlyTrafficCarriersMeet() {
    MatrixPlan plan =
        MatrixSolver.solve(problem(), Optional.empty(), SolveOptions.builder().effort(0.05).build())
            .plan();
    assertThat(MatrixChecker.check(problem(), plan).total())
        .isCloseTo(2 * ACTIVITY * 8 / 14, within(1e-9));
  }

  @Test
  void aPairCountsByTheRolesOfBothCarriers() {
    assertThat(total(List.of(4, 0), List.of(4, 8))).isCloseTo(2, within(1e-9));
    assertThat(total(List.of(4, 0), List.of(8, 4))).isCloseTo(2 * ACTIVITY, within(1e-9));
    assertThat(total(List.of(0, 4), List.of(4, 8))).isCloseTo(2 * 8 / 14.0, within(1e-9));
    assertThat(total(List.of(0, 4), List.of(8, 4))).isCloseTo(2 * ACTIVITY * 8 / 14, within(1e-9));
  }
}
