package io.cellsweep.network.results;

import io.cellsweep.network.settings.Setting;

/**
 * A column of a table in the result folder.
 *
 * @param <T> Double, Integer, Long, Boolean or String; any cell may be null
 * @param name its name
 * @param type the class of {@code T}
 */
public record RunColumn<T>(String name, Class<T> type) {
  /** Returns the column that holds a setting. */
  public static <T> RunColumn<T> of(Setting<T> setting) {
    return new RunColumn<>(setting.name(), setting.type().javaType());
  }
}
