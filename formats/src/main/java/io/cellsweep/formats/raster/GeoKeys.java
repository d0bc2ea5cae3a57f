package io.cellsweep.formats.raster;

import io.cellsweep.formats.geo.Crs;
import io.cellsweep.formats.input.Numbers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The keys in which a GeoTIFF gives its coordinate system, by the numbers of OGC GeoTIFF 1.1. */
final class GeoKeys {
  private static final int DIRECTORY_TAG = 34735;
  private static final int DOUBLES_TAG = 34736;
  private static final int TEXTS_TAG = 34737;

  private static final int MODEL_TYPE = 1024;
  private static final int RASTER_TYPE = 1025;
  private static final int GEOGRAPHIC_CODE = 2048;
  private static final int GEOGRAPHIC_CITATION = 2049;
  private static final int DATUM_CODE = 2050;
  private static final int ELLIPSOID_CODE = 2056;
  private static final int SEMI_MAJOR_AXIS = 2057;
  private static final int SEMI_MINOR_AXIS = 2058;
  private static final int INVERSE_FLATTENING = 2059;
  private static final int PRIME_MERIDIAN = 2061;
  private static final int PROJECTED_CODE = 3072;
  private static final int PROJECTION_CODE = 3074;
  private static final int PROJECTION_METHOD = 3075;
  private static final int LINEAR_UNIT = 3076;
  private static final int LINEAR_UNIT_SIZE = 3077;
  private static final int VERTICAL_UNIT = 4099;

  private static final int GEOGRAPHIC_MODEL = 2;
  private static final int PIXEL_IS_POINT = 2;
  private static final int USER_DEFINED = 32767;

  /** A datum's code less this is the code of its geographic system. */
  private static final int DATUM_TO_SYSTEM = 2000;

  private static final Set<Integer> MODERN_ELLIPSOIDS = Set.of(7019, 7030);
  private static final Map<Integer, Double> METRES_PER_UNIT =
      Map.of(9001, 1.0, 9002, 0.3048, 9003, 1200.0 / 3937, 9036, 1000.0);

  /**
   * The keys of a projection's parameters, by PROJ's names. Writers differ in which of them they
   * use.
   */
  private static final Map<String, List<Integer>> PARAMETERS =
      Map.of(
          "lat_1",
          List.of(3078),
          "lat_2",
          List.of(3079),
          "lon_0",
          List.of(3080, 3084, 3088, 3095),
          "lat_0",
          List.of(3081, 3085, 3089),
          "x_0",
          List.of(3082, 3086, 3090),
          "y_0",
          List.of(3083, 3087, 3091),
          "k_0",
          List.of(3092, 3093));

  private static final Pattern ESRI_TEXT = Pattern.compile("ESRI PE String = ([^|]*)");

  private final Map<Integer, Double> numbers = new HashMap<>();
  private final Map<Integer, String> texts = new TreeMap<>();

  GeoKeys(TiffTags tags) {
    double[] directory = tags.numbers(DIRECTORY_TAG);
    double[] doubles = tags.numbers(DOUBLES_TAG);
    String allTexts = tags.text(TEXTS_TAG);
    // After a header, each key has four numbers: its id, the tag that holds its value, a count, and
    // the value or its place.
    for (int at = 4; at + 3 < directory.length; at += 4) {
      int key = (int) directory[at];
      int place = (int) directory[at + 3];
      if (directory[at + 1] == 0) {
        numbers.put(key, directory[at + 3]);
      } else if (directory[at + 1] == DOUBLES_TAG && place < doubles.length) {
        numbers.put(key, doubles[place]);
      } else if (directory[at + 1] == TEXTS_TAG && place < allTexts.length()) {
        texts.put(
            key,
            allTexts.substring(
                place, Math.min(allTexts.length(), place + (int) directory[at + 2])));
      }
    }
  }

  /** Returns whether the georeferencing points at pixels' centres, and not at their corners. */
  boolean isPixelPoint() {
    return code(RASTER_TYPE).equals(Optional.of(PIXEL_IS_POINT));
  }

  /** Returns the metres in one unit of the values, if the keys say. */
  Optional<Double> metresPerValue() {
    return code(VERTICAL_UNIT).map(METRES_PER_UNIT::get);
  }

  /** Says what the keys call the system, for a message. */
  Optional<String> name() {
    return code(PROJECTED_CODE)
        .map(code -> "EPSG:" + code)
        .or(() -> texts.values().stream().findFirst().map(text -> text.replaceFirst("\\|.*", "")))
        .or(() -> code(GEOGRAPHIC_CODE).map(code -> "EPSG:" + code));
  }

  Optional<Crs> crs() {
    boolean geographic =
        code(MODEL_TYPE)
            .map(type -> type == GEOGRAPHIC_MODEL)
            .orElse(!numbers.containsKey(PROJECTED_CODE) && !numbers.containsKey(MODEL_TYPE));
    Optional<Crs> own =
        geographic
            ? geographic()
            : code(PROJECTED_CODE).flatMap(GeoKeys::epsg).or(this::spelledOut);
    Matcher esri = ESRI_TEXT.matcher(String.join("|", texts.values()));
    return own.isEmpty() && esri.find() ? WellKnownText.read(esri.group(1)) : own;
  }

  private Optional<Crs> geographic() {
    return code(GEOGRAPHIC_CODE)
        .flatMap(GeoKeys::epsg)
        .or(() -> datum().flatMap(datum -> Crs.defined("+proj=longlat " + datum)));
  }

  private Optional<String> datum() {
    Optional<String> coded =
        code(GEOGRAPHIC_CODE)
            .or(() -> code(DATUM_CODE).map(code -> code - DATUM_TO_SYSTEM))
            .flatMap(GeoKeys::epsg)
            .map(Crs::datumParameters);
    if (coded.isPresent() || numbers.getOrDefault(PRIME_MERIDIAN, 0.0) != 0) {
      return coded;
    }
    if (code(ELLIPSOID_CODE).filter(MODERN_ELLIPSOIDS::contains).isPresent()) {
      return Optional.of(Crs.wgs84().datumParameters());
    }
    String name =
        texts
            .getOrDefault(GEOGRAPHIC_CITATION, "")
            .replaceFirst(".*Datum = ", "")
            .replaceFirst("\\|.*", "");
    if (number(SEMI_MAJOR_AXIS).isEmpty()) {
      return Optional.empty();
    }
    double major = number(SEMI_MAJOR_AXIS).get();
    double minor = number(SEMI_MINOR_AXIS).orElse(major);
    double byAxes = minor < major ? major / (major - minor) : 0;
    return Datums.parameters(
        name, major, number(INVERSE_FLATTENING).orElse(byAxes), Optional.empty());
  }

  private Optional<Crs> spelledOut() {
    Optional<Double> metresPerUnit =
        code(LINEAR_UNIT).isEmpty()
            ? Optional.of(numbers.getOrDefault(LINEAR_UNIT_SIZE, 1.0))
            : code(LINEAR_UNIT).map(METRES_PER_UNIT::get);
    Optional<String> datum = datum();
    if (datum.isEmpty() || metresPerUnit.isEmpty()) {
      return Optional.empty();
    }
    // UTM's zones have the codes 16001 to 16060 in the north, and 16101 to 16160 in the south.
    int zone = code(PROJECTION_CODE).orElse(0) - 16000;
    if (zone > 0 && zone <= 160 && zone % 100 >= 1 && zone % 100 <= 60) {
      String utm = "+proj=utm +zone=" + zone % 100 + (zone > 100 ? " +south" : "");
      return Crs.defined(
          utm + " +to_meter=" + Numbers.text(metresPerUnit.get()) + " " + datum.get());
    }
    Map<String, Double> values = new HashMap<>();
    for (Map.Entry<String, List<Integer>> parameter : PARAMETERS.entrySet()) {
      for (int key : parameter.getValue()) {
        number(key).ifPresent(value -> values.putIfAbsent(parameter.getKey(), value));
      }
    }
    Optional<Projection> projection = code(PROJECTION_METHOD).flatMap(Projection::ofGeoKey);
    return projection.flatMap(known -> known.toCrs(values, datum.get(), metresPerUnit.get()));
  }

  private static Optional<Crs> epsg(int code) {
    return Crs.defined("EPSG:" + code);
  }

  private Optional<Double> number(int key) {
    return Optional.ofNullable(numbers.get(key)).filter(Double::isFinite);
  }

  private Optional<Integer> code(int key) {
    return number(key).map(Double::intValue).filter(code -> code > 0 && code != USER_DEFINED);
  }
}
