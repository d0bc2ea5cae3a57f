/**
 * Callers in the field: where they stand, what they hear, and what becomes of their calls under a
 * plan.
 */
@NullMarked
package io.cellsweep.impl.field.callers;

import org.jspecify.annotations.NullMarked;
