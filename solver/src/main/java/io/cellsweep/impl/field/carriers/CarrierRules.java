package io.cellsweep.impl.field.carriers;

import io.cellsweep.impl.util.Indices;
import io.cellsweep.matrix.CellSetup;
import io.cellsweep.matrix.GsmRules;
import io.cellsweep.matrix.Layers;
import io.cellsweep.matrix.Relation;
import io.cellsweep.matrix.Separations;
import io.cellsweep.model.Scenario;
import io.cellsweep.model.Sector;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The hard rules on carriers, in flat arrays that go by the scenario's sectors. In a plan, a
 * sector's first channel is its control carrier.
 */
public final class CarrierRules {
  public final int channelCount;
  public final int[] least;
  public final int[] most;

  /** The sectors of each site. */
  public final int[][] sites;

  /** {@link Integer#MAX_VALUE} if there is no limit. */
  public final int mostRetunes;

  public final boolean hasPlanOnAir;
  public final Layers layers;

  /** Whether it matters to the cost or to a rule which carrier is the control carrier. */
  final boolean rolesMatter;

  final int sectorSpacing;
  final Spacings spacings;
  final BitSet[] forbidden;
  final BitSet[] pinned;
  final BitSet[] onAir;

  /** By sector: its control carrier on air, or -1 if that is not known or does not matter. */
  final int[] controlOnAir;

  /**
   * Takes the rules that bind within a site, and that every sector keeps a carrier if it may have
   * one.
   */
  public CarrierRules(Scenario scenario) {
    this(scenario, GsmRules.NONE, List.of());
  }

  /** Takes GSM's rules on layers and neighbours too. */
  public static CarrierRules withGsm(Scenario scenario, int threads) {
    GsmRules gsm = scenario.gsmRules().orElse(GsmRules.NONE);
    return new CarrierRules(
        scenario, gsm, gsm.bindChannels() ? scenario.gsmProblem(threads).relations() : List.of());
  }

  private CarrierRules(Scenario scenario, GsmRules gsm, List<Relation> relations) {
    List<Sector> sectors = scenario.sectors();
    channelCount = scenario.radio().channelCount();
    mostRetunes = scenario.channelRules().maxRetunes().orElse(Integer.MAX_VALUE);
    rolesMatter = scenario.isLive() || gsm.bindChannels();
    layers = gsm.layers();
    sectorSpacing = scenario.sectorSpacing();
    forbidden = sets(sectors, Sector::blockedChannels);
    pinned = sets(sectors, Sector::pinnedChannels);
    onAir = sets(sectors, Sector::onAirChannels);
    hasPlanOnAir = Arrays.stream(onAir).anyMatch(set -> !set.isEmpty());
    most = new int[sectors.size()];
    least = new int[most.length];
    controlOnAir = new int[most.length];
    for (int j = 0; j < most.length; j++) {
      Sector sector = sectors.get(j);
      scenario.channelRules().blockedChannels().forEach(forbidden[j]::set);
      int usable = channelCount - forbidden[j].cardinality();
      int needed = Math.max(sector.minChannels(), pinned[j].cardinality());
      most[j] = Math.min(usable, sector.maxChannels().orElse(channelCount));
      least[j] = Math.min(most[j], Math.max(1, needed));
      int control = gsm.onAir().getOrDefault(sector.id(), CellSetup.NONE).bcch().orElse(-1);
      controlOnAir[j] = rolesMatter && control >= 0 && onAir[j].get(control) ? control : -1;
    }
    sites =
        Indices.groups(most.length, j -> sectors.get(j).site()).stream()
            .map(Indices::toArray)
            .toArray(int[][]::new);
    spacings =
        new Spacings(
            new Separations(scenario.sectorSpacing(), scenario.siteSpacing(), gsm.handover()),
            sites,
            relations);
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
      int control = controlOnAir[j];
      BitSet blocked = forbidden[j];
      IntStream mayStay =
          IntStream.concat(IntStream.of(control), onAir[j].stream())
              .filter(c -> c >= 0 && !blocked.get(c));
      int[] kept =
          IntStream.concat(pinned[j].stream(), mayStay).distinct().limit(most[j]).toArray();
      channels[j] = Indices.sorted(kept, Comparator.comparing(c -> c != control));
    }
    return channels;
  }

  /** Returns how many carriers are moved, added or removed against the plan on air. */
  public int retunes(int[][] channels) {
    int retunes = 0;
    for (int j = 0; j < channels.length; j++) {
      retunes += Math.max(0, onAir[j].cardinality() - channels[j].length);
      for (int k = 0; k < channels[j].length; k++) {
        retunes += isOnAir(j, Role.at(k), channels[j][k]) ? 0 : 1;
      }
    }
    return retunes;
  }

  /** A channel that changes its role is a retune too, where the roles on air are known. */
  boolean isOnAir(int sector, int role, int channel) {
    return onAir[sector].get(channel)
        && (controlOnAir[sector] < 0
            || (channel == controlOnAir[sector]) == (role == Role.CONTROL));
  }

  /** Returns whether a carrier of a sector is too close to any other. */
  public boolean clashes(int sector, int[][] channels) {
    return spacings.clashesOf(sector, channels) > 0;
  }
}
