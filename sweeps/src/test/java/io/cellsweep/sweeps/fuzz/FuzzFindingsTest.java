package io.cellsweep.sweeps.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.cellsweep.formats.geo.Crs;
import io.cellsweep.formats.geo.Point;
import io.cellsweep.formats.input.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** The inputs on which the fuzzer once found a fault. */
class FuzzFindingsTest {
  @Test
  void aRasterFarOffItsMapIsRefusedAndDoesNotHang() throws IOException {
    byte[] tiff = Files.readAllBytes(Path.of("src/test/resources/fuzz/raster-far-off-its-map.tif"));

    assertThatThrownBy(() -> Parser.raster(tiff))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("system");
  }

  @Test
  void aPointFarOffItsMapHasNoPlace() {
    assertThat(Crs.named("3857").orElseThrow().toDegrees(new Point(1e300, 0))).isEmpty();
    assertThat(Crs.defined("+proj=merc +lon_0=1.0E300 +a=6378137 +b=6378137")).isEmpty();
  }
}
