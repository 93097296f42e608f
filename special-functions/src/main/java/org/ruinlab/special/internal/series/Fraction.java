package org.ruinlab.special.internal.series;

import java.math.BigInteger;
import org.ruinlab.precision.Arithmetic;
import org.ruinlab.precision.Complex;
import org.ruinlab.precision.ComplexArithmetic;
import org.ruinlab.precision.Magnitude;

/**
 * An enclosure written over a small integer. A decimal such as 0.3 fills every bit of its ball, but
 * ten times that ball is 3 with a radius, and products with 3 take linear time.
 *
 * @param numerator encloses the denominator times the number
 * @param isShort whether the numerator's midpoint is a small Gaussian integer
 */
public record Fraction<T>(Complex<T> numerator, long denominator, boolean isShort) {
  /** The largest denominator of a part that is looked for. */
  private static final long DENOMINATOR_LIMIT = 1L << 24;

  /** Doubles tell the numerators below this. */
  private static final double NUMERATOR_LIMIT = 0x1p48;

  /** Looks for a small fraction in z. Without one, the denominator is 1. */
  public static <T> Fraction<T> of(Arithmetic<T> a, Complex<T> z) {
    double re = a.toDouble(z.re());
    double im = a.toDouble(z.im());
    long first = denominatorOf(Math.abs(re));
    long second = first == 0 ? 0 : denominatorOf(Math.abs(im));
    if (second != 0) {
      long common = BigInteger.valueOf(first).gcd(BigInteger.valueOf(second)).longValue();
      long denominator = first / common * second;
      if (Math.max(Math.abs(re), Math.abs(im)) * (double) denominator < NUMERATOR_LIMIT) {
        ComplexArithmetic<T> c = a.complex().plusBits(Long.SIZE);
        Complex<T> integer =
            new Complex<>(
                a.of(Math.round(re * (double) denominator)),
                a.of(Math.round(im * (double) denominator)));
        Complex<T> excess = c.subtract(c.multiply(z, denominator), integer);
        Magnitude error = c.upper(excess);
        if (c.containsZero(excess) && error.scale(Long.SIZE).compareTo(c.upper(integer)) <= 0
            || error.isZero()) {
          Complex<T> numerator =
              new Complex<>(
                  a.addError(integer.re(), a.upper(excess.re())),
                  a.addError(integer.im(), a.upper(excess.im())));
          return new Fraction<>(c.weaken(numerator, c.status(z)), denominator, true);
        }
      }
    }
    return new Fraction<>(z, 1, false);
  }

  /** Returns the first denominator of the continued fraction of x that explains it, or 0. */
  private static long denominatorOf(double x) {
    if (!(x < NUMERATOR_LIMIT)) {
      return 0;
    }
    double rest = x - Math.floor(x);
    double previous = 0;
    double current = 1;
    while (current <= DENOMINATOR_LIMIT) {
      double multiple = x * current;
      if (Math.abs(multiple - Math.rint(multiple)) <= multiple * 0x1p-50) {
        return (long) current;
      }
      rest = 1 / rest;
      double next = Math.floor(rest) * current + previous;
      rest -= Math.floor(rest);
      previous = current;
      current = next;
    }
    return 0;
  }

  /**
   * Returns a point of z that is known to any precision: its small fraction if it holds one, and
   * otherwise its midpoint.
   */
  public static <T> Complex<T> centre(Arithmetic<T> a, Complex<T> z) {
    ComplexArithmetic<T> c = a.complex();
    if (c.radius(z).isZero()) {
      return z;
    }
    Fraction<T> fraction = of(a, z);
    return fraction.isShort
        ? c.divide(c.midpoint(fraction.numerator), fraction.denominator)
        : c.midpoint(z);
  }
}
