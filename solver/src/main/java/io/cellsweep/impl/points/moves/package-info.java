/** The changes that local search proposes to the channels and homes of a plan. */
@NullMarked
package io.cellsweep.impl.points.moves;

import org.jspecify.annotations.NullMarked;
