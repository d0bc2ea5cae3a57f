/** Plans as files: JSON, tables and maps. */
@NullMarked
package io.cellsweep.network.plan;

import org.jspecify.annotations.NullMarked;
