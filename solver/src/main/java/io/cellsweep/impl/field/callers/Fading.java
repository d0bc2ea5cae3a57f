package io.cellsweep.impl.field.callers;

import io.cellsweep.impl.util.Decibels;
import io.cellsweep.impl.util.Indices;
import io.cellsweep.impl.util.Rng;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;

/**
 * Log-normal shadowing, as factors on power. One factor is common to all that a caller hears, and
 * one is drawn for each site. Both follow from the caller's key, and are read from a table of
 * quantiles.
 */
public final class Fading {
  private static final int QUANTILES = 1 << 14;
  private static final double[] NORMAL =
      IntStream.range(0, QUANTILES)
          .mapToDouble(k -> Math.sqrt(2) * Erf.erfInv((2 * k + 1.0) / QUANTILES - 1))
          .toArray();
  private static final long SITE_STRIDE = 0x9e3779b97f4a7c15L;

  /** The standard deviation of the sites' own part. */
  public final double siteDb;

  /** The mean of the sites' factors, which is above 1. */
  final double siteMean;

  final boolean isRandom;
  private final float[] common;
  private final float[] ofSite;

  public Fading(double shadowingDb, double siteCorrelation) {
    siteDb = shadowingDb * Math.sqrt(1 - siteCorrelation);
    isRandom = shadowingDb > 0;
    common = factors(shadowingDb * Math.sqrt(siteCorrelation));
    ofSite = factors(siteDb);
    siteMean = Indices.sum(QUANTILES, k -> ofSite[k]) / QUANTILES;
  }

  private static float[] factors(double deviationDb) {
    float[] factors = new float[QUANTILES];
    for (int k = 0; k < QUANTILES; k++) {
      factors[k] = (float) Decibels.toRatio(deviationDb * NORMAL[k]);
    }
    return factors;
  }

  double common(long key) {
    return common[(int) Rng.mix(key) & (QUANTILES - 1)];
  }

  double ofSite(long key, int site) {
    return ofSite[(int) Rng.mix(key + (site + 1) * SITE_STRIDE) & (QUANTILES - 1)];
  }
}
