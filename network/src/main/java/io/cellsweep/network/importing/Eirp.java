package io.cellsweep.network.importing;

import io.cellsweep.formats.antenna.NamedAntenna;
import io.cellsweep.formats.table.Attribute;
import io.cellsweep.formats.table.Cell;
import io.cellsweep.formats.table.Notes;
import io.cellsweep.formats.table.Row;
import io.cellsweep.model.Sector;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Works out a sector's EIRP from whichever power its row gives. */
final class Eirp {

  private static final List<Attribute> POWERS =
      List.of(Attributes.EIRP, Attributes.ERP, Attributes.TX_POWER, Attributes.POWER);

  private Eirp() {}

  /** Sets the EIRP, and returns whether the row has a power. */
  static boolean read(Row row, Optional<NamedAntenna> pattern, Sector.Builder sector, Notes notes) {
    for (Row part : row.chain().toList()) {
      List<Attribute> named = POWERS.stream().filter(part.columns()::isNamed).toList();
      for (Attribute attribute : named.isEmpty() ? POWERS : named) {
        Optional<Cell> power = part.own(attribute);
        if (power.isPresent()) {
          double dbm =
              dbm(power.get(), requireUnit(power.get(), attribute))
                  + gainDb(row, power.get(), kind(attribute, power.get()), pattern, notes);
          power.get().into(cell -> sector.eirpDbm(Math.rint(dbm * 1e6) / 1e6));
          return true;
        }
      }
    }
    return false;
  }

  /** Returns a power in dBm; {@code usualUnit} is that of a cell which has none. */
  static double dbm(Cell cell, String usualUnit) {
    double value = cell.number();
    String unit = cell.unit().isEmpty() ? usualUnit : cell.unit();
    if (!unit.startsWith("db") && value <= 0) {
      throw cell.error("a power in watts must be above 0; correct it or leave the row out");
    }
    return switch (unit) {
      case "dbm" -> value;
      case "dbw" -> value + 30;
      case "mw" -> 10 * StrictMath.log10(value);
      case "w" -> 10 * StrictMath.log10(value) + 30;
      default -> 10 * StrictMath.log10(value) + 60;
    };
  }

  /** A header such as "Power (dBm ERP)" tells the kind in passing. */
  private static Attribute kind(Attribute attribute, Cell cell) {
    String header = cell.column().header().toLowerCase(Locale.ROOT);
    if (attribute != Attributes.POWER || !header.matches(".*\\bei?rp\\b.*")) {
      return attribute;
    }
    return header.contains("eirp") ? Attributes.EIRP : Attributes.ERP;
  }

  private static String requireUnit(Cell cell, Attribute attribute) {
    if (cell.unit().isEmpty()) {
      String kind = attribute == Attributes.POWER ? "eirp" : attribute.name();
      throw cell.error(
              "this power has no unit. Say what it is with %s, or %s_dbw or %s_w%s"
                  .formatted(
                      cell.naming(kind + "_dbm"),
                      kind,
                      kind,
                      attribute == Attributes.POWER ? ", or erp_dbm, erp_dbw or erp_w" : ""))
          .settledBy(cell.column().option(), cell.pair(kind + "_" + likelyUnit(cell, attribute)));
    }
    return cell.unit();
  }

  /** Returns what lies between this kind of power and the EIRP. */
  private static double gainDb(
      Row row, Cell power, Attribute attribute, Optional<NamedAntenna> pattern, Notes notes) {
    String header = power.column().header();
    if (attribute == Attributes.EIRP) {
      return 0;
    }
    if (attribute == Attributes.ERP) {
      notes.read("EIRP is the ERP in " + header + " plus " + NamedAntenna.DIPOLE_DBI + " dB");
      return NamedAntenna.DIPOLE_DBI;
    }
    Optional<Double> gainDbi = row.cell(Attributes.GAIN).map(gain -> dbi(gain, notes));
    if (gainDbi.isEmpty() && attribute == Attributes.TX_POWER) {
      gainDbi = pattern.flatMap(named -> named.gainDbi().stream().boxed().findFirst());
    }
    if (gainDbi.isEmpty()) {
      row.assumed(
          notes,
          "that %s is EIRP; if not, say %s or --default gain_dbi=17"
              .formatted(header, power.naming("erp_" + power.unit())));
      return 0;
    }
    row.assumed(notes, "that EIRP is " + header + " plus the antenna's gain, less any loss");
    return gainDbi.get() - row.cell(Attributes.LOSS).map(Cell::lossDb).orElse(0.0);
  }

  private static double dbi(Cell gain, Notes notes) {
    if (!gain.unit().matches("db[id]")) {
      notes.assumed(
          "dBi in " + gain.column().header() + "; if not, say " + gain.naming("gain_dbd"));
    }
    return gain.number() + (gain.unit().equals("dbd") ? NamedAntenna.DIPOLE_DBI : 0);
  }

  /**
   * Radiated powers lie around 55 dBm, 25 dBW and 300 W, and a transmitter's around 43 dBm and 20
   * W.
   */
  private static String likelyUnit(Cell cell, Attribute attribute) {
    double typical = cell.number();
    if (attribute == Attributes.TX_POWER) {
      return typical > 30 && typical < 50 ? "dbm" : "w";
    }
    return typical > 80 ? "w" : typical > 38 ? "dbm" : "dbw";
  }
}
