package io.cellsweep.impl.points.state;

import java.util.Arrays;

/** A reusable list of carriers, each with its leakage into some channel of interest. */
final class Carriers {
  int size;
  int[] sector = new int[32];
  int[] channel = new int[32];
  double[] leakage = new double[32];

  void add(int newSector, int newChannel, double newLeakage) {
    if (size == sector.length) {
      grow();
    }
    sector[size] = newSector;
    channel[size] = newChannel;
    leakage[size++] = newLeakage;
  }

  /** Removes an entry; the last one takes its place. */
  void removeAt(int index) {
    size--;
    sector[index] = sector[size];
    channel[index] = channel[size];
    leakage[index] = leakage[size];
  }

  private void grow() {
    sector = Arrays.copyOf(sector, 2 * size);
    channel = Arrays.copyOf(channel, 2 * size);
    leakage = Arrays.copyOf(leakage, 2 * size);
  }
}
