package org.ruinlab.precision.internal.kernel;

import java.util.List;
import org.ruinlab.precision.Arithmetic;
import org.ruinlab.precision.Complex;
import org.ruinlab.precision.ComplexArithmetic;
import org.ruinlab.precision.internal.Interruption;

/**
 * Partial sums of t₀ = 1, t_{k+1} = t_k·z·Π(upper + k)/Π(lower + k). There is no implied k!.
 *
 * <p>The general route is binary splitting (Haible and Papanikolaou 1998). Its products stay exact
 * while they fit, and its depth is logarithmic, so that rectangles are turned only a few times.
 */
public final class HypergeometricSum<T> {
  /** A stretch of at most this many terms is summed by Horner's rule. */
  private static final int LEAF_TERMS = 6;

  private static final int GUARD_BITS = 16;

  private final ComplexArithmetic<T> c;
  private final List<Complex<T>> upper;
  private final List<Complex<T>> lower;
  private final Complex<T> z;

  private HypergeometricSum(
      ComplexArithmetic<T> c, List<Complex<T>> upper, List<Complex<T>> lower, Complex<T> z) {
    this.c = c;
    this.upper = upper;
    this.lower = lower;
    this.z = z;
  }

  /**
   * Returns t₀ + … + t_{terms−1} and t_terms. The rounding error is about 2^-bits of the largest
   * term, so the caller adds guard bits for cancellation, and bounds the tail.
   */
  public static <T> PartialSum<T> of(
      Arithmetic<T> a, List<Complex<T>> upper, List<Complex<T>> lower, Complex<T> z, int terms) {
    ComplexArithmetic<T> c = a.plusBits(GUARD_BITS).complex();
    if (terms <= 0) {
      return new PartialSum<>(c.zero(), c.one());
    }
    HypergeometricSum<T> series = new HypergeometricSum<>(c, upper, lower, z);
    Stretch<T> all = series.divided(series.split(0, terms));
    return new PartialSum<>(all.sum, all.next);
  }

  /** Terms relative to the first of them: their sum and the next one, both over a denominator. */
  private record Stretch<T>(Complex<T> sum, Complex<T> next, Complex<T> denominator) {}

  private Stretch<T> split(int from, int to) {
    Stretch<T> stretch;
    if (to - from <= LEAF_TERMS) {
      Interruption.check();
      stretch = leaf(from, to);
    } else {
      Stretch<T> left = split(from, (from + to) >>> 1);
      Stretch<T> right = split((from + to) >>> 1, to);
      stretch =
          new Stretch<>(
              c.add(c.multiply(left.sum, right.denominator), c.multiply(left.next, right.sum)),
              c.multiply(left.next, right.next),
              c.multiply(left.denominator, right.denominator));
    }
    return c.radius(stretch.denominator).isZero() ? stretch : divided(stretch);
  }

  private Stretch<T> leaf(int from, int to) {
    Complex<T> denominator = product(lower, to - 1, c.one());
    Complex<T> next = product(upper, to - 1, z);
    Complex<T> sum = denominator;
    for (int k = to - 2; k >= from; k--) {
      Complex<T> numerator = product(upper, k, z);
      denominator = product(lower, k, denominator);
      sum = c.add(denominator, c.multiply(sum, numerator));
      next = c.multiply(next, numerator);
    }
    return new Stretch<>(sum, next, denominator);
  }

  private Complex<T> product(List<Complex<T>> parameters, int k, Complex<T> start) {
    Complex<T> product = start;
    for (Complex<T> parameter : parameters) {
      product = c.multiply(product, c.add(parameter, k));
    }
    return product;
  }

  private Stretch<T> divided(Stretch<T> stretch) {
    Complex<T> inverse = c.reciprocal(stretch.denominator);
    return new Stretch<>(
        c.multiply(stretch.sum, inverse), c.multiply(stretch.next, inverse), c.one());
  }
}
