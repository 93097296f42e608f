/** Calculus and Laplace inversion on functions of a quantity, with no knowledge of insurance. */
@NullMarked
package org.ruinlab.transforms;

import org.jspecify.annotations.NullMarked;
