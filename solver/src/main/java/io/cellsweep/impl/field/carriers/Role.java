package io.cellsweep.impl.field.carriers;

/** The two roles that a carrier can have, as indexes into tables. */
public final class Role {
  /** A sector's first carrier; in GSM its BCCH. */
  public static final int CONTROL = 0;

  /** Any other carrier; in GSM a TCH. */
  public static final int TRAFFIC = 1;

  static final int COUNT = 2;

  private Role() {}

  /** Returns the role of the carrier at a place in its sector's channels. */
  public static int at(int place) {
    return place == 0 ? CONTROL : TRAFFIC;
  }
}
