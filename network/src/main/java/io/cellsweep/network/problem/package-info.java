/** From settings and the files that they name to the problem that is planned. */
@NullMarked
package io.cellsweep.network.problem;

import org.jspecify.annotations.NullMarked;
