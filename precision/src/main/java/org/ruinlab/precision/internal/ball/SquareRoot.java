package org.ruinlab.precision.internal.ball;

import java.math.BigInteger;
import org.ruinlab.precision.Ball;
import org.ruinlab.precision.Magnitude;

/** The square root with remainder, by halves: Zimmermann (1999), Karatsuba Square Root. */
final class SquareRoot {
  private SquareRoot() {}

  /** Encloses the root of an exact positive x, to at least the given bits. */
  static Ball of(Ball x, int bits) {
    BigInteger mantissa = x.mantissa();
    int shift = Math.max(0, 2 * bits + 4 - mantissa.bitLength());
    shift += (int) ((x.exponent() - shift) & 1);
    BigInteger[] parts = withRemainder(mantissa.shiftLeft(shift));
    long exponent = (x.exponent() - shift) / 2;
    Magnitude error = parts[1].signum() == 0 ? Magnitude.ZERO : Magnitude.powerOfTwo(exponent);
    return Ball.of(parts[0], exponent, error, x.status());
  }

  /** Returns s = ⌊√n⌋ and n − s². */
  private static BigInteger[] withRemainder(BigInteger n) {
    if (n.bitLength() <= 62) {
      long value = n.longValue();
      long root = (long) Math.sqrt((double) value) + 1;
      while (root * root > value) {
        root--;
      }
      return new BigInteger[] {BigInteger.valueOf(root), BigInteger.valueOf(value - root * root)};
    }
    int quarter = (n.bitLength() - 1) / 4;
    BigInteger upper = n.shiftRight(2 * quarter);
    BigInteger lower = n.subtract(upper.shiftLeft(2 * quarter));
    BigInteger second = lower.shiftRight(quarter);
    BigInteger last = lower.subtract(second.shiftLeft(quarter));
    BigInteger[] high = withRemainder(upper);
    BigInteger[] step =
        high[1].shiftLeft(quarter).add(second).divideAndRemainder(high[0].shiftLeft(1));
    BigInteger root = high[0].shiftLeft(quarter).add(step[0]);
    BigInteger rest = step[1].shiftLeft(quarter).add(last).subtract(step[0].multiply(step[0]));
    while (rest.signum() < 0) {
      rest = rest.add(root.shiftLeft(1)).subtract(BigInteger.ONE);
      root = root.subtract(BigInteger.ONE);
    }
    return new BigInteger[] {root, rest};
  }
}
