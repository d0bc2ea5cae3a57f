package io.cellsweep.formats.raster;

import io.cellsweep.formats.geo.Crs;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Reads a coordinate system from the text of a .prj file. */
final class WellKnownText {
  private static final String NUMBER = "([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d{1,2})?)";
  private static final String NAME = "\\[\"([^\"]*)\"";

  /** The code of the whole system is the last thing in it. */
  private static final Pattern OWN_CODE =
      Pattern.compile("(?:AUTHORITY|ID)\\[\"EPSG\",\"?(\\d+)\"?]]$");

  private static final Pattern DATUM =
      Pattern.compile("DATUM" + NAME + ",SPHEROID" + NAME + "," + NUMBER + "," + NUMBER);
  private static final Pattern PROJECTED_NAME = Pattern.compile("PROJCS" + NAME);
  private static final Pattern SHIFT = Pattern.compile("TOWGS84\\[([-\\d.,]+)]");
  private static final Pattern MERIDIAN = Pattern.compile("PRIMEM" + NAME + "," + NUMBER);
  private static final Pattern PROJECTION = Pattern.compile("PROJECTION" + NAME);
  private static final Pattern PARAMETER = Pattern.compile("PARAMETER" + NAME + "," + NUMBER);
  private static final Pattern UNIT = Pattern.compile("UNIT" + NAME + "," + NUMBER);

  private static final Map<String, String> PARAMETERS =
      Map.of(
          "falseeasting",
          "x_0",
          "falsenorthing",
          "y_0",
          "centralmeridian",
          "lon_0",
          "longitudeofcenter",
          "lon_0",
          "latitudeoforigin",
          "lat_0",
          "latitudeofcenter",
          "lat_0",
          "standardparallel1",
          "lat_1",
          "standardparallel2",
          "lat_2",
          "scalefactor",
          "k_0");

  /** Systems whose parameters mean different things to different programs, by Esri's names. */
  private static final Map<String, String> BY_NAME =
      Map.of(
          "sjtskkrovakeastnorth",
          "5514",
          "wgs1984webmercatorauxiliarysphere",
          "3857",
          "ch1903lv95",
          "2056",
          "ch1903lv03",
          "21781");

  private WellKnownText() {}

  /** Returns the system, unless some part of it is not understood. */
  static Optional<Crs> read(String given) {
    String text = given.replaceAll("\\s+", "").replaceFirst(",VERTCS\\[.*", "");
    Optional<Crs> coded = first(OWN_CODE, text).flatMap(code -> Crs.named(code.group(1)));
    Optional<String> name = first(PROJECTED_NAME, text).map(found -> Datums.key(found.group(1)));
    return coded.or(() -> name.map(BY_NAME::get).flatMap(Crs::named)).or(() -> spelledOut(text));
  }

  private static Optional<Crs> spelledOut(String text) {
    MatchResult datum = first(DATUM, text).orElse(null);
    if (datum == null || first(MERIDIAN, text).map(found -> number(found, 2)).orElse(0.0) != 0) {
      return Optional.empty();
    }
    Optional<String> shift = first(SHIFT, text).map(found -> found.group(1));
    Optional<String> parameters =
        Datums.parameters(datum.group(1), number(datum, 3), number(datum, 4), shift);
    return text.contains("PROJCS")
        ? parameters.flatMap(known -> projected(text, known))
        : parameters.flatMap(known -> Crs.defined("+proj=longlat " + known));
  }

  private static Optional<Crs> projected(String text, String datum) {
    Map<String, Double> values = new HashMap<>();
    for (MatchResult parameter : PARAMETER.matcher(text).results().toList()) {
      String name = PARAMETERS.get(Datums.key(parameter.group(1)));
      if (name == null) {
        return Optional.empty();
      }
      values.put(name, number(parameter, 2));
    }
    // The first unit is that of the angles.
    double metresPerUnit =
        UNIT.matcher(text).results().skip(1).findFirst().map(unit -> number(unit, 2)).orElse(1.0);
    return first(PROJECTION, text)
        .flatMap(name -> Projection.ofWkt(Datums.key(name.group(1))))
        .flatMap(projection -> projection.toCrs(values, datum, metresPerUnit));
  }

  private static Optional<MatchResult> first(Pattern pattern, String text) {
    return pattern.matcher(text).results().findFirst();
  }

  private static double number(MatchResult found, int group) {
    return Double.parseDouble(found.group(group));
  }
}
