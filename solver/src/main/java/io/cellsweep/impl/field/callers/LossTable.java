package io.cellsweep.impl.field.callers;

import io.cellsweep.impl.traffic.FixedPoint;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * What becomes of a sample's traffic, by terminal, by sector and in all. A blocked call counts for
 * the sector that it tried first, and an interfered one for the sector that carried it.
 */
public final class LossTable {
  /** The columns of the table, in erlangs. */
  public enum Kind {
    OFFERED,
    UNCOVERED,
    BLOCKED,
    INTERFERED,
    FAILED,
    /**
     * What fails if a call that is interfered may try a second circuit. It is kept for the network
     * only.
     */
    FAILED_WITH_TWO_TRIES
  }

  public final FixedPoint overflow;
  private final CallerSample sample;
  private final int sectors;
  private final double[] offered;
  private final double[] uncovered;
  private final double[] blocked;
  private final double[] interfered;
  private double interferedTwice;

  /**
   * By row: the traffic of its heaviest random caller, which is the finest that the sample can
   * tell.
   */
  private final double[] grain;

  /** Evaluates all batches but one, at a multiple of the traffic. */
  public LossTable(CallerSample sample, int leftOut, double loadScale) {
    this.sample = sample;
    sectors = sample.circuits.length;
    overflow = sample.overflow(leftOut, loadScale);
    offered = new double[1 + sectors + sample.field.terminals.size()];
    uncovered = new double[offered.length];
    blocked = new double[offered.length];
    interfered = new double[offered.length];
    grain = new double[offered.length];
    sample.visit(
        leftOut, (tile, patch, caller, erlangs) -> add(tile, patch, caller, loadScale * erlangs));
    for (double[] column : List.of(offered, uncovered, blocked, interfered)) {
      column[networkRow()] = Arrays.stream(column, terminalRow(0), column.length).sum();
    }
    grain[networkRow()] = Arrays.stream(grain).max().orElse(0);
  }

  /** Evaluates the whole sample at the traffic as given. */
  public LossTable(CallerSample sample) {
    this(sample, CallerSample.NONE, 1);
  }

  /** Returns a figure of the whole network. */
  public double total(Kind kind) {
    return erlangs(networkRow(), kind);
  }

  private void add(TileSample tile, Patch patch, int caller, double erlangs) {
    int row = terminalRow(patch.terminal());
    int[] homes = tile.homes(caller);
    double random = sample.field.varies(patch) ? erlangs : 0;
    offered[row] += erlangs;
    grain[row] = random;
    if (homes.length == 0) {
      uncovered[row] += erlangs;
      return;
    }
    double reaching = erlangs;
    for (int rank = 0; rank < homes.length; rank++) {
      double spoilt =
          reaching * (1 - overflow.blocking[homes[rank]]) * tile.interferedShare(caller, rank);
      interferedTwice += spoilt * tile.interferedShare(caller, rank);
      interfered[row] += spoilt;
      interfered[sectorRow(homes[rank])] += spoilt;
      reaching *= overflow.blocking[homes[rank]];
    }
    int first = sectorRow(homes[0]);
    blocked[row] += reaching;
    blocked[first] += reaching;
    offered[first] += erlangs;
    grain[first] = random > grain[first] ? random : grain[first];
  }

  public int rows() {
    return offered.length;
  }

  public static int networkRow() {
    return 0;
  }

  public static int sectorRow(int sector) {
    return 1 + sector;
  }

  public int terminalRow(int terminal) {
    return 1 + sectors + terminal;
  }

  public double erlangs(int row, Kind kind) {
    return switch (kind) {
      case OFFERED -> offered[row];
      case UNCOVERED -> uncovered[row];
      case BLOCKED -> blocked[row];
      case INTERFERED -> interfered[row];
      case FAILED -> blocked[row] + interfered[row];
      case FAILED_WITH_TWO_TRIES -> blocked[networkRow()] + interferedTwice;
    };
  }

  public double grain(int row) {
    return grain[row];
  }

  /**
   * Returns for each sector its interfered traffic by the strongest interferer; the key -1 is
   * noise.
   */
  public List<Map<Integer, Double>> culprits() {
    List<Map<Integer, Double>> culprits =
        Stream.<Map<Integer, Double>>generate(TreeMap::new).limit(sectors).toList();
    sample.visit(
        CallerSample.NONE,
        (tile, patch, caller, erlangs) -> {
          int[] homes = tile.homes(caller);
          double reaching = erlangs;
          for (int rank = 0; rank < homes.length; rank++) {
            double spoilt =
                reaching
                    * (1 - overflow.blocking[homes[rank]])
                    * tile.interferedShare(caller, rank);
            if (spoilt > 0) {
              culprits.get(homes[rank]).merge(tile.culprit(caller, rank), spoilt, Double::sum);
            }
            reaching *= overflow.blocking[homes[rank]];
          }
        });
    return culprits;
  }
}
