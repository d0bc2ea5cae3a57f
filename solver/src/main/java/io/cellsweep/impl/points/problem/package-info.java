/**
 * A scenario in flat arrays, on its band or a coarser one. Nothing here changes after construction.
 */
@NullMarked
package io.cellsweep.impl.points.problem;

import org.jspecify.annotations.NullMarked;
