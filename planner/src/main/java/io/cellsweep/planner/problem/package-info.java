/** One band's problem and its plans, behind one interface whether a map or a matrix gives it. */
@NullMarked
package io.cellsweep.planner.problem;

import org.jspecify.annotations.NullMarked;
