package io.cellsweep.impl.field;

import io.cellsweep.impl.field.callers.Tile;
import io.cellsweep.impl.field.carriers.InterferenceMatrix;
import io.cellsweep.impl.util.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Adds the rows that tiles have measured to what is kept of an earlier matrix. */
final class MatrixBlend {
  private static final int VICTIMS_PER_JOB = 256;

  /** One tile's row of a victim. */
  private final List<List<InterferenceMatrix.Row>> parts;

  private final int width;

  MatrixBlend(int sectors, int width) {
    this.width = width;
    parts = Stream.<List<InterferenceMatrix.Row>>generate(ArrayList::new).limit(sectors).toList();
  }

  void add(Tile tile, float[] @Nullable [] rows) {
    for (int slot = 0; slot < rows.length; slot++) {
      float[] row = rows[slot];
      if (row != null) {
        parts.get(tile.sectors[slot]).add(new InterferenceMatrix.Row(tile.sectors, row));
      }
    }
  }

  /** Returns the sum of the tiles' rows and this share of the earlier matrix. */
  InterferenceMatrix onto(InterferenceMatrix earlier, double kept, Workers workers) {
    InterferenceMatrix.Row[] rows = new InterferenceMatrix.Row[parts.size()];
    workers.forEach(
        (rows.length + VICTIMS_PER_JOB - 1) / VICTIMS_PER_JOB,
        job -> {
          float[] dense = new float[rows.length * width];
          BitSet sources = new BitSet();
          for (int victim = job * VICTIMS_PER_JOB;
              victim < Math.min(rows.length, (job + 1) * VICTIMS_PER_JOB);
              victim++) {
            scatter(earlier.sourcesOf(victim), (float) kept, dense, sources);
            parts.get(victim).forEach(part -> scatter(part, 1, dense, sources));
            rows[victim] = gather(victim, dense, sources);
          }
        });
    return new InterferenceMatrix(rows, earlier.reach, earlier.weights);
  }

  private void scatter(InterferenceMatrix.Row row, float factor, float[] dense, BitSet sources) {
    for (int k = 0; k < row.others.length; k++) {
      sources.set(row.others[k]);
      for (int d = 0; d < width; d++) {
        dense[row.others[k] * width + d] += factor * row.erlangs[k * width + d];
      }
    }
  }

  /** Returns the entries that matter, and clears the others too. */
  private InterferenceMatrix.Row gather(int victim, float[] dense, BitSet sources) {
    double least =
        FieldTuning.NEGLIGIBLE_ENTRY
            * sources.stream().mapToDouble(source -> dense[source * width]).sum();
    int[] kept =
        sources.stream()
            .filter(source -> source == victim || dense[source * width] > least)
            .toArray();
    float[] erlangs = new float[kept.length * width];
    for (int k = 0; k < kept.length; k++) {
      System.arraycopy(dense, kept[k] * width, erlangs, k * width, width);
    }
    sources.stream().forEach(source -> Arrays.fill(dense, source * width, (source + 1) * width, 0));
    sources.clear();
    return new InterferenceMatrix.Row(kept, erlangs);
  }
}
