/** The search for large networks: regions that are annealed side by side. */
@NullMarked
package io.cellsweep.impl.points.partition;

import org.jspecify.annotations.NullMarked;
