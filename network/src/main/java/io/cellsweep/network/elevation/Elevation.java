package io.cellsweep.network.elevation;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.cellsweep.error.InvalidValueException;
import io.cellsweep.formats.geo.Crs;
import io.cellsweep.formats.geo.LocalPlane;
import io.cellsweep.formats.geo.Point;
import io.cellsweep.formats.input.Documents;
import io.cellsweep.formats.input.InputFile;
import io.cellsweep.formats.input.LazyFile;
import io.cellsweep.formats.input.Node;
import io.cellsweep.formats.input.Numbers;
import io.cellsweep.formats.raster.Lattice;
import io.cellsweep.terrain.Terrain;
import java.math.BigDecimal;
import java.util.List;
import java.util.StringTokenizer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;

/**
 * The heights around one network, to the centimetre and without voids. A scenario file holds them
 * under two keys. A sweep ships and stores a file with those keys alone.
 */
public final class Elevation {
  public static final String KEY = "elevation";
  public static final String HEIGHTS_KEY = "elevation_m";

  private static final String FILE_START = "{\"" + KEY + "\":{";
  private static final List<String> KEYS =
      List.of(
          "crs",
          "first_pixel",
          "column_step",
          "row_step",
          "area_km",
          "filled_voids",
          "continued_into",
          "sources");

  /**
   * Where the heights come from.
   *
   * @param sources the SHA-256 of each raster
   * @param filledVoids how many pixels were voids
   * @param continuedInto the tiles in which heights only continue those at the rasters' edge
   */
  public record Provenance(List<String> sources, int filledVoids, List<String> continuedInto) {}

  private final Lattice lattice;
  private final Terrain.Area area;
  private final int[] heightsCm;
  private final Provenance provenance;

  private @Nullable Terrain terrain;

  Elevation(Lattice lattice, Terrain.Area area, int[] heightsCm, Provenance provenance) {
    this.lattice = lattice;
    this.area = area;
    this.heightsCm = heightsCm;
    this.provenance = provenance;
  }

  /** Returns the ground on the plane that it was cut for. */
  public synchronized Terrain terrain(LocalPlane plane) {
    if (terrain == null) {
      terrain =
          new Terrain(
              heightsCm,
              lattice.columns(),
              area,
              (xKm, yKm) -> {
                Point pixel =
                    lattice
                        .pixel(plane.toDegrees(new Point(xKm, yKm)))
                        .orElseThrow(this::misplaced);
                return new double[] {pixel.east(), pixel.north()};
              });
      if (lattice
              .pixel(plane.toDegrees(new Point(area.westKm(), area.southKm())))
              .filter(lattice::covers)
              .isEmpty()
          || lattice
              .pixel(plane.toDegrees(new Point(area.eastKm(), area.northKm())))
              .filter(lattice::covers)
              .isEmpty()) {
        terrain = null;
        throw misplaced();
      }
    }
    return terrain;
  }

  private InvalidValueException misplaced() {
    return new InvalidValueException(
        KEY,
        "its heights do not cover their area_km around this origin; give the rasters again with --set elevation=PATH");
  }

  public Provenance provenance() {
    return provenance;
  }

  /** Adds its two keys to a document. */
  public void writeTo(ObjectNode root) {
    ObjectNode header = root.putObject(KEY).put("crs", lattice.crs().definition());
    header.putArray("first_pixel").add(lattice.first().east()).add(lattice.first().north());
    header
        .putArray("column_step")
        .add(lattice.columnStep().east())
        .add(lattice.columnStep().north());
    header.putArray("row_step").add(lattice.rowStep().east()).add(lattice.rowStep().north());
    header
        .putArray("area_km")
        .add(area.westKm())
        .add(area.southKm())
        .add(area.eastKm())
        .add(area.northKm());
    header.put("filled_voids", provenance.filledVoids);
    provenance.continuedInto.forEach(header.putArray("continued_into")::add);
    provenance.sources.forEach(header.putArray("sources")::add);
    ArrayNode rows = root.putArray(HEIGHTS_KEY);
    for (int start = 0; start < heightsCm.length; start += lattice.columns()) {
      rows.add(
          IntStream.range(start, start + lattice.columns())
              .mapToObj(pixel -> text(heightsCm[pixel]))
              .collect(Collectors.joining(" ")));
    }
  }

  static int centimetres(float heightM) {
    return (int) Math.round(100.0 * heightM);
  }

  private static String text(int centimetres) {
    return centimetres % 100 == 0
        ? Integer.toString(centimetres / 100)
        : BigDecimal.valueOf(centimetres, 2).toPlainString();
  }

  InputFile toFile(String name) {
    ObjectNode root = JsonNodeFactory.instance.objectNode();
    writeTo(root);
    return new InputFile(name, root.toString().getBytes(UTF_8));
  }

  static boolean isFile(LazyFile file) {
    return new String(file.head(FILE_START.length()), UTF_8).equals(FILE_START);
  }

  /** Reads a file that {@link Mosaic#cut} has made. */
  public static Elevation read(InputFile cut) {
    return read(Documents.parse(new InputFile(cut.name() + ".json", cut.bytes())));
  }

  /** Reads its two keys from a document. */
  public static Elevation read(Node root) {
    Node header = root.get(KEY);
    if (!header.isMap()) {
      throw header.error(
          "a scenario file holds the heights themselves, and no path; remove this key, and give the rasters with --set elevation=PATH");
    }
    header.allowOnly(KEYS);
    List<Node> rows = root.get(HEIGHTS_KEY).items();
    int columns = rows.isEmpty() ? 0 : new StringTokenizer(rows.get(0).text()).countTokens();
    if (rows.size() < 2 || columns < 2 || (long) columns * rows.size() > 2L * Piece.MOST_PIXELS) {
      throw root.get(HEIGHTS_KEY)
          .error(
              HEIGHTS_KEY
                  + " must have at least two rows of two heights, and at most "
                  + Numbers.count(2L * Piece.MOST_PIXELS, "height"));
    }
    int[] heightsCm = new int[columns * rows.size()];
    for (int row = 0; row < rows.size(); row++) {
      readRow(rows.get(row), heightsCm, row * columns, columns);
    }
    Lattice lattice =
        new Lattice(
            Crs.defined(header.get("crs").text())
                .orElseThrow(() -> header.get("crs").mustBe("a known system, such as EPSG:4326")),
            point(header.get("first_pixel")),
            point(header.get("column_step")),
            point(header.get("row_step")),
            columns,
            rows.size());
    double[] edges = numbers(header.get("area_km"), 4);
    if (!lattice.isSound() || !(edges[0] < edges[2] && edges[1] < edges[3])) {
      throw header.error(
          "its steps or its area_km have no size; make the scenario again with import");
    }
    return new Elevation(
        lattice,
        new Terrain.Area(edges[0], edges[1], edges[2], edges[3]),
        heightsCm,
        new Provenance(
            texts(header, "sources"),
            header.find("filled_voids").map(Node::integer).orElse(0),
            texts(header, "continued_into")));
  }

  private static List<String> texts(Node header, String key) {
    return header.find(key).map(Node::items).orElse(List.of()).stream().map(Node::text).toList();
  }

  private static void readRow(Node row, int[] heightsCm, int start, int columns) {
    StringTokenizer words = new StringTokenizer(row.text());
    if (words.countTokens() != columns) {
      throw row.error(
          "this row of %s has %s and the first has %s; make the scenario again with import"
              .formatted(HEIGHTS_KEY, Numbers.count(words.countTokens(), "height"), columns));
    }
    for (int pixel = start; words.hasMoreTokens(); pixel++) {
      String word = words.nextToken();
      float heightM = NumberUtils.toFloat(word, Float.NaN);
      heightsCm[pixel] = centimetres(heightM);
      if (!(heightM >= Piece.LOWEST_M && heightM <= Piece.HIGHEST_M)) {
        throw row.withText(word)
            .mustBe(
                "a height in metres, from "
                    + Numbers.text(Piece.LOWEST_M)
                    + " to "
                    + Numbers.text(Piece.HIGHEST_M));
      }
    }
  }

  private static Point point(Node node) {
    double[] pair = numbers(node, 2);
    return new Point(pair[0], pair[1]);
  }

  private static double[] numbers(Node node, int count) {
    if (node.items().size() != count) {
      throw node.error(node.key() + " must have " + count + " numbers");
    }
    return node.items().stream().mapToDouble(Node::number).toArray();
  }
}
