package io.cellsweep.impl.engine;

import io.cellsweep.impl.util.Workers;

/**
 * What a caller gives a search to work with.
 *
 * @param effort scales the number of steps
 * @param seed the seed of every random choice
 * @param workers the threads
 * @param stopwatch the time limit and the signal to stop
 */
public record SearchContext(double effort, long seed, Workers workers, Stopwatch stopwatch) {
  /** Returns the context of a part of the search that ends when this share of the time is used. */
  public SearchContext until(double share) {
    return new SearchContext(effort, seed, workers, stopwatch.until(share));
  }
}
