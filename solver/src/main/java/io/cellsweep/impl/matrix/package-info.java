/** Annealing of a fixed number of carriers on a graph of interference and separations. */
@NullMarked
package io.cellsweep.impl.matrix;

import org.jspecify.annotations.NullMarked;
