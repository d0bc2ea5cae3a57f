package io.cellsweep.impl.matrix;

/**
 * What a run pays besides interference, in the unit of the matrix.
 *
 * @param retune the price of each change against the plan on air
 */
public record CellPrices(CountCost byCount, double retune) {
  public static final CellPrices NONE = new CellPrices((cell, carriers) -> 0, 0);

  /** What a cell's number of carriers costs. */
  public interface CountCost {
    double of(int cell, int carriers);
  }
}
