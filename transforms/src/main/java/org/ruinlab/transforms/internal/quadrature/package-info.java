/** Numerical integration: Gauss-Legendre panels, tanh-sinh, and the choice between them. */
@NullMarked
package org.ruinlab.transforms.internal.quadrature;

import org.jspecify.annotations.NullMarked;
