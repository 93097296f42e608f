package org.ruinlab.special.internal.gamma;

import org.ruinlab.precision.Arithmetic;
import org.ruinlab.precision.Complex;
import org.ruinlab.precision.ComplexArithmetic;
import org.ruinlab.precision.internal.Interruption;
import org.ruinlab.special.internal.series.Disc;
import org.ruinlab.special.internal.series.Enclosures;
import org.ruinlab.special.internal.series.Estimate;
import org.ruinlab.special.internal.series.Fraction;
import org.ruinlab.special.internal.series.Progression;
import org.ruinlab.special.internal.series.Ratio;

/** The product (z)_n = z·(z + 1)···(z + n − 1), which moves the argument of Γ by n. */
public final class RisingFactorial {
  private static final int GUARD_BITS = 4;

  private RisingFactorial() {}

  private static <T> Arithmetic<T> guarded(Arithmetic<T> a, int n) {
    return a.plusBits(GUARD_BITS + Integer.SIZE - Integer.numberOfLeadingZeros(n));
  }

  /** Returns (z)_n. */
  public static <T> Complex<T> of(Arithmetic<T> arithmetic, Complex<T> z, int n) {
    Arithmetic<T> a = guarded(arithmetic, n);
    ComplexArithmetic<T> c = a.complex();
    Fraction<T> fraction = Fraction.of(a, z);
    Progression<T> factors = Progression.of(a, fraction);
    Disc<T> product = Disc.of(a, c.one());
    for (int k = 0; k < n; k++) {
      Interruption.check();
      product = product.times(factors.at(k, a.bits()), a.bits());
    }
    return c.divideReal(product.toComplex(a), a.pow(fraction.denominator(), n));
  }

  /** Returns the sum of the principal logarithms of the factors, for Re z &gt; 0. */
  public static <T> Complex<T> log(Arithmetic<T> a, Complex<T> z, int n) {
    ComplexArithmetic<T> c = a.complex();
    Complex<T> product = of(a, z, n);
    if (!c.isFinite(product) || c.containsZero(product)) {
      return c.indeterminate();
    }
    if (c.isReal(z)) {
      return c.log(product);
    }
    // The product is turned away from the cut; the half turns follow from the factors' angles.
    boolean left = a.definitelyNegative(a.midpoint(product.re()));
    Complex<T> log = c.log(left ? c.negate(product) : product);
    Estimate point = Estimate.of(a, z);
    double angle = n == 0 ? 0 : Enclosures.angle(c, z);
    for (int k = 1; k < n; k++) {
      angle += StrictMath.atan2(point.im(), point.re() + k);
    }
    long halfTurns = Math.round((angle - a.toDouble(log.im())) / Math.PI);
    return new Complex<>(log.re(), a.add(log.im(), a.multiply(a.pi(), halfTurns)));
  }

  /** Returns the sum of (z + k)^−power over k &lt; n. */
  public static <T> Complex<T> reciprocalSum(
      Arithmetic<T> arithmetic, Complex<T> z, int n, int power) {
    Arithmetic<T> a = guarded(arithmetic, n);
    ComplexArithmetic<T> c = a.complex();
    if (power > 1 || Enclosures.isWide(c, z, Short.SIZE)) {
      Complex<T> sum = c.zero();
      for (int k = 0; k < n; k++) {
        Interruption.check();
        sum = c.add(sum, c.pow(c.reciprocal(c.add(z, k)), power));
      }
      return sum;
    }
    int bits = a.bits();
    Fraction<T> fraction = Fraction.of(a, z);
    Progression<T> factors = Progression.of(a, fraction);
    Ratio<T> sum = new Ratio<>(Disc.of(a, c.zero()), Disc.of(a, c.one()));
    for (int k = 0; k < n; k++) {
      Interruption.check();
      Disc<T> factor = factors.at(k, bits);
      Disc<T> numerator = sum.numerator().timesPlus(factor, sum.denominator(), bits);
      sum = new Ratio<>(numerator, sum.denominator().times(factor, bits));
      sum = k % Byte.SIZE == 0 ? sum.recentred() : sum;
    }
    return c.multiplyReal(sum.value(a), fraction.denominator());
  }
}
