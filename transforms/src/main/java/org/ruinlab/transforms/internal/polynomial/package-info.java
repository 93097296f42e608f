/** Exact polynomials and rational functions in one variable. */
@NullMarked
package org.ruinlab.transforms.internal.polynomial;

import org.jspecify.annotations.NullMarked;
