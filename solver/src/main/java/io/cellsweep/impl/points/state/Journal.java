package io.cellsweep.impl.points.state;

import java.util.Arrays;

/** A stack of the changes to a state since a trial began, from which they can be undone. */
final class Journal {
  private static final int ADDED = -1;
  private static final int REMOVED = -2;

  /**
   * An entry ends in its kind: one of the two above, or the number of a terminal's former homes.
   */
  private int[] entries = new int[256];

  private int size;
  private boolean recording;

  void start() {
    recording = true;
  }

  void discard() {
    recording = false;
    size = 0;
  }

  void added(int sector, int channel) {
    push(sector);
    push(channel);
    push(ADDED);
  }

  void removed(int sector, int channel) {
    push(sector);
    push(channel);
    push(REMOVED);
  }

  /** Call before a terminal's homes change. */
  void leaving(Homing homing, int terminal) {
    for (int s = 0; s < homing.homeCount(terminal); s++) {
      push(homing.link(terminal, s));
    }
    push(terminal);
    push(homing.homeCount(terminal));
  }

  /** Undoes the changes, the last first. */
  void undo(State state) {
    while (size > 0) {
      int kind = entries[--size];
      int subject = entries[--size];
      if (kind == ADDED) {
        state.lift(entries[--size], subject);
      } else if (kind == REMOVED) {
        state.place(entries[--size], subject);
      } else {
        size -= kind;
        state.rehome(subject, entries, size, kind);
      }
    }
    recording = false;
  }

  private void push(int value) {
    if (recording) {
      if (size == entries.length) {
        entries = Arrays.copyOf(entries, 2 * size);
      }
      entries[size++] = value;
    }
  }
}
