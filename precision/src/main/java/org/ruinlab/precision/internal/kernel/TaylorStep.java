package org.ruinlab.precision.internal.kernel;

import org.ruinlab.precision.Arithmetic;
import org.ruinlab.precision.Complex;
import org.ruinlab.precision.ComplexArithmetic;
import org.ruinlab.precision.Magnitude;
import org.ruinlab.precision.internal.Interruption;

/**
 * One Taylor step of z·y' = (z + ν − 1)·y − 1, the equation of e^z·E_ν(z).
 *
 * <p>With Q = h/z, P = Q(z + ν − 1) and R = Qh, the terms t_k = y⁽ᵏ⁾(z)·h^k/k! obey t₁ = P·t₀ − Q
 * and (k+1)·t_{k+1} = (P − kQ)·t_k + R·t_{k−1}. From k = K on, |t_{k+1}| ≤ α|t_k| + β|t_{k−1}| with
 * α = max(|Q|, |P − KQ|/(K+1)) and β = |R|/(K+1). Summing this, the terms after t_K total at most
 * ((α + β)|t_K| + β|t_{K−1}|)/(1 − α − β).
 */
public final class TaylorStep {
  private static final int GUARD_BITS = 16;

  /**
   * A step is refused when |h|/|z| is above this, or when |P| + √|R| is above {@link #MAX_RATE}.
   */
  private static final double MAX_RATIO = 0.9;

  private static final double MAX_RATE = 1e5;

  private TaylorStep() {}

  /**
   * Encloses y(z + h) given y(z) = value, with an error near 2^-bits·max(|y(z)|, |h/z|). It is
   * indeterminate unless |h| ≤ 0.9·|z|. The radius of {@code value} is magnified by a majorant, so
   * a long walk passes midpoints, and carries its error by |e^h·(1 + h/z)^(ν−1)|.
   */
  public static <T> Complex<T> of(
      Arithmetic<T> a, Complex<T> order, Complex<T> z, Complex<T> h, Complex<T> value) {
    ComplexArithmetic<T> rough = a.withBits(Long.SIZE).complex();
    double ratio = rough.upper(h).dividedBy(rough.lower(z)).toDouble();
    double rate = ratio * rough.upper(rough.add(z, rough.add(order, -1))).toDouble();
    rate += Math.sqrt(ratio * rough.upper(h).toDouble());
    if (!(ratio <= MAX_RATIO && rate <= MAX_RATE) || !rough.isFinite(value)) {
      return rough.weaken(rough.indeterminate(), rough.status(value));
    }
    ComplexArithmetic<T> c = a.plusBits(GUARD_BITS + (int) (2 * rate)).complex();
    Complex<T> q = c.divide(h, z);
    Complex<T> p = c.multiply(c.add(z, c.add(order, -1)), q);
    Complex<T> r = c.multiply(q, h);
    Complex<T> first = c.subtract(c.multiply(p, value), q);
    Magnitude goal = c.upper(value).max(c.upper(q)).scale(-a.bits() - 2L);
    return sum(c, p, q, r, value, first, goal);
  }

  private static <T> Complex<T> sum(
      ComplexArithmetic<T> c,
      Complex<T> p,
      Complex<T> q,
      Complex<T> r,
      Complex<T> value,
      Complex<T> first,
      Magnitude goal) {
    Magnitude ratio = c.upper(q);
    Magnitude coupling = c.upper(r);
    Complex<T> before = c.midpoint(value);
    Complex<T> term = c.midpoint(first);
    Magnitude errorBefore = c.radius(value);
    Magnitude error = c.radius(first);
    Complex<T> sum = c.add(value, first);
    for (long k = 1; ; k++) {
      Interruption.check();
      Complex<T> factor = c.subtract(p, c.multiply(q, k));
      Magnitude count = Magnitude.of((double) (k + 1));
      Magnitude gain = c.upper(factor).dividedBy(count);
      Magnitude beta = coupling.dividedBy(count);
      Magnitude both = gain.max(ratio).plus(beta);
      Magnitude room = Magnitude.ONE.minusDown(both);
      Magnitude tail = both.times(c.upper(term)).plus(beta.times(c.upper(before)));
      Magnitude doubt = both.times(error).plus(beta.times(errorBefore));
      if (!c.isFinite(sum)
          || (!room.isZero() && tail.compareTo(goal.times(room).max(doubt)) <= 0)) {
        Magnitude bound = tail.plus(doubt).dividedBy(room);
        return c.isReal(sum) && c.isReal(p) && c.isReal(q) && c.isReal(r)
            ? new Complex<>(c.real().addError(sum.re(), bound), sum.im())
            : c.addError(sum, bound);
      }
      Complex<T> next = c.divide(c.add(c.multiply(term, factor), c.multiply(before, r)), k + 1);
      Magnitude inherited = gain.times(error).plus(beta.times(errorBefore));
      errorBefore = error;
      error = inherited.plus(c.radius(next));
      before = term;
      term = c.midpoint(next);
      sum = c.add(sum, next);
      sum =
          new Complex<>(
              c.real().addError(sum.re(), inherited),
              c.isReal(sum) && c.isReal(factor) && c.isReal(r)
                  ? sum.im()
                  : c.real().addError(sum.im(), inherited));
    }
  }
}
