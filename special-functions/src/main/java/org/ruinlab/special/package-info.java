/** The gamma family, exponential integrals, Ramsay's functions, erf and Mittag-Leffler. */
@NullMarked
package org.ruinlab.special;

import org.jspecify.annotations.NullMarked;
