package org.ruinlab.precision;

import static org.ruinlab.precision.internal.ball.Limbs.BITS;

import org.ruinlab.precision.internal.ball.LimbDivision;
import org.ruinlab.precision.internal.ball.Limbs;

/** Division of balls. The radius is (r + |x/y|·s)/(|y| − s), and the error of the digits. */
final class BallQuotient {
  /** With more limbs than this in divisor and quotient, Newton's method beats long division. */
  private static final int NEWTON_LIMBS = 1200;

  /** A remainder below this many units may be only the columns that long division leaves out. */
  private static final long NEAR_ZERO = 1L << 32;

  private BallQuotient() {}

  /** Returns x/y, for a y whose radius is small beside its midpoint. */
  static Ball of(Ball x, Ball y, int bits) {
    if (x.sign == 0) {
      Magnitude least = y.size(false).minusDown(y.radius());
      return Ball.around0(x.radius().dividedBy(least), x.status.weakest(y.status));
    }
    // The quotient is above 2^(top − top − 1), and its last limb is at or below its last bit.
    long origin = Math.floorDiv(x.top() - y.top() - bits - 2, BITS);
    Accumulator quotient;
    if (y.to - y.from == 1) {
      quotient = byLimb(x, y, origin);
    } else if (Math.min(y.to - y.from, bits / BITS) <= NEWTON_LIMBS) {
      quotient = byLimbs(x, y, origin);
    } else {
      quotient = byNewton(x, y, bits);
    }
    double divisor = y.leading();
    long unit = y.leadingExponent();
    double least = divisor;
    if (y.radiusFraction != 0) {
      least -= y.radiusFraction * Magnitude.twoTo(Math.max(y.radiusExponent - unit, -100));
      quotient.addRoundedError(
          x.leading() / divisor * y.radiusFraction / least,
          x.leadingExponent() + y.radiusExponent - 2 * unit);
    }
    if (x.radiusFraction != 0) {
      quotient.addRoundedError(x.radiusFraction / least, x.radiusExponent - unit);
    }
    quotient.weaken(x.status);
    quotient.weaken(y.status);
    return quotient.finish(x.sign * y.sign, bits);
  }

  private static Accumulator byLimb(Ball x, Ball y, long origin) {
    int shift = (int) (x.origin - (y.origin + y.from) - origin);
    long[] z = new long[shift + x.to];
    int first = Math.max(x.from, -shift);
    System.arraycopy(x.limbs, first, z, shift + first, x.to - first);
    Accumulator quotient = new Accumulator(origin, z);
    if (LimbDivision.divide(z, 0, y.limbs[y.from]) != 0 || first > x.from) {
      quotient.addError(1, origin * BITS);
    }
    return quotient;
  }

  private static Accumulator byLimbs(Ball x, Ball y, long origin) {
    int raise = BITS - Limbs.bitLength(y.limbs[y.to - 1]);
    int shift = (int) (x.origin - (y.origin + y.to - 1) - origin);
    long[] z = new long[shift + x.to + 1];
    Limbs.addRow(z, shift, 0, 1L << raise, x.limbs, x.from, x.to);
    int first = Math.max(y.from, y.to - z.length - 1);
    LimbDivision.divide(z, Limbs.shifted(y.limbs, first, y.to, raise), y.to - first);
    boolean mayBeExact = Math.abs(z[0]) < NEAR_ZERO;
    // The spent column of the remainder makes room for a carry at the top.
    System.arraycopy(z, 1, z, 0, z.length - 1);
    z[z.length - 1] = 0;
    Accumulator quotient = new Accumulator(origin, z);
    if (!mayBeExact || !divides(new Accumulator(origin, z.clone()), x, y)) {
      quotient.addError(1, origin * BITS);
    }
    return quotient;
  }

  /** Tells whether the midpoints have exactly this quotient, up to sign. */
  private static boolean divides(Accumulator quotient, Ball x, Ball y) {
    Ball candidate = quotient.finish(x.sign * y.sign, quotient.columns.length * BITS);
    BallArithmetic a = new BallArithmetic((x.to - x.from + 1) * BITS);
    return a.midpoint(x).equals(a.weaken(a.multiply(candidate, a.midpoint(y)), x.status));
  }

  /**
   * With v near 1/y at half the bits and q near x·v, x/y = q + v·(x − q·y) (Karp and Markstein
   * 1997).
   */
  private static Accumulator byNewton(Ball x, Ball y, int bits) {
    BallArithmetic full = new BallArithmetic(bits + 2 * BITS);
    BallArithmetic half = new BallArithmetic(bits / 2 + 2 * BITS);
    Ball numerator = x.with(1, Magnitude.ZERO, Status.PROVED);
    Ball divisor = y.with(1, Magnitude.ZERO, Status.PROVED);
    Ball inverse = half.reciprocal(divisor);
    Ball first = half.midpoint(half.multiply(numerator, inverse));
    Ball rest = full.differenceOfProducts(numerator, full.one(), first, divisor);
    Ball value = full.add(first, half.multiply(rest, inverse));
    Ball candidate = new BallArithmetic(bits).exactCandidate(value);
    boolean exact =
        full.overlaps(candidate, value)
            && new BallArithmetic((x.to - x.from) * BITS)
                .multiply(candidate, divisor)
                .equals(numerator);
    Ball best = exact ? candidate : value;
    Accumulator quotient =
        new Accumulator(best.origin + best.from, new long[best.to - best.from + 1]);
    quotient.add(best, 1);
    return quotient;
  }
}
