/** Cuts the heights that a network needs out of rasters, and keeps them in a scenario. */
@NullMarked
package io.cellsweep.network.elevation;

import org.jspecify.annotations.NullMarked;
