package io.cellsweep.formats.geo;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;

/**
 * A coordinate system, of the EPSG register or given by PROJ's parameters. One thread may use it at
 * a time.
 */
public final class Crs {
  private static final Pattern CODE = Pattern.compile("(?i)(?:.*EPSG\\D*)?(\\d{4,6})");
  private static final String WGS84 = "EPSG:4326";

  /** Parameters that name a file are not taken from a user's text. */
  private static final Pattern NAMES_FILE = Pattern.compile("\\+(init|nadgrids)=(?!@null\\b)");

  private static final Pattern NUMERIC_PARAMETER =
      Pattern.compile("\\+(\\w+)=(-?(?:Infinity|\\d+\\.?\\d*(?:[eE][-+]?\\d+)?))");

  /** No map of the earth has coordinates beyond this. */
  private static final double FARTHEST_M = 1e9;

  /**
   * Each look-up reads through the whole register, and a folder of tiles asks for one code again
   * and again.
   */
  private static final Map<String, CoordinateReferenceSystem> KNOWN = new ConcurrentHashMap<>();

  private final String definition;
  private final CoordinateReferenceSystem system;
  private final CoordinateTransform toWgs84;
  private final CoordinateTransform fromWgs84;

  private Crs(String definition) {
    this.definition = definition;
    system = system(definition);
    toWgs84 = new CoordinateTransformFactory().createTransform(system, system(WGS84));
    fromWgs84 = new CoordinateTransformFactory().createTransform(system(WGS84), system);
  }

  private static CoordinateReferenceSystem system(String definition) {
    return KNOWN.computeIfAbsent(
        definition,
        text ->
            text.startsWith("+")
                ? new CRSFactory().createFromParameters(null, text)
                : new CRSFactory().createFromName(text));
  }

  public static Crs wgs84() {
    return new Crs(WGS84);
  }

  /** Returns the system for a name such as EPSG:28992, 28992 or an OGC URN, if it is known. */
  public static Optional<Crs> named(String name) {
    Matcher code = CODE.matcher(name.strip());
    return code.matches() ? defined("EPSG:" + code.group(1)) : Optional.empty();
  }

  /** Returns the system of a {@link #definition}, if it is understood. */
  public static Optional<Crs> defined(String definition) {
    if (!definition.matches("EPSG:\\d+|\\+proj=.*")
        || NAMES_FILE.matcher(definition).find()
        || !isOnEarth(definition)) {
      return Optional.empty();
    }
    try {
      return Optional.of(new Crs(definition));
    } catch (Proj4jException | IllegalStateException | IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  /**
   * Proj4J brings an angle into range by subtracting one turn at a time, so it would never end on
   * absurd numbers.
   */
  private static boolean isOnEarth(String definition) {
    Matcher parameter = NUMERIC_PARAMETER.matcher(definition);
    while (parameter.find()) {
      double size = Math.abs(Double.parseDouble(parameter.group(2)));
      boolean isPlausible =
          switch (parameter.group(1)) {
            case "a", "b" -> size > 6e6 && size < 7e6;
            case "k", "k_0", "to_meter" -> size > 1e-3 && size < 1e4;
            default -> size < FARTHEST_M;
          };
      if (!isPlausible) {
        return false;
      }
    }
    return true;
  }

  /** Returns its EPSG code, as in EPSG:4326, or else PROJ's parameters. */
  public String definition() {
    return definition;
  }

  /** Returns whether its coordinates are longitudes and latitudes. */
  public boolean isGeographic() {
    return system.isGeographic();
  }

  /** Returns the length of its unit; 1 for degrees. */
  public double metresPerUnit() {
    return isGeographic() ? 1 : 1 / system.getProjection().getFromMetres();
  }

  /**
   * Returns whether the register defines its first axis as north. Points here always have east
   * first.
   */
  public boolean isNorthFirst() {
    return isGeographic() || isListed("north-first");
  }

  /** Returns whether it is one of the few systems that Proj4J gets wrong. */
  public boolean isMisplaced() {
    return isListed("misplaced");
  }

  private boolean isListed(String list) {
    Properties lists = new Properties();
    try (InputStream in =
        Objects.requireNonNull(Crs.class.getResourceAsStream("epsg.properties"))) {
      lists.load(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    int code =
        definition.startsWith("EPSG:")
            ? Integer.parseInt(definition.substring("EPSG:".length()))
            : 0;
    return Pattern.compile("\\s+")
        .splitAsStream(lists.getProperty(list, ""))
        .anyMatch(
            range ->
                code >= Integer.parseInt(range.replaceFirst("-.*", ""))
                    && code <= Integer.parseInt(range.replaceFirst(".*-", "")));
  }

  /** Returns PROJ's parameters for its ellipsoid and its shift from WGS 84. */
  public String datumParameters() {
    return Arrays.stream(system.getParameters())
        .filter(each -> each.matches("\\+(datum|ellps|a|b|rf|towgs84|pm)=.*"))
        .collect(Collectors.joining(" "));
  }

  /** Returns the longitude and latitude of a point, unless it is off the system's map. */
  public Optional<Point> toDegrees(Point point) {
    return transform(toWgs84, point)
        .filter(found -> Math.abs(found.east()) <= 180 && Math.abs(found.north()) <= 90);
  }

  /** Returns the system's coordinates of a longitude and latitude, unless it is off its map. */
  public Optional<Point> fromDegrees(Point degrees) {
    return transform(fromWgs84, degrees)
        .filter(found -> Double.isFinite(found.east() + found.north()));
  }

  private Optional<Point> transform(CoordinateTransform transform, Point point) {
    if (definition.equals(WGS84)) {
      return Optional.of(point);
    }
    if (!(Math.hypot(point.east(), point.north()) * metresPerUnit() < FARTHEST_M)) {
      return Optional.empty();
    }
    try {
      ProjCoordinate result =
          transform.transform(
              new ProjCoordinate(point.east(), point.north()), new ProjCoordinate());
      return Optional.of(new Point(result.x, result.y));
    } catch (Proj4jException | IllegalStateException e) {
      return Optional.empty();
    }
  }
}
