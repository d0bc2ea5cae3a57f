package io.cellsweep.simulation;

import java.util.Arrays;

/** Counts what becomes of calls in the field, in the order that {@link SimulationResult} gives. */
final class FieldCounts {
  private final int terminals;
  private final int network;
  private final long[] tries;
  private final long[] failures;

  FieldCounts(int terminals, int sectors) {
    this.terminals = terminals;
    network = terminals + sectors;
    tries = new long[network + SimulationResult.UNCOVERED + 1];
    failures = new long[tries.length];
  }

  /** Counts a call that reaches a sector, and returns {@code isFull}. */
  boolean atSector(int sector, boolean isFull) {
    return count(terminals + sector, isFull);
  }

  /** Counts a call that has tried its homes. One without homes counts as refused too. */
  void call(int terminal, int homes, boolean refused, boolean interfered) {
    count(terminal, refused);
    if (!count(network + SimulationResult.UNCOVERED, homes == 0)) {
      count(network, refused);
      count(network + SimulationResult.INTERFERED, interfered);
      count(network + SimulationResult.FAILED, refused || interfered);
    }
  }

  private boolean count(int index, boolean failed) {
    tries[index]++;
    failures[index] += failed ? 1 : 0;
    return failed;
  }

  Batch take() {
    Batch batch = new Batch(tries.clone(), failures.clone());
    Arrays.fill(tries, 0);
    Arrays.fill(failures, 0);
    return batch;
  }
}
