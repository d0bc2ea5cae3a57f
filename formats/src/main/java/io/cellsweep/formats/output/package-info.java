/** Writing files: JSON, and the safe replacement of a file. */
@NullMarked
package io.cellsweep.formats.output;

import org.jspecify.annotations.NullMarked;
