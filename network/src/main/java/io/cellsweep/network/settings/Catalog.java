package io.cellsweep.network.settings;

import io.cellsweep.formats.input.Node;
import io.cellsweep.formats.input.Suggestions;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** All settings. */
public final class Catalog {
  public static final List<SettingGroup> GROUPS =
      Stream.concat(ScenarioSettings.GROUPS.stream(), Stream.of(RunSettings.GROUP)).toList();

  public static final List<Setting<?>> ALL =
      GROUPS.stream().flatMap(group -> group.settings().stream()).toList();

  public static final List<Setting<?>> FILES = ALL.stream().filter(Setting::isFile).toList();

  private static final Map<String, Setting<?>> BY_NAME =
      ALL.stream().collect(Collectors.toMap(Setting::name, setting -> setting));

  private Catalog() {}

  public static Optional<Setting<?>> find(String name) {
    return Optional.ofNullable(BY_NAME.get(name));
  }

  /** Returns the setting that a value's key names, or refuses the key with a suggestion. */
  public static Setting<?> settingOf(Node value) {
    Optional<Setting<?>> setting = find(value.key());
    if (setting.isPresent()) {
      return setting.get();
    }
    String hint = Suggestions.hint(value.key(), ALL.stream().map(Setting::name).toList());
    String fix = hint.isEmpty() ? "; docs/settings.md lists them all" : hint;
    throw value.error("unknown setting '" + value.key() + "'" + fix);
  }
}
