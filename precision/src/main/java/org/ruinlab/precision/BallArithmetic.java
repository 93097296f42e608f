package org.ruinlab.precision;

import java.math.BigInteger;
import org.ruinlab.precision.internal.ball.BallFunctions;
import org.ruinlab.precision.internal.real.WideOperands;

/** The field operations of the ball backend. */
final class BallArithmetic extends BallFunctions {
  BallArithmetic(int bits) {
    super(bits);
  }

  private Ball rounded(BigInteger mantissa, long exponent, Magnitude radius, Status status) {
    int excess = mantissa.abs().bitLength() - bits();
    if (excess <= 0 || mantissa.getLowestSetBit() >= excess) {
      return Ball.of(mantissa, exponent, radius, status);
    }
    BigInteger kept = mantissa.abs().shiftRight(excess);
    return Ball.of(
        mantissa.signum() < 0 ? kept.negate() : kept,
        exponent + excess,
        radius.plus(Magnitude.powerOfTwo(exponent + excess)),
        status);
  }

  private static Magnitude size(Ball x, boolean upward) {
    BigInteger size = x.mantissa().abs();
    int excess = Math.max(0, size.bitLength() - 53);
    long leading = size.shiftRight(excess).longValue() + (upward && excess > 0 ? 1 : 0);
    return Magnitude.up((double) leading, x.exponent() + excess);
  }

  @Override
  public Ball zero() {
    return Ball.ZERO;
  }

  @Override
  public Ball of(long value) {
    return Ball.of(BigInteger.valueOf(value), 0, Magnitude.ZERO, Status.PROVED);
  }

  @Override
  public double toDouble(Ball x) {
    return x.mantissa().signum() * size(x, false).toDouble();
  }

  @Override
  public Ball round(Ball x) {
    return rounded(x.mantissa(), x.exponent(), x.radius(), x.status());
  }

  @Override
  public Ball negate(Ball x) {
    return Ball.of(x.mantissa().negate(), x.exponent(), x.radius(), x.status());
  }

  @Override
  public Ball add(Ball x, Ball y) {
    long topX = x.exponent() + x.mantissa().bitLength();
    long topY = y.exponent() + y.mantissa().bitLength();
    Status status = x.status().weakest(y.status());
    Magnitude radius = x.radius().plus(y.radius());
    if (y.mantissa().signum() == 0
        || (x.mantissa().signum() != 0 && topY < Math.min(x.exponent(), topX - bits()) - 8)) {
      return rounded(x.mantissa(), x.exponent(), radius.plus(size(y, true)), status);
    }
    if (x.mantissa().signum() == 0 || topX < Math.min(y.exponent(), topY - bits()) - 8) {
      return add(y, x);
    }
    long low = Math.min(x.exponent(), y.exponent());
    BigInteger left = x.mantissa().shiftLeft((int) (x.exponent() - low));
    return rounded(
        left.add(y.mantissa().shiftLeft((int) (y.exponent() - low))), low, radius, status);
  }

  @Override
  public Ball subtract(Ball x, Ball y) {
    return add(x, negate(y));
  }

  @Override
  public Ball multiply(Ball x, Ball y) {
    Magnitude linear = size(x, true).times(y.radius()).plus(size(y, true).times(x.radius()));
    Magnitude quadratic = x.radius().times(y.radius());
    if (quadratic.scale(6).compareTo(linear) > 0) {
      return WideOperands.multiply(this, x, y);
    }
    return rounded(
        x.mantissa().multiply(y.mantissa()),
        x.exponent() + y.exponent(),
        linear.plus(quadratic),
        x.status().weakest(y.status()));
  }

  @Override
  public Ball square(Ball x) {
    return WideOperands.isWide(this, x) ? WideOperands.square(this, x) : multiply(x, x);
  }

  @Override
  public Ball divide(Ball x, Ball y) {
    if (WideOperands.isWide(this, y) || isZero(y)) {
      return WideOperands.divide(this, x, y);
    }
    int shift = Math.max(0, bits() + 2 + y.mantissa().bitLength() - x.mantissa().bitLength());
    BigInteger[] parts = x.mantissa().shiftLeft(shift).divideAndRemainder(y.mantissa());
    long exponent = x.exponent() - y.exponent() - shift;
    Magnitude radius =
        x.radius()
            .plus(size(x, true).dividedBy(size(y, false)).times(y.radius()))
            .dividedBy(lower(y));
    if (parts[1].signum() != 0) {
      radius = radius.plus(Magnitude.powerOfTwo(exponent));
    }
    return rounded(parts[0], exponent, radius, x.status().weakest(y.status()));
  }

  @Override
  public Ball scale(Ball x, long exponent) {
    long total = x.exponent() + Magnitude.clampShift(exponent);
    return Ball.of(x.mantissa(), total, x.radius().scale(exponent), x.status());
  }

  @Override
  public Ball weaken(Ball x, Status status) {
    return status.compareTo(x.status()) <= 0
        ? x
        : Ball.of(x.mantissa(), x.exponent(), x.radius(), status);
  }

  @Override
  public Ball addError(Ball x, Magnitude bound) {
    return Ball.of(x.mantissa(), x.exponent(), x.radius().plus(bound), x.status());
  }

  @Override
  public Ball midpoint(Ball x) {
    return Ball.of(x.mantissa(), x.exponent(), Magnitude.ZERO, x.status());
  }

  @Override
  public Magnitude upper(Ball x) {
    return size(x, true).plus(x.radius());
  }

  @Override
  public Magnitude lower(Ball x) {
    return size(x, false).minusDown(x.radius());
  }

  @Override
  public int definiteSign(Ball x) {
    return lower(x).isZero() ? 0 : x.mantissa().signum();
  }

  @Override
  public boolean isZero(Ball x) {
    return x.mantissa().signum() == 0 && x.radius().isZero();
  }
}
