/** Enclosed roots of real functions and of polynomials. */
@NullMarked
package org.ruinlab.transforms.internal.roots;

import org.jspecify.annotations.NullMarked;
