package io.cellsweep.sweeps.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.cellsweep.formats.input.Documents;
import io.cellsweep.formats.input.InputFile;
import io.cellsweep.formats.input.Node;
import io.cellsweep.model.Plan;
import io.cellsweep.model.PlanChecker;
import io.cellsweep.model.Scenario;
import io.cellsweep.network.plan.JudgedMatrix;
import io.cellsweep.network.plan.PlanFile;
import io.cellsweep.network.plan.PlanFolder;
import io.cellsweep.network.plan.SolvedPlan;
import io.cellsweep.network.problem.ProblemFactory;
import io.cellsweep.network.results.RunColumns;
import io.cellsweep.network.scenario.PlacedMatrix;
import io.cellsweep.network.scenario.PlacedScenario;
import io.cellsweep.network.settings.GeneratorSettings;
import io.cellsweep.network.settings.ImportSettings;
import io.cellsweep.network.settings.InputFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;

/** Rebuilds a stored run's scenario and plan. */
public final class RunExport {
  private static final Set<String> EARLY_VERSIONS = Set.of("1", "2");

  private RunExport() {}

  /** Early versions read tables and drew topologies in their own ways. */
  private static RunSpec asItWasSolved(RunRow row) {
    RunSpec spec = row.spec();
    return EARLY_VERSIONS.contains(row.text(RunColumns.SOLVER_VERSION))
        ? new RunSpec(
            spec.id(),
            spec.settings()
                .with(ImportSettings.READING_VERSION, 1)
                .with(GeneratorSettings.GENERATOR_VERSION, 1),
            spec.seed(),
            spec.topology())
        : spec;
  }

  /**
   * Writes a row's files into a folder, and returns their paths.
   *
   * @param storedInput gives the contents of an input file by its SHA-256
   */
  public static List<Path> write(RunRow row, Function<String, byte[]> storedInput, Path folder) {
    RunSpec spec = asItWasSolved(row);
    Node hashes =
        Documents.parseValue("input_hashes", "input_hashes", row.text(RunColumns.INPUT_HASHES));
    InputFiles files =
        InputFiles.of(
            spec.settings(),
            path -> new InputFile(path, storedInput.apply(hashes.get(path).text())));
    ProblemFactory factory = new ProblemFactory(files);
    if (factory.isMatrix(spec.settings())) {
      PlacedMatrix matrix = factory.matrix(spec.settings());
      return PlanFolder.export(
          folder,
          row.text(RunColumns.RUN_ID),
          matrix,
          spec.recipe(),
          row.find(RunColumns.PLAN)
              .map(
                  text ->
                      JudgedMatrix.ofPlanFile(
                          matrix,
                          Documents.parse(
                              new InputFile("the stored plan", text.getBytes(UTF_8))))));
    }
    PlacedScenario placed = factory.place(spec.settings(), spec.seed(), spec.topology());
    Scenario scenario = placed.scenario();
    Optional<SolvedPlan> solved =
        row.find(RunColumns.PLAN)
            .map(
                text -> {
                  Plan plan =
                      PlanFile.read(
                              new InputFile("the stored plan", text.getBytes(UTF_8)), scenario)
                          .plan();
                  OptionalDouble correlated =
                      row.find(RunColumns.CORRELATED_BLOCKED_ERLANGS)
                          .map(OptionalDouble::of)
                          .orElse(OptionalDouble.empty());
                  return new SolvedPlan(
                      plan,
                      PlanChecker.check(scenario, plan),
                      spec.recipe(),
                      row.find(RunColumns.LOWER_BOUND_ERLANGS).orElse(0.0),
                      correlated,
                      List.of(),
                      false);
                });
    return PlanFolder.export(folder, row.text(RunColumns.RUN_ID), placed, spec.recipe(), solved);
  }
}
