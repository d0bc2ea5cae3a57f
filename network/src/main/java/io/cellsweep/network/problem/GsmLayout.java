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
import io.cellsweep.network.data.SectorEntry;
import io.cellsweep.network.settings.GsmSettings;
import io.cellsweep.network.settings.HomingSettings;
import io.cellsweep.network.settings.Lists;
import io.cellsweep.network.settings.Setting;
import io.cellsweep.network.settings.Settings;
import java.util.ArrayList;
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
    for (Setting<?> setting : GsmSettings.GROUP.settings()) {
      boolean isHandover = setting.equals(GsmSettings.HANDOVER_SEPARATION);
      if ((isHandover ? separates : settings.has(setting)) && !(field && gsm)) {
        String fix =
            gsm ? "set caller_model to field" : "set preset to gsm and leave separation_khz at 200";
        String other = isHandover ? "give --set handover_separation=0" : "remove it";
        throw setting.refusal(
            "holds only in the field on GSM's 200 kHz channels; " + fix + ", or " + other);
      }
    }
    if (!gsm) {
      return Optional.empty();
    }
    Map<String, CellSetup> onAir = new HashMap<>();
    for (SectorEntry entry : network.sectors()) {
      List<Integer> channels = arrangement.channels(entry.carriers(CarrierList.ON_AIR));
      onAir.put(entry.sector().id(), entry.identity().on(arrangement, channels));
    }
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
    List<Integer> usable = usable(arrangement, blocked);
    Set<Integer> notForBcch = outside(settings, GsmSettings.BCCH_ARFCNS, arrangement, usable);
    Set<Integer> notForTch =
        settings.has(GsmSettings.TCH_ARFCNS) || notForBcch.isEmpty()
            ? outside(settings, GsmSettings.TCH_ARFCNS, arrangement, usable)
            : usable.stream()
                .filter(channel -> !notForBcch.contains(channel))
                .collect(Collectors.toSet());
    double bcchWeight = settings.find(GsmSettings.BCCH_WEIGHT).orElse(1.0);
    return new Layers(notForBcch, notForTch, bcchWeight, bsics(settings, network));
  }

  /**
   * Returns the BSICs that may be used. Unless the settings name NCCs, those on air are kept to.
   */
  private static List<Integer> bsics(Settings settings, NetworkData network) {
    List<Integer> all = IntStream.range(0, CellSetup.COLOURS).boxed().toList();
    List<Integer> onAir = new ArrayList<>();
    for (SectorEntry entry : network.sectors()) {
      entry.identity().bsic().ifPresent(bsic -> onAir.add(bsic / CellSetup.COLOURS));
    }
    List<Integer> nccs =
        settings.find(GsmSettings.NCC).map(Lists::numbers).orElse(onAir.isEmpty() ? all : onAir);
    List<Integer> bccs = settings.find(GsmSettings.BCC).map(Lists::numbers).orElse(all);
    List<Integer> bsics = new ArrayList<>();
    for (int bsic = 0; bsic < CellSetup.COLOURS * CellSetup.COLOURS; bsic++) {
      if (nccs.contains(bsic / CellSetup.COLOURS) && bccs.contains(bsic % CellSetup.COLOURS)) {
        bsics.add(bsic);
      }
    }
    return bsics;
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

  static List<Integer> usable(ChannelArrangement arrangement, List<Integer> blocked) {
    IntStream all = IntStream.range(0, arrangement.radio().channelCount());
    return all.filter(channel -> !blocked.contains(channel)).boxed().toList();
  }
}
