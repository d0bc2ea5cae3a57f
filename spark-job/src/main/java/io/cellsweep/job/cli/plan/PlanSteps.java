package io.cellsweep.job.cli.plan;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.cellsweep.error.InvalidValueException;
import io.cellsweep.error.NoValidPlanException;
import io.cellsweep.formats.input.InputException;
import io.cellsweep.formats.input.InputFile;
import io.cellsweep.formats.output.OutputFiles;
import io.cellsweep.job.console.Console;
import io.cellsweep.job.console.Interrupts;
import io.cellsweep.model.Surfaces;
import io.cellsweep.network.plan.MapViews;
import io.cellsweep.network.plan.MatrixTables;
import io.cellsweep.network.plan.PlanFile;
import io.cellsweep.network.plan.PlanFolder;
import io.cellsweep.network.plan.PlanWriter;
import io.cellsweep.network.plan.SolvedPlan;
import io.cellsweep.network.problem.LoadedScenario;
import io.cellsweep.network.problem.Loader;
import io.cellsweep.network.scenario.MatrixWriter;
import io.cellsweep.network.scenario.PlacedMatrix;
import io.cellsweep.network.scenario.PlacedScenario;
import io.cellsweep.network.scenario.Recipe;
import io.cellsweep.network.scenario.ScenarioWriter;
import io.cellsweep.network.settings.GsmSettings;
import io.cellsweep.network.settings.ImportSettings;
import io.cellsweep.network.settings.Settings;
import io.cellsweep.report.pages.MatrixReport;
import io.cellsweep.report.pages.PlanReport;
import io.cellsweep.report.text.BeforeAndAfter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Solves one network for the {@code plan} command, and writes its folder. */
final class PlanSteps {
  private static final String SCENARIO = "scenario.json";
  private static final String PLAN = "plan.json";
  private static final String REPORT = "report.html";
  private static final String TABLES = "tables";

  /** The start of the scenario's name, by which an earlier run's folder is known. */
  private static final String PLANNED = "plan for ";

  private final Path out;
  private final SolverOptions solver;
  private final Function<Settings, Loader> loaders;

  PlanSteps(Path out, SolverOptions solver, Function<Settings, Loader> loaders) {
    this.out = out;
    this.solver = solver;
    this.loaders = loaders;
  }

  /** Returns where the table of cells is written. */
  Path cells() {
    return out.resolve(TABLES).resolve(PlanFolder.CELLS);
  }

  /** Returns the exit status. */
  int plan(Settings given, Console console, Interrupts interrupts) {
    return plan(new PlannerDefaults(given), console, interrupts, new HashSet<>());
  }

  /** {@code noted} are the notes that an earlier attempt has printed. */
  private int plan(
      PlannerDefaults defaults, Console console, Interrupts interrupts, Set<String> noted) {
    try {
      Loader loader = loaders.apply(defaults.settings());
      if (loader.isMatrix()) {
        return planMatrix(loader, defaults, console, interrupts);
      }
      LoadedScenario loaded = loader.scenario();
      loaded.notes().stream().filter(noted::add).forEach(console::note);
      return planScenario(loaded, defaults, console, interrupts);
    } catch (InvalidValueException | NoValidPlanException e) {
      Optional<PlannerDefaults> relaxed =
          defaults
              .relaxed()
              .filter(next -> e instanceof NoValidPlanException && !interrupts.requested());
      if (relaxed.isEmpty()) {
        // The rule that cannot be kept may be one that the user never gave.
        console.note(defaults.text());
        throw e;
      }
      console.note(
          "warning: no plan was found with handover_separation "
              + defaults.settings().get(GsmSettings.HANDOVER_SEPARATION)
              + " between the predicted neighbours; trying "
              + relaxed.get().settings().get(GsmSettings.HANDOVER_SEPARATION)
              + ".");
      return plan(relaxed.get(), console, interrupts, noted);
    }
  }

  private int planScenario(
      LoadedScenario loaded, PlannerDefaults defaults, Console console, Interrupts interrupts) {
    Recipe recipe = solver.recipe(loaded.recipe());
    Solved solved =
        Solved.of(
            loaded.scenario(),
            recipe,
            solver.options(recipe),
            defaults.settings(),
            console,
            interrupts);
    Optional<BeforeAndAfter> change =
        BeforeAndAfter.of(loaded.placed(), solved.solution().plan(), solved.solution().verdict());
    List<Path> written =
        write(name(defaults), loaded.placed(), SolvedPlan.of(solved.solution(), recipe), change);
    change.ifPresent(both -> console.print(both.text() + "\n"));
    console.print(NetworkText.describe(loaded.placed()) + "\n\n" + defaults.text() + "\n");
    solved.printFigures(console);
    solved.printTargets(console, interrupts);
    finish(written, console);
    return solved.close(console, interrupts);
  }

  private int planMatrix(
      Loader loader, PlannerDefaults defaults, Console console, Interrupts interrupts) {
    PlacedMatrix placed = loader.matrix();
    loader.notes().forEach(console::note);
    MatrixSteps.SolvedMatrix solved =
        MatrixSteps.solve(
            placed, loader.recipe(), defaults.settings(), solver, console, interrupts);
    OutputFiles.write(
        out.resolve(SCENARIO),
        MatrixWriter.write(placed, Optional.of(solved.recipe()), Optional.of(name(defaults))));
    OutputFiles.write(out.resolve(PLAN), solved.judged().write(solved.recipe(), List.of()));
    List<Path> written =
        PlanFolder.writeAll(out.resolve(TABLES), MatrixTables.ofPlan(solved.judged()));
    OutputFiles.write(out.resolve(REPORT), MatrixReport.render(name(defaults), solved.judged()));
    BeforeAndAfter.of(solved.judged()).ifPresent(both -> console.print(both.text() + "\n"));
    console.print(NetworkText.describe(placed) + "\n\n" + defaults.text() + "\n");
    console.print(MatrixSteps.figures(solved.judged()));
    finish(written, console);
    return Solved.close(console, interrupts, solved.stoppedEarly());
  }

  private static String name(PlannerDefaults defaults) {
    return PLANNED + Path.of(defaults.settings().get(ImportSettings.SECTORS)).getFileName();
  }

  /** Removes the tables that only an earlier run had, and says where the files are. */
  private void finish(List<Path> written, Console console) {
    outputs()
        .filter(path -> path.startsWith(out.resolve(TABLES)) && !written.contains(path))
        .forEach(OutputFiles::delete);
    console.print(VerdictText.line("plan", out.resolve(PLAN).toString()));
    console.print(TablesOption.listed(out.resolve(TABLES), written));
    console.print(VerdictText.line("report", out.resolve(REPORT).toString()));
  }

  private Stream<Path> outputs() {
    return Stream.concat(
        Stream.of(SCENARIO, PLAN, REPORT).map(out::resolve),
        PlanFolder.tablePaths(out.resolve(TABLES)).stream());
  }

  /** An earlier run's files are replaced; anyone else's of the same names are not. */
  void requireFolder(List<String> inputs) {
    outputs().forEach(path -> OutputFiles.requireWritable(path, inputs));
    Optional<Path> existing = outputs().filter(Files::exists).findFirst();
    if (existing.isPresent() && !PlanFolder.nameStartsWith(out.resolve(SCENARIO), PLANNED)) {
      throw new InputException(
          existing.get()
              + " is there already and is not from the plan command; name another folder with --out");
    }
  }

  /** Returns the paths of the tables. */
  private List<Path> write(
      String name, PlacedScenario placed, SolvedPlan solved, Optional<BeforeAndAfter> change) {
    String planText = PlanWriter.write(placed, solved, List.of());
    OutputFiles.write(
        out.resolve(SCENARIO),
        ScenarioWriter.write(placed, Optional.of(solved.recipe()), Optional.of(name)));
    OutputFiles.write(out.resolve(PLAN), planText);
    List<Surfaces> views = MapViews.of(placed.scenario(), solved.plan(), solved.verdict());
    List<Path> written =
        PlanFolder.writeTables(out.resolve(TABLES), placed, solved.plan(), solved.verdict(), views);
    PlanFile file = PlanFile.read(new InputFile(PLAN, planText.getBytes(UTF_8)), placed.scenario());
    OutputFiles.write(
        out.resolve(REPORT),
        PlanReport.render(name, placed, file, solved.verdict(), views, change));
    return written;
  }
}
