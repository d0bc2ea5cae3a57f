package io.cellsweep.report.tables;

import io.cellsweep.formats.input.Hashes;
import io.cellsweep.network.settings.Settings;
import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Where a point lies in the grid.
 *
 * @param number its number in the grid's order
 * @param values its value on each axis; null where the setting is off
 */
public record Place(int number, List<@Nullable Object> values) implements Serializable {
  /** Returns the value on an axis as text. */
  public String label(int axis) {
    Object value = values.get(axis);
    return value == null ? "none" : Settings.text(value);
  }

  /** Returns a hash of each value, which is all that it takes to tell millions of places apart. */
  long[] hashes() {
    return IntStream.range(0, values.size())
        .mapToLong(axis -> Hashes.first64(label(axis)))
        .toArray();
  }
}
