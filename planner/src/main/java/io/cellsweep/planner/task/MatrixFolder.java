package io.cellsweep.planner.task;

import io.cellsweep.formats.band.ChannelArrangement;
import io.cellsweep.formats.output.OutputFiles;
import io.cellsweep.formats.output.OwnedFiles;
import io.cellsweep.matrix.MatrixProblem;
import io.cellsweep.matrix.solver.MatrixPrediction;
import io.cellsweep.network.plan.MatrixTables;
import io.cellsweep.network.plan.TableFiles;
import io.cellsweep.network.scenario.PlacedScenario;
import io.cellsweep.network.settings.Lists;
import io.cellsweep.solver.SolveOptions;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/** The folder of a scenario's predicted interference matrix, in COST 259's format and as tables. */
public final class MatrixFolder {
  /** The first line of the COST 259 file, by which an earlier prediction is known. */
  private static final String MARK = "# Predicted by cellsweep.\n";

  /**
   * What was written.
   *
   * @param arfcns the channels' numbers in the files, in words
   */
  public record Written(List<Path> files, String arfcns) {}

  private final Path folder;
  private final OwnedFiles owned;

  /** Refuses a folder that cannot take the files, so that no work is spent in vain. */
  public MatrixFolder(Path folder, List<String> inputs) {
    this.folder = folder;
    List<Path> paths = MatrixTables.OF_PROBLEM.stream().map(folder::resolve).toList();
    owned =
        new OwnedFiles(paths, OutputFiles.hasNearStart(paths.get(0), MARK), "the matrix command");
    owned.requireWritable(inputs);
  }

  /** Plans the scenario, and writes the interference that the solver measured on the way. */
  public Written predict(PlacedScenario placed, SolveOptions options) {
    MatrixProblem problem = MatrixPrediction.of(placed.scenario(), options);
    ChannelArrangement arrangement = placed.arrangement();
    IntUnaryOperator arfcn =
        channel -> arrangement.isGsm() ? arrangement.arfcn(channel).orElseThrow() : channel + 1;
    Map<String, String> files = MatrixTables.ofProblem(problem, arfcn);
    files.merge(MatrixTables.OF_PROBLEM.get(0), MARK, (text, mark) -> mark + text);
    List<Path> written = TableFiles.write(folder, files);
    owned.removeAllBut(written);
    String arfcns =
        Lists.ranges(problem.channels().stream().map(arfcn::applyAsInt).sorted().toList());
    return new Written(
        written,
        arrangement.isGsm()
            ? arfcns
            : arfcns + "; the band has no ARFCNs, so its channels count from 1");
  }
}
