/** A network as files give it, before settings turn it into a scenario. */
@NullMarked
package io.cellsweep.network.data;

import org.jspecify.annotations.NullMarked;
