/** The formula language: formulas, definitions, tables of values and claim files. */
@NullMarked
package org.ruinlab.symbolic;

import org.jspecify.annotations.NullMarked;
