package io.cellsweep.formats.geo;

import io.cellsweep.formats.input.Numbers;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A square of one degree, named as SRTM names it: N49E014.
 *
 * @param south the latitude of its southern edge
 * @param west the longitude of its western edge
 */
public record DegreeTile(int south, int west) {
  private static final Pattern NAME = Pattern.compile("(?i)([NS])(\\d\\d)([EW])(\\d{3})(?!\\d)");

  public static DegreeTile at(Point degrees) {
    return new DegreeTile(
        (int) Math.floor(degrees.north()),
        Math.floorMod((int) Math.floor(degrees.east()) + 180, 360) - 180);
  }

  /** Returns the tile that a file's name holds, if it holds one. */
  public static Optional<DegreeTile> inName(String name) {
    Matcher found = NAME.matcher(name);
    if (!found.find()) {
      return Optional.empty();
    }
    int south = (found.group(1).equalsIgnoreCase("S") ? -1 : 1) * Integer.parseInt(found.group(2));
    int west = (found.group(3).equalsIgnoreCase("W") ? -1 : 1) * Integer.parseInt(found.group(4));
    boolean exists = south >= -90 && south < 90 && west >= -180 && west < 180;
    return exists ? Optional.of(new DegreeTile(south, west)) : Optional.empty();
  }

  @Override
  public String toString() {
    return Numbers.format(
        "%s%02d%s%03d",
        south < 0 ? "S" : "N", Math.abs(south), west < 0 ? "W" : "E", Math.abs(west));
  }
}
