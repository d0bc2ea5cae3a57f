package io.cellsweep.network.problem;

import io.cellsweep.error.InvalidValueException;
import io.cellsweep.formats.band.ChannelArrangement;
import io.cellsweep.matrix.CellSetup;
import io.cellsweep.matrix.GsmRules;
import io.cellsweep.matrix.HandoverSeparation;
import io.cellsweep.matrix.Layers;
import io.cellsweep.model.CallerModel;
import io.cellsweep.network.data.CarrierList;
import io.cellsweep.network.data.NetworkData;
import io.cellsweep.network.settings.GsmSettings;
import io.cellsweep.network.settings.HomingSettings;
import io.cellsweep.network.settings.Lists;
import io.cellsweep.network.settings.Setting;
import io.cellsweep.network.settings.Settings;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Turns the settings on BCCHs, neighbours and BSICs into rules on an arrangement's channels. */
final class GsmLayout {
  private GsmLayout() {}

  /**
   * Returns the rules for a scenario with positions, if its channels are GSM's.
   *
   * @throws InvalidValueException if a rule is asked for that cannot hold there
   */
  static Optional<GsmRules> ofScenario(
      Settings settings,
      NetworkData network,
      ChannelArrangement arrangement,
      List<Integer> blocked) {
    boolean field = HomingSettings.callerModel(settings) == CallerModel.FIELD;
    boolean gsm = arrangement.isGsm();
    boolean separates =
        (field || settings.has(GsmSettings.HANDOVER_SEPARATION))
            && !handover(settings, network).equals(HandoverSeparation.NONE);
    Optional<Setting<?>> asked =
        GsmSettings.GROUP.settings().stream()
            .filter(
                setting ->
                    setting.equals(GsmSettings.HANDOVER_SEPARATION)
                        ? separates
                        : settings.has(setting))
            .findFirst();
    if (asked.isPresent() && !(field && gsm)) {
      String name = asked.get().name();
      throw new InvalidValueException(
          name,
          name
              + " holds only in the field on GSM's 200 kHz channels; "
              + (gsm
                  ? "set caller_model to field"
                  : "set preset to gsm and leave separation_khz at 200")
              + (asked.get().equals(GsmSettings.HANDOVER_SEPARATION)
                  ? ", or give --set handover_separation=0"
                  : ", or remove it"));
    }
    if (!gsm) {
      return Optional.empty();
    }
    Map<String, CellSetup> onAir = new HashMap<>();
    network
        .sectors()
        .forEach(
            entry ->
                onAir.put(
                    entry.sector().id(),
                    entry
                        .identity()
                        .on(
                            arrangement,
                            arrangement.channels(entry.carriers(CarrierList.ON_AIR)))));
    return Optional.of(
        new GsmRules(
            layers(settings, network, arrangement, blocked),
            handover(settings, network),
            network.neighbours(),
            onAir));
  }

  static HandoverSeparation handover(Settings settings, NetworkData network) {
    return settings
        .find(GsmSettings.HANDOVER_SEPARATION)
        .or(() -> network.neighbours().map(given -> GsmSettings.USUAL_HANDOVER))
        .map(text -> HandoverSeparation.of(Lists.numbers(text)))
        .orElse(HandoverSeparation.NONE);
  }

  static Layers layers(
      Settings settings,
      NetworkData network,
      ChannelArrangement arrangement,
      List<Integer> blocked) {
    List<Integer> usable =
        IntStream.range(0, arrangement.radio().channelCount())
            .boxed()
            .filter(channel -> !blocked.contains(channel))
            .toList();
    Set<Integer> notForBcch = outside(settings, GsmSettings.BCCH_ARFCNS, arrangement, usable);
    Set<Integer> notForTch =
        settings.has(GsmSettings.TCH_ARFCNS) || notForBcch.isEmpty()
            ? outside(settings, GsmSettings.TCH_ARFCNS, arrangement, usable)
            : usable.stream()
                .filter(channel -> !notForBcch.contains(channel))
                .collect(Collectors.toSet());
    List<Integer> nccOnAir =
        network.sectors().stream()
            .flatMapToInt(entry -> entry.identity().bsic().stream())
            .mapToObj(bsic -> bsic / CellSetup.COLOURS)
            .distinct()
            .toList();
    Optional<List<Integer>> nccs =
        settings
            .find(GsmSettings.NCC)
            .map(Lists::numbers)
            .or(() -> Optional.of(nccOnAir).filter(found -> !found.isEmpty()));
    Optional<List<Integer>> bccs = settings.find(GsmSettings.BCC).map(Lists::numbers);
    return new Layers(
        notForBcch,
        notForTch,
        settings.find(GsmSettings.BCCH_WEIGHT).orElse(1.0),
        IntStream.range(0, CellSetup.COLOURS * CellSetup.COLOURS)
            .filter(
                bsic ->
                    nccs.map(codes -> codes.contains(bsic / CellSetup.COLOURS)).orElse(true)
                        && bccs.map(codes -> codes.contains(bsic % CellSetup.COLOURS)).orElse(true))
            .boxed()
            .toList());
  }

  /**
   * Returns the usable channels that a list of ARFCNs leaves out. It may name others too, as when a
   * sweep narrows the band.
   */
  private static Set<Integer> outside(
      Settings settings,
      Setting<String> setting,
      ChannelArrangement arrangement,
      List<Integer> usable) {
    if (!settings.has(setting)) {
      return Set.of();
    }
    List<Integer> listed = Lists.numbers(settings.get(setting));
    Set<Integer> others =
        usable.stream()
            .filter(channel -> !listed.contains(arrangement.arfcn(channel).orElseThrow()))
            .collect(Collectors.toSet());
    if (others.size() == usable.size()) {
      throw new InvalidValueException(
          setting.name(),
          "%s is '%s', and none of those may be used; choose from the band's %s"
              .formatted(setting.name(), settings.get(setting), arrangement.describe()));
    }
    return others;
  }
}
