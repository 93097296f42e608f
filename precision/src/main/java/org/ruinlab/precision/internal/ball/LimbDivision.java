package org.ruinlab.precision.internal.ball;

import static org.ruinlab.precision.internal.ball.Limbs.BITS;

/** Long division of limbs, with digits from a reciprocal (after Möller and Granlund 2011). */
public final class LimbDivision {
  private LimbDivision() {}

  /** Returns 2^122/d within 2, for 2^61 ≤ d &lt; 2^62: a double, and one Newton step. */
  private static long reciprocal(long d) {
    double inverse = 1.0 / (double) d;
    long estimate = (long) (0x1p122 * inverse);
    long residual = (((1L << 58) - Math.multiplyHigh(estimate, d)) << 48) - (estimate * d >>> 16);
    return estimate + (long) ((double) residual * 0x1p16 * inverse);
  }

  /** Divides settled limbs from {@code from} up by 0 &lt; d &lt; B, and returns the remainder. */
  public static long divide(long[] z, int from, long d) {
    int length = Limbs.bitLength(d);
    long inverse = reciprocal(d << (62 - length)) - 2;
    long rest = 0;
    for (int i = z.length - 1; i >= from; i--) {
      long leading = (rest << (62 - length)) + (z[i] << 6 >> length);
      // Both factors are rounded down, each by under 2^-58 of its range: the digit is at most 1
      // low.
      long digit = Math.multiplyHigh(leading, inverse) >> 2;
      rest = (rest << BITS) + z[i] - digit * d - d;
      long borrow = rest >> 63;
      rest += d & borrow;
      z[i] = digit + 1 + borrow;
    }
    return rest;
  }

  /**
   * Divides in place. The divisor y[0..to) has B/2 ≤ y[to−1] &lt; B, and is read as a number in
   * [B/2, B); the last limb of z is below B/2. Each digit is an estimate, whose error passes to the
   * remainder and is made up by the next. Columns below 0 are never formed.
   *
   * <p>Afterwards z[1..] is the unsettled quotient, and the remainder is z[0] ± 3·z.length, with
   * |z[0]| ≤ y[to−1]/2. So the quotient is right to within one unit.
   */
  public static void divide(long[] z, long[] y, int to) {
    long top = y[to - 1];
    long inverse = reciprocal(top << 6 | (to > 1 ? y[to - 2] >> (BITS - 6) : 0));
    int rows = 0;
    for (int p = z.length - 1; p > 0; p--) {
      if (++rows > Limbs.ROWS_PER_CARRY) {
        for (int i = Math.max(0, p - to - rows); i < p; i++) {
          z[i + 1] += z[i] >> BITS;
          z[i] &= Limbs.MASK;
        }
        rows = 1;
      }
      long digit = Math.multiplyHigh((z[p] << 5) + (z[p - 1] >> (BITS - 5)), inverse) >> 1;
      Limbs.addRow(z, p - to, 0, -digit, y, 0, to);
      z[p - 1] += z[p] << BITS;
      z[p] = digit;
    }
    long correction = Math.round((double) z[0] / (double) top);
    z[1] += correction;
    z[0] -= correction * top;
  }
}
