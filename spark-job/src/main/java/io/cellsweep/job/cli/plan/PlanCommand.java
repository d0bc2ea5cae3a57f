package io.cellsweep.job.cli.plan;

import io.cellsweep.error.InvalidValueException;
import io.cellsweep.formats.input.InputException;
import io.cellsweep.formats.output.OutputFiles;
import io.cellsweep.job.console.Console;
import io.cellsweep.job.console.ExitStatus;
import io.cellsweep.job.console.Interrupts;
import io.cellsweep.network.plan.PlanFolder;
import io.cellsweep.network.problem.Loader;
import io.cellsweep.network.settings.Assignment;
import io.cellsweep.network.settings.InputFiles;
import io.cellsweep.network.settings.Settings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "plan",
    header = "Plan a network from a planner's tables, in one step.",
    description =
        "Imports, solves, checks and writes the tables and the report, for callers who stand anywhere and meet shadowing, or on your own matrix of interference. It prints what it understood and which defaults it took. Ctrl-C writes the best plan so far. See docs/planning.md.",
    footer = {
      "%nExamples:",
      "  cellsweep plan --sectors sites.xlsx --preset gsm --out town",
      "  cellsweep plan --sectors sites.xlsx --arfcns 1-24 --set max_retunes=20 --out town",
      "  cellsweep plan --sectors cells.csv --interference matrix.csv --neighbours handover.csv \\",
      "    --arfcns 1-24 --out town"
    })
final class PlanCommand implements Callable<Integer> {
  @Spec private CommandSpec command = CommandSpec.create();

  @Mixin private ImportOptions tables = new ImportOptions();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FOLDER",
      description =
          "The folder for scenario.json, plan.json, tables/ and report.html. A table of several bands gets a folder for each in it.")
  private Path out = Path.of("");

  @Mixin private SolverOptions solver = new SolverOptions();

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "Any setting, such as environment=open; see docs/settings.md.")
  private List<String> assignments = new ArrayList<>();

  private final Map<Settings, Loader> loaders = new HashMap<>();

  @Override
  public Integer call() {
    Console console = Console.of(command);
    List<BandPlan> bands;
    try {
      bands = bands();
    } catch (InputException e) {
      throw Attempts.explain(
          e, command, arguments -> Attempts.parse(new PlanCommand(), arguments).bands());
    }
    List<String> inputs = InputFiles.paths(bands.get(0).settings());
    List<PlanSteps> steps =
        bands.stream()
            .map(band -> new PlanSteps(out.resolve(band.folder()), solver, this::loader))
            .toList();
    steps.forEach(each -> each.requireFolder(inputs));
    if (bands.size() > 1) {
      OutputFiles.requireWritable(out.resolve(PlanFolder.CELLS), inputs);
    }
    try (Interrupts interrupts = Interrupts.install()) {
      for (int k = 0; k < bands.size(); k++) {
        if (bands.size() > 1) {
          console.print(
              (k > 0 ? "\n" : "")
                  + "== "
                  + bands.get(k).folder()
                  + " MHz, band "
                  + (k + 1)
                  + " of "
                  + bands.size()
                  + " ==");
        }
        bands.get(k).remarks().forEach(console::note);
        int status = steps.get(k).plan(bands.get(k).settings(), console, interrupts);
        if (status != ExitStatus.DONE) {
          return status;
        }
      }
    }
    List<Path> cells = steps.stream().map(PlanSteps::cells).filter(Files::exists).toList();
    if (cells.size() > 1) {
      console.print(
          "\n" + VerdictText.line("all cells", PlanFolder.joinCells(cells, out).toString()));
    }
    return ExitStatus.DONE;
  }

  private Loader loader(Settings settings) {
    return loaders.computeIfAbsent(settings, Loader::of);
  }

  /** Reads the tables of every band, so that no fault shows only after an earlier band's search. */
  private List<BandPlan> bands() {
    List<BandPlan> bands =
        BandPlan.of(solver.addTo(tables.addTo(Assignment.toSettings(assignments))));
    for (BandPlan band : bands) {
      Settings settings = new PlannerDefaults(band.settings()).settings();
      try {
        loader(settings).check();
      } catch (InvalidValueException e) {
        // Planning meets it again, and then shows the defaults, one of which may be its cause.
      }
    }
    return bands;
  }
}
