package io.cellsweep.job.cli.analysis;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.cellsweep.formats.input.InputException;
import io.cellsweep.formats.output.OutputFiles;
import io.cellsweep.job.analysis.Analysis;
import io.cellsweep.job.console.Console;
import io.cellsweep.job.console.ExitStatus;
import io.cellsweep.job.spark.Spark;
import io.cellsweep.job.spark.SparkOptions;
import io.cellsweep.job.store.CurrentRuns;
import io.cellsweep.job.store.FolderWriter;
import io.cellsweep.job.store.ResultFolder;
import io.cellsweep.network.settings.Assignment;
import io.cellsweep.planner.task.PlanWithScenario;
import io.cellsweep.report.pages.SweepReport;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "report",
    header = "Write the HTML report of a sweep or of one plan.",
    description =
        "The report is one file that works offline. A sweep writes its own when it ends; this writes it again, or for a sweep that has not finished.",
    footer = {
      "%nExamples:",
      "  cellsweep report results",
      "  cellsweep report plan.json --scenario scenario.json"
    })
final class ReportCommand implements Callable<Integer> {
  @Spec private CommandSpec command = CommandSpec.create();

  @Parameters(
      arity = "1..2",
      paramLabel = "DIR|PLAN",
      description =
          "A result folder, or a plan file. A plan's scenario may stand beside it, as for check.")
  private List<String> sources = new ArrayList<>();

  @Option(
      names = "--scenario",
      paramLabel = "FILE",
      description = "The plan's scenario. Default: the one in the plan's folder that fits it.")
  private @Nullable Path scenario;

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "Override a setting of the scenario, besides those that the plan records.")
  private List<String> assignments = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description =
          "The file to write. Default: report.html in the folder, or the plan's name with .html.")
  private @Nullable Path out;

  @Mixin private SparkOptions sparkOptions = new SparkOptions();

  @Override
  public Integer call() throws IOException {
    Console console = Console.of(command);
    if (out != null) {
      OutputFiles.requireWritable(out);
    }
    String source = sources.get(0);
    Path first = Path.of(source);
    if (sources.size() == 2) {
      if (scenario != null) {
        throw new InputException("the scenario is named twice; give one plan and one scenario");
      }
      Path second = Path.of(sources.get(1));
      return PlanWithScenario.isScenario(second)
          ? plan(first, second, console)
          : plan(second, first, console);
    }
    boolean file =
        Files.isRegularFile(first) || (source.endsWith(".json") && !Files.isDirectory(first));
    return file ? plan(first, scenario, console) : sweep(source, console);
  }

  private int sweep(String location, Console console) {
    if (scenario != null || !assignments.isEmpty()) {
      throw new InputException(
          location + ": this is no plan file, and --scenario and --set apply only to a plan");
    }
    try (Spark spark = sparkOptions.spark()) {
      ResultFolder folder = ResultFolder.open(location, spark.hadoop());
      boolean written = folder.untouched().isPresent();
      if (out != null) {
        OutputFiles.write(
            out, written ? folder.text(SweepReport.FILE) : page(folder, spark, console));
      } else if (!written) {
        try (FolderWriter writer = new FolderWriter(folder, console::note)) {
          writer.file(SweepReport.FILE, page(folder, spark, console).getBytes(UTF_8));
        }
      }
      console.print(out != null ? out.toString() : folder.shown(SweepReport.FILE));
    }
    return ExitStatus.DONE;
  }

  private static String page(ResultFolder folder, Spark spark, Console console) {
    try (Analysis analysis = new Analysis(CurrentRuns.verified(folder, console::note), spark)) {
      return analysis.report();
    }
  }

  private int plan(Path planPath, @Nullable Path scenarioPath, Console console) throws IOException {
    PlanWithScenario source =
        PlanWithScenario.read(
            planPath,
            Optional.ofNullable(scenarioPath),
            Assignment.toSettings(assignments),
            console::note);
    Path target =
        out != null
            ? out
            : planPath.resolveSibling(
                planPath.getFileName().toString().replaceFirst("(?i)\\.(json|ass(\\.gz)?)$", "")
                    + ".html");
    for (Path input : List.of(planPath, source.scenarioFile())) {
      if (Files.exists(target) && Files.isSameFile(target, input)) {
        throw new InputException(
            "--out " + target + " is an input; name another file for the report");
      }
    }
    OutputFiles.write(target, source.plan().report(planPath.getFileName().toString()));
    console.print(target.toString());
    if (!source.plan().faults().isEmpty()) {
      console.note("The plan is invalid for this scenario; the report lists why.");
      return ExitStatus.FAILED;
    }
    return ExitStatus.DONE;
  }
}
