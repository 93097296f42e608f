/** Exact algebra on formulas: normal forms, derivatives, series, closed forms and LaTeX. */
@NullMarked
package org.ruinlab.symbolic.internal.algebra;

import org.jspecify.annotations.NullMarked;
