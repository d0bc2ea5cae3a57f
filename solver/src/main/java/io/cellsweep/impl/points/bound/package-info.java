/** The independent-set bound. Not API. */
@NullMarked
package io.cellsweep.impl.points.bound;

import org.jspecify.annotations.NullMarked;
