package io.cellsweep.testing;

import io.cellsweep.model.CallerModel;
import io.cellsweep.model.ChannelRules;
import io.cellsweep.model.HomingRules;
import io.cellsweep.model.MeasuredPowers;
import io.cellsweep.model.Radio;
import io.cellsweep.model.Scenario;
import io.cellsweep.model.Sector;
import io.cellsweep.model.Terminal;
import io.cellsweep.radio.Environment;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Scenarios for tests. */
public final class Scenarios {
  private Scenarios() {}

  /** Three-sector sites and uniform terminals, at the density of the paper's network. */
  public static Scenario random(
      long seed, int sites, int terminals, double erlangs, Radio.Builder radio, int minHomes) {
    Random random = new Random(seed);
    double side = 20 * Math.sqrt(sites / 5.0);
    List<Sector> sectors = new ArrayList<>();
    for (int site = 0; site < sites; site++) {
      double x = side * random.nextDouble();
      double y = side * random.nextDouble();
      double height = 30 + 170 * random.nextDouble();
      double turn = 120 * random.nextDouble();
      for (int k = 0; k < 3; k++) {
        sectors.add(
            Sector.builder("S" + site + "-" + k)
                .site("S" + site)
                .xKm(x)
                .yKm(y)
                .heightM(height)
                .azimuthDeg(turn + 120 * k)
                .build());
      }
    }
    return Scenario.builder()
        .radio(radio.environment(Environment.OPEN).build())
        .homing(HomingRules.builder().minHomes(minHomes).build())
        .sectors(sectors)
        .terminals(
            IntStream.range(0, terminals)
                .mapToObj(
                    t ->
                        Terminal.builder("T" + t)
                            .xKm(side * random.nextDouble())
                            .yKm(side * random.nextDouble())
                            .erlangs(erlangs)
                            .build())
                .toList())
        .build();
  }

  /** A band of this many channels. */
  public static Radio.Builder band(int channels, double separationKhz) {
    return Radio.builder()
        .separationKhz(separationKhz)
        .bandwidthKhz(200 + (channels - 1) * separationKhz);
  }

  /** Three sectors, three terminals and at most three channels, with every other setting drawn. */
  public static Scenario tiny(long seed) {
    Random random = new Random(seed * 7919);
    Radio.Builder radio =
        band(2 + random.nextInt(2), 100 + 50 * random.nextInt(4)).cirDb(random.nextInt(12));
    if (random.nextBoolean()) {
      radio.circuitsPerChannel(1 + random.nextInt(4)).controlCircuits(random.nextInt(3));
    }
    if (random.nextInt(3) == 0) {
      radio.noiseDbm(-95);
    }
    double[][] dbm = new double[3][];
    for (int t = 0; t < 3; t++) {
      dbm[t] = random.doubles(3, -95, -65).toArray();
    }
    Scenario scenario = measured(radio, random.doubles(3, 0.05, 4).toArray(), dbm);
    int maxHomes = 1 + random.nextInt(3);
    scenario =
        scenario.toBuilder()
            .homing(
                HomingRules.builder()
                    .maxHomes(maxHomes)
                    .minHomes(random.nextBoolean() ? maxHomes : random.nextInt(2))
                    .windowDb(12)
                    .build())
            .channelRules(
                ChannelRules.builder()
                    .minSectorSpacingKhz(random.nextInt(4) == 0 ? 400 : 0)
                    .build())
            .build();
    return random.nextInt(3) == 0
        ? withSectors(scenario, s -> s.maxChannels(1 + random.nextInt(2)))
        : scenario;
  }

  /** Sectors S0, S1, … and terminals T0, T1, … with the given dBm by terminal and sector. */
  public static Scenario measured(Radio.Builder radio, double[] erlangs, double[]... dbm) {
    Map<String, Map<String, Double>> table = new LinkedHashMap<>();
    for (int t = 0; t < dbm.length; t++) {
      for (int j = 0; j < dbm[t].length; j++) {
        table.computeIfAbsent("T" + t, id -> new LinkedHashMap<>()).put("S" + j, dbm[t][j]);
      }
    }
    return Scenario.builder()
        .radio(radio.build())
        .propagation(MeasuredPowers.of(table))
        .sectors(
            IntStream.range(0, dbm[0].length)
                .mapToObj(j -> Sector.builder("S" + j).build())
                .toList())
        .terminals(
            IntStream.range(0, dbm.length)
                .mapToObj(t -> Terminal.builder("T" + t).erlangs(erlangs[t]).build())
                .toList())
        .build();
  }

  public static Scenario withSectors(Scenario scenario, UnaryOperator<Sector.Builder> change) {
    return scenario.toBuilder()
        .sectors(scenario.sectors().stream().map(s -> change.apply(s.toBuilder()).build()).toList())
        .build();
  }

  public static Scenario withSector(
      Scenario scenario, int sector, UnaryOperator<Sector.Builder> change) {
    List<Sector> sectors = new ArrayList<>(scenario.sectors());
    sectors.set(sector, change.apply(sectors.get(sector).toBuilder()).build());
    return scenario.toBuilder().sectors(sectors).build();
  }

  public static Scenario withRules(Scenario scenario, ChannelRules.Builder rules) {
    return scenario.toBuilder().channelRules(rules.build()).build();
  }

  /** Returns the scenario in the field, with this shadowing and this spread of every terminal. */
  public static Scenario inField(Scenario scenario, double shadowingDb, double spreadKm) {
    return scenario.toBuilder()
        .radio(scenario.radio().toBuilder().shadowingDb(shadowingDb).build())
        .homing(scenario.homing().toBuilder().callerModel(CallerModel.FIELD).build())
        .terminals(
            scenario.terminals().stream()
                .map(t -> t.toBuilder().spreadKm(spreadKm).build())
                .toList())
        .build();
  }

  /** Returns the scenario with DTX and the usual control circuits. */
  public static Scenario live(Scenario scenario) {
    Radio.Builder radio =
        scenario.radio().toBuilder()
            .voiceActivity(0.6)
            .controlCircuitsByCarriers(List.of(1, 2, 2, 3));
    return scenario.toBuilder().radio(radio.build()).build();
  }

  /** A GSM network in the field, with this traffic for each sector. */
  public static Scenario gsmField(long seed, int sites, int channels, double erlangs) {
    return inField(
        random(
            seed,
            sites,
            12 * sites,
            erlangs / 4,
            band(channels, 200).circuitsPerChannel(8).controlCircuits(1).noiseDbm(-113),
            1),
        8,
        2.5);
  }
}
