package io.cellsweep.model;

import io.cellsweep.error.InvalidValueException;
import io.cellsweep.impl.util.Require;

/** Which sectors a terminal may and must try, and how much a sector may block. */
public final class HomingRules {
  private final int minHomes;
  private final int maxHomes;
  private final double windowDb;
  private final double maxSectorBlocking;
  private final CallerModel callerModel;

  private HomingRules(Builder builder) {
    minHomes = builder.minHomes;
    maxHomes = builder.maxHomes;
    windowDb = builder.windowDb;
    maxSectorBlocking = builder.maxSectorBlocking;
    callerModel = builder.callerModel;
  }

  /** Returns a builder that holds the defaults. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from these values. */
  public Builder toBuilder() {
    Builder builder = new Builder();
    builder.minHomes = minHomes;
    builder.maxHomes = maxHomes;
    builder.windowDb = windowDb;
    builder.maxSectorBlocking = maxSectorBlocking;
    builder.callerModel = callerModel;
    return builder;
  }

  /** Returns how many homes a terminal needs, if it has that many candidates. */
  public int minHomes() {
    return minHomes;
  }

  /** Returns how many of the strongest sectors are candidates. */
  public int maxHomes() {
    return maxHomes;
  }

  /** Returns how much weaker than the strongest sector a candidate may be. */
  public double windowDb() {
    return windowDb;
  }

  /** Returns the limit on the blocking of a sector that is offered traffic; 1 for none. */
  public double maxSectorBlocking() {
    return maxSectorBlocking;
  }

  /**
   * Returns where callers stand and who chooses their homes. {@link #minHomes} applies to points
   * only.
   */
  public CallerModel callerModel() {
    return callerModel;
  }

  /** Each method checks its value and sets what the accessor of the same name returns. */
  public static final class Builder {
    private int minHomes = 1;
    private int maxHomes = 3;
    private double windowDb = 10;
    private double maxSectorBlocking = 1;
    private CallerModel callerModel = CallerModel.POINTS;

    private Builder() {}

    public Builder minHomes(int value) {
      minHomes = Require.between("min_homes", value, 0, 8);
      return this;
    }

    public Builder maxHomes(int value) {
      maxHomes = Require.between("max_homes", value, 1, 8);
      return this;
    }

    public Builder windowDb(double value) {
      windowDb = Require.between("window_db", value, 0, 1000);
      return this;
    }

    public Builder maxSectorBlocking(double value) {
      maxSectorBlocking = Require.positive("max_sector_blocking", value, 1);
      return this;
    }

    public Builder callerModel(CallerModel value) {
      callerModel = value;
      return this;
    }

    public HomingRules build() {
      if (minHomes > maxHomes) {
        throw new InvalidValueException(
            "min_homes",
            "min_homes is %s, more than max_homes (%s); lower the one or raise the other"
                .formatted(minHomes, maxHomes));
      }
      return new HomingRules(this);
    }
  }
}
