package io.cellsweep.network.data;

import io.cellsweep.formats.band.Carrier;
import io.cellsweep.formats.band.ChannelArrangement;
import io.cellsweep.model.Sector;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A sector whose carriers are not yet channels.
 *
 * @param sector all else about it
 * @param antennaName the name of its pattern; empty if it has none
 * @param carriers its lists of carriers
 * @param identity its BCCH and BSIC on air
 */
public record SectorEntry(
    Sector sector,
    String antennaName,
    Map<CarrierList, List<Carrier>> carriers,
    Identity identity) {
  public static SectorEntry of(Sector sector) {
    return new SectorEntry(sector, "", Map.of(), Identity.UNKNOWN);
  }

  public List<Carrier> carriers(CarrierList list) {
    return carriers.getOrDefault(list, List.of());
  }

  public SectorEntry with(CarrierList list, List<Carrier> replacement) {
    Map<CarrierList, List<Carrier>> all = new TreeMap<>(carriers);
    all.put(list, replacement);
    return new SectorEntry(sector, antennaName, all, identity);
  }

  public SectorEntry with(Identity other) {
    return new SectorEntry(sector, antennaName, carriers, other);
  }

  /** Returns this sector with more carriers in its lists. */
  public SectorEntry plus(Map<CarrierList, List<Carrier>> more) {
    Map<CarrierList, List<Carrier>> all = new TreeMap<>(carriers);
    more.forEach(
        (list, added) ->
            all.merge(list, added, (a, b) -> Stream.concat(a.stream(), b.stream()).toList()));
    return new SectorEntry(sector, antennaName, all, identity);
  }

  /** Returns a builder of the sector with its carriers as channels of an arrangement. */
  public Sector.Builder on(ChannelArrangement arrangement) {
    Sector.Builder builder = sector.toBuilder();
    return carriers.isEmpty()
        ? builder
        : builder
            .blockedChannels(arrangement.overlapped(carriers(CarrierList.BLOCKED)))
            .pinnedChannels(arrangement.channels(carriers(CarrierList.PINNED)))
            .onAirChannels(arrangement.channels(carriers(CarrierList.ON_AIR)));
  }
}
