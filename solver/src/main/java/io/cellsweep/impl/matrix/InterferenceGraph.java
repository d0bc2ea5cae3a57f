package io.cellsweep.impl.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Nodes of interchangeable carriers, joined by interference and by separations. Nothing changes
 * after construction.
 *
 * <p>Interference is held in whole <em>units</em>, so that sums are exact and never drift. An
 * edge's co-channel and adjacent-channel units share one long, so that one addition books both.
 */
final class InterferenceGraph {
  static final int NO_CHANNEL = -1;

  /** The channel of a carrier that is switched off. It is far from every real one. */
  static final int OFF = -(1 << 20);

  /**
   * A least distance between the carriers of two nodes, or within one. {@code packed} is their
   * interference.
   */
  record Separation(int a, int b, int distance, long packed) {}

  final int channelCount;

  final CarrierGroup[] groups;

  /** By node: its group's costs of switching off, in units. */
  final long[][] offUnits;

  /** The least that a retune costs, in units. */
  final long retuneUnits;

  final int mostRetunes;

  /** By node: the channels that it may use, in rising order. */
  final int[][] allowed;

  /** Node n's carriers are {@code firstCarrier[n]} to {@code firstCarrier[n + 1] - 1}. */
  final int[] firstCarrier;

  /** By carrier. */
  final int[] node;

  final int[] startChannel;
  final BitSet fixed;

  /** By node: those that it interferes with, in either direction, and by how much. */
  final int[][] neighbours;

  final long[][] packed;
  final Separation[] separations;

  /** By node: the numbers of its separations. */
  final int[][] separationsOf;

  /** What one unit is. */
  final double unit;

  private InterferenceGraph(Builder builder) {
    channelCount = builder.channelCount;
    groups = builder.groups.toArray(CarrierGroup[]::new);
    allowed = Arrays.stream(groups).map(CarrierGroup::allowed).toArray(int[][]::new);
    mostRetunes = builder.mostRetunes;
    node = builder.node.build().toArray();
    startChannel = builder.startChannel.build().toArray();
    fixed = builder.fixed;
    firstCarrier = new int[allowed.length + 1];
    Arrays.stream(node).forEach(n -> firstCarrier[n + 1]++);
    Arrays.parallelPrefix(firstCarrier, Integer::sum);
    // The most that one channel of a node can be charged must fit the half of a long.
    double most = 0;
    for (Map<Integer, Edge> row : builder.edges) {
      most = Math.max(most, row.entrySet().stream().mapToDouble(this::worstCharge).sum());
    }
    // The weight of a separation must be able to outgrow every price.
    double dearest = builder.retunePrice;
    for (CarrierGroup group : groups) {
      for (double cost : group.offCosts()) {
        dearest = Math.max(dearest, Math.abs(cost));
      }
    }
    unit = most + dearest > 0 ? Math.max(most / (1 << 30), dearest / (1L << 34)) : 1;
    retuneUnits = (long) Math.ceil(builder.retunePrice / unit);
    offUnits = new long[allowed.length][];
    neighbours = new int[allowed.length][];
    packed = new long[allowed.length][];
    List<Separation> all = new ArrayList<>();
    IntStream.Builder[] own =
        Stream.generate(IntStream::builder).limit(allowed.length).toArray(IntStream.Builder[]::new);
    for (int a = 0; a < allowed.length; a++) {
      Map<Integer, Edge> row = builder.edges.get(a);
      offUnits[a] = Arrays.stream(groups[a].offCosts()).mapToLong(this::units).toArray();
      neighbours[a] =
          row.entrySet().stream()
              .filter(e -> pack(e.getValue()) != 0)
              .mapToInt(Map.Entry::getKey)
              .toArray();
      packed[a] = row.values().stream().mapToLong(this::pack).filter(units -> units != 0).toArray();
      for (Map.Entry<Integer, Edge> edge : row.entrySet()) {
        if (edge.getKey() >= a && edge.getValue().separation > 0) {
          IntStream.of(a, edge.getKey()).distinct().forEach(n -> own[n].add(all.size()));
          all.add(
              new Separation(
                  a,
                  edge.getKey(),
                  Math.min(channelCount, edge.getValue().separation),
                  pack(edge.getValue())));
        }
      }
    }
    separations = all.toArray(Separation[]::new);
    separationsOf = Arrays.stream(own).map(list -> list.build().toArray()).toArray(int[][]::new);
  }

  /** Returns whether anything costs besides interference and separations. */
  boolean hasPrices() {
    return retuneUnits > 0 || Arrays.stream(offUnits).anyMatch(costs -> costs.length > 0);
  }

  int size(int n) {
    return firstCarrier[n + 1] - firstCarrier[n];
  }

  private double worstCharge(Map.Entry<Integer, Edge> edge) {
    return size(edge.getKey()) * Math.max(edge.getValue().coChannel, edge.getValue().adjacent);
  }

  private long units(double cost) {
    return Math.round(cost / unit);
  }

  private long pack(Edge edge) {
    return units(edge.coChannel) << 32 | units(edge.adjacent);
  }

  static long coChannel(long packed) {
    return packed >>> 32;
  }

  static long adjacent(long packed) {
    return (int) packed;
  }

  private static final class Edge {
    int separation;
    double coChannel;
    double adjacent;
  }

  /** Collects nodes, each followed by its carriers, and then edges. */
  static final class Builder {
    private final int channelCount;
    private final List<CarrierGroup> groups = new ArrayList<>();
    private final List<Map<Integer, Edge>> edges = new ArrayList<>();
    private final IntStream.Builder node = IntStream.builder();
    private final IntStream.Builder startChannel = IntStream.builder();
    private final BitSet fixed = new BitSet();
    private int carriers;
    private double retunePrice;
    private int mostRetunes = Integer.MAX_VALUE;

    Builder(int channelCount) {
      this.channelCount = channelCount;
    }

    void limitRetunes(double price, int most) {
      retunePrice = price;
      mostRetunes = most;
    }

    void addNode(CarrierGroup group) {
      groups.add(group);
      edges.add(new TreeMap<>());
    }

    /**
     * Adds a carrier to the last node, with its channel in the plan to start from, {@link
     * #NO_CHANNEL} or {@link #OFF}.
     */
    void addCarrier(int channel, boolean isFixed) {
      node.add(groups.size() - 1);
      startChannel.add(channel);
      fixed.set(carriers++, isFixed);
    }

    /**
     * Adds interference between two nodes, and keeps the widest separation that is asked of them.
     */
    void join(int a, int b, int separation, double coChannel, double adjacent) {
      if (separation > 0 || coChannel > 0 || adjacent > 0) {
        Edge edge = edges.get(a).computeIfAbsent(b, other -> new Edge());
        edges.get(b).put(a, edge);
        edge.separation = Math.max(edge.separation, separation);
        edge.coChannel += coChannel;
        edge.adjacent += adjacent;
      }
    }

    InterferenceGraph build() {
      return new InterferenceGraph(this);
    }
  }
}
