/** The paper's two methods: Heuristic H, and the relaxation with Algorithm A. Not API. */
@NullMarked
package io.cellsweep.impl.points.lagrangean;

import org.jspecify.annotations.NullMarked;
