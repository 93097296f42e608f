/** Numerical inversion of Laplace transforms. Not API. */
@NullMarked
package org.ruinlab.transforms.internal.inversion;

import org.jspecify.annotations.NullMarked;
