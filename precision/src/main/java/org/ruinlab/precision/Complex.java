package org.ruinlab.precision;

/**
 * A rectangle of complex numbers. It is real when {@code im} is exactly zero.
 *
 * @param <T> the type of the parts
 * @param re the real part
 * @param im the imaginary part
 */
public record Complex<T>(T re, T im) {}
