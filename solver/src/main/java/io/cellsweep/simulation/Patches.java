package io.cellsweep.simulation;

import io.cellsweep.impl.field.callers.CallerField;
import io.cellsweep.impl.field.callers.Patch;
import io.cellsweep.impl.field.callers.Tile;
import io.cellsweep.impl.field.callers.TileSample;
import io.cellsweep.impl.util.AliasTable;
import io.cellsweep.impl.util.Workers;
import java.util.List;

/** The patches of all tiles in one list, from which calls arrive in proportion to their traffic. */
final class Patches {
  final List<Tile> tiles;

  /** By patch: its tile, and its place there. */
  final int[] tileOf;

  final int[] placeInTile;

  private final AliasTable byTraffic;

  Patches(CallerField field, int[][] channels) {
    tiles = TileSample.tiles(field, field.terminals, channels, Workers.SERIAL);
    tileOf = new int[tiles.stream().mapToInt(tile -> tile.patches.size()).sum()];
    placeInTile = new int[tileOf.length];
    double[] erlangs = new double[tileOf.length];
    for (int t = 0, patch = 0; t < tiles.size(); t++) {
      for (int k = 0; k < tiles.get(t).patches.size(); k++, patch++) {
        tileOf[patch] = t;
        placeInTile[patch] = k;
        erlangs[patch] = get(patch).erlangs();
      }
    }
    byTraffic = new AliasTable(erlangs);
  }

  Patch get(int patch) {
    return tiles.get(tileOf[patch]).patches.get(placeInTile[patch]);
  }

  int draw(double uniform) {
    return byTraffic.draw(uniform);
  }
}
