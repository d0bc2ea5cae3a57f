/** Choosing among finished plans on callers that the judge never sees. Not promised API. */
@NullMarked
package io.cellsweep.selection;

import org.jspecify.annotations.NullMarked;
