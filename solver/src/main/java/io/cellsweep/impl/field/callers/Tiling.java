package io.cellsweep.impl.field.callers;

import io.cellsweep.impl.util.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Cuts the demand into {@link Tile}s, so that the work for a caller does not grow with the network.
 */
public final class Tiling {
  /** A small network is cut too, into about this many jobs for the cores. */
  private static final int LEAST_TILES = 8;

  /** No cut can part masts that stand closer than this. */
  private static final double SMALLEST_KM = 0.02;

  /** Near sectors are chosen from this many times as many, the strongest at the centre. */
  private static final int SHORTLIST = 3;

  /** Their powers are compared on a grid of this many places a side. */
  private static final int PROBES = 3;

  private final CallerField field;
  private final int[] onAir;
  private final int mostNear;

  private Tiling(CallerField field, int[] onAir, int mostNear) {
    this.field = field;
    this.onAir = onAir;
    this.mostNear = mostNear;
  }

  /**
   * Returns tiles that hold these patches.
   *
   * @param onAir the sectors that have carriers
   * @param mostNear how many of them are near a tile, if there are more
   */
  public static List<Tile> of(
      CallerField field, List<Patch> patches, int[] onAir, int mostNear, Workers workers) {
    Tiling tiling = new Tiling(field, onAir, mostNear);
    if (field.isTabulated()) {
      return tiling.byTable(patches);
    }
    List<List<Patch>> groups = new ArrayList<>();
    tiling.cut(patches, onAir, Math.max(1, patches.size() / LEAST_TILES), groups);
    Tile[] tiles = new Tile[groups.size()];
    workers.forEach(
        tiles.length,
        k -> tiles[k] = new Tile(field, groups.get(k), tiling.near(groups.get(k)), onAir));
    return List.of(tiles);
  }

  /** Halves a group until the masts in and around it are at most half of those that can be near. */
  private void cut(
      List<Patch> patches, int[] candidates, int mostPatches, List<List<Patch>> groups) {
    Box box = Box.around(patches);
    int[] around = around(box, candidates);
    boolean crowded =
        onAir.length > mostNear && around.length > mostNear / 2 && box.longerSide() > SMALLEST_KM;
    if (!crowded && patches.size() <= mostPatches) {
      groups.add(List.copyOf(patches));
      return;
    }
    List<Patch> sorted =
        patches.stream()
            .flatMap(
                p -> crowded && p.sideKm() > box.longerSide() / 2 ? p.quarters() : Stream.of(p))
            .sorted(Comparator.comparingDouble(box.isWide() ? Patch::xKm : Patch::yKm))
            .toList();
    cut(sorted.subList(0, sorted.size() / 2), around, mostPatches, groups);
    cut(sorted.subList(sorted.size() / 2, sorted.size()), around, mostPatches, groups);
  }

  private int[] around(Box box, int[] sectors) {
    Box wider = box.widened(box.longerSide() / 2);
    return Arrays.stream(sectors).filter(j -> wider.holds(field.masts.get(j))).toArray();
  }

  /**
   * Returns the sectors in and around a group, and then those that come closest to being the
   * strongest somewhere in it.
   */
  private int[] near(List<Patch> patches) {
    if (onAir.length <= mostNear) {
      return onAir;
    }
    Box box = Box.around(patches);
    int terminal = patches.get(0).terminal();
    int[] around = around(box, onAir);
    double[] atCentre = field.median.from(onAir).dbm(terminal, box.x(0.5), box.y(0.5));
    int[] shortlist =
        IntStream.concat(Arrays.stream(around), best(onAir, atCentre, SHORTLIST * mostNear))
            .distinct()
            .sorted()
            .toArray();
    MedianPower.FromSectors powers = field.median.from(shortlist);
    double[] closestDb = new double[shortlist.length];
    for (int k = 0; k < shortlist.length; k++) {
      boolean isAround =
          around.length <= mostNear && Arrays.binarySearch(around, shortlist[k]) >= 0;
      closestDb[k] = isAround ? 0 : Double.NEGATIVE_INFINITY;
    }
    for (int probe = 0; probe < PROBES * PROBES; probe++) {
      double east = probe % PROBES / (PROBES - 1.0);
      double north = Math.floorDiv(probe, PROBES) / (PROBES - 1.0);
      double[] dbm = powers.dbm(terminal, box.x(east), box.y(north));
      double strongest = Arrays.stream(dbm).max().orElseThrow();
      Arrays.setAll(closestDb, k -> Math.max(closestDb[k], dbm[k] - strongest));
    }
    return best(shortlist, closestDb, mostNear).toArray();
  }

  private static IntStream best(int[] sectors, double[] score, int count) {
    double[] sorted = score.clone();
    Arrays.sort(sorted);
    double least = sorted[Math.max(0, sorted.length - count)];
    return IntStream.range(0, sectors.length).filter(k -> score[k] >= least).map(k -> sectors[k]);
  }

  /**
   * A table lists what each terminal hears, so nothing is far. Terminals go together by their
   * strongest sector.
   */
  private List<Tile> byTable(List<Patch> patches) {
    BitSet audible = new BitSet();
    Arrays.stream(onAir).forEach(audible::set);
    int[] strongest =
        IntStream.range(0, field.terminals.size())
            .map(t -> listed(t).findFirst().orElse(-1))
            .toArray();
    List<Patch> sorted =
        patches.stream().sorted(Comparator.comparingInt(p -> strongest[p.terminal()])).toList();
    List<Tile> tiles = new ArrayList<>();
    BitSet heard = new BitSet();
    for (int from = 0, k = 0, most = mostNear; k < sorted.size(); k++) {
      listed(sorted.get(k).terminal()).filter(audible::get).forEach(heard::set);
      most = k == from ? Math.max(mostNear, 2 * heard.cardinality()) : most;
      if (k + 1 == sorted.size()
          || heard.cardinality() > most
          || k - from >= sorted.size() / LEAST_TILES) {
        int[] near = heard.stream().toArray();
        tiles.add(new Tile(field, sorted.subList(from, k + 1), near, near));
        heard.clear();
        from = k + 1;
      }
    }
    return tiles;
  }

  private IntStream listed(int terminal) {
    return Arrays.stream(field.median.listedFor(terminal).orElseThrow());
  }
}
