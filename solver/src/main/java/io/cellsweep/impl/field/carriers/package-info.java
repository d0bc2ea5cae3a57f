/** Annealing of carriers against a matrix of interference between pairs of sectors. */
@NullMarked
package io.cellsweep.impl.field.carriers;

import org.jspecify.annotations.NullMarked;
