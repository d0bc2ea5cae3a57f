/** The search for small networks: a population of plans, each improved by local search. */
@NullMarked
package io.cellsweep.impl.points.memetic;

import org.jspecify.annotations.NullMarked;
