package io.cellsweep.network.elevation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Fills voids from their edges inwards. Each pixel takes the mean of those of its eight neighbours
 * that were known before it.
 */
final class VoidFill {
  private final float[] heightsM;
  private final int columns;

  private VoidFill(float[] heightsM, int columns) {
    this.heightsM = heightsM;
    this.columns = columns;
  }

  /** Replaces every NaN, if there is any number. */
  static void fill(float[] heightsM, int columns) {
    VoidFill grid = new VoidFill(heightsM, columns);
    BitSet queued = new BitSet();
    int[] edge =
        IntStream.range(0, heightsM.length)
            .filter(pixel -> grid.isVoid(pixel) && !Double.isNaN(grid.meanAround(pixel)))
            .toArray();
    while (edge.length > 0) {
      double[] means = Arrays.stream(edge).mapToDouble(grid::meanAround).toArray();
      IntStream.Builder next = IntStream.builder();
      for (int k = 0; k < edge.length; k++) {
        heightsM[edge[k]] = (float) means[k];
      }
      for (int pixel : edge) {
        for (int k = 0; k < 9; k++) {
          int other = grid.neighbour(pixel, k);
          if (other >= 0 && grid.isVoid(other) && !queued.get(other)) {
            queued.set(other);
            next.add(other);
          }
        }
      }
      edge = next.build().toArray();
    }
  }

  /**
   * Returns the voids among some pixels and those that hang together with them, as far as they are
   * allowed.
   */
  static int[] reachedFrom(IntStream starts, float[] heightsM, int columns, IntPredicate allowed) {
    VoidFill grid = new VoidFill(heightsM, columns);
    BitSet seen = new BitSet();
    IntPredicate isNew =
        pixel -> {
          boolean unseen = pixel >= 0 && grid.isVoid(pixel) && !seen.get(pixel);
          if (unseen) {
            seen.set(pixel);
          }
          return unseen && allowed.test(pixel);
        };
    IntStream.Builder reached = IntStream.builder();
    for (int[] front = starts.filter(isNew).toArray();
        front.length > 0;
        front =
            Arrays.stream(front)
                .flatMap(pixel -> IntStream.range(0, 9).map(k -> grid.neighbour(pixel, k)))
                .filter(isNew)
                .toArray()) {
      Arrays.stream(front).forEach(reached);
    }
    return reached.build().toArray();
  }

  /** Returns the pixels along a grid's four sides. */
  static IntStream edge(int columns, int rows) {
    return IntStream.range(0, columns * rows)
        .filter(
            pixel -> pixel < columns || pixel >= columns * (rows - 1) || (pixel + 1) % columns < 2);
  }

  private boolean isVoid(int pixel) {
    return Float.isNaN(heightsM[pixel]);
  }

  private double meanAround(int pixel) {
    double sum = 0;
    int count = 0;
    for (int k = 0; k < 9; k++) {
      int other = neighbour(pixel, k);
      if (other >= 0 && !isVoid(other)) {
        sum += heightsM[other];
        count++;
      }
    }
    return count > 0 ? sum / count : Double.NaN;
  }

  /** Returns the k-th of the nine pixels at and around one, or -1 if it is off the grid. */
  private int neighbour(int pixel, int k) {
    int column = pixel % columns + k % 3 - 1;
    int other = pixel + (k / 3 - 1) * columns + k % 3 - 1;
    return column < 0 || column >= columns || other < 0 || other >= heightsM.length ? -1 : other;
  }
}
