/**
 * The jobs that work on local files: load a network, write a plan's folder, calibrate, predict a
 * matrix.
 */
@NullMarked
package io.cellsweep.planner.task;

import org.jspecify.annotations.NullMarked;
