package org.ruinlab.cli.internal.plot;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.ruinlab.precision.Ball;
import org.ruinlab.precision.Complex;
import org.ruinlab.precision.Result;
import org.ruinlab.precision.Status;

/**
 * Where a number lies on an axis, or why it does not.
 *
 * @param value the middle of its enclosure, or the decimal logarithm of that
 * @param error the radius in the same units, or the standard error of an estimate
 * @param kind how far the value can be trusted
 * @param gap why it is not on the axis
 * @param cause the failure behind the gap
 */
record Coordinate(
    double value, double error, Kind kind, @Nullable Gap gap, @Nullable RuntimeException cause) {
  /** Beyond this, and below its reciprocal, the layout of a linear axis would overflow. */
  private static final double LARGEST = 1e300;

  private static final double LOG_OF_TWO = Math.log10(2);
  private static final int KEPT_BITS = 60;

  enum Kind {
    ORDINARY,
    /** A Monte Carlo value. */
    ESTIMATE,
    /** Not zero, but too small for a linear axis to tell from it. */
    UNDERFLOW,
    /** Within its error of zero, and so without a single digit. */
    NEAR_ZERO
  }

  static Coordinate missing(Gap gap, @Nullable RuntimeException cause) {
    return new Coordinate(Double.NaN, 0, Kind.ORDINARY, gap, cause);
  }

  static Coordinate of(Result result, boolean log) {
    if (result.isInfinite()) {
      return missing(Gap.INFINITE, null);
    }
    Complex<Ball> enclosure = result.enclosure();
    if (!containsZero(enclosure.im())) {
      return missing(Gap.COMPLEX, null);
    }
    Ball ball = enclosure.re();
    int sign = ball.mantissa().signum();
    if (log && sign <= 0) {
      return missing(Gap.NOT_POSITIVE, null);
    }
    Kind kind = result.status() == Status.ESTIMATED ? Kind.ESTIMATE : Kind.ORDINARY;
    double radius =
        result
            .standardError()
            .map(error -> Math.log10(error.toDouble()))
            .orElse(ball.radius().isZero() ? Double.NEGATIVE_INFINITY : logRadius(ball));
    double logarithm = logarithm(ball);
    if (log) {
      return new Coordinate(
          logarithm, Math.pow(10, radius - logarithm) / Math.log(10), kind, null, null);
    }
    if (logarithm > Math.log10(LARGEST)) {
      return missing(Gap.TOO_LARGE, null);
    }
    return sign != 0 && logarithm < -Math.log10(LARGEST)
        ? new Coordinate(0, 0, Kind.UNDERFLOW, null, null)
        : new Coordinate(middle(ball), Math.pow(10, radius), kind, null, null);
  }

  static boolean containsZero(Ball ball) {
    return ball.mantissa().signum() == 0
        || (!ball.radius().isZero() && logarithm(ball) <= logRadius(ball));
  }

  boolean isDrawn() {
    return gap == null;
  }

  private static double logRadius(Ball ball) {
    return ball.radius().log2() * LOG_OF_TWO;
  }

  /** Returns the decimal logarithm of the absolute value of the middle. */
  private static double logarithm(Ball ball) {
    double middle = Math.abs(middle(ball));
    if (middle >= 1 / LARGEST && middle <= LARGEST) {
      return Math.log10(middle);
    }
    return Math.log10(Math.abs(leading(ball))) + (double) binaryExponent(ball) * LOG_OF_TWO;
  }

  private static double middle(Ball ball) {
    long exponent = Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, binaryExponent(ball)));
    return Math.scalb(leading(ball), (int) exponent);
  }

  private static double leading(Ball ball) {
    BigInteger mantissa = ball.mantissa();
    return mantissa.shiftRight(mantissa.bitLength() - KEPT_BITS).doubleValue();
  }

  private static long binaryExponent(Ball ball) {
    return ball.exponent() + ball.mantissa().bitLength() - KEPT_BITS;
  }
}
