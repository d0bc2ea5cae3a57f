package io.cellsweep.network.settings;

import io.cellsweep.model.Radio;
import io.cellsweep.model.Uplink;

/** The keys of a scenario's {@code radio} that say who sends, and how far the uplink reaches. */
public final class LiveSettings {
  public static final Setting<Boolean> FULL_LOAD =
      Setting.optional(
              "full_load",
              ValueType.flag(),
              "With `true`, every carrier always sends, whatever `voice_activity` says. That is the worst case.")
          .changingFiguresOnly()
          .offAt(false);

  public static final Setting<Double> VOICE_ACTIVITY =
      Setting.optional(
              "voice_activity",
              ValueType.number(0, 1),
              "Selects the model of a [live network](live.md), in the field or on a matrix with traffic. It is the share of a call during which its carrier sends: 1 without DTX, and about 0.6 with it.")
          .changingFiguresOnly()
          .onlyWhere(settings -> !settings.is(FULL_LOAD, true));

  public static final Setting<Double> TERMINAL_EIRP_DBM =
      Setting.optional(
              "terminal_eirp_dbm",
              ValueType.number(-100, 100),
              "The power that a caller radiates. With it, a sector serves only the callers that it hears. It needs the next two.")
          .changingFiguresOnly();

  public static final Setting<Double> UPLINK_GAIN_DB =
      Setting.optional(
              "uplink_gain_db",
              ValueType.number(-100, 100),
              "A sector's antenna gain and any diversity gain, less the feeder's loss.")
          .changingFiguresOnly()
          .onlyWhere(settings -> settings.has(TERMINAL_EIRP_DBM));

  public static final Setting<Double> SECTOR_SENSITIVITY_DBM =
      Setting.optional(
              "sector_sensitivity_dbm",
              ValueType.number(-300, 0),
              "The least power that a sector receives.")
          .changingFiguresOnly()
          .onlyWhere(settings -> settings.has(TERMINAL_EIRP_DBM));

  private LiveSettings() {}

  static void applyTo(Radio.Builder radio, Settings settings) {
    VOICE_ACTIVITY.inEffect(settings).ifPresent(radio::voiceActivity);
    if (!settings.has(TERMINAL_EIRP_DBM)) {
      return;
    }
    if (!settings.has(UPLINK_GAIN_DB) || !settings.has(SECTOR_SENSITIVITY_DBM)) {
      throw TERMINAL_EIRP_DBM.refusal(
          "needs uplink_gain_db and sector_sensitivity_dbm; give both, such as 17 and -108 for GSM");
    }
    radio.uplink(
        new Uplink(
            settings.get(TERMINAL_EIRP_DBM),
            settings.get(UPLINK_GAIN_DB),
            settings.get(SECTOR_SENSITIVITY_DBM)));
  }

  static Settings of(Radio radio) {
    Settings settings = Settings.NONE;
    if (radio.voiceActivity().isPresent()) {
      settings = settings.with(VOICE_ACTIVITY, radio.voiceActivity().getAsDouble());
    }
    if (radio.uplink().isPresent()) {
      Uplink uplink = radio.uplink().get();
      settings =
          settings
              .with(TERMINAL_EIRP_DBM, uplink.terminalEirpDbm())
              .with(UPLINK_GAIN_DB, uplink.gainDb())
              .with(SECTOR_SENSITIVITY_DBM, uplink.sectorSensitivityDbm());
    }
    return settings;
  }
}
