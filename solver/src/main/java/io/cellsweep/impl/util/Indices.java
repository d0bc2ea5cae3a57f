package io.cellsweep.impl.util;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Loops over things that go by number, such as sectors, links and channels. */
public final class Indices {
  private Indices() {}

  /** Returns 0 to {@code count - 1}. */
  public static int[] upTo(int count) {
    return IntStream.range(0, count).toArray();
  }

  /** Returns the numbers below {@code count} that pass a test, in rising order. */
  public static int[] where(int count, IntPredicate test) {
    return IntStream.range(0, count).filter(test).toArray();
  }

  /** Returns the sum of the terms 0 to {@code count - 1}, with compensation for rounding. */
  public static double sum(int count, IntToDoubleFunction term) {
    return IntStream.range(0, count).mapToDouble(term).sum();
  }

  /** Returns a sorted copy. Equal items keep their order. */
  public static int[] sorted(int[] items, Comparator<Integer> order) {
    List<Integer> list = new ArrayList<>(toList(items));
    list.sort(order);
    return toArray(list);
  }

  /**
   * Groups the numbers below {@code count} by a key, in the order in which the keys first occur.
   */
  public static Collection<List<Integer>> groups(int count, IntFunction<Object> key) {
    Map<Object, List<Integer>> groups = new LinkedHashMap<>();
    for (int k = 0; k < count; k++) {
      groups.computeIfAbsent(key.apply(k), unused -> new ArrayList<>()).add(k);
    }
    return groups.values();
  }

  /** Returns the length of all rows together, such as the carriers of a plan. */
  public static int totalLength(int[][] rows) {
    return Arrays.stream(rows).mapToInt(row -> row.length).sum();
  }

  public static int[] toArray(Collection<Integer> items) {
    return items.stream().mapToInt(Integer::intValue).toArray();
  }

  public static List<Integer> toList(int[] items) {
    return Arrays.stream(items).boxed().toList();
  }
}
