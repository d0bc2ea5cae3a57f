package io.cellsweep.network.topology;

import io.cellsweep.error.InvalidValueException;
import io.cellsweep.formats.geo.Point;
import io.cellsweep.formats.input.Hashes;
import io.cellsweep.formats.input.Numbers;
import io.cellsweep.model.CallerModel;
import io.cellsweep.model.Scenario;
import io.cellsweep.model.Sector;
import io.cellsweep.model.Terminal;
import io.cellsweep.network.settings.GeneratorSettings;
import io.cellsweep.network.settings.HomingSettings;
import io.cellsweep.network.settings.Settings;
import io.cellsweep.radio.Antenna;
import io.cellsweep.radio.ParametricAntenna;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Random sites and terminals. Each quantity has its own stream, or a fixed place in one, so a
 * setting changes only what it names: more sites or terminals come after the same first ones, and
 * more sectors stand on the same masts. {@link Random}'s sequence is fixed by its specification,
 * and so are the topologies.
 */
public final class TopologyGenerator {
  private static final double LOWEST_MAST_M = 30;
  private static final double HIGHEST_MAST_M = 200;
  private static final double MOST_MISAIM_DEG = 15;

  /** The stream of masts has a place for the aim of so many sectors, however many there are. */
  private static final int AIMS_PER_MAST = 3;

  /** Fewer sites keep the distance of so many. */
  private static final int LEAST_CROWD = 5;

  /** In a hexagonal layout, a sector with this azimuth faces a neighbouring site. */
  private static final double LATTICE_TURN_DEG = 30;

  private static final double HOT_SPOTS_ACROSS = 20;

  private final Settings settings;
  private final String stream;

  public TopologyGenerator(Settings settings, long seed, int topology) {
    this.settings = settings;
    this.stream = seed + "/" + topology;
  }

  /**
   * Returns the number of sectors, refusing a network past the size limits or with impossible
   * masts.
   */
  public static int checkedSectorCount(Settings settings) {
    int sectors =
        settings.get(GeneratorSettings.SITES) * settings.get(GeneratorSettings.SECTORS_PER_SITE);
    int terminals = settings.get(GeneratorSettings.TERMINALS);
    if (sectors > HomingSettings.mostSectors(settings)) {
      throw new InvalidValueException(
          "sites",
          "sites times sectors_per_site is %s; the limit is %s sectors"
              .formatted(sectors, HomingSettings.mostSectors(settings)));
    }
    if (HomingSettings.callerModel(settings) == CallerModel.POINTS
        && (long) sectors * terminals > Scenario.MOST_PAIRS) {
      throw new InvalidValueException(
          "terminals",
          "%s sectors times %s terminals is past the limit of %s pairs; use fewer of either"
              .formatted(sectors, terminals, Scenario.MOST_PAIRS));
    }
    if (leastMastM(settings) > mostMastM(settings)) {
      throw new InvalidValueException(
          "max_mast_height_m",
          "max_mast_height_m (%s) is below mast_height_m (%s); raise the one or lower the other"
              .formatted(Numbers.text(mostMastM(settings)), Numbers.text(leastMastM(settings))));
    }
    return sectors;
  }

  public List<Sector> sectors() {
    Random masts = random("sectors");
    int perSite = settings.get(GeneratorSettings.SECTORS_PER_SITE);
    Antenna antenna = perSite == 1 ? new ParametricAntenna(360, 20) : ParametricAntenna.DEFAULT;
    List<Sector> sectors = new ArrayList<>();
    int number = 0;
    for (Point place : sitePlaces()) {
      String site = "S" + ++number;
      double heightM =
          leastMastM(settings) + (mostMastM(settings) - leastMastM(settings)) * masts.nextDouble();
      double turnDeg = 360 * masts.nextDouble();
      double[] aims =
          DoubleStream.concat(
                  draws(masts, isFirstVersion() ? perSite : AIMS_PER_MAST),
                  draws(random("aims/" + site), perSite))
              .toArray();
      for (int k = 0; k < perSite; k++) {
        double azimuthDeg =
            isHexagonal()
                ? LATTICE_TURN_DEG + 360.0 * k / perSite
                : turnDeg + 360.0 * k / perSite + 2 * MOST_MISAIM_DEG * aims[k] - MOST_MISAIM_DEG;
        sectors.add(
            Sector.builder(site + (char) ('A' + k))
                .site(site)
                .xKm(round(place.east(), 1e6))
                .yKm(round(place.north(), 1e6))
                .heightM(Math.max(0.1, round(heightM, 10)))
                .azimuthDeg(round((azimuthDeg + 360) % 360, 10))
                .antenna(antenna)
                .build());
      }
    }
    return sectors;
  }

  public List<Terminal> terminals() {
    Random random = random("terminals");
    Random spotPlaces = random("hot-spots");
    Random gathering = random("gathering");
    List<Point> spots =
        Stream.generate(() -> anywhere(spotPlaces))
            .limit(settings.find(GeneratorSettings.HOT_SPOTS).orElse(0))
            .toList();
    double share =
        settings.find(GeneratorSettings.HOT_SPOT_SHARE).orElse(GeneratorSettings.USUAL_HOT_SHARE);
    List<Terminal> terminals = new ArrayList<>();
    for (int t = 1; t <= settings.get(GeneratorSettings.TERMINALS); t++) {
      Point place = anywhere(random);
      if (!spots.isEmpty()) {
        Point near = near(spots.get((int) (gathering.nextDouble() * spots.size())), gathering);
        place = gathering.nextDouble() < share ? near : place;
      }
      terminals.add(
          Terminal.builder("T" + t)
              .xKm(round(place.east(), 1e6))
              .yKm(round(place.north(), 1e6))
              .heightM(round(1 + 9 * random.nextDouble(), 10))
              .build());
    }
    return terminals;
  }

  private List<Point> sitePlaces() {
    int sites = settings.get(GeneratorSettings.SITES);
    return isHexagonal()
        ? SiteLayout.hexagonal(sites, sideKm())
        : SiteLayout.random(
            sites,
            sideKm(),
            site -> isFirstVersion() ? sites : Math.max(site, LEAST_CROWD),
            random("sites"));
  }

  private Point anywhere(Random random) {
    return new Point(sideKm() * random.nextDouble(), sideKm() * random.nextDouble());
  }

  private Point near(Point spot, Random random) {
    double deviationKm =
        settings.find(GeneratorSettings.HOT_SPOT_KM).orElse(sideKm() / HOT_SPOTS_ACROSS);
    return new Point(
        mirrored(spot.east() + deviationKm * random.nextGaussian()),
        mirrored(spot.north() + deviationKm * random.nextGaussian()));
  }

  /** Reflects a coordinate back into the square. */
  private double mirrored(double km) {
    return Math.abs(Math.IEEEremainder(km, 2 * sideKm()));
  }

  private static double leastMastM(Settings settings) {
    return settings.find(GeneratorSettings.MAST_HEIGHT_M).orElse(LOWEST_MAST_M);
  }

  private static double mostMastM(Settings settings) {
    return settings
        .find(GeneratorSettings.MAX_MAST_HEIGHT_M)
        .or(() -> settings.find(GeneratorSettings.MAST_HEIGHT_M))
        .orElse(HIGHEST_MAST_M);
  }

  private double sideKm() {
    return settings.get(GeneratorSettings.SIDE_KM);
  }

  private boolean isHexagonal() {
    return GeneratorSettings.LAYOUT.inEffect(settings).isPresent();
  }

  private boolean isFirstVersion() {
    return GeneratorSettings.GENERATOR_VERSION.inEffect(settings).isPresent();
  }

  private Random random(String quantity) {
    return new Random(Hashes.first64(quantity + "/" + stream));
  }

  private static DoubleStream draws(Random random, int count) {
    return DoubleStream.generate(random::nextDouble).limit(count);
  }

  private static double round(double value, double stepsPerUnit) {
    return Math.rint(value * stepsPerUnit) / stepsPerUnit;
  }
}
