package io.cellsweep.impl.engine;

import io.cellsweep.impl.util.Rng;
import io.cellsweep.impl.util.Workers;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;

/**
 * Runs searches side by side. Each has its own random numbers, so the number of cores does not
 * matter.
 */
public final class ParallelJobs {
  /**
   * One of several searches that share a budget.
   *
   * @param <T> its result
   */
  public interface Job<T> {
    T run(int index, Budget budget, Rng rng);
  }

  private ParallelJobs() {}

  /**
   * Returns the results in order. Jobs that would start overdue are left out, but for the first.
   */
  public static <T> List<T> run(int count, Budget budget, Rng rng, Workers workers, Job<T> job) {
    Rng[] rngs = rng.split(count);
    Map<Integer, T> results = new ConcurrentSkipListMap<>();
    workers.forEach(
        count,
        k -> {
          if (k == 0 || !budget.isOverdue()) {
            results.put(k, job.run(k, budget.dividedBy(count), rngs[k]));
          }
        });
    return List.copyOf(results.values());
  }
}
