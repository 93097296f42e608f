package org.ruinlab.special.internal.series;

import org.jspecify.annotations.Nullable;
import org.ruinlab.precision.Arithmetic;

/**
 * The numbers start + k·step: the factors of a rising factorial, times a constant.
 *
 * @param step null if they are all the same
 */
public record Progression<T>(Disc<T> start, @Nullable Disc<T> step) {
  /** Returns q·(x + k), where q is the denominator of x. */
  public static <T> Progression<T> of(Arithmetic<T> a, Fraction<T> x) {
    return new Progression<>(
        Disc.of(a, x.numerator()), Disc.of(a, a.complex().of(x.denominator())));
  }

  /** Returns the k-th number. */
  public Disc<T> at(long k, int bits) {
    return step == null ? start : start.plusMultiple(step, k, bits);
  }

  /** Returns the progression of the multiples. */
  Progression<T> times(Disc<T> factor, int bits) {
    return new Progression<>(
        start.times(factor, bits), step == null ? null : step.times(factor, bits));
  }
}
