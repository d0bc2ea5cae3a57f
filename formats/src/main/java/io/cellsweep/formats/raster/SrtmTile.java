package io.cellsweep.formats.raster;

import io.cellsweep.formats.geo.Crs;
import io.cellsweep.formats.geo.DegreeTile;
import io.cellsweep.formats.geo.Point;
import io.cellsweep.formats.input.InputFile;
import io.cellsweep.formats.input.LazyFile;
import io.cellsweep.formats.input.Numbers;
import java.nio.ByteBuffer;
import java.nio.ShortBuffer;
import java.util.List;

/**
 * An SRTM {@code .hgt} file: a square of big-endian shorts from the north-west, with no header. Its
 * name says where it lies, and its edge pixels lie on the whole degrees.
 */
final class SrtmTile implements Raster {
  private static final short VOID = Short.MIN_VALUE;

  /** Pixels a side at 3 and at 1 seconds of arc. */
  private static final List<Integer> SIDES = List.of(1201, 3601);

  private final LazyFile file;
  private final ShortBuffer heights;
  private final Lattice lattice;

  SrtmTile(LazyFile given, DegreeTile tile) {
    InputFile whole = given.read();
    file = LazyFile.of(whole);
    int bytes = whole.bytes().length;
    int side = (int) Math.round(Math.sqrt((double) bytes / Short.BYTES));
    if (!SIDES.contains(side) || (long) Short.BYTES * side * side != bytes) {
      throw file.error(
          "it has "
              + Numbers.count(bytes, "byte")
              + ", and an SRTM tile has 2,884,802 at 3 seconds or 25,934,402 at 1 second; copy or download it again");
    }
    heights = ByteBuffer.wrap(whole.bytes()).asShortBuffer();
    double step = 1.0 / (side - 1);
    lattice =
        new Lattice(
            Crs.wgs84(),
            new Point(tile.west(), tile.south() + 1),
            new Point(step, 0),
            new Point(0, -step),
            side,
            side);
  }

  @Override
  public LazyFile file() {
    return file;
  }

  @Override
  public Lattice lattice() {
    return lattice;
  }

  @Override
  public float[] read(Window window) {
    float[] values = new float[Math.toIntExact(window.size())];
    for (int k = 0; k < values.length; k++) {
      short height =
          heights.get(
              (window.row() + k / window.columns() * window.stride()) * lattice.columns()
                  + window.column()
                  + k % window.columns() * window.stride());
      values[k] = height == VOID ? Float.NaN : height;
    }
    return values;
  }
}
