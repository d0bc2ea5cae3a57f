/** Scenarios and matrix problems with their places and frequencies, and their JSON files. */
@NullMarked
package io.cellsweep.network.scenario;

import org.jspecify.annotations.NullMarked;
