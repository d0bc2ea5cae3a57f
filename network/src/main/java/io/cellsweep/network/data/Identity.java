package io.cellsweep.network.data;

import io.cellsweep.formats.band.Carrier;
import io.cellsweep.formats.band.ChannelArrangement;
import io.cellsweep.matrix.CellSetup;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * What phones know a cell by, as far as a file tells it.
 *
 * @param bcch the carrier that is its BCCH
 * @param bsic its BSIC, from 0 to 63
 */
public record Identity(Optional<Carrier> bcch, OptionalInt bsic) {
  public static final Identity UNKNOWN = new Identity(Optional.empty(), OptionalInt.empty());

  /** Returns this, with what it lacks from another. */
  public Identity or(Identity other) {
    return new Identity(bcch.or(other::bcch), bsic.isPresent() ? bsic : other.bsic);
  }

  /** Returns the setup of a cell that has these channels. */
  public CellSetup on(ChannelArrangement arrangement, List<Integer> channels) {
    return new CellSetup(
        channels,
        bcch.stream()
            .mapToInt(carrier -> carrier.channel(arrangement))
            .filter(channels::contains)
            .findFirst(),
        bsic);
  }
}
