package io.cellsweep.impl.util;

import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;

/**
 * The SplitMix64 generator (G. L. Steele, D. Lea and C. H. Flood, "Fast splittable pseudorandom
 * number generators", OOPSLA 2014). The JDK's fast generators do not promise the same sequence in
 * every release, and a plan must follow from its seed alone.
 */
public final class Rng {
  private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

  private long state;

  /** Starts the sequence of {@code seed}. */
  public Rng(long seed) {
    state = mix(seed + GOLDEN_GAMMA);
  }

  /** Scrambles 64 bits one to one. */
  public static long mix(long bits) {
    long z = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }

  /** Returns the uniform number in {@code [0, 1)} that belongs to a key. */
  public static double uniform(long key) {
    return (mix(key) >>> 11) * 0x1.0p-53;
  }

  /** Returns a generator whose sequence is unrelated to the rest of this one's. */
  public Rng split() {
    return new Rng(nextLong());
  }

  /** Returns a generator for each of several jobs that may run in any order. */
  public Rng[] split(int jobs) {
    Rng[] rngs = new Rng[jobs];
    Arrays.setAll(rngs, job -> split());
    return rngs;
  }

  /** Returns 64 uniform bits. */
  public long nextLong() {
    state += GOLDEN_GAMMA;
    return mix(state);
  }

  /** Returns an integer in {@code [0, bound)}, uniform to within {@code bound / 2^32}. */
  public int nextInt(int bound) {
    return (int) (((nextLong() >>> 32) * bound) >>> 32);
  }

  /** Returns a uniform number in {@code [0, 1)}. */
  public double nextDouble() {
    return (nextLong() >>> 11) * 0x1.0p-53;
  }

  /** Returns an exponential number of mean 1. */
  public double nextExponential() {
    return -FastMath.log(1 - nextDouble());
  }

  /** Returns a standard normal number. */
  public double nextGaussian() {
    return Math.sqrt(2 * nextExponential()) * FastMath.cos(2 * Math.PI * nextDouble());
  }

  /** Puts the first {@code count} values in random order. */
  public void shuffle(int[] values, int count) {
    for (int k = count - 1; k > 0; k--) {
      int other = nextInt(k + 1);
      int value = values[k];
      values[k] = values[other];
      values[other] = value;
    }
  }
}
