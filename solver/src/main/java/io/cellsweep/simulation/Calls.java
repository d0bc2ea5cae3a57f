package io.cellsweep.simulation;

import io.cellsweep.model.AdmissionControl;

/** Offers arriving calls to the network, and counts what becomes of them. */
interface Calls {
  /**
   * Offers one call, chosen by a uniform number. Returns what it holds, such as a sector, or {@link
   * AdmissionControl#BLOCKED}.
   */
  int offer(double uniform);

  void release(int held);

  /** Returns the counts since the last call, in the order that {@link SimulationResult} gives. */
  Batch take();
}
