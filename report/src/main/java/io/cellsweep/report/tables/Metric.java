package io.cellsweep.report.tables;

import io.cellsweep.network.results.RunColumn;
import io.cellsweep.network.results.RunColumns;

/** The results of a run that are aggregated. */
public enum Metric {
  BLOCKING_RATE(RunColumns.BLOCKING_RATE),
  BLOCKED_ERLANGS(RunColumns.BLOCKED_ERLANGS),
  LOST_ERLANGS(RunColumns.LOST_ERLANGS),
  UNCOVERED_ERLANGS(RunColumns.UNCOVERED_ERLANGS),
  GAP(RunColumns.GAP),
  CORRELATED_BLOCKING_RATE(RunColumns.CORRELATED_BLOCKING_RATE),
  CORRELATED_BLOCKED_ERLANGS(RunColumns.CORRELATED_BLOCKED_ERLANGS),
  SIMULATED_BLOCKING_RATE(RunColumns.SIMULATED_BLOCKING_RATE.value()),
  SIMULATED_BLOCKED_ERLANGS(RunColumns.SIMULATED_BLOCKED_ERLANGS.value()),
  CAPACITY_ERLANGS(RunColumns.CAPACITY_ERLANGS),
  CAPACITY_ERLANGS_PER_MHZ(RunColumns.CAPACITY_ERLANGS_PER_MHZ),
  CAPACITY_LOAD_SCALE(RunColumns.CAPACITY_LOAD_SCALE),
  FAILURE_RATE(RunColumns.FAILURE_RATE),
  FAILED_ERLANGS(RunColumns.FAILED_ERLANGS.value()),
  INTERFERED_ERLANGS(RunColumns.INTERFERED_ERLANGS),
  SIMULATED_FAILURE_RATE(RunColumns.SIMULATED_FAILURE_RATE.value()),
  TOTAL_INTERFERENCE(RunColumns.TOTAL_INTERFERENCE),
  SPECTRUM_KHZ(RunColumns.SPECTRUM_KHZ),
  LEAST_BANDWIDTH_KHZ(RunColumns.LEAST_BANDWIDTH_KHZ);

  private final String column;

  Metric(RunColumn<Double> column) {
    this.column = column.name();
  }

  /** Returns the name of its column in {@code runs/}. */
  public String column() {
    return column;
  }

  /** Returns whether a 0 says only that no call was blocked, with a limit in {@code *_high}. */
  public boolean simulated() {
    return name().startsWith("SIMULATED_");
  }

  /** Returns the most that a value can be. */
  public double ceiling() {
    return this == GAP || name().endsWith("_RATE") ? 1 : Double.POSITIVE_INFINITY;
  }
}
