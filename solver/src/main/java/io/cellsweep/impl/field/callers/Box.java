package io.cellsweep.impl.field.callers;

import java.util.List;

/** A rectangle on the plane, in kilometres. */
record Box(double west, double south, double east, double north) {
  static Box around(List<Patch> patches) {
    Box box = new Box(Double.MAX_VALUE, Double.MAX_VALUE, -Double.MAX_VALUE, -Double.MAX_VALUE);
    for (Patch patch : patches) {
      double half = patch.sideKm() / 2;
      box =
          new Box(
              Math.min(box.west, patch.xKm() - half),
              Math.min(box.south, patch.yKm() - half),
              Math.max(box.east, patch.xKm() + half),
              Math.max(box.north, patch.yKm() + half));
    }
    return box;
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
