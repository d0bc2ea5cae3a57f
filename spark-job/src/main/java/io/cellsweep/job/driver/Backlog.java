package io.cellsweep.job.driver;

import io.cellsweep.formats.input.Numbers;
import io.cellsweep.sweeps.run.Allocation;
import io.cellsweep.sweeps.run.IdSet;
import io.cellsweep.sweeps.run.RunList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.LongPredicate;

/**
 * The runs that a folder lacks, handed out costliest first. Those that failed before come last, so
 * that a run which brings a cluster down cannot keep a resumed sweep from the others.
 */
final class Backlog {
  private final RunList runs;
  private final BitSet missing = new BitSet();
  private final BitSet failedBefore = new BitSet();
  private final IdSet retried = new IdSet();
  private final Deque<Job> returned = new ArrayDeque<>();
  private final int[] order;
  private final int added;
  private final int count;
  private final double seconds;
  private double secondsWaiting;
  private int next;
  private boolean cheapestFirst;

  /**
   * One run to solve.
   *
   * @param number its {@link RunList#number}
   * @param point its point in that list
   * @param seconds its estimated cost
   */
  record Job(int number, int point, double seconds) {}

  /** Takes the runs that a round adds to those before it. */
  Backlog(
      RunList runs,
      Allocation before,
      Allocation round,
      LongPredicate solved,
      LongPredicate failed) {
    this.runs = runs;
    order = runs.byFallingCost();
    added = round.runs() - before.runs();
    for (int rank = 0; rank < order.length; rank++) {
      int point = order[rank];
      for (int topology = before.topologies(point);
          topology < round.topologies(point);
          topology++) {
        long id = runs.id(point, topology);
        if (!solved.test(id)) {
          (failed.test(id) ? failedBefore : missing)
              .set(rank * runs.sweep().rounds().most() + topology);
          secondsWaiting += runs.seconds(point);
          if (failed.test(id)) {
            retried.add(id);
          }
        }
      }
    }
    count = missing.cardinality() + failedBefore.cardinality();
    seconds = secondsWaiting;
  }

  /** Returns how many of the round's runs are new, reused and retried, in words. */
  String describe() {
    return Numbers.format(
        "%s: %,d new, %,d reused%s.",
        Numbers.count(added, "run"),
        count - retried.size(),
        added - count,
        retried.size() > 0
            ? Numbers.format(", %,d failed before and tried again", retried.size())
            : "");
  }

  /** Returns how many runs were missing at the start. */
  int count() {
    return count;
  }

  /** Returns the estimated cost of those runs. */
  double seconds() {
    return seconds;
  }

  /** Returns those of them that failed before. */
  IdSet retried() {
    return retried;
  }

  /** Returns the estimated cost of the runs that are not handed out. */
  double secondsWaiting() {
    return secondsWaiting;
  }

  boolean isEmpty() {
    return missing.isEmpty() && failedBefore.isEmpty() && returned.isEmpty();
  }

  /**
   * Hands out at least one run, and more while their estimate stays within {@code wantedSeconds}.
   */
  List<Job> take(double wantedSeconds, int mostRuns) {
    List<Job> slice = new ArrayList<>();
    double taken = 0;
    do {
      Job job = peek();
      if (returned.pollFirst() == null) {
        missing.clear(nextPlace());
      }
      slice.add(job);
      taken += job.seconds();
    } while (!isEmpty() && slice.size() < mostRuns && taken + peek().seconds() <= wantedSeconds);
    secondsWaiting -= taken;
    return slice;
  }

  /**
   * From now on the cheap runs go first. Once executors die, those are the likeliest to get done.
   */
  void preferCheap() {
    cheapestFirst = true;
  }

  /** Takes back runs that a task did not come to. They go out again first. */
  void giveBack(List<Job> jobs) {
    returned.addAll(jobs);
    secondsWaiting += jobs.stream().mapToDouble(Job::seconds).sum();
  }

  private Job peek() {
    if (!returned.isEmpty()) {
      return returned.getFirst();
    }
    int place = nextPlace();
    int topologies = runs.sweep().rounds().most();
    int point = order[place / topologies];
    return new Job(runs.number(point, place % topologies), point, runs.seconds(point));
  }

  private int nextPlace() {
    if (missing.isEmpty()) {
      missing.or(failedBefore);
      failedBefore.clear();
      next = 0;
    }
    next = missing.nextSetBit(next);
    return cheapestFirst ? missing.length() - 1 : next;
  }
}
