/** Infinite sums and limits, by extrapolation. */
@NullMarked
package org.ruinlab.transforms.internal.series;

import org.jspecify.annotations.NullMarked;
