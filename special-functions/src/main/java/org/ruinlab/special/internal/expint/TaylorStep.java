package org.ruinlab.special.internal.expint;

import org.ruinlab.precision.Arithmetic;
import org.ruinlab.precision.Complex;
import org.ruinlab.precision.ComplexArithmetic;
import org.ruinlab.precision.Magnitude;
import org.ruinlab.precision.internal.Interruption;
import org.ruinlab.special.internal.series.Disc;
import org.ruinlab.special.internal.series.Enclosures;

/**
 * One step along z·G' = (z + ν − 1)·G − 1, from z to z + h with |h| ≤ |z|/2.
 *
 * <p>With B = h/z, A = B·(z + ν − 1) and C = B·h, the terms of Taylor's series obey c_1 = A·c_0 − B
 * and (k + 1)·c_(k+1) = (A − kB)·c_k + C·c_(k−1). From k = n on, |A − kB|/(k + 1) is at most α =
 * max(|B|, |A − nB|/(n + 1)), being convex in 1/(k + 1), and |C|/(k + 1) ≤ β = |C|/(n + 1). Summing
 * the recurrence bounds the terms after c_n by ((α + β)·|c_n| + β·|c_(n−1)|)/(1 − α − β).
 *
 * <p>The equation is linear, so an error in c_0 is multiplied by exactly the growth of the
 * homogeneous solution e^z·z^(ν−1). The series is therefore summed for the midpoint of c_0 alone.
 */
public final class TaylorStep {
  private static final int GUARD_BITS = 10;

  /** The least precision of a term. */
  private static final int LEAST_BITS = 16;

  /** Below this, log(1 + B) − B is taken from its series. */
  private static final double SMALL_STEP = 0x1p-12;

  /** Covers the rounding of the doubles in the growth, relative to their sizes. */
  private static final double ROUNDING = 0x1p-34;

  /** The series is cut once its terms are small and fall at least this fast. */
  private static final Magnitude STEADY = Magnitude.of(0.8);

  /** A step that needs more terms than this for each bit is given up. */
  private static final int TERMS_PER_BIT = 8;

  private TaylorStep() {}

  /** Returns Re(log(1 + B) − B) and Im of the same, for |B| ≤ ½, to 2^−36·|B|². */
  static double[] logExcess(double re, double im) {
    double squareRe = re * re - im * im;
    double squareIm = 2 * re * im;
    if (Math.abs(re) + Math.abs(im) < SMALL_STEP) {
      double restRe = -0.5 + re / 3 - squareRe / 4;
      double restIm = im / 3 - squareIm / 4;
      return new double[] {
        squareRe * restRe - squareIm * restIm, squareRe * restIm + squareIm * restRe
      };
    }
    return new double[] {
      StrictMath.log1p(2 * re + re * re + im * im) / 2 - re, StrictMath.atan2(im, 1 + re) - im
    };
  }

  /** Bounds |e^h·(1 + B)^(ν−1)| = exp Re(A + (ν − 1)·(log(1 + B) − B)). */
  private static <T> Magnitude growth(
      Arithmetic<T> a, Complex<T> exponent, Complex<T> linear, Complex<T> relative) {
    ComplexArithmetic<T> c = a.complex();
    double[] excess = logExcess(a.toDouble(relative.re()), a.toDouble(relative.im()));
    double log =
        a.toDouble(linear.re())
            + a.toDouble(exponent.re()) * excess[0]
            - a.toDouble(exponent.im()) * excess[1];
    Magnitude step = c.upper(relative);
    Magnitude curvature = c.upper(exponent).times(step).times(step);
    Magnitude slack =
        c.upper(linear)
            .plus(curvature)
            .times(ROUNDING)
            .plus(c.radius(linear))
            .plus(c.radius(exponent).times(step).times(step))
            .plus(c.upper(exponent).times(step).times(c.radius(relative)).scale(1));
    return Magnitude.exp(log + slack.toDouble() + ROUNDING);
  }

  /**
   * Continues a solution from one point to the next.
   *
   * @param goal the binary logarithm of the error that the step may add
   */
  public static <T> Disc<T> advance(
      Arithmetic<T> arithmetic,
      Complex<T> nu,
      Complex<T> from,
      Complex<T> to,
      Disc<T> value,
      long goal) {
    ComplexArithmetic<T> rough = arithmetic.complex().withBits(Enclosures.ROUGH_BITS);
    double swell = swell(rough, nu, from, to);
    long floor = goal - GUARD_BITS - Enclosures.guard(swell);
    long size = Math.max(value.exponent(), (long) -rough.upper(rough.add(from, nu)).log2());
    int bits = LEAST_BITS + Enclosures.guard(Math.min(size - floor, 4.0 * arithmetic.bits() + 256));
    Arithmetic<T> a = arithmetic.withBits(Math.max(bits, Enclosures.ROUGH_BITS));
    ComplexArithmetic<T> c = a.complex();
    Complex<T> step = c.subtract(to, from);
    Complex<T> relative = c.divide(step, from);
    Complex<T> exponent = c.negate(Enclosures.oneMinus(a, nu));
    Complex<T> linear = c.multiply(relative, c.add(from, exponent));
    if (c.upper(relative).compareTo(Magnitude.of(0.5)) > 0) {
      return Disc.of(a, c.indeterminate());
    }
    Disc<T> b = Disc.of(a, relative);
    Disc<T> sum =
        sum(
            Disc.of(a, linear),
            b,
            b.times(Disc.of(a, step), bits),
            value.midpoint(),
            floor,
            goal,
            bits);
    return sum.widen(value.radius().times(growth(a, exponent, linear, relative)), value.isReal());
  }

  /** Estimates the bits by which the recurrence magnifies an error: those of e^(|A| + |C|). */
  private static <T> double swell(
      ComplexArithmetic<T> c, Complex<T> nu, Complex<T> from, Complex<T> to) {
    Magnitude step = c.upper(c.subtract(to, from));
    Magnitude relative = step.dividedBy(c.lower(from));
    return relative.times(c.upper(c.add(from, nu)).plus(step)).toDouble() * Enclosures.LOG2_E;
  }

  private static <T> Disc<T> sum(
      Disc<T> a, Disc<T> b, Disc<T> c, Disc<T> start, long floor, long goal, int bits) {
    Disc<T> previous = start;
    Disc<T> current = a.times(start, bits).plusMultiple(b, -1, bits);
    Disc<T> sum = start.plus(current, bits);
    long coupling = c.exponent();
    for (int k = 1; ; k++) {
      Interruption.check();
      long size = Math.max(current.exponent(), previous.exponent() + Math.min(coupling, 0));
      int kept = (int) Math.max(LEAST_BITS, Math.min(bits, size - floor));
      Disc<T> factor = a.plusMultiple(b, -k, kept);
      if (size < goal - 2 || k > TERMS_PER_BIT * bits) {
        Magnitude count = Magnitude.of(k + 1);
        Magnitude beta = c.upper().dividedBy(count);
        Magnitude ratio = factor.upper().dividedBy(count).max(b.upper()).plus(beta);
        if (ratio.compareTo(STEADY) < 0 || k > TERMS_PER_BIT * bits) {
          Magnitude next = ratio.times(current.upper()).plus(beta.times(previous.upper()));
          return sum.widen(next.dividedBy(Magnitude.ONE.minusDown(ratio)), true);
        }
      }
      Disc<T> next = factor.timesPlusProduct(current, c, previous, kept).dividedBy(k + 1, kept);
      previous = current;
      current = next;
      sum = sum.plus(next, bits);
    }
  }
}
