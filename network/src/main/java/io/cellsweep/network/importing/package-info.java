/** Turns a planner's tables into a network. */
@NullMarked
package io.cellsweep.network.importing;

import org.jspecify.annotations.NullMarked;
