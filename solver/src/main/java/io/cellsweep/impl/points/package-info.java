/** The default solver on points. It chooses a search by the size and the rules of the network. */
@NullMarked
package io.cellsweep.impl.points;

import org.jspecify.annotations.NullMarked;
