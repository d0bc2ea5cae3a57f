package io.cellsweep.impl.points.state;

/**
 * How good a plan is. Fewer faults come first, then being within the limits, then less blocking.
 *
 * @param faults channels missing to {@code min_channels}, and retunes past {@code max_retunes}
 * @param overLimit whether a sector passes {@code max_sector_blocking} or {@code max_erlangs}
 * @param blockedErlangs the blocked traffic
 */
public record Score(int faults, boolean overLimit, double blockedErlangs)
    implements Comparable<Score> {
  @Override
  public int compareTo(Score other) {
    if (faults != other.faults) {
      return Integer.compare(faults, other.faults);
    }
    return overLimit != other.overLimit
        ? Boolean.compare(overLimit, other.overLimit)
        : Double.compare(blockedErlangs, other.blockedErlangs);
  }

  public boolean beats(Score other) {
    return compareTo(other) < 0;
  }
}
