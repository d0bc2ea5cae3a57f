package io.cellsweep.network.data;

import io.cellsweep.formats.band.Carrier;
import io.cellsweep.formats.geo.LocalPlane;
import io.cellsweep.matrix.Relation;
import io.cellsweep.model.MeasuredPowers;
import io.cellsweep.model.Sector;
import io.cellsweep.model.Terminal;
import io.cellsweep.network.settings.Settings;
import java.util.List;
import java.util.Optional;

/**
 * What a scenario file, a planner's tables or the generator says.
 *
 * @param settings the values that it brings, which given settings override
 * @param sectors its sectors
 * @param terminals its terminals
 * @param blocked the carriers that no sector may use
 * @param powers received powers in the place of the path-loss formula
 * @param plane where on the earth it lies
 * @param neighbours the handover relations that a table gives, by the sectors' places
 * @param matrix its interference, if that stands in the place of positions and terminals
 */
public record NetworkData(
    Settings settings,
    List<SectorEntry> sectors,
    List<Terminal> terminals,
    List<Carrier> blocked,
    Optional<MeasuredPowers> powers,
    Optional<LocalPlane> plane,
    Optional<List<Relation>> neighbours,
    Optional<MatrixData> matrix) {

  public static NetworkData of(List<Sector> sectors, List<Terminal> terminals) {
    return new NetworkData(
        Settings.NONE,
        sectors.stream().map(SectorEntry::of).toList(),
        terminals,
        List.of(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty());
  }

  public NetworkData withSectors(List<SectorEntry> others) {
    return new NetworkData(settings, others, terminals, blocked, powers, plane, neighbours, matrix);
  }

  public NetworkData withTerminals(List<Terminal> others) {
    return new NetworkData(settings, sectors, others, blocked, powers, plane, neighbours, matrix);
  }

  public NetworkData withPowers(MeasuredPowers measured) {
    return new NetworkData(
        settings, sectors, terminals, blocked, Optional.of(measured), plane, neighbours, matrix);
  }

  public NetworkData withNeighbours(List<Relation> relations) {
    return new NetworkData(
        settings, sectors, terminals, blocked, powers, plane, Optional.of(relations), matrix);
  }

  public List<String> sectorIds() {
    return sectors.stream().map(entry -> entry.sector().id()).toList();
  }
}
