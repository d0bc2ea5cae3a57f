package io.cellsweep.impl.field;

import io.cellsweep.impl.field.carriers.InterferenceMatrix;
import io.cellsweep.impl.field.carriers.Role;
import io.cellsweep.impl.util.Indices;
import io.cellsweep.matrix.Demand;
import io.cellsweep.matrix.GsmCell;
import io.cellsweep.matrix.MatrixProblem;
import io.cellsweep.matrix.Measure;
import io.cellsweep.matrix.Relation;
import java.util.ArrayList;
import java.util.List;

/** States what the surveys have measured as a matrix problem. */
final class SurveyedMatrix {
  private SurveyedMatrix() {}

  /**
   * Returns the problem of a scenario's cells, in which no cell has more carriers than in this
   * plan.
   */
  static MatrixProblem of(MatrixProblem rules, FieldModel model, int[][] channels) {
    InterferenceMatrix matrix = model.matrix();
    List<GsmCell> cells = new ArrayList<>();
    List<Relation> entries = new ArrayList<>();
    for (int j = 0; j < channels.length; j++) {
      GsmCell cell = rules.cells().get(j);
      int least = cell.demand().least();
      cells.add(
          cell.withDemand(
              new Demand(
                  least, Math.max(least, channels[j].length), model.overflow.offeredErlangs[j])));
      InterferenceMatrix.Row row = matrix.sourcesOf(j);
      double sum = Indices.sum(row.others.length, k -> matrix.entry(row, k, Role.CONTROL, 0));
      for (int k = 0; k < row.others.length; k++) {
        double coChannel = matrix.entry(row, k, Role.CONTROL, 0);
        if (row.others[k] != j && coChannel > FieldTuning.NEGLIGIBLE_RELATION * sum) {
          double adjacent = matrix.reach > 1 ? matrix.entry(row, k, Role.CONTROL, 1) : 0;
          entries.add(Relation.interference(j, row.others[k], coChannel, adjacent));
        }
      }
    }
    return rules.with(
        Measure.inErlangs(matrix.weights.circuits()),
        cells,
        Relation.merge(rules.relations(), entries));
  }
}
