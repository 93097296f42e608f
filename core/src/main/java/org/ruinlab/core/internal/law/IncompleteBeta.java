package org.ruinlab.core.internal.law;

import org.ruinlab.precision.Arithmetic;
import org.ruinlab.precision.Complex;
import org.ruinlab.precision.Magnitude;
import org.ruinlab.precision.Quantity;
import org.ruinlab.precision.Recipe;
import org.ruinlab.precision.RefusalException;
import org.ruinlab.precision.Trace;
import org.ruinlab.precision.internal.Interruption;

/**
 * The incomplete beta integral B(x; p, q) at x = 1/(1 + odds), for positive p and q.
 *
 * <p>B(x; p, q) = x^p (1 − x)^q/p · Σ (p + q)ₙ/(p + 1)ₙ·xⁿ (DLMF 8.17.8). The ratio of successive
 * terms tends monotonically to x, so the rest is below a geometric series. For x above about 1/2,
 * the integral is the complete one less B(1 − x; q, p).
 */
record IncompleteBeta(Quantity p, Quantity q, Quantity odds, Quantity complete) implements Recipe {
  private static final int GUARD_BITS = 16;
  private static final int TERM_LIMIT = 1_000_000;

  @Override
  public <T> Complex<T> enclose(Arithmetic<T> target, Trace trace) {
    Arithmetic<T> a = target.plusBits(GUARD_BITS);
    T w = odds.encloseReal(a);
    T x = a.reciprocal(a.add(w, 1));
    T rest = a.multiply(w, x);
    T first = p.encloseReal(a);
    T second = q.encloseReal(a);
    // The complement would cancel far above the mean of the beta law, however large x is.
    double turningPoint =
        Math.max(0.5, a.toDouble(a.divide(first, a.add(a.add(first, second), 2))));
    return a.complex()
        .of(
            a.toDouble(x) <= turningPoint
                ? series(a, first, second, x, rest)
                : a.subtract(complete.encloseReal(a), series(a, second, first, rest, x)));
  }

  private static <T> T series(Arithmetic<T> a, T p, T q, T x, T rest) {
    T total = a.add(p, q);
    T term = a.one();
    T sum = a.zero();
    for (int n = 0; n < TERM_LIMIT; n++) {
      Interruption.check();
      T ratio = a.divide(a.multiply(a.add(total, n), x), a.add(p, n + 1L));
      Magnitude room = Magnitude.ONE.minusDown(a.upper(ratio).max(a.upper(x)));
      if (!a.isFinite(ratio) || a.upper(x).compareTo(Magnitude.ONE) >= 0) {
        return a.indeterminate();
      }
      Magnitude left = a.upper(term).dividedBy(room);
      if (!room.isZero() && left.compareTo(a.upper(sum).scale(-a.bits())) <= 0) {
        T factor = a.divide(a.multiply(a.pow(x, p), a.pow(rest, q)), p);
        return a.multiply(factor, a.addError(sum, left));
      }
      sum = a.add(sum, term);
      term = a.multiply(term, ratio);
    }
    throw new RefusalException(
        "the incomplete beta series is past the limit of " + TERM_LIMIT + " terms");
  }
}
