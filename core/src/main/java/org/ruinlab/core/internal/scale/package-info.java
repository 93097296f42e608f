/** Scale functions, and the inversion of transforms built from a Laplace exponent. */
@NullMarked
package org.ruinlab.core.internal.scale;

import org.jspecify.annotations.NullMarked;
