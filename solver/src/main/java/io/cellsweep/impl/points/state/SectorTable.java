package io.cellsweep.impl.points.state;

/**
 * A row of numbers for each sector, with running totals of two non-negative columns and one level
 * of undo.
 *
 * <p>Blocked traffic can fall by thirty orders of magnitude, which would leave a running total with
 * nothing but rounding error. So a total is summed afresh once it is far below its peak.
 */
final class SectorTable {
  private static final double RESUM_BELOW = 1e-4;

  final double[] data;

  private final int width;
  private final int[] column;
  private final double[] total = new double[2];
  private final double[] peak = new double[2];
  private final double[] savedData;
  private final boolean[] isSaved;
  private final int[] saved;
  private int savedCount;
  private boolean recording;

  SectorTable(int sectors, int width, int firstColumn, int secondColumn) {
    this.width = width;
    column = new int[] {firstColumn, secondColumn};
    data = new double[sectors * width];
    savedData = new double[data.length];
    isSaved = new boolean[sectors];
    saved = new int[sectors];
  }

  void copy(SectorTable other) {
    System.arraycopy(other.data, 0, data, 0, data.length);
    System.arraycopy(other.total, 0, total, 0, total.length);
    System.arraycopy(other.peak, 0, peak, 0, peak.length);
  }

  /** Call before a row is written. */
  void open(int sector) {
    if (recording && !isSaved[sector]) {
      isSaved[sector] = true;
      saved[savedCount++] = sector;
      System.arraycopy(data, sector * width, savedData, sector * width, width);
    }
    total[0] -= data[sector * width + column[0]];
    total[1] -= data[sector * width + column[1]];
  }

  /** Call after a row is written. */
  void close(int sector) {
    for (int k = 0; k < 2; k++) {
      total[k] += data[sector * width + column[k]];
      peak[k] = total[k] > peak[k] ? total[k] : peak[k];
    }
  }

  double firstTotal() {
    return total(0);
  }

  double secondTotal() {
    return total(1);
  }

  private double total(int k) {
    if (total[k] < RESUM_BELOW * peak[k]) {
      total[k] = 0;
      for (int at = column[k]; at < data.length; at += width) {
        total[k] += data[at];
      }
      peak[k] = total[k];
    }
    return total[k];
  }

  void begin() {
    recording = true;
  }

  void keep() {
    recording = false;
    while (savedCount > 0) {
      isSaved[saved[--savedCount]] = false;
    }
  }

  void rollBack() {
    for (int k = 0; k < savedCount; k++) {
      int sector = saved[k];
      open(sector);
      System.arraycopy(savedData, sector * width, data, sector * width, width);
      close(sector);
    }
    keep();
  }
}
