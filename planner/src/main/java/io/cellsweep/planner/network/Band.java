package io.cellsweep.planner.network;

import io.cellsweep.model.CallerModel;
import io.cellsweep.network.settings.GsmSettings;
import io.cellsweep.network.settings.HomingSettings;
import io.cellsweep.network.settings.RadioSettings;
import io.cellsweep.network.settings.RunSettings;
import io.cellsweep.network.settings.Settings;
import io.cellsweep.planner.problem.Lazy;
import io.cellsweep.planner.problem.Problem;
import io.cellsweep.solver.Solver;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** One band of a network, with what the planner has decided for it so far. */
public final class Band {
  /**
   * The handover separations to try, in turn, for neighbours that are only predicted. They are our
   * guess, so they give way where the user's own rules leave no room for them.
   */
  private static final List<String> GUESSED_HANDOVER = List.of("2 1 1 1", "1 0 0 0", "0 0 0 0");

  private final BandSplit split;
  private final Function<Settings, Problem> problems;
  private final Settings decided;
  private final Lazy<Problem> problem;

  /** Takes a split whose settings are resolved. */
  Band(BandSplit split, Function<Settings, Problem> problems) {
    this(
        split,
        problems,
        guessesHandover(split.settings())
            ? Settings.NONE.with(GsmSettings.HANDOVER_SEPARATION, GUESSED_HANDOVER.get(0))
            : Settings.NONE);
  }

  private Band(BandSplit split, Function<Settings, Problem> problems, Settings decided) {
    this.split = split;
    this.problems = problems;
    this.decided = decided;
    problem = new Lazy<>(() -> problems.apply(settings()));
  }

  private static boolean guessesHandover(Settings settings) {
    return PlannerDefaults.apply(settings)
        && !settings.has(GsmSettings.HANDOVER_SEPARATION)
        && HomingSettings.callerModel(settings) == CallerModel.FIELD
        && RadioSettings.toArrangement(settings).isGsm()
        && settings.get(RunSettings.SOLVER).equals(Solver.defaultSolver().name());
  }

  /** Returns the band in MHz, such as "900"; empty if it is the network's only one. */
  public String name() {
    return split.name();
  }

  /** Returns what was assumed in giving this band its part of the settings. */
  public List<String> remarks() {
    return split.remarks();
  }

  /** Returns its resolved settings, with the planner's decisions on top. */
  public Settings settings() {
    return decided.equals(Settings.NONE)
        ? split.settings()
        : split.settings().overriddenBy(decided);
  }

  List<String> defaults() {
    return split.defaults();
  }

  public Problem problem() {
    return problem.get();
  }

  /** Returns the planner's decisions, which a stored plan needs in order to be judged again. */
  Settings decided() {
    return decided;
  }

  /** Returns this band with further decisions. */
  public Band with(Settings decisions) {
    return new Band(split, problems, decided.overriddenBy(decisions));
  }

  /**
   * Returns this band without the searches for a target and the simulation, which a trial does not
   * need.
   */
  Band withoutExtras() {
    Settings bare =
        split.settings().without(RunSettings.TARGET_BLOCKING).without(RunSettings.SIMULATED_CALLS);
    return bare.equals(split.settings())
        ? this
        : new Band(new BandSplit(name(), bare, remarks(), defaults()), problems, decided);
  }

  Optional<String> guessedHandover() {
    return decided.find(GsmSettings.HANDOVER_SEPARATION);
  }

  /** Returns this band with the next lower guess at the handover separation, if there is one. */
  Optional<Band> relaxed() {
    int next = guessedHandover().map(GUESSED_HANDOVER::indexOf).orElse(GUESSED_HANDOVER.size()) + 1;
    return next < GUESSED_HANDOVER.size()
        ? Optional.of(
            with(Settings.NONE.with(GsmSettings.HANDOVER_SEPARATION, GUESSED_HANDOVER.get(next))))
        : Optional.empty();
  }

  /** Says which default was given up, if one was. */
  Optional<String> loweredRule() {
    String first = GUESSED_HANDOVER.get(0);
    String where = name().isEmpty() ? "" : " at " + name() + " MHz";
    return guessedHandover()
        .filter(kept -> !kept.equals(first))
        .map(kept -> "handover_separation from " + first + " to " + kept + where);
  }
}
