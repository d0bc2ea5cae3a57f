/** Random networks for sweeps. */
@NullMarked
package io.cellsweep.network.topology;

import org.jspecify.annotations.NullMarked;
