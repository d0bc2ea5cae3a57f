package io.cellsweep.job.cli.sweep;

import io.cellsweep.job.console.Console;
import io.cellsweep.job.console.ExitStatus;
import io.cellsweep.job.spark.Spark;
import io.cellsweep.job.store.ResultFolder;
import io.cellsweep.network.results.RunColumns;
import io.cellsweep.solver.Solver;
import io.cellsweep.sweeps.run.RunExport;
import io.cellsweep.sweeps.run.RunRow;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "export",
    header = "Write one run's scenario and plan into a folder.",
    description =
        "The scenario names the run's solver, effort and seed, so solve on it gives the same plan. A failed run has a scenario only.",
    footer = {"%nExample:", "  cellsweep export results 3fa85f6457174562 --out one-run"})
final class ExportCommand implements Callable<Integer> {
  @Spec private CommandSpec command = CommandSpec.create();

  @Parameters(index = "0", paramLabel = "DIR", description = "The result folder.")
  private String results = "";

  @Parameters(
      index = "1",
      paramLabel = "RUN_ID",
      description = "The run's run_id, or enough of its start to tell it from the others.")
  private String runId = "";

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FOLDER",
      description = "The local folder to write to.")
  private Path out = Path.of("");

  @Override
  public Integer call() {
    Console console = Console.of(command);
    try (Spark spark = new Spark(Optional.empty(), false)) {
      ResultFolder folder = ResultFolder.open(results, spark.hadoop());
      RunRow row = folder.findRun(runId);
      RunExport.write(row, folder::input, out).forEach(path -> console.print(path.toString()));
      if (row.failed()) {
        console.note(
            "note: this run has no plan, because it failed: " + row.text(RunColumns.ERROR));
      }
      if (!row.text(RunColumns.SOLVER_VERSION).equals(Solver.VERSION)) {
        console.note(
            "note: solver version %s made this run and this is version %s, so solve may give another plan."
                .formatted(row.text(RunColumns.SOLVER_VERSION), Solver.VERSION));
      }
    }
    return ExitStatus.DONE;
  }
}
