/** A plan on points while it is searched: its channels, homes and traffic, updated move by move. */
@NullMarked
package io.cellsweep.impl.points.state;

import org.jspecify.annotations.NullMarked;
