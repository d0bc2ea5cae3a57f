/** Plans made of dense reuse patterns, which column generation finds. */
@NullMarked
package io.cellsweep.impl.points.pattern;

import org.jspecify.annotations.NullMarked;
