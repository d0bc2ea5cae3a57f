package io.cellsweep.network.data;

import io.cellsweep.formats.band.Numbering;
import io.cellsweep.model.Sector;
import java.util.List;
import java.util.Locale;

/** The lists of carriers that a sector may have. */
public enum CarrierList {
  BLOCKED,
  PINNED,
  ON_AIR;

  /** Returns its key or column, such as {@code pinned_channels} or {@code pinned_arfcns}. */
  public String key(Numbering numbering) {
    return name().toLowerCase(Locale.ROOT)
        + (numbering == Numbering.ARFCN ? "_arfcns" : "_channels");
  }

  /** Returns this list of a finished sector. */
  public List<Integer> of(Sector sector) {
    return switch (this) {
      case BLOCKED -> sector.blockedChannels();
      case PINNED -> sector.pinnedChannels();
      case ON_AIR -> sector.onAirChannels();
    };
  }
}
