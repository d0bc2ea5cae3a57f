package io.cellsweep.impl.points.state;

import io.cellsweep.impl.points.problem.Network;

/**
 * A sector's load and blocking by the paper's formula, followed beside those of the correlated
 * model. The limits on sectors are defined on the formula, whichever model is minimised.
 */
final class FormulaLoad {
  /** The columns that this needs in the table of sectors. */
  static final int COLUMNS = 3;

  private static final int OFFERED = 0;
  private static final int BLOCKING = 1;
  private static final int ANNOUNCED = 2;

  /** Erlang B around the channel count of the sector that was last updated. */
  final ErlangLadder ladder = new ErlangLadder();

  private final Network network;
  private final Homing homing;
  private final double[] data;
  private final int width;
  private final int firstColumn;

  FormulaLoad(Network network, Homing homing, double[] data, int width, int firstColumn) {
    this.network = network;
    this.homing = homing;
    this.data = data;
    this.width = width;
    this.firstColumn = firstColumn;
  }

  double offeredErlangs(int sector) {
    return data[at(sector) + OFFERED];
  }

  double blocking(int sector) {
    return data[at(sector) + BLOCKING];
  }

  /** Takes over a figure that was computed elsewhere. The sector's row must be open. */
  void setBlocking(int sector, double blocking) {
    data[at(sector) + BLOCKING] = blocking;
  }

  /** Recomputes a sector, whose row must be open, from its partners' present figures. */
  void update(int sector, int[] circuits, int count, int next) {
    double offered = 0;
    for (int u = network.firstLink[sector]; u < homing.usedEnd[sector]; u++) {
      int terminal = network.linkTerminal[homing.used[u]];
      int base = terminal * network.maxHomes;
      double arriving = network.erlangs[terminal];
      for (int s = base; s < base + homing.position[homing.used[u]]; s++) {
        arriving *= blocking(homing.orderSector[s]);
      }
      offered += arriving;
    }
    ladder.compute(circuits, count, next, offered);
    data[at(sector) + OFFERED] = offered;
    data[at(sector) + BLOCKING] = ladder.now;
  }

  /**
   * Returns whether the blocking has moved by more than this share since this last returned true.
   */
  boolean announce(int sector, double share) {
    boolean moved =
        Math.abs(blocking(sector) - data[at(sector) + ANNOUNCED]) > share * blocking(sector);
    if (moved) {
      data[at(sector) + ANNOUNCED] = blocking(sector);
    }
    return moved;
  }

  private int at(int sector) {
    return sector * width + firstColumn;
  }
}
