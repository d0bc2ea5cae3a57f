package io.cellsweep.planner.network;

import io.cellsweep.formats.input.Numbers;
import io.cellsweep.model.CallerModel;
import io.cellsweep.network.settings.GsmSettings;
import io.cellsweep.network.settings.HomingSettings;
import io.cellsweep.network.settings.ImportSettings;
import io.cellsweep.network.settings.NetworkSettings;
import io.cellsweep.network.settings.RadioSettings;
import io.cellsweep.network.settings.RuleSettings;
import io.cellsweep.network.settings.Setting;
import io.cellsweep.network.settings.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The choices of a GSM planner, which hold under {@code defaults=planner} for every setting that
 * the user has not given. Without that, the defaults are the paper's.
 */
public final class PlannerDefaults {
  private final Settings given;
  private Settings settings;
  private final List<String> lines = new ArrayList<>();

  public PlannerDefaults(Settings given) {
    this.given = given;
    settings = given;
    if (!apply(given)) {
      return;
    }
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
    }
  }

  /** Returns whether these settings ask for a planner's defaults. */
  static boolean apply(Settings settings) {
    return settings.is(ImportSettings.DEFAULTS, "planner") && settings.has(ImportSettings.SECTORS);
  }

  /** Returns the settings with {@code defaults=planner}, unless they choose their defaults. */
  public static Settings askFor(Settings given) {
    return Settings.NONE.with(ImportSettings.DEFAULTS, "planner").overriddenBy(given);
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

  private <T> void take(Setting<T> setting, T value, String why) {
    if (!given.has(setting)) {
      settings = settings.with(setting, value);
      lines.add(line(Settings.NONE.with(setting, value), why));
    }
  }

  private static String line(Settings value, String why) {
    return Numbers.format("\n  %-28s %s", value, why);
  }

  /** Returns the given settings with the defaults under them. */
  public Settings settings() {
    return settings;
  }

  /** Lists the defaults that were taken. */
  public String text() {
    return lines.isEmpty()
        ? "The defaults are those of docs/settings.md."
        : "Defaults, which --set changes:" + String.join("", lines);
  }

  /** Lists them with the handover separation that was guessed for a band. */
  public String text(Band band) {
    if (band.guessedHandover().isEmpty()) {
      return text();
    }
    return text()
        + line(
            Settings.NONE.with(GsmSettings.HANDOVER_SEPARATION, band.guessedHandover().get()),
            "ARFCNs to a predicted neighbour: BCCH to BCCH, to TCH; TCH to BCCH, to TCH");
  }
}
