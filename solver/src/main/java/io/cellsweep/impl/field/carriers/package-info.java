/** The field search's annealer, which moves carriers against a surveyed matrix of interference. */
@NullMarked
package io.cellsweep.impl.field.carriers;

import org.jspecify.annotations.NullMarked;
