package io.cellsweep.impl.field.carriers;

import io.cellsweep.model.Scenario;
import io.cellsweep.model.Sector;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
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
    most =
        IntStream.range(0, sectors.size())
            .map(
                j ->
                    Math.min(
                        channelCount - forbidden[j].cardinality(),
                        sectors.get(j).maxChannels().orElse(channelCount)))
            .toArray();
    least =
        IntStream.range(0, sectors.size())
            .map(
                j ->
                    Math.min(
                        most[j],
                        Math.max(
                            1, Math.max(sectors.get(j).minChannels(), pinned[j].cardinality()))))
            .toArray();
    sites =
        IntStream.range(0, sectors.size())
            .boxed()
            .collect(
                Collectors.groupingBy(
                    j -> sectors.get(j).site(), LinkedHashMap::new, Collectors.toList()))
            .values()
            .stream()
            .map(members -> members.stream().mapToInt(Integer::intValue).toArray())
            .toArray(int[][]::new);
    site = new int[sectors.size()];
    for (int s = 0; s < sites.length; s++) {
      for (int j : sites[s]) {
        site[j] = s;
      }
    }
  }

  private static BitSet[] sets(List<Sector> sectors, Function<Sector, List<Integer>> channels) {
    return sectors.stream()
        .map(
            sector -> {
              BitSet set = new BitSet();
              channels.apply(sector).forEach(set::set);
              return set;
            })
        .toArray(BitSet[]::new);
  }

  /**
   * Returns a plan of the pinned channels and those on air that may stay. It may break any other
   * rule.
   */
  public int[][] inheritedChannels() {
    return IntStream.range(0, most.length)
        .mapToObj(
            j ->
                IntStream.concat(
                        pinned[j].stream(), onAir[j].stream().filter(c -> !forbidden[j].get(c)))
                    .distinct()
                    .limit(most[j])
                    .toArray())
        .toArray(int[][]::new);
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
