package org.ruinlab.precision;

import java.math.BigInteger;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The real numbers within a radius of a binary midpoint, with a status. Immutable. */
public final class Ball {
  static final Ball ZERO = new Ball(BigInteger.ZERO, 0, Magnitude.ZERO, Status.PROVED);

  private final BigInteger mantissa;
  private final long exponent;
  private final Magnitude radius;
  private final Status status;

  private Ball(BigInteger mantissa, long exponent, Magnitude radius, Status status) {
    this.mantissa = mantissa;
    this.exponent = exponent;
    this.radius = radius;
    this.status = status;
  }

  /** Returns the ball around mantissa·2^exponent. It is indeterminate past 2^(2^61). */
  public static Ball of(BigInteger mantissa, long exponent, Magnitude radius, Status status) {
    if (mantissa.signum() == 0 || !radius.isFinite()) {
      return new Ball(BigInteger.ZERO, 0, radius, status);
    }
    long top = Magnitude.clampShift(exponent) + mantissa.bitLength();
    if (Math.abs(top) > Magnitude.EXPONENT_LIMIT - 2) {
      Magnitude size = top > 0 ? Magnitude.INFINITE : Magnitude.powerOfTwo(top);
      return new Ball(BigInteger.ZERO, 0, radius.plus(size), status);
    }
    int zeros = mantissa.getLowestSetBit();
    return new Ball(mantissa.shiftRight(zeros), exponent + zeros, radius, status);
  }

  /** Returns the odd or zero integer m of the midpoint m·2^exponent. */
  public BigInteger mantissa() {
    return mantissa;
  }

  /** Returns the exponent e of the midpoint mantissa·2^e. */
  public long exponent() {
    return exponent;
  }

  /** Returns the radius. */
  public Magnitude radius() {
    return radius;
  }

  /** Returns the status. */
  public Status status() {
    return status;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Ball that
        && mantissa.equals(that.mantissa)
        && exponent == that.exponent
        && radius.equals(that.radius)
        && status == that.status;
  }

  @Override
  public int hashCode() {
    return Objects.hash(mantissa, exponent, radius, status.ordinal());
  }

  /** Returns about the midpoint and the radius, for diagnosis. */
  @Override
  public String toString() {
    long top = exponent + mantissa.bitLength();
    long shift = Math.abs(top) < 1000 ? 0 : top;
    Arithmetic<Ball> a = Backends.ball().at(64);
    return a.toDouble(a.scale(this, -shift)) + (shift == 0 ? "" : "*2^" + shift) + " ± " + radius;
  }
}
