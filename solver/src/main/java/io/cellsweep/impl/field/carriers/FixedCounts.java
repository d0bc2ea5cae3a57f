package io.cellsweep.impl.field.carriers;

/** Prices under which a sector gets no more carriers than it has or needs. */
public record FixedCounts(CarrierRules rules, double retune, double clash)
    implements CarrierPrices {
  @Override
  public double[] byCount(int sector, int present) {
    return new double[1 + Math.max(present, rules.least[sector])];
  }
}
