package io.cellsweep.benchmarks;

import io.cellsweep.formats.geo.LocalPlane;
import io.cellsweep.formats.geo.Point;
import io.cellsweep.formats.input.FileFinder;
import io.cellsweep.formats.table.Notes;
import io.cellsweep.network.elevation.Elevation;
import io.cellsweep.network.elevation.Footprint;
import io.cellsweep.network.elevation.Mosaic;
import io.cellsweep.network.settings.Settings;
import io.cellsweep.network.settings.TerrainSettings;
import io.cellsweep.terrain.Mast;
import io.cellsweep.terrain.Terrain;
import io.cellsweep.terrain.TerrainLoss;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "paths",
    description =
        "Paths a second over terrain, for the coverage of one mast at every 3 seconds of arc.")
final class PathSpeed implements Callable<Integer> {
  private static final double STEP_DEGREES = 3.0 / 3600;
  private static final double MAST_M = 30;
  private static final double PHONE_M = 1.5;
  private static final int ROUNDS = 5;

  @Parameters(paramLabel = "ELEVATION", description = "A raster, such as SRTM's N50E014.hgt.")
  private String elevation = "";

  @Option(names = "--lat", description = "The mast's latitude. Default: ${DEFAULT-VALUE}.")
  private double lat = 50.3;

  @Option(names = "--lon", description = "The mast's longitude. Default: ${DEFAULT-VALUE}.")
  private double lon = 14.45;

  @Option(names = "--km", description = "The radius. Default: ${DEFAULT-VALUE}.")
  private double radiusKm = 20;

  @Override
  public Integer call() {
    LocalPlane plane = new LocalPlane(new Point(lon, lat));
    List<Point> corners =
        IntStream.range(0, 4)
            .mapToObj(k -> new Point((k % 2 * 2 - 1) * radiusKm, ((k >> 1) * 2 - 1) * radiusKm))
            .toList();
    Terrain terrain =
        Elevation.read(
                Mosaic.cut(
                    Settings.NONE.with(TerrainSettings.ELEVATION, elevation),
                    FileFinder.in(Path.of("")),
                    Footprint.of(plane, corners, List.of(), Optional.empty()),
                    new Notes()))
            .terrain(plane);
    List<Mast> receivers = receivers(plane);
    MarkdownTable.header(
        "clutter, m",
        "threads",
        "paths",
        "first round, a second",
        "median round, a second",
        "mean loss, dB");
    for (double clutterM : List.of(0.0, 15.0)) {
      for (boolean parallel : List.of(false, true)) {
        TerrainLoss loss = new TerrainLoss(terrain, 900, clutterM);
        Mast mast = new Mast(0, 0, MAST_M);
        List<Timed<Double>> rounds =
            IntStream.range(0, ROUNDS)
                .mapToObj(
                    round ->
                        Timed.onTheWall(
                            () ->
                                (parallel ? receivers.parallelStream() : receivers.stream())
                                    .mapToDouble(receiver -> loss.lossDb(mast, receiver))
                                    .average()
                                    .orElseThrow()))
                .toList();
        double median =
            new DescriptiveStatistics(rounds.stream().mapToDouble(Timed::seconds).toArray())
                .getPercentile(50);
        MarkdownTable.row(
            clutterM,
            parallel ? Runtime.getRuntime().availableProcessors() : 1,
            receivers.size(),
            Math.round(receivers.size() / rounds.get(0).seconds()),
            Math.round(receivers.size() / median),
            rounds.get(0).result());
      }
    }
    return 0;
  }

  private List<Mast> receivers(LocalPlane plane) {
    Point eastward = plane.toKm(new Point(lon + STEP_DEGREES, lat));
    int reach = (int) (radiusKm / eastward.east());
    return IntStream.rangeClosed(-reach, reach)
        .boxed()
        .flatMap(
            row ->
                IntStream.rangeClosed(-reach, reach)
                    .mapToObj(
                        column ->
                            plane.toKm(
                                new Point(lon + column * STEP_DEGREES, lat + row * STEP_DEGREES))))
        .filter(km -> km.distance(new Point(0, 0)) <= radiusKm)
        .map(km -> new Mast(km.east(), km.north(), PHONE_M))
        .toList();
  }
}
