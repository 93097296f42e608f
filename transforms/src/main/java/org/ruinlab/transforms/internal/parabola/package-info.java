/** Proved Laplace inversion of Stieltjes transforms, by the trapezoid rule on a parabola. */
@NullMarked
package org.ruinlab.transforms.internal.parabola;

import org.jspecify.annotations.NullMarked;
