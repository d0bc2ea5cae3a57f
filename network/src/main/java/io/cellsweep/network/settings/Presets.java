package io.cellsweep.network.settings;

import io.cellsweep.error.InvalidValueException;
import io.cellsweep.formats.band.Arfcns;
import io.cellsweep.formats.band.Carrier;
import io.cellsweep.formats.band.Numbering;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;

/** The settings that stand for several others: {@code preset} and {@code arfcns}. */
public final class Presets {
  /**
   * 3GPP TS 45.005, 6.3, asks for a C/I of 9 dB on the channel, -9 dB at 200 kHz and -41 dB at 400
   * kHz, so the neighbours are rejected by 18 and 50 dB. The points below 200 kHz are those of the
   * GMSK spectrum: a straight line would flatter finer separations.
   */
  private static final Settings GSM =
      Settings.NONE
          .with(RadioSettings.SEPARATION_KHZ, Arfcns.STEP_KHZ)
          .with(RadioSettings.OCCUPIED_KHZ, Arfcns.STEP_KHZ)
          .with(RadioSettings.CIR_DB, 9.0)
          .with(RadioSettings.CIRCUITS_PER_CHANNEL, 8)
          .with(RadioSettings.CONTROL_CIRCUITS, 1)
          .with(
              RadioSettings.FILTER,
              "{\"type\": \"table\", \"offset_khz\": [0, 50, 100, 150, 200, 400],"
                  + " \"rejection_db\": [0, 1.1, 4.3, 10, 18, 50]}");

  private Presets() {}

  /** Returns {@code base}, then what {@code top} stands for, then {@code top} itself. */
  public static Settings layer(Settings base, Settings top) {
    Settings result = base;
    if (top.has(RadioSettings.PRESET)) {
      double nearMhz = base.overriddenBy(top).get(RadioSettings.FREQUENCY_MHZ);
      String arfcns =
          switch (top.get(RadioSettings.PRESET)) {
            case "gsm-r" -> Arfcns.RAILWAY;
            case "er-gsm" -> Arfcns.EXTENDED_RAILWAY;
            default -> Arfcns.publicBand(nearMhz);
          };
      result = result.overriddenBy(GSM).overriddenBy(band(arfcns, nearMhz));
      result = result.without(RadioSettings.ARFCNS);
    }
    if (top.has(RadioSettings.ARFCNS)) {
      double nearMhz = base.overriddenBy(top).get(RadioSettings.FREQUENCY_MHZ);
      result = result.overriddenBy(band(top.get(RadioSettings.ARFCNS), nearMhz));
    }
    // A frequency in another band takes the inherited numbering away.
    if (top.has(RadioSettings.FREQUENCY_MHZ)
        && !top.has(RadioSettings.ARFCNS)
        && result
            .find(RadioSettings.FIRST_CHANNEL_MHZ)
            .filter(first -> !sameBand(first, top.get(RadioSettings.FREQUENCY_MHZ)))
            .isPresent()) {
      result = result.without(RadioSettings.FIRST_CHANNEL_MHZ).without(RadioSettings.ARFCNS);
    }
    return ControlCircuits.keepFormOf(top, result.overriddenBy(top));
  }

  public static boolean isRailway(Settings settings) {
    return settings.find(RadioSettings.PRESET).filter(preset -> !preset.equals("gsm")).isPresent();
  }

  /** Returns whether two frequencies are close enough to share a path loss. */
  public static boolean sameBand(double aMhz, double bMhz) {
    return Math.abs(aMhz - bMhz) <= 0.15 * Math.max(aMhz, bMhz);
  }

  /**
   * Returns whether an ARFCN lies in another GSM band than a frequency. One that lies in no band
   * does not.
   */
  public static boolean isInOtherBand(int arfcn, double mhz) {
    OptionalDouble downlink = Arfcns.mhz(arfcn, mhz);
    return downlink.isPresent() && !sameBand(downlink.getAsDouble(), mhz);
  }

  /** Returns the carriers that lie between the listed {@code arfcns}. */
  public static List<Carrier> gaps(Settings settings) {
    if (!settings.has(RadioSettings.ARFCNS)) {
      return List.of();
    }
    List<Double> listed =
        frequencies(settings.get(RadioSettings.ARFCNS), settings.get(RadioSettings.FREQUENCY_MHZ));
    List<Carrier> gaps = new ArrayList<>();
    for (int k = 1; k < listed.size(); k++) {
      for (double mhz = listed.get(k - 1) + 0.2; mhz < listed.get(k) - 0.1; mhz += 0.2) {
        gaps.add(new Carrier(Numbering.MHZ, mhz, Arfcns.STEP_KHZ, "arfcns"));
      }
    }
    return gaps;
  }

  private static Settings band(String arfcns, double nearMhz) {
    List<Double> listed = frequencies(arfcns, nearMhz);
    double first = listed.get(0);
    double last = listed.get(listed.size() - 1);
    return Settings.NONE
        .with(RadioSettings.FIRST_CHANNEL_MHZ, first)
        .with(RadioSettings.FREQUENCY_MHZ, Math.rint(500 * (first + last)) / 1000)
        .with(RadioSettings.BANDWIDTH_KHZ, Math.rint(1000 * (last - first)) + Arfcns.STEP_KHZ);
  }

  private static List<Double> frequencies(String arfcns, double nearMhz) {
    List<Double> listed = new ArrayList<>();
    for (int arfcn : Lists.numbers(arfcns)) {
      listed.add(
          Arfcns.mhz(arfcn, nearMhz)
              .orElseThrow(
                  () ->
                      new InvalidValueException(
                          "arfcns", "arfcns has " + arfcn + ", which is in no GSM band")));
    }
    Collections.sort(listed);
    if (listed.isEmpty() || !sameBand(listed.get(0), listed.get(listed.size() - 1))) {
      throw new InvalidValueException(
          "arfcns", "arfcns is '" + arfcns + "'; list the carriers of one band, such as 1-62");
    }
    return listed;
  }
}
