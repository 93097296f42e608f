package org.ruinlab.special.internal.confluent;

import java.util.List;
import java.util.OptionalInt;
import org.ruinlab.precision.Arithmetic;
import org.ruinlab.precision.Complex;
import org.ruinlab.precision.ComplexArithmetic;
import org.ruinlab.precision.Magnitude;
import org.ruinlab.precision.internal.Interruption;
import org.ruinlab.special.internal.Gamma;
import org.ruinlab.special.internal.confluent.Landscape.Branch;
import org.ruinlab.special.internal.confluent.SaddlePath.Polygon;
import org.ruinlab.special.internal.series.Enclosures;
import org.ruinlab.special.internal.series.Estimate;

/**
 * M for large parameters, with work that hardly depends on them. Hankel's integral for each 1/Γ(b +
 * k) of the series gives (DLMF 13.4.13)
 *
 * <pre>M(a, b, z) = Γ(b)/(2πi)·∫F(s) ds, F = e^s·s^p·(s − z)^q, p = a − b, q = −a,</pre>
 *
 * on any path from −∞ below the two cuts to −∞ above them that meets neither. The polygon of {@link
 * SaddlePath} may cross them, and is checked by its {@link Winding} to deform into one. Its edges
 * are halved into pieces m + x·d with |x| ≤ 1.
 *
 * <p>With u = d/m and v = d/(m − z), log(F/F(m)) = (d + pu + qv)·x − (pu² + qv²)·x²/2 + r. For w =
 * |x|·max(|u|, |v|) ≤ ½, the series of the logarithms give |r| ≤ |p|·|xu|³ + |q|·|xv|³, and also
 * |r| ≤ |p + q|·w³ + 2·|q·x·(v − u)|·w². Either this shows a piece to be negligible, or the Taylor
 * series of F is integrated, with Cauchy's estimate on |x| = 4 for its tail.
 */
public final class SaddleContour<T> {
  /** Past 2^this, doubles do not tell the heights on the path. */
  private static final int SIZE_BITS_LIMIT = 43;

  /** Arguments wider than 2^−this are left to other methods. */
  private static final int NARROW_BITS = 16;

  private static final int GUARD_BITS = 16;

  /** The most pieces, of which an integrated one counts {@link #SERIES_WEIGHT} times. */
  private static final int PIECE_LIMIT = 4000;

  private static final int SERIES_WEIGHT = 10;
  private static final int HALVING_LIMIT = 40;
  private static final Magnitude HALF = Magnitude.powerOfTwo(-1);

  private final Arithmetic<T> a;
  private final ComplexArithmetic<T> c;
  private final Complex<T> p;
  private final Complex<T> q;
  private final Complex<T> z;

  /** How far below its peak F is followed, in powers of e. */
  private final double depth;

  private Magnitude tolerance = Magnitude.ZERO;
  private int pieces;

  /** Along an edge, the arguments of s and of s − z are within π of these multiples of π. */
  private record Sheet(int ofOrigin, int ofEnd) {}

  private SaddleContour(Arithmetic<T> arithmetic, Kummer<T> m, int sizeBits) {
    int bits = Math.min(arithmetic.bits(), arithmetic.backend().maxBits());
    this.a = arithmetic.plusBits(bits / 2 + 2 * GUARD_BITS + sizeBits);
    this.c = a.complex();
    this.p = Enclosures.difference(a, m.upper(), m.lower());
    this.q = c.negate(m.upper());
    this.z = m.z();
    this.depth = (bits + GUARD_BITS) / Enclosures.LOG2_E;
  }

  /** Returns M, or an indeterminate value where the method fails. */
  public static <T> Complex<T> evaluate(Arithmetic<T> a, Kummer<T> m) {
    ComplexArithmetic<T> c = a.complex();
    Magnitude size = c.upper(m.upper()).max(c.upper(m.lower())).max(c.upper(m.z()));
    Magnitude radius = c.radius(m.upper()).max(c.radius(m.lower())).max(c.radius(m.z()));
    if (size.log2() > SIZE_BITS_LIMIT
        || radius.log2() > -NARROW_BITS
        || c.containsZero(m.z())
        || Enclosures.isNonPositiveInteger(a, m.lower())) {
      return c.indeterminate();
    }
    Complex<T> integral = new SaddleContour<>(a, m, Enclosures.sizeBits(size)).integral();
    Arithmetic<T> fine = a.plusBits(GUARD_BITS);
    c = fine.complex();
    Complex<T> scaled = c.divideReal(c.timesI(integral), fine.multiply(fine.pi(), -2));
    return c.isFinite(scaled) ? c.multiply(scaled, Gamma.gamma(fine, m.lower())) : scaled;
  }

  private boolean hasCut(Complex<T> power) {
    return !Enclosures.isNonPositiveInteger(a, c.negate(power));
  }

  private Branch branch(Complex<T> point, Complex<T> power) {
    return Branch.of(Estimate.of(a, point), Estimate.of(a, power), hasCut(power));
  }

  private Complex<T> integral() {
    Polygon polygon =
        SaddlePath.find(new Landscape(branch(c.zero(), p), branch(z, q), depth), depth);
    List<Complex<T>> corners =
        polygon.corners().stream().map(s -> c.ofDoubles(s.getReal(), s.getImaginary())).toList();
    if (corners.isEmpty()) {
      return c.indeterminate();
    }
    tolerance = Magnitude.exp(polygon.level() - depth);
    Magnitude tails = tail(corners.get(0), -1).plus(tail(corners.get(corners.size() - 1), 1));
    Complex<T> sum = c.addError(c.zero(), tails);
    Winding winding = Winding.NONE;
    for (int k = 1; k < corners.size() && c.isFinite(sum); k++) {
      Complex<T> from = corners.get(k - 1);
      Complex<T> to = corners.get(k);
      OptionalInt ofOrigin = crossing(p, from, to);
      OptionalInt ofEnd = crossing(q, c.subtract(from, z), c.subtract(to, z));
      if (ofOrigin.isEmpty() || ofEnd.isEmpty()) {
        return c.indeterminate();
      }
      Sheet sheet =
          new Sheet(
              2 * winding.aroundOrigin() + ofOrigin.getAsInt(),
              2 * winding.aroundEnd() + ofEnd.getAsInt());
      Complex<T> half = c.scale(c.subtract(to, from), -1);
      sum = c.add(sum, piece(sheet, c.add(from, half), half, 0));
      boolean endIsHigher = !a.definitelyNegative(a.midpoint(z.im()));
      winding = winding.after(ofOrigin.getAsInt(), ofEnd.getAsInt(), endIsHigher);
    }
    return winding.equals(Winding.NONE) ? sum : c.indeterminate();
  }

  /**
   * Tells how a segment crosses the cut of a power, if its ends are in a half plane that shows it.
   */
  private OptionalInt crossing(Complex<T> power, Complex<T> from, Complex<T> to) {
    int sides = a.definiteSign(from.im()) * a.definiteSign(to.im());
    int across = a.definiteSign(from.re()) + a.definiteSign(to.re());
    if (!hasCut(power) || sides > 0 || across == 2) {
      return OptionalInt.of(0);
    }
    return sides < 0 && across == -2
        ? OptionalInt.of(a.definiteSign(from.im()))
        : OptionalInt.empty();
  }

  private Complex<T> integrand(Sheet sheet, Complex<T> s) {
    Complex<T> first = power(s, p, sheet.ofOrigin);
    return c.multiply(c.exp(s), c.multiply(first, power(c.subtract(s, z), q, sheet.ofEnd)));
  }

  private Complex<T> power(Complex<T> base, Complex<T> exponent, int halfTurns) {
    if (halfTurns == 0) {
      return c.pow(base, exponent);
    }
    Complex<T> turn = c.timesI(c.multiplyReal(exponent, a.multiply(a.pi(), halfTurns)));
    return c.multiply(c.pow(halfTurns % 2 == 0 ? base : c.negate(base), exponent), c.exp(turn));
  }

  /**
   * Bounds the integral leftwards from a point on one side of both cuts. There log|F| falls at a
   * rate of at least 1 − |p/Im s| − |q/Im(s − z)|.
   */
  private Magnitude tail(Complex<T> s, int side) {
    T height = a.subtract(s.im(), z.im());
    if (a.definiteSign(s.im()) != side || a.definiteSign(height) != side) {
      return Magnitude.INFINITE;
    }
    Magnitude rise =
        c.upper(p).dividedBy(a.lower(s.im())).plus(c.upper(q).dividedBy(a.lower(height)));
    return c.upper(integrand(new Sheet(0, 0), s)).dividedBy(Magnitude.ONE.minusDown(rise));
  }

  /** Returns the integral from m − d to m + d. */
  private Complex<T> piece(Sheet sheet, Complex<T> m, Complex<T> d, int halvings) {
    Interruption.check();
    if (++pieces > PIECE_LIMIT || halvings > HALVING_LIMIT) {
      return c.indeterminate();
    }
    Complex<T> u = c.divide(d, m);
    Complex<T> v = c.divide(d, c.subtract(m, z));
    Complex<T> pu = c.multiply(p, u);
    Complex<T> qv = c.multiply(q, v);
    Complex<T> slope = c.add(d, c.add(pu, qv));
    Magnitude bend = c.upper(c.add(c.multiply(pu, u), c.multiply(qv, v))).scale(-1);
    Complex<T> weight = c.multiply(integrand(sheet, m), c.scale(d, 1));
    Magnitude rise = a.upper(slope.re()).plus(bend).plus(rest(u, v, 0));
    Magnitude bound = c.upper(weight).times(Magnitude.exp(rise.toDouble()));
    if (bound.compareTo(tolerance) <= 0) {
      return c.addError(c.zero(), bound);
    }
    double swell = c.upper(slope).scale(2).plus(bend.scale(4)).plus(rest(u, v, 2)).toDouble();
    if (swell <= depth) {
      pieces += SERIES_WEIGHT;
      return c.multiply(weight, mean(d, u, v, slope, swell));
    }
    Complex<T> half = c.scale(d, -1);
    Complex<T> first = piece(sheet, c.subtract(m, half), half, halvings + 1);
    return c.isFinite(first)
        ? c.add(first, piece(sheet, c.add(m, half), half, halvings + 1))
        : first;
  }

  /** Bounds |r| for |x| ≤ 2^shift. */
  private Magnitude rest(Complex<T> u, Complex<T> v, int shift) {
    Magnitude first = c.upper(u).scale(shift);
    Magnitude second = c.upper(v).scale(shift);
    Magnitude w = first.max(second);
    if (w.compareTo(HALF) > 0) {
      return Magnitude.INFINITE;
    }
    Magnitude apart = c.upper(p).times(first.pow(3)).plus(c.upper(q).times(second.pow(3)));
    Magnitude gap = c.upper(q).times(c.upper(c.subtract(v, u))).scale(shift + 1);
    return apart.min(c.upper(c.add(p, q)).times(w).plus(gap).times(w).times(w));
  }

  /**
   * Returns the mean of f = F/F(m) over a piece, where |f| ≤ e^swell on |x| = 4. Its coefficients
   * follow from (1 + ux)·(1 + vx)·f' = (slope + (d·(u + v) + (p + q)·uv)·x + d·uv·x²)·f.
   */
  private Complex<T> mean(
      Complex<T> d, Complex<T> u, Complex<T> v, Complex<T> slope, double swell) {
    Complex<T> both = c.add(u, v);
    Complex<T> product = c.multiply(u, v);
    Complex<T> linear = c.add(c.multiply(d, both), c.multiply(c.add(p, q), product));
    Complex<T> quadratic = c.multiply(d, product);
    int terms = (int) ((depth + swell) * Enclosures.LOG2_E / 2) + 1;
    List<Complex<T>> latest = List.of(c.one(), c.zero(), c.zero());
    Complex<T> sum = c.one();
    for (int k = 0; k < terms; k++) {
      Interruption.check();
      List<Complex<T>> factors =
          List.of(
              c.subtract(slope, c.multiply(both, k)),
              c.subtract(linear, c.multiply(product, k - 1)),
              quadratic);
      Complex<T> next = c.divide(c.dot(factors, latest), k + 1);
      sum = k % 2 == 1 ? c.add(sum, c.divide(next, k + 2)) : sum;
      latest = List.of(next, latest.get(0), latest.get(1));
    }
    return c.addError(sum, Magnitude.exp(swell).scale(-2L * terms));
  }
}
