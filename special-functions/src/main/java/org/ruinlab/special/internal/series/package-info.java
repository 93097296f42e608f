/** Long sums and products of complex numbers, in discs and at tapered precision. */
@NullMarked
package org.ruinlab.special.internal.series;

import org.jspecify.annotations.NullMarked;
