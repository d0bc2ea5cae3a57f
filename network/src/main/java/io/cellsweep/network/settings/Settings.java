package io.cellsweep.network.settings;

import io.cellsweep.formats.input.Node;
import io.cellsweep.formats.input.Numbers;
import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Checked values of some settings. It is immutable, and lists its values by name. */
public final class Settings implements Serializable {
  public static final Settings NONE = new Settings(new TreeMap<>());

  private static final long serialVersionUID = 1;

  private final SortedMap<String, Object> values;

  /** Hears every question, for a {@link SettingsCache}. */
  private final transient @Nullable Consumer<Question> watcher;

  private Settings(SortedMap<String, Object> values) {
    this(values, null);
  }

  private Settings(SortedMap<String, Object> values, @Nullable Consumer<Question> watcher) {
    this.values = values;
    this.watcher = watcher;
  }

  /** Returns settings of values that are checked already. */
  public static Settings of(Map<String, ?> values) {
    return new Settings(new TreeMap<>(values));
  }

  /** Returns the defaults of those settings that have one. */
  public static Settings defaults(List<Setting<?>> settings) {
    TreeMap<String, Object> values = new TreeMap<>();
    settings.forEach(
        setting -> setting.defaultValue().ifPresent(value -> values.put(setting.name(), value)));
    return new Settings(values);
  }

  /** Reads a map whose keys are among {@code allowed}. A null value counts as not given. */
  public static Settings read(Node map, List<Setting<?>> allowed) {
    map.allowOnly(allowed.stream().map(Setting::name).toList());
    TreeMap<String, Object> values = new TreeMap<>();
    for (Setting<?> known : allowed) {
      Optional<Node> value = map.find(known.name()).map(ControlCircuits::keyedAsValue);
      value.ifPresent(node -> values.put(node.key(), Catalog.settingOf(node).parse(node)));
    }
    return new Settings(values);
  }

  /** Writes a value as a user would. */
  public static String text(Object value) {
    return value instanceof Double number ? Numbers.text(number) : value.toString();
  }

  public <T> Optional<T> find(Setting<T> setting) {
    if (watcher != null) {
      watcher.accept(new Question.ValueOf(setting));
    }
    return Optional.ofNullable(values.get(setting.name())).map(setting.type().javaType()::cast);
  }

  /** Returns the value, or else the default. */
  public <T> T get(Setting<T> setting) {
    return find(setting)
        .or(setting::defaultValue)
        .orElseThrow(() -> new IllegalStateException(setting.name() + " has no value"));
  }

  public boolean has(Setting<?> setting) {
    if (watcher != null) {
      watcher.accept(new Question.IsGiven(setting));
    }
    return values.containsKey(setting.name());
  }

  /** Returns whether a setting is given, and has this value. */
  public <T> boolean is(Setting<T> setting, T value) {
    return find(setting).equals(Optional.of(value));
  }

  public <T> Settings with(Setting<T> setting, T value) {
    return overriddenBy(of(Map.of(setting.name(), value)));
  }

  public Settings without(Setting<?> setting) {
    TreeMap<String, Object> rest = new TreeMap<>(all());
    rest.remove(setting.name());
    return new Settings(rest);
  }

  /** Returns these values with those of {@code other} on top. */
  public Settings overriddenBy(Settings other) {
    TreeMap<String, Object> merged = new TreeMap<>(all());
    merged.putAll(other.all());
    return new Settings(merged);
  }

  /** Returns the values of these settings alone. */
  public Settings only(List<Setting<?>> settings) {
    TreeMap<String, Object> kept = new TreeMap<>(all());
    kept.keySet().retainAll(settings.stream().map(Setting::name).toList());
    return new Settings(kept);
  }

  public Map<String, Object> asMap() {
    return Collections.unmodifiableMap(all());
  }

  Settings watchedBy(Consumer<Question> listener) {
    return new Settings(values, listener);
  }

  private SortedMap<String, Object> all() {
    if (watcher != null) {
      watcher.accept(new Question.Everything());
    }
    return values;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Settings settings && all().equals(settings.all());
  }

  @Override
  public int hashCode() {
    return all().hashCode();
  }

  @Override
  public String toString() {
    return all().entrySet().stream()
        .map(entry -> entry.getKey() + "=" + text(entry.getValue()))
        .collect(Collectors.joining(", "));
  }
}
