package io.cellsweep.job.cli.plan;

import io.cellsweep.model.CallerModel;
import io.cellsweep.network.settings.GsmSettings;
import io.cellsweep.network.settings.HomingSettings;
import io.cellsweep.network.settings.ImportSettings;
import io.cellsweep.network.settings.NetworkSettings;
import io.cellsweep.network.settings.Presets;
import io.cellsweep.network.settings.RadioSettings;
import io.cellsweep.network.settings.RuleSettings;
import io.cellsweep.network.settings.RunSettings;
import io.cellsweep.network.settings.Setting;
import io.cellsweep.network.settings.Settings;
import io.cellsweep.solver.Solver;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What {@code plan} takes for granted: the choices of a GSM planner, where the other commands have
 * the paper's.
 */
final class PlannerDefaults {
  private record Default(Settings value, String why) {}

  /**
   * The handover separations to try, in turn, for neighbours that are only predicted. They are our
   * guess, so they give way where the user's own rules leave no room for them.
   */
  private static final List<String> FOR_PREDICTED_NEIGHBOURS =
      List.of("2 1 1 1", "1 0 0 0", "0 0 0 0");

  private final Settings given;
  private final int attempt;
  private final List<Default> taken = new ArrayList<>();
  private boolean guessesHandover;

  PlannerDefaults(Settings given) {
    this(given, 0);
  }

  private PlannerDefaults(Settings given, int attempt) {
    this.given = given;
    this.attempt = attempt;
    take(RadioSettings.PRESET, "gsm", "GSM's band, circuits and protection ratios");
    if (!given.has(ImportSettings.INTERFERENCE)) {
      takeForField();
    }
    take(
        RuleSettings.MIN_SECTOR_SPACING_KHZ,
        600.0,
        "between the carriers of a sector, for its combiner");
    take(RuleSettings.MIN_SITE_SPACING_KHZ, 400.0, "between the sectors of a site");
    take(
        NetworkSettings.CARRIER_COUNTS,
        "keep",
        "sectors on air keep their number of carriers; 'free' lets the solver choose");
    if (given.has(NetworkSettings.NEIGHBOURS)) {
      take(
          GsmSettings.HANDOVER_SEPARATION,
          GsmSettings.USUAL_HANDOVER,
          "ARFCNs to a neighbour: BCCH to BCCH, to TCH; TCH to BCCH, to TCH");
    } else if (predictsNeighbours() && !given.has(GsmSettings.HANDOVER_SEPARATION)) {
      guessesHandover = true;
      take(
          GsmSettings.HANDOVER_SEPARATION,
          FOR_PREDICTED_NEIGHBOURS.get(attempt),
          "ARFCNs to a predicted neighbour: BCCH to BCCH, to TCH; TCH to BCCH, to TCH");
    }
  }

  private void takeForField() {
    take(
        HomingSettings.CALLER_MODEL,
        CallerModel.FIELD.label(),
        "callers stand anywhere and choose by signal");
    take(RadioSettings.SHADOWING_DB, 8.0, "log-normal shadowing, as in towns");
    take(RadioSettings.NOISE_DBM, -113.0, "thermal noise in 200 kHz and a noise figure of 8 dB");
    if (Stream.of(ImportSettings.DEMAND, ImportSettings.CELL_KM, NetworkSettings.RECEIVED_POWER)
        .noneMatch(given::has)) {
      take(
          ImportSettings.ASSUMED_DEMAND,
          "sites",
          "traffic where the sectors point, in step with their carriers");
    }
  }

  private boolean predictsNeighbours() {
    Settings settings = Presets.layer(Settings.NONE, settings());
    return HomingSettings.callerModel(settings) == CallerModel.FIELD
        && RadioSettings.toArrangement(settings).isGsm()
        && settings.get(RunSettings.SOLVER).equals(Solver.defaultSolver().name());
  }

  /**
   * Returns the defaults to try next, if a guessed handover separation may be what could not be
   * kept.
   */
  Optional<PlannerDefaults> relaxed() {
    return guessesHandover && attempt + 1 < FOR_PREDICTED_NEIGHBOURS.size()
        ? Optional.of(new PlannerDefaults(given, attempt + 1))
        : Optional.empty();
  }

  private <T> void take(Setting<T> setting, T value, String why) {
    if (!given.has(setting)) {
      taken.add(new Default(Settings.NONE.with(setting, value), why));
    }
  }

  /** Returns the given settings with the defaults under them. */
  Settings settings() {
    return taken.stream().map(Default::value).reduce(given, Settings::overriddenBy);
  }

  String text() {
    return taken.stream()
        .map(each -> String.format(Locale.ROOT, "\n  %-28s %s", each.value(), each.why()))
        .collect(Collectors.joining("", "Defaults, which --set changes:", ""));
  }
}
