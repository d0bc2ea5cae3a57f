package io.cellsweep.impl.field.carriers;

import io.cellsweep.matrix.Circuits;
import java.util.function.IntToDoubleFunction;

/**
 * How much each carrier counts in the interference. A pair of carriers costs the matrix's entry,
 * times the victim's weight, times the source's activity.
 *
 * <p>At full load each of a sector's n carriers has the weight 1/n, and always sends. In a live
 * network the control carrier has the weight 1, since every call needs it, and a traffic carrier
 * has its share of the calls.
 *
 * @param carriedErlangs each sector's load
 * @param controlFactor how many times interference into a control carrier counts
 * @param secondTryShare the share of calls that are taken to try a second circuit if the first is
 *     interfered
 */
public record CarrierWeights(
    Circuits circuits,
    IntToDoubleFunction carriedErlangs,
    double controlFactor,
    double secondTryShare) {
  public static final CarrierWeights FULL_LOAD =
      new CarrierWeights(new Circuits(1, 0), sector -> 0, 1, 0);

  public float ofVictim(int role, int carriers) {
    if (!circuits.isLive()) {
      return (float) (role == Role.CONTROL ? controlFactor : 1) / Math.max(1, carriers);
    }
    double share = circuits.shareOfTrafficCarrier(carriers);
    // A second try lands on the same carrier with the same chance.
    return (float)
        (role == Role.CONTROL ? controlFactor : share * (1 - secondTryShare * (1 - share)));
  }

  public float activity(int sector, int role, int carriers) {
    return role == Role.CONTROL
        ? 1
        : (float) circuits.activity(carriers, carriedErlangs.applyAsDouble(sector));
  }
}
