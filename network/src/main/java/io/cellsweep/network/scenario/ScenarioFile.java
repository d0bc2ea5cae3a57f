package io.cellsweep.network.scenario;

import io.cellsweep.network.data.NetworkData;
import io.cellsweep.network.elevation.Elevation;
import java.util.Optional;

/**
 * What a scenario file or a set of imported tables holds.
 *
 * @param network the network
 * @param recipe the {@code solve} block, which {@code solve} follows unless told otherwise
 * @param elevation the heights of its ground
 */
public record ScenarioFile(NetworkData network, Recipe recipe, Optional<Elevation> elevation) {
  public static final String FORMAT = "cellsweep-scenario/1";
}
