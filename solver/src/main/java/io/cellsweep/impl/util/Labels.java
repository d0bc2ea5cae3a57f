package io.cellsweep.impl.util;

import io.cellsweep.error.InvalidValueException;
import java.util.Arrays;
import java.util.function.Function;

/** Looks up one of a few choices by the name that users know it by. */
public final class Labels {
  private Labels() {}

  /** Returns the choice with this label, or throws an error that lists them all. */
  public static <T> T find(String key, String label, T[] choices, Function<T, String> labelOf) {
    for (T choice : choices) {
      if (labelOf.apply(choice).equals(label)) {
        return choice;
      }
    }
    throw new InvalidValueException(
        key,
        "%s is '%s'; it must be one of %s"
            .formatted(key, label, Arrays.stream(choices).map(labelOf).toList()));
  }
}
