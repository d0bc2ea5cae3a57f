package io.cellsweep.simulation;

import io.cellsweep.impl.field.callers.CallerField;
import io.cellsweep.impl.field.callers.Patch;
import io.cellsweep.impl.field.callers.Tile;
import io.cellsweep.impl.field.callers.TileSample;
import io.cellsweep.impl.util.AliasTable;
import io.cellsweep.impl.util.Rng;
import io.cellsweep.impl.util.Workers;
import io.cellsweep.model.AdmissionControl;
import io.cellsweep.model.Plan;
import io.cellsweep.model.Scenario;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Calls in the field. Each comes from a fresh caller, tries that caller's homes, and takes a random
 * carrier of the one that admits it. Callers are drawn many at a time, tile by tile.
 */
final class FieldCalls implements Calls {
  private static final int CALLS_AT_A_TIME = 1 << 18;

  /**
   * Calls share a place in a patch only when this many others lie between them, so they come in no
   * bursts.
   */
  private static final int LEAST_PLACES = 16;

  private static final int MOST_DRAWS = 16;

  private final int[][] channels;
  private final int[] free;
  private final List<Tile> tiles;
  private final AliasTable patches;

  /** By patch, counted through all tiles: its tile, and its place there. */
  private final int[] tileOf;

  private final int[] placeInTile;
  private final Rng rng;
  private final int terminals;
  private final int network;
  private final long[] tries;
  private final long[] failures;
  private final int[] coming = new int[CALLS_AT_A_TIME];
  private final int[] served;
  private List<TileSample> samples = List.of();
  private int next = coming.length;

  FieldCalls(Scenario scenario, Plan plan, Rng rng) {
    this.rng = rng;
    channels =
        IntStream.range(0, plan.sectorCount())
            .mapToObj(
                j ->
                    Arrays.stream(plan.channels(j))
                        .filter(i -> i >= 0 && i < scenario.radio().channelCount())
                        .distinct()
                        .toArray())
            .toArray(int[][]::new);
    free =
        Arrays.stream(channels).mapToInt(held -> scenario.radio().circuits(held.length)).toArray();
    CallerField field = scenario.callerField();
    tiles = TileSample.tiles(field, field.terminals, channels, Workers.SERIAL);
    patches =
        new AliasTable(
            tiles.stream()
                .flatMap(tile -> tile.patches.stream())
                .mapToDouble(Patch::erlangs)
                .toArray());
    tileOf =
        IntStream.range(0, tiles.size())
            .flatMap(k -> tiles.get(k).patches.stream().mapToInt(patch -> k))
            .toArray();
    placeInTile =
        tiles.stream().flatMapToInt(tile -> IntStream.range(0, tile.patches.size())).toArray();
    served = new int[tileOf.length];
    terminals = field.terminals.size();
    network = terminals + channels.length;
    tries = new long[network + SimulationResult.UNCOVERED + 1];
    failures = new long[tries.length];
  }

  @Override
  public int offer(double uniform) {
    if (next == coming.length) {
      drawCallers();
    }
    int patch = coming[next++];
    TileSample sample = samples.get(tileOf[patch]);
    int caller = sample.caller(placeInTile[patch], served[patch]++);
    int terminal = sample.tile.patches.get(placeInTile[patch]).terminal();
    int[] homes = sample.homes(caller);
    int rank = 0;
    while (rank < homes.length && count(terminals + homes[rank], free[homes[rank]] == 0)) {
      rank++;
    }
    boolean refused = count(terminal, rank == homes.length);
    if (!count(network + SimulationResult.UNCOVERED, homes.length == 0)) {
      count(network, refused);
      boolean interfered =
          count(
              network + SimulationResult.INTERFERED,
              !refused && uniform < sample.interferedShare(caller, rank));
      count(network + SimulationResult.FAILED, refused || interfered);
    }
    if (refused) {
      return AdmissionControl.BLOCKED;
    }
    free[homes[rank]]--;
    return homes[rank];
  }

  /** Counts a try, and returns whether it failed. */
  private boolean count(int index, boolean failed) {
    tries[index]++;
    failures[index] += failed ? 1 : 0;
    return failed;
  }

  private void drawCallers() {
    int[] wanted = new int[served.length];
    for (int k = 0; k < coming.length; k++) {
      coming[k] = patches.draw(rng.nextDouble());
      wanted[coming[k]]++;
    }
    samples = new ArrayList<>();
    int first = 0;
    for (Tile tile : tiles) {
      samples.add(
          new TileSample(
              tile,
              channels,
              Arrays.stream(wanted, first, first + tile.patches.size())
                  .mapToObj(FieldCalls::quota)
                  .toList(),
              rng));
      first += tile.patches.size();
    }
    Arrays.fill(served, 0);
    next = 0;
  }

  private static TileSample.Quota quota(int calls) {
    int draws = Math.max(1, Math.min(MOST_DRAWS, calls / LEAST_PLACES));
    return new TileSample.Quota((calls + draws - 1) / draws, draws);
  }

  @Override
  public void release(int sector) {
    free[sector]++;
  }

  @Override
  public Batch take() {
    Batch batch = new Batch(tries.clone(), failures.clone());
    Arrays.fill(tries, 0);
    Arrays.fill(failures, 0);
    return batch;
  }
}
