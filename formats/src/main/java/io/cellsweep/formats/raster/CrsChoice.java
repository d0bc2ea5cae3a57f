package io.cellsweep.formats.raster;

import io.cellsweep.formats.geo.Crs;
import io.cellsweep.formats.geo.Point;
import io.cellsweep.formats.input.LazyFile;
import io.cellsweep.formats.input.Numbers;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Where a raster's coordinate system comes from if the raster itself gives none.
 *
 * @param projection the text of the .prj file beside it, if there is one
 * @param given the user's {@code raster_crs}
 */
public record CrsChoice(Supplier<Optional<String>> projection, Optional<Crs> given) {
  private static final String CONVERT =
      "convert it with: gdalwarp -t_srs EPSG:4326 -r bilinear IN OUT.tif";

  /** {@code ownName} is what the raster calls a system that was not understood. */
  Crs choose(LazyFile file, Optional<String> ownName) {
    Optional<String> text = projection.get();
    Optional<Crs> crs = text.flatMap(WellKnownText::read).or(() -> given);
    if (crs.isPresent()) {
      return crs.get();
    }
    String fix = "; give the EPSG code, as with --set raster_crs=EPSG:4326 for degrees of WGS 84";
    if (ownName.isEmpty() && text.isEmpty()) {
      throw file.error("it names no coordinate system, and no .prj file lies beside it" + fix);
    }
    String name =
        ownName.orElseGet(() -> text.get().replaceFirst("(?s)^[^\"]*\"([^\"]*)\".*", "$1"));
    String brief = name.strip().replaceFirst("(?s)(.{60}).+", "$1...");
    throw file.error(
        "its coordinate system, '" + brief + "', is not understood" + fix + ", or " + CONVERT);
  }

  /** Refuses a lattice that cannot be placed. */
  static Lattice checked(LazyFile file, Lattice lattice) {
    if (!lattice.isSound()) {
      throw file.error("its size or the size of its pixels is 0 or no number; export it again");
    }
    if (lattice.crs().isGeographic()
        && (Math.abs(lattice.first().north()) > 91 || Math.abs(lattice.first().east()) > 361)) {
      throw file.error(
          "its system "
              + lattice.crs().definition()
              + " has degrees, but it starts at x = "
              + Numbers.text(lattice.first().east())
              + ", y = "
              + Numbers.text(lattice.first().north())
              + "; give the code of its projected system with --set raster_crs=EPSG:CODE, or correct the file's own");
    }
    Point middle = new Point(lattice.columns() / 2.0, lattice.rows() / 2.0);
    if (lattice.crs().isMisplaced()
        || (!lattice.crs().isGeographic()
            && lattice
                .degrees(middle.east(), middle.north())
                .flatMap(lattice::pixel)
                .filter(back -> back.distance(middle) < 1)
                .isEmpty())) {
      throw file.error(
          "its middle cannot be placed on the earth by its system, "
              + lattice.crs().definition()
              + ". If that system is right, "
              + CONVERT);
    }
    return lattice;
  }
}
