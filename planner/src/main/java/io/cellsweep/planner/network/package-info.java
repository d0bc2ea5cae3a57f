/** A whole network: a planner's defaults, its bands, and the limits that the bands share. */
@NullMarked
package io.cellsweep.planner.network;

import org.jspecify.annotations.NullMarked;
