package io.cellsweep.network.settings;

import java.util.List;

/** The groups of settings that shape a scenario. */
public final class ScenarioSettings {
  public static final List<SettingGroup> GROUPS =
      List.of(
          RadioSettings.GROUP,
          HomingSettings.GROUP,
          RuleSettings.GROUP,
          GsmSettings.GROUP,
          NetworkSettings.GROUP,
          TerrainSettings.GROUP,
          ImportSettings.GROUP,
          GeneratorSettings.GROUP);

  private ScenarioSettings() {}
}
