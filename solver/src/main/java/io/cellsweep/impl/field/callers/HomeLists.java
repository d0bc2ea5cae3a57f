package io.cellsweep.impl.field.callers;

import io.cellsweep.impl.util.Rng;
import java.util.Arrays;

/**
 * Numbers the distinct lists of homes among a tile's callers. Callers with one list are one stream
 * of traffic.
 */
public final class HomeLists {
  private final Tile tile;
  private final int depth;
  private int[][] lists = new int[64][];
  private int size;

  /** An open-addressed table of list numbers plus 1. */
  private int[] table = new int[128];

  private final int[] wanted;

  /** Lists are cut off after {@code depth} homes. */
  public HomeLists(Tile tile, int depth) {
    this.tile = tile;
    this.depth = depth;
    wanted = new int[depth];
  }

  public int size() {
    return size;
  }

  /** Returns a list's sectors; none for uncovered callers. Do not change the array. */
  public int[] sectors(int list) {
    return lists[list];
  }

  /** Returns the number of the caller's list, which is {@link #size} if it is new. */
  public int numberOf(Caller caller) {
    int length = Math.min(depth, caller.homeCount);
    for (int rank = 0; rank < length; rank++) {
      wanted[rank] = tile.sectors[caller.homes[rank]];
    }
    int at = find(wanted, length);
    if (table[at] > 0) {
      return table[at] - 1;
    }
    lists[size++] = Arrays.copyOf(wanted, length);
    table[at] = size;
    if (size == lists.length) {
      lists = Arrays.copyOf(lists, 2 * size);
      table = new int[4 * size];
      for (int list = 0; list < size; list++) {
        table[find(lists[list], lists[list].length)] = list + 1;
      }
    }
    return size - 1;
  }

  private int find(int[] sectors, int length) {
    long hash = length;
    for (int rank = 0; rank < length; rank++) {
      hash = Rng.mix(hash + sectors[rank]);
    }
    int at = (int) hash & (table.length - 1);
    while (table[at] > 0
        && !Arrays.equals(
            lists[table[at] - 1], 0, lists[table[at] - 1].length, sectors, 0, length)) {
      at = (at + 1) & (table.length - 1);
    }
    return at;
  }
}
