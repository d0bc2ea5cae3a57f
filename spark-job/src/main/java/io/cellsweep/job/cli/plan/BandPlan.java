package io.cellsweep.job.cli.plan;

import io.cellsweep.formats.band.Arfcns;
import io.cellsweep.formats.input.Numbers;
import io.cellsweep.network.importing.Importer;
import io.cellsweep.network.problem.Loader;
import io.cellsweep.network.settings.Catalog;
import io.cellsweep.network.settings.ImportSettings;
import io.cellsweep.network.settings.Lists;
import io.cellsweep.network.settings.NetworkSettings;
import io.cellsweep.network.settings.Presets;
import io.cellsweep.network.settings.RadioSettings;
import io.cellsweep.network.settings.Setting;
import io.cellsweep.network.settings.Settings;
import io.cellsweep.report.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * One of the plans that a table calls for: the only one, or that of one band.
 *
 * @param settings what the user gave, narrowed to the band
 * @param folder the band's own folder under {@code --out}; empty if it is the only one
 * @param remarks what the narrowing assumes
 */
record BandPlan(Settings settings, String folder, List<String> remarks) {
  /**
   * Returns a plan for each of the table's GSM bands, unless the user has chosen one or forced a
   * frequency.
   */
  static List<BandPlan> of(Settings given) {
    List<Importer.Part> parts =
        given.has(RadioSettings.FREQUENCY_MHZ)
            ? List.of()
            : Loader.of(new PlannerDefaults(given.without(RadioSettings.ARFCNS)).settings())
                .parts();
    if (parts.isEmpty()) {
      return List.of(new BandPlan(given, "", List.of()));
    }
    return parts.size() == 1
        ? List.of(
            new BandPlan(
                given.has(ImportSettings.BAND)
                    ? given
                    : given.with(ImportSettings.BAND, parts.get(0).band()),
                "",
                List.of()))
        : parts.stream().map(part -> of(given, part)).toList();
  }

  private static BandPlan of(Settings given, Importer.Part part) {
    double mhz = part.mhz().orElseThrow();
    Settings settings = given.with(ImportSettings.BAND, part.band());
    List<String> remarks = new ArrayList<>();
    for (Setting<?> setting :
        Catalog.ALL.stream()
            .filter(each -> each.name().endsWith("arfcns") && given.has(each))
            .toList()) {
      List<Integer> own =
          Lists.numbers(given.get(setting).toString()).stream()
              .filter(
                  arfcn ->
                      Arfcns.mhz(arfcn, mhz).stream()
                          .allMatch(downlink -> Presets.sameBand(downlink, mhz)))
              .toList();
      settings =
          own.isEmpty()
              ? settings.without(setting)
              : settings.overriddenBy(Settings.of(Map.of(setting.name(), Lists.ranges(own))));
    }
    if (given.has(RadioSettings.ARFCNS) && !settings.has(RadioSettings.ARFCNS)) {
      remarks.add(
          "warning: --arfcns has none in this band, so all of it is used; add yours, or plan one band alone with --band.");
    }
    if (given.has(ImportSettings.DEMAND) || given.has(ImportSettings.TOTAL_ERLANGS)) {
      settings =
          settings.with(
              NetworkSettings.LOAD_SCALE, part.share() * given.get(NetworkSettings.LOAD_SCALE));
      remarks.add(
          "assumed  that this band carries "
              + Words.rate(part.share())
              + " of the traffic, as it has of the rows; for another share plan it alone, with --band and --set load_scale=X");
    }
    return new BandPlan(settings, Numbers.text(mhz), remarks);
  }
}
