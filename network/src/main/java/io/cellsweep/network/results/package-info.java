/** The columns of a result folder, which sweeps write and reports read. */
@NullMarked
package io.cellsweep.network.results;

import org.jspecify.annotations.NullMarked;
