/**
 * The planner for Java programs: from a table of sectors to a plan. This package is promised API.
 */
@NullMarked
package io.cellsweep.planner;

import org.jspecify.annotations.NullMarked;
