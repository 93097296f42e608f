package org.ruinlab.precision.internal.kernel;

import org.ruinlab.precision.Complex;

/**
 * The start of a series.
 *
 * @param <T> the type of the values
 * @param sum the sum of the terms taken
 * @param next the first term left out
 */
public record PartialSum<T>(Complex<T> sum, Complex<T> next) {}
