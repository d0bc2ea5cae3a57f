package io.cellsweep.impl.points.problem;

import io.cellsweep.impl.util.Workers;
import io.cellsweep.model.Plan;
import io.cellsweep.model.Scenario;
import io.cellsweep.model.Sector;
import io.cellsweep.traffic.TrafficModel;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A scenario in flat arrays, which nothing changes after construction.
 *
 * <p>A <em>link</em> is a terminal with one of its candidates. Interference at a link is measured
 * in units of what the link could bear without noise, so constraint (4) reads {@code Σ coupling ×
 * leakage ≤ headroom}. Sectors are renumbered by position; terminals keep their numbers.
 */
public final class Network {
  private static final int TERMINALS_PER_BLOCK = 64;

  public final Scenario scenario;

  /** The estimate of blocking that solvers minimise. */
  public final TrafficModel trafficModel;

  public final int sectorCount;
  public final int terminalCount;
  public final int linkCount;
  public final int maxHomes;

  /** The sectors in this class's order. */
  public final Sector[] sectors;

  /** The least number of channels of each sector, pinned ones included. */
  public final int[] minChannels;

  public final int[] maxChannels;
  public final double[] maxErlangs;
  public final int[] site;
  public final double[] erlangs;

  /** Sector j's links are {@code firstLink[j]} to {@code firstLink[j + 1] - 1}. */
  public final int[] firstLink;

  public final int[] linkSector;
  public final int[] linkTerminal;

  /** Each terminal's links, strongest first. */
  public final int[][] terminalLinks;

  /** By sector and link: the interference from one co-channel carrier of that sector. */
  public final float[][] coupling;

  /**
   * The interference that a link can bear on top of the noise; negative if noise alone is too much.
   */
  public final double[] headroom;

  /** For each link, the sectors of which one co-channel carrier is already too much. */
  public final int[][] rivals;

  private final int[] scenarioIndex;
  private final boolean hasMinChannels;

  /** Computes all received powers of a scenario. */
  public Network(Scenario scenario, TrafficModel trafficModel, Workers workers) {
    this.trafficModel = trafficModel;
    this.scenario = scenario;
    sectorCount = scenario.sectors().size();
    terminalCount = scenario.terminals().size();
    maxHomes = scenario.homing().maxHomes();
    scenarioIndex = SpatialOrder.of(scenario.sectors());
    sectors = Arrays.stream(scenarioIndex).mapToObj(scenario.sectors()::get).toArray(Sector[]::new);
    int channelCount = scenario.radio().channelCount();
    minChannels =
        Arrays.stream(sectors)
            .mapToInt(s -> Math.max(s.minChannels(), s.pinnedChannels().size()))
            .toArray();
    hasMinChannels = Arrays.stream(minChannels).anyMatch(least -> least > 0);
    maxChannels =
        Arrays.stream(sectors)
            .mapToInt(s -> Math.min(channelCount, s.maxChannels().orElse(channelCount)))
            .toArray();
    maxErlangs =
        Arrays.stream(sectors)
            .mapToDouble(s -> s.maxErlangs().orElse(Double.POSITIVE_INFINITY))
            .toArray();
    Map<String, Integer> sites = new HashMap<>();
    site =
        Arrays.stream(sectors)
            .mapToInt(s -> sites.computeIfAbsent(s.site(), name -> sites.size()))
            .toArray();
    erlangs = scenario.terminals().stream().mapToDouble(t -> t.erlangs()).toArray();

    LinkBlock[] blocks =
        new LinkBlock[(terminalCount + TERMINALS_PER_BLOCK - 1) / TERMINALS_PER_BLOCK];
    workers.forEach(
        blocks.length,
        b ->
            blocks[b] =
                new LinkBlock(
                    scenario,
                    scenarioIndex,
                    b * TERMINALS_PER_BLOCK,
                    Math.min(terminalCount, (b + 1) * TERMINALS_PER_BLOCK)));

    int[] ownIndex = new int[sectorCount];
    IntStream.range(0, sectorCount).forEach(j -> ownIndex[scenarioIndex[j]] = j);
    terminalLinks = new int[terminalCount][];
    Arrays.setAll(terminalLinks, scenario::candidates);
    firstLink = new int[sectorCount + 1];
    Arrays.stream(terminalLinks)
        .flatMapToInt(Arrays::stream)
        .forEach(j -> firstLink[ownIndex[j] + 1]++);
    for (int j = 0; j < sectorCount; j++) {
      firstLink[j + 1] += firstLink[j];
    }
    linkCount = firstLink[sectorCount];
    linkSector = new int[linkCount];
    linkTerminal = new int[linkCount];
    int[] nextLink = firstLink.clone();
    for (int t = 0; t < terminalCount; t++) {
      for (int k = 0; k < terminalLinks[t].length; k++) {
        int sector = ownIndex[terminalLinks[t][k]];
        int link = nextLink[sector]++;
        linkSector[link] = sector;
        linkTerminal[link] = t;
        terminalLinks[t][k] = link;
      }
    }

    coupling = new float[sectorCount][];
    headroom = new double[linkCount];
    rivals = new int[linkCount][];
    gather(blocks, workers);
  }

  /** Shares all that another network has computed, under another estimate of blocking. */
  public Network(Network other, TrafficModel trafficModel) {
    this.trafficModel = trafficModel;
    scenario = other.scenario;
    sectorCount = other.sectorCount;
    terminalCount = other.terminalCount;
    linkCount = other.linkCount;
    maxHomes = other.maxHomes;
    sectors = other.sectors;
    minChannels = other.minChannels;
    maxChannels = other.maxChannels;
    maxErlangs = other.maxErlangs;
    site = other.site;
    erlangs = other.erlangs;
    firstLink = other.firstLink;
    linkSector = other.linkSector;
    linkTerminal = other.linkTerminal;
    terminalLinks = other.terminalLinks;
    coupling = other.coupling;
    headroom = other.headroom;
    rivals = other.rivals;
    scenarioIndex = other.scenarioIndex;
    hasMinChannels = other.hasMinChannels;
  }

  private void gather(LinkBlock[] blocks, Workers workers) {
    int[] linksByTerminal = Arrays.stream(terminalLinks).flatMapToInt(Arrays::stream).toArray();
    int next = 0;
    for (LinkBlock block : blocks) {
      for (int k = 0; k < block.headroom.length; k++, next++) {
        headroom[linksByTerminal[next]] = block.headroom[k];
        rivals[linksByTerminal[next]] = block.rivals[k];
      }
    }
    workers.forEach(
        sectorCount,
        j -> {
          float[] row = new float[linkCount];
          int at = 0;
          for (LinkBlock block : blocks) {
            for (float value : block.takeCoupling(j)) {
              row[linksByTerminal[at++]] = value;
            }
          }
          coupling[j] = row;
        });
  }

  /** Returns how many homes a terminal must have. */
  public int minHomes(int terminal) {
    return Math.min(scenario.homing().minHomes(), terminalLinks[terminal].length);
  }

  /** Returns whether every valid plan uses this link. */
  public boolean isForced(int link) {
    return terminalLinks[linkTerminal[link]].length <= scenario.homing().minHomes();
  }

  /** Returns whether {@code max_sector_blocking} or {@code max_erlangs} limits any sector. */
  public boolean hasLimits() {
    return scenario.homing().maxSectorBlocking() < 1
        || Arrays.stream(maxErlangs).anyMatch(Double::isFinite);
  }

  /** Returns whether any sector must have channels. */
  public boolean hasMinChannels() {
    return hasMinChannels;
  }

  /** Returns the traffic of all terminals that have a sector among their candidates. */
  public double reachableErlangs(int sector) {
    return Arrays.stream(linkTerminal, firstLink[sector], firstLink[sector + 1])
        .mapToDouble(t -> erlangs[t])
        .sum();
  }

  /**
   * Returns the plan, in the scenario's numbering, of each sector's channels and each terminal's
   * links.
   */
  public Plan toPlan(IntFunction<int[]> channelsOf, IntFunction<int[]> linksOf) {
    int[][] channels = new int[sectorCount][];
    for (int j = 0; j < sectorCount; j++) {
      channels[scenarioIndex[j]] = channelsOf.apply(j);
    }
    int[][] homes = new int[terminalCount][];
    Arrays.setAll(
        homes,
        t -> Arrays.stream(linksOf.apply(t)).map(l -> scenarioIndex[linkSector[l]]).toArray());
    return Plan.of(channels, homes);
  }
}
