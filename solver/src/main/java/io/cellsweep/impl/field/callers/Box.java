package io.cellsweep.impl.field.callers;

import java.util.List;

/** A rectangle on the plane, in kilometres. */
record Box(double west, double south, double east, double north) {
  static Box around(List<Patch> patches) {
    return patches.stream()
        .map(p -> new Box(p.xKm(), p.yKm(), p.xKm(), p.yKm()).widened(p.sideKm() / 2))
        .reduce(
            (a, b) ->
                new Box(
                    Math.min(a.west, b.west),
                    Math.min(a.south, b.south),
                    Math.max(a.east, b.east),
                    Math.max(a.north, b.north)))
        .orElseThrow();
  }

  Box widened(double km) {
    return new Box(west - km, south - km, east + km, north + km);
  }

  boolean isWide() {
    return east - west >= north - south;
  }

  double longerSide() {
    return Math.max(east - west, north - south);
  }

  /** Returns the place at this share of the way from west to east. */
  double x(double share) {
    return west + share * (east - west);
  }

  double y(double share) {
    return south + share * (north - south);
  }

  boolean holds(CallerField.Mast mast) {
    return mast.xKm() >= west && mast.xKm() <= east && mast.yKm() >= south && mast.yKm() <= north;
  }
}
