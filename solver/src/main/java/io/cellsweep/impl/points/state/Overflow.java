package io.cellsweep.impl.points.state;

import io.cellsweep.impl.points.problem.Band;
import io.cellsweep.impl.points.problem.Neighbours;
import io.cellsweep.impl.points.problem.Network;
import io.cellsweep.impl.traffic.BurstShare;
import io.cellsweep.impl.traffic.CorrelatedFixedPoint;
import io.cellsweep.impl.traffic.FixedPoint;
import io.cellsweep.model.Radio;
import io.cellsweep.traffic.TrafficModel;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The overflow fixed point, kept up to date locally, with the worth of a channel to each sector.
 *
 * <p>A change marks its sectors stale; {@link #settle} recomputes stale sectors and passes on what
 * is large enough to matter. Beside load and blocking it carries their adjoints: a sector's
 * <em>blocking sensitivity</em> is the derivative of the blocked traffic by its blocking, and its
 * <em>implied cost</em> (Kelly's term) the derivative by its offered load. The worth of a channel
 * is the sensitivity times the change in blocking.
 *
 * <p>The cost is the blocked traffic plus the {@link Shortfalls} at a price.
 */
public final class Overflow implements Prices {
  private static final int BLOCKING = 0;
  private static final int IMPLIED_COST = 1;
  private static final int GAIN = 2;
  private static final int LOSS = 3;
  private static final int SECOND_LOSS = 4;
  private static final int OFFERED = 5;
  private static final int BLOCKING_SENSITIVITY = 6;
  private static final int BLOCKED = 7;
  private static final int SHORTFALL = 8;
  private static final int ANNOUNCED = 9;
  private static final int WORTH = 10;
  private static final int LATER_BLOCKING = 11;
  private static final int FORMULA = 12;
  private static final int COLUMNS = FORMULA + FormulaLoad.COLUMNS;

  private static final double RELATIVE_TOLERANCE = 1e-9;

  /**
   * A relative change of this size is passed on whatever the sensitivity, which may itself be
   * stale.
   */
  private static final double LARGE_CHANGE = 0.2;

  /**
   * While the cost may be inexact, the formula's figures are passed on when they move by this
   * share.
   */
  private static final double LARGE_FORMULA_CHANGE = 0.02;

  /**
   * Past this, local updates are creeping or circling, and the fixed point is solved from scratch.
   */
  private static final int MOST_UPDATES_PER_SECTOR = 500;

  private final Neighbours neighbours;
  private final Network network;
  private final Homing homing;
  private final int[] count;
  private final int[] circuits;
  private final Shortfalls shortfalls;
  private final SectorTable table;
  private final double[] data;
  private final ErlangLadder first = new ErlangLadder();
  private final ErlangLadder inBursts = new ErlangLadder();
  private final @Nullable BurstLoad burstLoad;

  /** Only where limits must be judged and the other columns are the correlated model's. */
  private final @Nullable FormulaLoad formula;

  private final StaleSectors stale;
  private int depth;
  private double shortfallPrice;
  private boolean pursuesLimits;
  private long steps;

  Overflow(Neighbours neighbours, Homing homing, int[] count) {
    this.neighbours = neighbours;
    this.network = neighbours.network;
    this.homing = homing;
    this.count = count;
    Band band = neighbours.band;
    Radio radio = network.scenario.radio();
    circuits = new int[band.channelCount + 2];
    Arrays.setAll(circuits, n -> radio.circuits(band.realCount(n)));
    shortfalls = new Shortfalls(network, band);
    table = new SectorTable(network.sectorCount, COLUMNS, BLOCKED, SHORTFALL);
    data = table.data;
    stale = new StaleSectors(network.sectorCount);
    depth = network.maxHomes;
    burstLoad =
        network.trafficModel == TrafficModel.CORRELATED
            ? new BurstLoad(network, homing, this)
            : null;
    formula =
        burstLoad != null && network.hasLimits()
            ? new FormulaLoad(network, homing, data, COLUMNS, FORMULA)
            : null;
  }

  /**
   * Returns the traffic of the same homes under other channel counts. The caller may change the
   * counts, and then marks their sectors.
   */
  public Overflow withCounts(int[] channelCounts) {
    Overflow other = new Overflow(neighbours, homing, channelCounts);
    other.setShortfallPrice(shortfallPrice, pursuesLimits);
    other.markAll();
    return other;
  }

  /** Counts only the first {@code homes} homes of each terminal, as the paper's phases do. */
  public void setDepth(int homes) {
    depth = homes;
    markAll();
  }

  /**
   * Sets what a channel of shortfall costs in erlangs, and whether the limits count as shortfall.
   */
  public void setShortfallPrice(double price, boolean limitsCount) {
    if (shortfallPrice == 0 || pursuesLimits != limitsCount) {
      markAll();
    }
    shortfallPrice = price;
    pursuesLimits = limitsCount;
  }

  @Override
  public double gain(int sector) {
    return data[sector * COLUMNS + GAIN];
  }

  @Override
  public double loss(int sector) {
    return data[sector * COLUMNS + LOSS];
  }

  @Override
  public double secondLoss(int sector) {
    return data[sector * COLUMNS + SECOND_LOSS];
  }

  /** Returns the geometric mean of gain and loss, shortfall aside. */
  public double worth(int sector) {
    return data[sector * COLUMNS + WORTH];
  }

  public double blocking(int sector) {
    return data[sector * COLUMNS + BLOCKING];
  }

  /** Returns the blocking that calls see which overflow to a sector. */
  double laterBlocking(int sector) {
    return data[sector * COLUMNS + LATER_BLOCKING];
  }

  public double offeredErlangs(int sector) {
    return data[sector * COLUMNS + OFFERED];
  }

  public double blockingSensitivity(int sector) {
    return data[sector * COLUMNS + BLOCKING_SENSITIVITY];
  }

  public double impliedCost(int sector) {
    return data[sector * COLUMNS + IMPLIED_COST];
  }

  public int circuits(int sector) {
    return circuits[count[sector]];
  }

  public double blockedErlangs() {
    return table.firstTotal();
  }

  public double shortfall() {
    return table.secondTotal();
  }

  /** Returns the blocked traffic plus the priced shortfall. */
  public double cost() {
    return blockedErlangs() + shortfallPrice * shortfall();
  }

  /** Returns by how much a sector passes its limits, in channels; 0 if it keeps them. */
  public double excess(int sector) {
    return formula == null
        ? shortfalls.excess(sector, offeredErlangs(sector), blocking(sector))
        : shortfalls.excess(sector, formula.offeredErlangs(sector), formula.blocking(sector));
  }

  /** Returns how many channels a sector lacks to {@code min_channels}. */
  public int missingChannels(int sector) {
    return shortfalls.missingChannels(sector, count[sector]);
  }

  /** Returns a count of the work done so far. */
  public long steps() {
    return steps;
  }

  /**
   * Recomputes stale sectors until no change would move the cost by more than {@code tolerance}.
   */
  public void settle(double tolerance) {
    for (long left = (long) MOST_UPDATES_PER_SECTOR * network.sectorCount;
        !stale.isEmpty() && left > 0;
        left--) {
      int sector = stale.take();
      int at = sector * COLUMNS;
      double impliedCost = data[at + IMPLIED_COST];
      update(sector);
      double blocking = (data[at + BLOCKING] + data[at + LATER_BLOCKING]) / 2;
      double change = Math.abs(blocking - data[at + ANNOUNCED]);
      boolean matters =
          change > RELATIVE_TOLERANCE * blocking
              && change * data[at + BLOCKING_SENSITIVITY] >= tolerance;
      if (matters
          || change > LARGE_CHANGE * blocking
          || Math.abs(data[at + IMPLIED_COST] - impliedCost)
              > LARGE_CHANGE * impliedCost + Double.MIN_NORMAL) {
        data[at + ANNOUNCED] = blocking;
        markPartners(sector);
      }
      if (formula != null
          && formula.announce(sector, tolerance > 0 ? LARGE_FORMULA_CHANGE : RELATIVE_TOLERANCE)) {
        markPartners(sector);
      }
    }
    if (!stale.isEmpty()) {
      solveFromScratch();
    }
  }

  private void solveFromScratch() {
    int[] own = IntStream.range(0, network.sectorCount).map(this::circuits).toArray();
    int[][] homes = homing.sectors(depth);
    FixedPoint poisson = new FixedPoint(own, network.erlangs, homes);
    CorrelatedFixedPoint correlated =
        burstLoad == null
            ? null
            : new CorrelatedFixedPoint(own, network.erlangs, homes, BurstShare.FITTED);
    for (int j = 0; j < own.length; j++) {
      table.open(j);
      data[j * COLUMNS + BLOCKING] =
          correlated == null ? poisson.blocking[j] : correlated.firstBlocking(j);
      data[j * COLUMNS + LATER_BLOCKING] =
          correlated == null ? poisson.blocking[j] : correlated.laterBlocking(j);
      if (formula != null) {
        formula.setBlocking(j, poisson.blocking[j]);
      }
      table.close(j);
    }
    IntStream.range(0, own.length).forEach(this::update);
    stale.clear();
  }

  /** Marks every sector stale. */
  public void markAll() {
    for (int j = 0; j < network.sectorCount; j++) {
      mark(j);
    }
  }

  /** Marks one sector stale. */
  public void mark(int sector) {
    stale.add(sector);
  }

  private void markPartners(int sector) {
    for (int u = network.firstLink[sector]; u < homing.usedEnd[sector]; u++) {
      int terminal = network.linkTerminal[homing.used[u]];
      int base = terminal * network.maxHomes;
      for (int s = base, end = base + homing.homeCount[terminal]; s < end; s++) {
        if (homing.orderSector[s] != sector) {
          mark(homing.orderSector[s]);
        }
      }
    }
  }

  /** Becomes a copy of a settled traffic of the same homes and counts. */
  void copy(Overflow other) {
    table.copy(other.table);
    shortfallPrice = other.shortfallPrice;
    pursuesLimits = other.pursuesLimits;
    stale.clear();
  }

  void begin() {
    table.begin();
  }

  void keep() {
    table.keep();
  }

  void rollBack() {
    table.rollBack();
    stale.clear();
  }

  /** Recomputes one sector from its partners' present figures. */
  void update(int sector) {
    double offered = 0;
    // Calls that come here first and calls that overflow are summed apart; so are the last tries.
    double firstSensitivity = 0;
    double laterSensitivity = 0;
    double firstLast = 0;
    double laterLast = 0;
    for (int u = network.firstLink[sector]; u < homing.usedEnd[sector]; u++) {
      int link = homing.used[u];
      int terminal = network.linkTerminal[link];
      int base = terminal * network.maxHomes;
      int own = base + homing.position[link];
      int last = base + Math.min(depth, homing.homeCount[terminal]) - 1;
      if (own <= last) {
        double full = 1;
        for (int s = base; s < own; s++) {
          full *= data[homing.orderSector[s] * COLUMNS + (full < 1 ? LATER_BLOCKING : BLOCKING)];
        }
        double costOfOverflow = 1;
        for (int s = last; s > own; s--) {
          int next = homing.orderSector[s] * COLUMNS;
          costOfOverflow = data[next + IMPLIED_COST] + data[next + LATER_BLOCKING] * costOfOverflow;
        }
        double arriving = network.erlangs[terminal] * full;
        offered += arriving;
        if (full < 1) {
          laterSensitivity += arriving * costOfOverflow;
          laterLast += own == last ? arriving : 0;
        } else {
          firstSensitivity += arriving * costOfOverflow;
          firstLast += own == last ? arriving : 0;
        }
      }
    }
    int n = count[sector];
    // Where control circuits take up whole channels, the first useful count shares out its gain.
    int next = n + 1;
    while (circuits[next] == 0 && next + 1 < circuits.length) {
      next++;
    }
    int work = 5 + circuits[next] / 5 + homing.usedEnd[sector] - network.firstLink[sector];
    steps += work;
    first.compute(circuits, n, next, offered);
    ErlangLadder later = first;
    if (burstLoad != null && laterSensitivity > 0) {
      steps += work / 2;
      later = inBursts;
      later.compute(
          circuits, n, next, offered + burstLoad.on(sector, circuits[circuits[n] > 0 ? n : next]));
    }

    table.open(sector);
    int at = sector * COLUMNS;
    data[at + OFFERED] = offered;
    data[at + BLOCKING] = first.now;
    data[at + LATER_BLOCKING] = later.now;
    data[at + BLOCKING_SENSITIVITY] = firstSensitivity + laterSensitivity;
    data[at + BLOCKED] = firstLast * first.now + laterLast * later.now;
    data[at + IMPLIED_COST] = firstSensitivity * first.slope + laterSensitivity * later.slope;
    data[at + GAIN] =
        (firstSensitivity * (first.now - first.more) + laterSensitivity * (later.now - later.more))
            / (next - n);
    data[at + LOSS] =
        firstSensitivity * (first.oneFewer - first.now)
            + laterSensitivity * (later.oneFewer - later.now);
    data[at + SECOND_LOSS] =
        firstSensitivity * (first.twoFewer - first.oneFewer)
            + laterSensitivity * (later.twoFewer - later.oneFewer);
    data[at + WORTH] =
        n == 0 ? data[at + GAIN] : Math.sqrt(data[at + GAIN]) * Math.sqrt(data[at + LOSS]);
    data[at + SHORTFALL] = 0;
    if (formula != null) {
      steps += work / 2;
      formula.update(sector, circuits, n, next);
    }
    if (shortfallPrice > 0) {
      priceShortfall(
          sector,
          n,
          next,
          formula == null ? offered : formula.offeredErlangs(sector),
          formula == null ? first : formula.ladder);
    }
    table.close(sector);
  }

  private void priceShortfall(int sector, int n, int next, double offered, ErlangLadder ladder) {
    int at = sector * COLUMNS;
    double now = shortfalls.of(sector, n, offered, ladder.now, pursuesLimits);
    double fewer = shortfalls.of(sector, n - 1, offered, ladder.oneFewer, pursuesLimits);
    data[at + SHORTFALL] = now;
    data[at + GAIN] +=
        shortfallPrice
            * (now - shortfalls.of(sector, next, offered, ladder.more, pursuesLimits))
            / (next - n);
    data[at + LOSS] += shortfallPrice * (fewer - now);
    data[at + SECOND_LOSS] +=
        shortfallPrice
            * (shortfalls.of(sector, n - 2, offered, ladder.twoFewer, pursuesLimits) - fewer);
  }
}
