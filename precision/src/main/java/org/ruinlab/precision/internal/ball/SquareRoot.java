package org.ruinlab.precision.internal.ball;

import org.ruinlab.precision.Ball;
import org.ruinlab.precision.Magnitude;

/**
 * Heron's step from a root s of half the bits. With t = x/s, the mean (s + t)/2 exceeds √x by at
 * most (s − t)²/(8·min(s, t)).
 */
final class SquareRoot {
  /** Bits of a hardware root that can be relied on. */
  private static final int DOUBLE_BITS = 50;

  private static final int GUARD_BITS = 6;

  private SquareRoot() {}

  /** Encloses the root of an exact positive x. */
  static Ball of(BallFunctions a, Ball x) {
    BallFunctions fine = a.withBits(a.bits() + GUARD_BITS);
    Ball guess = guess(a, x, fine.bits() / 2 + 2);
    Ball partner = fine.divide(x, guess);
    Magnitude gap = a.upper(a.subtract(guess, partner));
    Magnitude excess = gap.times(gap).dividedBy(a.lower(guess).min(a.lower(partner))).scale(-3);
    Ball root = a.addError(a.scale(fine.add(guess, partner), -1), excess);
    long length = a.top(x) - x.exponent();
    if (x.exponent() % 2 == 0 && length <= 2L * a.bits()) {
      Ball candidate = a.exactCandidate(root);
      if (2 * candidate.exponent() == x.exponent()
          && a.withBits(2 * a.bits()).square(candidate).equals(x)) {
        return candidate;
      }
    }
    return a.round(root);
  }

  private static Ball guess(BallFunctions a, Ball x, int bits) {
    if (bits <= DOUBLE_BITS) {
      long half = a.top(x) / 2;
      return a.scale(a.ofDouble(Math.sqrt(a.upper(x).scale(-2 * half).toDouble())), half);
    }
    BallFunctions step = a.withBits(bits + 3);
    Ball rough = guess(a, x, bits / 2 + 2);
    return a.scale(a.midpoint(step.add(rough, step.divide(x, rough))), -1);
  }
}
