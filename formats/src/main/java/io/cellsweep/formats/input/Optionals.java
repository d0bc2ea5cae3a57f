package io.cellsweep.formats.input;

import java.util.Optional;
import java.util.OptionalInt;

/** Converts between the JDK's optional numbers and optional objects. */
public final class Optionals {
  private Optionals() {}

  public static Optional<Integer> boxed(OptionalInt number) {
    return number.isPresent() ? Optional.of(number.getAsInt()) : Optional.empty();
  }

  public static OptionalInt unboxed(Optional<Integer> number) {
    return number.isPresent() ? OptionalInt.of(number.get()) : OptionalInt.empty();
  }
}
