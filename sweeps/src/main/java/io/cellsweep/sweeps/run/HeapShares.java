package io.cellsweep.sweeps.run;

import io.cellsweep.formats.input.InputException;
import io.cellsweep.formats.input.Numbers;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/**
 * Shares one process's heap among the runs that it solves at once. A large run waits until there is
 * room for it, and one that can never fit is refused before it takes the process down.
 */
final class HeapShares {
  static final String OUT_OF_MEMORY =
      "out of memory; raise spark-submit --executor-memory, or in local[*] --driver-memory or -Xmx in CELLSWEEP_JAVA_OPTS";

  private static final double MEGABYTE = 1 << 20;

  /** What Spark and the input files take. */
  private static final int RESERVED_MB = 100;

  /** Smaller runs are not counted. */
  private static final int SMALL_MB = 8;

  /** A collector needs room beside what is live. */
  private static final double HEADROOM = 1.5;

  private final int heapMb;
  private final Semaphore free;

  HeapShares(long heapBytes) {
    heapMb =
        (int)
            Math.max(
                SMALL_MB, Math.min(Integer.MAX_VALUE, (double) heapBytes / MEGABYTE - RESERVED_MB));
    free = new Semaphore(heapMb, true);
  }

  /**
   * Does some work once its memory is free, unless it is cancelled meanwhile.
   *
   * @throws InputException if the whole heap is too small
   */
  void within(double bytes, BooleanSupplier cancelled, Runnable work) {
    double neededMb = bytes / MEGABYTE;
    if (neededMb > heapMb) {
      long gigabytes = (long) Math.ceil((HEADROOM * neededMb + RESERVED_MB) / 1024);
      throw new InputException(
          Numbers.format(
              "this run needs about %,.0f MB of memory, and its process has %,d MB; give spark-submit --executor-memory %3$dg, or in local[*] --driver-memory %3$dg or CELLSWEEP_JAVA_OPTS=-Xmx%3$dg",
              neededMb, heapMb, gigabytes));
    }
    if (neededMb < SMALL_MB) {
      work.run();
      return;
    }
    int share = (int) Math.min(heapMb, HEADROOM * neededMb);
    if (acquire(share, cancelled)) {
      try {
        work.run();
      } finally {
        free.release(share);
      }
    }
  }

  private boolean acquire(int share, BooleanSupplier cancelled) {
    while (!cancelled.getAsBoolean()) {
      try {
        if (free.tryAcquire(share, 1, TimeUnit.SECONDS)) {
          return true;
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new IllegalStateException("interrupted while it waited for memory", e);
      }
    }
    return false;
  }
}
