package io.cellsweep.formats.raster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.cellsweep.formats.geo.Crs;
import io.cellsweep.formats.input.FileFinder;
import io.cellsweep.formats.input.InputException;
import io.cellsweep.formats.input.InputFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

class RasterPropertiesTest {
  @Property(seed = "1", tries = 200)
  void aWindowHasTheGridsValues(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 12) int columns,
      @ForAll @IntRange(min = 1, max = 12) int rows,
      @ForAll @IntRange(min = 1, max = 3) int stride,
      @ForAll @IntRange(min = 1, max = 20) int valuesPerLine) {
    Random random = new Random(seed);
    int[] heights = random.ints((long) columns * rows, -3, 900).toArray();
    StringBuilder text = new StringBuilder("ncols %s\nnrows %s\n".formatted(columns, rows));
    text.append("xllcorner 14\nyllcorner 50\ncellsize 0.01\nNODATA_value -1\n");
    for (int k = 0; k < heights.length; k++) {
      text.append(heights[k]).append((k + 1) % valuesPerLine == 0 ? "\n" : " ");
    }
    int column = random.nextInt(columns);
    int row = random.nextInt(rows);
    Window window =
        new Window(
            column,
            row,
            (columns - column - 1) / stride + 1,
            (rows - row - 1) / stride + 1,
            stride);

    float[] read = open(new InputFile("g.asc", text.toString().getBytes(UTF_8))).read(window);

    assertThat(read).hasSize(window.columns() * window.rows());
    for (int k = 0; k < read.length; k++) {
      int height =
          heights[
              (row + k / window.columns() * stride) * columns
                  + column
                  + k % window.columns() * stride];
      assertThat(Float.valueOf(read[k]))
          .isEqualTo(Float.valueOf(height == -1 ? Float.NaN : height));
    }
  }

  @Provide
  Arbitrary<String> tiffs() {
    return Arbitraries.of(
        "area-lzw-big-endian", "point-tiled-bigtiff", "utm-zstd", "scaled-uncompressed");
  }

  @Property(seed = "1", tries = 200)
  void aTiffThatIsCutShortIsRefusedOrUnchanged(
      @ForAll("tiffs") String name, @ForAll @IntRange(max = 999) int perMille) throws IOException {
    byte[] whole = Files.readAllBytes(Path.of("src/test/resources/rasters", name + ".tif"));
    byte[] cut = Arrays.copyOf(whole, whole.length * perMille / 1000);
    float[] expected = all(whole);
    try {
      assertThat(Arrays.equals(all(cut), expected)).isTrue();
    } catch (InputException e) {
      assertThat(e).hasMessageStartingWith("g.tif");
    }
  }

  private static float[] all(byte[] bytes) {
    Raster raster = open(new InputFile("g.tif", bytes));
    return raster.read(new Window(0, 0, raster.lattice().columns(), raster.lattice().rows(), 1));
  }

  private static Raster open(InputFile file) {
    List<Raster> found = new ArrayList<>();
    FileFinder finder =
        path -> {
          if (!path.equals(file.name())) {
            throw new InputException(path + ": there is no such file");
          }
          return file;
        };
    new RasterFiles(tile -> true, Optional.of(Crs.wgs84()), found::add).walk(file.name(), finder);
    return found.get(0);
  }
}
