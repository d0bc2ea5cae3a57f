/** The problem in flat arrays, and the incremental state that every solver works on. Not API. */
@NullMarked
package io.cellsweep.impl.points.state;

import org.jspecify.annotations.NullMarked;
