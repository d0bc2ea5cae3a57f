package io.cellsweep.model;

import io.cellsweep.impl.field.callers.CallerSample;
import io.cellsweep.impl.field.callers.LossTable;
import io.cellsweep.impl.field.callers.LossTable.Kind;
import io.cellsweep.impl.traffic.FixedPoint;
import io.cellsweep.impl.util.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import org.apache.commons.math3.distribution.TDistribution;

/**
 * A plan's losses in the field, measured on callers that no search has seen.
 *
 * <p>The intervals cover the sampling of callers, and not the error of the blocking formula. They
 * come from the jackknife (B. Efron, "The jackknife, the bootstrap and other resampling plans",
 * SIAM, 1982): the overflow is solved again without each of ten independent batches.
 */
public final class FieldFigures {
  /**
   * The judge always draws the same callers, so that its figures repeat and two plans meet the
   * same.
   */
  private static final long SEED = 0x6a75646765L;

  /** These counts keep the network's interval within a few per cent, and a sample within 400 MB. */
  private static final int CALLERS_PER_SECTOR = 1500;

  private static final int LEAST_CALLERS = 200_000;
  private static final int MOST_LINKS = 36_000_000;

  /** The 97.5 % point of Student's t for ten batches. */
  private static final double STUDENT =
      new TDistribution(null, CallerSample.BATCHES - 1).inverseCumulativeProbability(0.975);

  /** What none of n callers met may still happen to 3 in n, so no interval ends below that. */
  private static final int RULE_OF_THREE = 3;

  private static final int MOST_INTERFERERS = 3;

  /**
   * Who is to blame for some of a sector's interfered traffic.
   *
   * @param sector the strongest interferer of those calls; none if noise, or the sum of distant
   *     sectors, was stronger
   * @param erlangs the traffic
   */
  public record Interferer(OptionalInt sector, double erlangs) {}

  private final long callers;
  private final SampledErlangs failedWithTwoTries;
  private final List<Losses> rows = new ArrayList<>();
  private final List<List<Interferer>> interferers;

  final FixedPoint overflow;

  FieldFigures(CallerSample sample, Workers workers) {
    callers = sample.size();
    LossTable all = new LossTable(sample);
    LossTable[] without = new LossTable[CallerSample.BATCHES];
    workers.forEach(without.length, batch -> without[batch] = new LossTable(sample, batch, 1));
    overflow = all.overflow;
    for (int row = 0; row < all.rows(); row++) {
      boolean isSector = row != LossTable.networkRow() && row < all.terminalRow(0);
      rows.add(
          new Losses(
              all.erlangs(row, Kind.OFFERED),
              isSector ? new SampledErlangs(0, 0, 0) : jackknife(all, without, row, Kind.UNCOVERED),
              jackknife(all, without, row, Kind.BLOCKED),
              jackknife(all, without, row, Kind.INTERFERED),
              jackknife(all, without, row, Kind.FAILED)));
    }
    failedWithTwoTries =
        jackknife(all, without, LossTable.networkRow(), Kind.FAILED_WITH_TWO_TRIES);
    interferers = all.culprits().stream().map(FieldFigures::mainInterferers).toList();
  }

  /**
   * Draws the judge's callers under a plan. In a live network, carriers send as at this multiple of
   * the traffic.
   */
  static CallerSample sample(Scenario scenario, Plan plan, double loadScale, Workers workers) {
    int callers =
        Math.min(
            MOST_LINKS / Math.max(3, scenario.homing().maxHomes()),
            Math.max(LEAST_CALLERS, CALLERS_PER_SECTOR * plan.sectorCount()));
    return CallerSample.draw(
        scenario.callerField(), plan.channelsOnAir(scenario), loadScale, callers, SEED, workers);
  }

  private static SampledErlangs jackknife(LossTable all, LossTable[] without, int row, Kind kind) {
    double value = all.erlangs(row, kind);
    double mean = 0;
    for (LossTable table : without) {
      mean += table.erlangs(row, kind) / without.length;
    }
    double squares = 0;
    for (LossTable table : without) {
      squares += (table.erlangs(row, kind) - mean) * (table.erlangs(row, kind) - mean);
    }
    double half = STUDENT * Math.sqrt(squares * (without.length - 1) / without.length);
    // Every caller has a chance of being blocked, so only the other kinds can go unseen.
    double unseen = kind == Kind.BLOCKED ? 0 : RULE_OF_THREE * all.grain(row);
    return new SampledErlangs(value, Math.max(0, value - half), value + Math.max(half, unseen));
  }

  private static List<Interferer> mainInterferers(Map<Integer, Double> erlangs) {
    return erlangs.entrySet().stream()
        .sorted(Map.Entry.<Integer, Double>comparingByValue().reversed())
        .limit(MOST_INTERFERERS)
        .map(
            entry ->
                new Interferer(
                    entry.getKey() < 0 ? OptionalInt.empty() : OptionalInt.of(entry.getKey()),
                    entry.getValue()))
        .toList();
  }

  /** Returns how many callers were drawn. */
  public long callers() {
    return callers;
  }

  public Losses network() {
    return rows.get(LossTable.networkRow());
  }

  /**
   * Returns the network's failed traffic if a call that is interfered may try a second circuit of
   * its sector, as handover within a cell lets it.
   */
  public SampledErlangs failedWithTwoTries() {
    return failedWithTwoTries;
  }

  public Losses sector(int sector) {
    return rows.get(LossTable.sectorRow(Objects.checkIndex(sector, interferers.size())));
  }

  public Losses terminal(int terminal) {
    return rows.get(LossTable.sectorRow(interferers.size()) + terminal);
  }

  /** Returns up to three causes of a sector's interfered traffic, the largest first. */
  public List<Interferer> mainInterferers(int sector) {
    return interferers.get(sector);
  }
}
