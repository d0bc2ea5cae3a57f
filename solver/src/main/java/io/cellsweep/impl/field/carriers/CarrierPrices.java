package io.cellsweep.impl.field.carriers;

/** What a search pays besides interference, in erlangs. */
public interface CarrierPrices {
  /**
   * Returns a sector's cost by its number of carriers. The search gives it no more than the array
   * covers.
   */
  double[] byCount(int sector, int present);

  double retune();

  /**
   * Returns the price of a pair of carriers that break a spacing. It is multiplied by the larger of
   * the two sectors' weights.
   */
  double clash();

  default int clashWeight(int sector) {
    return 1;
  }
}
