/** Every setting, declared once. Parsing, checks, columns and the reference page follow from it. */
@NullMarked
package io.cellsweep.network.settings;

import org.jspecify.annotations.NullMarked;
