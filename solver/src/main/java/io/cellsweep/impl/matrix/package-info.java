/** The search on an interference matrix: channels, then BCCHs, then BSICs. */
@NullMarked
package io.cellsweep.impl.matrix;

import org.jspecify.annotations.NullMarked;
