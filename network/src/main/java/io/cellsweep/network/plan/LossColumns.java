package io.cellsweep.network.plan;

import io.cellsweep.model.Losses;
import io.cellsweep.model.SampledErlangs;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Losses in the field under the names that they have in every file: a figure, then the ends of its
 * 95 % interval.
 */
public final class LossColumns {
  private LossColumns() {}

  /** Returns the figures of the network or a terminal. */
  public static Map<String, Double> of(Losses losses) {
    Map<String, Double> columns = new LinkedHashMap<>();
    put(columns, "uncovered_erlangs", losses.uncovered());
    columns.putAll(ofSector(losses));
    return columns;
  }

  /** Returns the figures of a sector, which has no uncovered traffic. */
  public static Map<String, Double> ofSector(Losses losses) {
    Map<String, Double> columns = new LinkedHashMap<>();
    put(columns, "blocked_erlangs", losses.blocked());
    put(columns, "interfered_erlangs", losses.interfered());
    put(columns, "failed_erlangs", losses.failed());
    return columns;
  }

  private static void put(Map<String, Double> columns, String name, SampledErlangs figure) {
    columns.put(name, figure.value());
    columns.put(name + "_low", figure.low());
    columns.put(name + "_high", figure.high());
  }
}
