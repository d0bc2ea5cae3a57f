package io.cellsweep.model;

import io.cellsweep.impl.util.Require;

/**
 * What decides whether a sector hears a caller's own transmitter. Interference on the uplink is
 * left out.
 *
 * @param terminalEirpDbm the power that the caller radiates
 * @param gainDb the sector's antenna gain and any diversity gain, less the feeder's loss
 * @param sectorSensitivityDbm the least power that a sector receives
 */
public record Uplink(double terminalEirpDbm, double gainDb, double sectorSensitivityDbm) {
  /** Checks the ranges. */
  public Uplink {
    Require.between("terminal_eirp_dbm", terminalEirpDbm, -100, 100);
    Require.between("uplink_gain_db", gainDb, -100, 100);
    Require.between("sector_sensitivity_dbm", sectorSensitivityDbm, -300, 0);
  }

  /**
   * Returns the power that a caller must receive from a sector for the sector to hear it. The path
   * is the same both ways.
   */
  public double leastReceivedDbm(Sector sector) {
    return sectorSensitivityDbm - gainDb - terminalEirpDbm + sector.eirpDbm();
  }
}
