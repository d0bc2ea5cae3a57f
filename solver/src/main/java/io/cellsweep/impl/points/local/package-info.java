/** Simulated annealing of channels and homes, from which the larger searches are built. */
@NullMarked
package io.cellsweep.impl.points.local;

import org.jspecify.annotations.NullMarked;
