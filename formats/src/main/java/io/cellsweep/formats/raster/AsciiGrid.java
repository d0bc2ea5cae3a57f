package io.cellsweep.formats.raster;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.cellsweep.formats.geo.Point;
import io.cellsweep.formats.input.InputException;
import io.cellsweep.formats.input.LazyFile;
import io.cellsweep.formats.input.Numbers;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * An Esri ASCII grid: lines of keys and values, and then the pixels from the north-west. It is read
 * as a stream.
 */
final class AsciiGrid implements Raster {
  private static final List<String> KEYS =
      List.of(
          "ncols",
          "nrows",
          "xllcorner",
          "yllcorner",
          "xllcenter",
          "yllcenter",
          "cellsize",
          "dx",
          "dy",
          "nodata_value");

  /** Esri's default. */
  private static final double NO_DATA = -9999;

  private static final int LONGEST_WORD = 400;

  private final LazyFile file;
  private final Map<String, Double> header = new HashMap<>();
  private final Lattice lattice;

  AsciiGrid(LazyFile file, CrsChoice choice) {
    this.file = file;
    try (Words words = new Words()) {
      for (String key = words.next(); KEYS.contains(key); key = words.next()) {
        if (header.put(key, words.number(words.next())) != null) {
          throw words.error(key + " is given twice; keep one");
        }
      }
    } catch (IOException e) {
      throw file.unreadable(e);
    }
    double width = require(header.containsKey("dx") ? "dx" : "cellsize");
    double height = require(header.containsKey("dy") ? "dy" : "cellsize");
    if (!(width > 0 && height > 0) || require("ncols") % 1 != 0 || require("nrows") % 1 != 0) {
      throw file.error(
          "cellsize must be above 0, and ncols and nrows whole numbers; correct its header");
    }
    int rows = (int) require("nrows");
    Point first =
        new Point(lowerLeftCentre("x", width), lowerLeftCentre("y", height) + (rows - 1) * height);
    lattice =
        CrsChoice.checked(
            file,
            new Lattice(
                choice.choose(file, Optional.empty()),
                first,
                new Point(width, 0),
                new Point(0, -height),
                (int) require("ncols"),
                rows));
  }

  static boolean startsSo(byte[] head) {
    return new String(head, UTF_8)
        .matches("(?is)\\uFEFF?\\s*(" + String.join("|", KEYS) + ")\\s.*");
  }

  private double lowerLeftCentre(String axis, double step) {
    return header.containsKey(axis + "llcenter")
        ? require(axis + "llcenter")
        : require(axis + "llcorner") + step / 2;
  }

  private double require(String key) {
    return Optional.ofNullable(header.get(key))
        .orElseThrow(
            () ->
                file.error(
                    "its header has no "
                        + key
                        + "; an Esri ASCII grid starts with ncols, nrows, xllcorner, yllcorner and cellsize"));
  }

  @Override
  public LazyFile file() {
    return file;
  }

  @Override
  public Lattice lattice() {
    return lattice;
  }

  /**
   * It reads to the end, since only the count of values shows that none is missing and the rows
   * have not slipped.
   */
  @Override
  public float[] read(Window window) {
    float[] values = new float[Math.toIntExact(window.size())];
    float none = header.getOrDefault("nodata_value", NO_DATA).floatValue();
    long expected = (long) lattice.columns() * lattice.rows();
    try (Words words = new Words()) {
      long pixel = -2L * header.size();
      for (String word = words.next(); !word.isEmpty(); word = words.next(), pixel++) {
        int index =
            pixel < 0 || pixel >= expected
                ? -1
                : window.indexOf(
                    (int) (pixel % lattice.columns()), (int) (pixel / lattice.columns()));
        if (index >= 0) {
          float value = (float) words.number(word);
          values[index] = value == none ? Float.NaN : value;
        }
      }
      if (pixel != expected) {
        throw file.error(
            "it has %s, and ncols times nrows is %s; export or copy it again"
                .formatted(Numbers.count(pixel, "value"), Numbers.format("%,d", expected)));
      }
    } catch (IOException e) {
      throw file.unreadable(e);
    }
    return values;
  }

  /** The file's words in lower case, with the line of each. */
  private final class Words implements AutoCloseable {
    private final InputStream in;
    private final byte[] buffer = new byte[1 << 16];
    private final StringBuilder word = new StringBuilder();
    private int filled;
    private int at;
    private int line = 1;
    private int wordLine;

    Words() throws IOException {
      in = file.open();
      fill();
      at = buffer[0] == (byte) 0xEF ? 3 : 0; // The mark of UTF-8.
    }

    private boolean fill() throws IOException {
      at = 0;
      filled = in.readNBytes(buffer, 0, buffer.length);
      return filled > 0;
    }

    /** Returns an empty word at the end. */
    String next() throws IOException {
      word.setLength(0);
      while ((at < filled || fill()) && word.length() < LONGEST_WORD) {
        int next = buffer[at++] & 0xFF;
        line += next == '\n' ? 1 : 0;
        if (next > ' ') {
          wordLine = line;
          word.append(Character.toLowerCase((char) next));
        } else if (!word.isEmpty()) {
          break;
        }
      }
      return word.toString();
    }

    /** Some programs write decimal commas. */
    double number(String text) {
      try {
        return text.endsWith("nan")
            ? Double.NaN
            : new BigDecimal(text.replace(',', '.')).doubleValue();
      } catch (NumberFormatException e) {
        throw error(
            "'" + text.substring(0, Math.min(40, text.length())) + "' is not a number; correct it");
      }
    }

    InputException error(String message) {
      return new InputException(file.name() + ", line " + wordLine + ": " + message);
    }

    @Override
    public void close() throws IOException {
      in.close();
    }
  }
}
