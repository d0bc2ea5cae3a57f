package io.cellsweep.impl.field.carriers;

import io.cellsweep.impl.util.Indices;
import io.cellsweep.model.Scenario;
import io.cellsweep.model.Sector;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The hard rules on carriers, in flat arrays that go by the scenario's sectors. */
public final class CarrierRules {
  public final int channelCount;
  public final int[] least;
  public final int[] most;

  /** The sectors of each site. */
  public final int[][] sites;

  /** {@link Integer#MAX_VALUE} if there is no limit. */
  public final int mostRetunes;

  public final boolean hasPlanOnAir;

  final int sectorSpacing;
  final int siteSpacing;
  final int[] site;
  final BitSet[] forbidden;
  final BitSet[] pinned;
  final BitSet[] onAir;

  /** Takes a scenario's rules, and that every sector keeps a carrier if it may have one. */
  public CarrierRules(Scenario scenario) {
    List<Sector> sectors = scenario.sectors();
    channelCount = scenario.radio().channelCount();
    sectorSpacing = scenario.sectorSpacing();
    siteSpacing = scenario.siteSpacing();
    mostRetunes = scenario.channelRules().maxRetunes().orElse(Integer.MAX_VALUE);
    forbidden = sets(sectors, Sector::blockedChannels);
    Arrays.stream(forbidden)
        .forEach(set -> scenario.channelRules().blockedChannels().forEach(set::set));
    pinned = sets(sectors, Sector::pinnedChannels);
    onAir = sets(sectors, Sector::onAirChannels);
    hasPlanOnAir = Arrays.stream(onAir).anyMatch(set -> !set.isEmpty());
    most = new int[sectors.size()];
    least = new int[most.length];
    for (int j = 0; j < most.length; j++) {
      Sector sector = sectors.get(j);
      int usable = channelCount - forbidden[j].cardinality();
      int needed = Math.max(sector.minChannels(), pinned[j].cardinality());
      most[j] = Math.min(usable, sector.maxChannels().orElse(channelCount));
      least[j] = Math.min(most[j], Math.max(1, needed));
    }
    sites =
        Indices.groups(most.length, j -> sectors.get(j).site()).stream()
            .map(Indices::toArray)
            .toArray(int[][]::new);
    site = new int[sectors.size()];
    for (int s = 0; s < sites.length; s++) {
      for (int j : sites[s]) {
        site[j] = s;
      }
    }
  }

  private static BitSet[] sets(List<Sector> sectors, Function<Sector, List<Integer>> channels) {
    BitSet[] sets = new BitSet[sectors.size()];
    for (int j = 0; j < sets.length; j++) {
      sets[j] = new BitSet();
      channels.apply(sectors.get(j)).forEach(sets[j]::set);
    }
    return sets;
  }

  /**
   * Returns a plan of the pinned channels and those on air that may stay. It may break any other
   * rule.
   */
  public int[][] inheritedChannels() {
    int[][] channels = new int[most.length][];
    for (int j = 0; j < most.length; j++) {
      BitSet mayStay = (BitSet) onAir[j].clone();
      mayStay.andNot(forbidden[j]);
      mayStay.andNot(pinned[j]);
      channels[j] = IntStream.concat(pinned[j].stream(), mayStay.stream()).limit(most[j]).toArray();
    }
    return channels;
  }

  /** Returns how many carriers of a sector are moved, added or removed against the plan on air. */
  int retunes(int sector, int[] channels) {
    return Math.max(onAir[sector].cardinality(), channels.length)
        - (int) Arrays.stream(channels).filter(onAir[sector]::get).count();
  }

  public int retunes(int[][] channels) {
    return IntStream.range(0, channels.length).map(j -> retunes(j, channels[j])).sum();
  }

  /** Returns how many channels apart carriers of these two sectors must be. */
  int spacing(int a, int b) {
    return a == b ? sectorSpacing : site[a] == site[b] ? siteSpacing : 0;
  }
}
