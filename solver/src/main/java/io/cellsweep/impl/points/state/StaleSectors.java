package io.cellsweep.impl.points.state;

/** A queue of sectors, first in first out, that holds each at most once. */
final class StaleSectors {
  private final int[] ring;
  private final boolean[] queued;
  private int head;
  private int size;

  StaleSectors(int sectors) {
    ring = new int[sectors];
    queued = new boolean[sectors];
  }

  boolean isEmpty() {
    return size == 0;
  }

  void add(int sector) {
    if (!queued[sector]) {
      queued[sector] = true;
      int slot = head + size++;
      ring[slot < ring.length ? slot : slot - ring.length] = sector;
    }
  }

  int take() {
    int sector = ring[head];
    head = head + 1 < ring.length ? head + 1 : 0;
    size--;
    queued[sector] = false;
    return sector;
  }

  void clear() {
    while (size > 0) {
      take();
    }
  }
}
