package org.ruinlab.special.internal.series;

import org.ruinlab.precision.Arithmetic;
import org.ruinlab.precision.Complex;

/** The numbers start + k·step: the factors of a rising factorial, times a constant. */
public record Progression<T>(Disc<T> start, Disc<T> step) {
  /** Returns q·(x + k), where the step q is the small denominator of x, or 1. */
  public static <T> Progression<T> of(Arithmetic<T> a, Complex<T> x) {
    Fraction<T> fraction = Fraction.of(a, x);
    return new Progression<>(
        Disc.of(a, fraction.numerator()), Disc.of(a, a.complex().of(fraction.denominator())));
  }

  /** Returns the k-th number. */
  public Disc<T> at(long k, int bits) {
    return start.plusMultiple(step, k, bits);
  }

  /** Returns the progression of the multiples. */
  public Progression<T> times(Disc<T> factor, int bits) {
    return new Progression<>(start.times(factor, bits), step.times(factor, bits));
  }
}
