/**
 * Numbers with error bounds. A {@link org.ruinlab.precision.Quantity} is a recipe that does not
 * depend on precision; {@code toDigits} runs it on a {@link org.ruinlab.precision.Backend} and
 * gives a {@link org.ruinlab.precision.Result}.
 */
@NullMarked
package org.ruinlab.precision;

import org.jspecify.annotations.NullMarked;
