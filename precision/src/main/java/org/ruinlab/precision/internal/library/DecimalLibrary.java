package org.ruinlab.precision.internal.library;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;
import org.ruinlab.precision.Arithmetic;
import org.ruinlab.precision.Backends;
import org.ruinlab.precision.Ball;
import org.ruinlab.precision.Decimal;
import org.ruinlab.precision.Magnitude;
import org.ruinlab.precision.internal.ball.BallFunctions;

/**
 * What the decimal libraries share: conversion from and to binary, and knowing when it is exact.
 */
abstract class DecimalLibrary<V> implements Library<V> {
  static final double BITS_PER_DIGIT = 3.321928094887362;

  private static final Magnitude SIZE_ERROR = Magnitude.powerOfTwo(-46);
  private static final BigInteger FIVE = BigInteger.valueOf(5);

  /** Powers of ten up to this place are read from a table of doubles. */
  static final int DOUBLE_PLACES = 280;

  private static final double[] POWERS = new double[2 * DOUBLE_PLACES + 1];

  static {
    for (int k = 0; k < POWERS.length; k++) {
      POWERS[k] = StrictMath.pow(10, k - DOUBLE_PLACES);
    }
  }

  /**
   * A result of at most this many digits is exact, and any other is right to a unit of the last.
   */
  final int digits;

  private final Magnitude unit;
  private volatile @Nullable V pi;
  private volatile @Nullable V log2;

  DecimalLibrary(int digits) {
    this.digits = digits;
    this.unit = Magnitude.of(10).pow(1L - digits).scale(1);
  }

  /** Converts a number of at most {@link #digits} digits. */
  abstract V of(Decimal x);

  abstract Decimal toDecimal(V x);

  /** Returns t with 10^(t−1) ≤ |x| &lt; 10^t. */
  abstract long top(V x);

  /** Returns a place below which x has only zeros. */
  abstract long bottom(V x);

  /** Returns |x|/10^top, to 2^-48 relatively. */
  abstract double leading(V x);

  abstract V rounded(V x);

  abstract V sum(V x, V y);

  abstract V product(V x, V y);

  abstract V quotient(V x, V y);

  abstract V computePi();

  @Override
  public final Magnitude unit() {
    return unit;
  }

  @Override
  public final Magnitude sizeError() {
    return SIZE_ERROR;
  }

  @Override
  public Magnitude size(V x) {
    if (signum(x) == 0) {
      return Magnitude.ZERO;
    }
    long top = top(x);
    if (Math.abs(top) <= DOUBLE_PLACES) {
      return Magnitude.of(leading(x) * POWERS[(int) top + DOUBLE_PLACES]);
    }
    Arithmetic<Ball> a = Backends.ball().at(Long.SIZE);
    return a.upper(a.pow(a.of(10), top)).times(leading(x));
  }

  @Override
  public final V of(long value) {
    return of(new Decimal(BigInteger.valueOf(value), 0));
  }

  @Override
  public final Converted<V> of(Ball x) {
    BigInteger mantissa = x.mantissa();
    long exponent = x.exponent();
    if (Math.abs(exponent) <= 4L * digits + mantissa.bitLength()) {
      int places = (int) Math.max(0, -exponent);
      BigInteger whole = mantissa.shiftLeft((int) exponent + places).multiply(FIVE.pow(places));
      BigDecimal all = new BigDecimal(whole, places);
      BigDecimal kept = all.round(new MathContext(digits));
      V value = of(new Decimal(kept.unscaledValue(), -(long) kept.scale()));
      return new Converted<>(value, kept.compareTo(all) == 0);
    }
    Arithmetic<Ball> a = Backends.ball().at((int) (digits * BITS_PER_DIGIT) + Long.SIZE);
    Arithmetic<Ball> rough = a.withBits(2 * Long.SIZE);
    Ball decades = rough.divide(rough.log(a.abs(a.midpoint(x))), rough.log(a.of(10)));
    long place = BallFunctions.nearestInteger(decades).longValue() - digits - 1;
    BigInteger whole = BallFunctions.nearestInteger(a.divide(x, a.pow(a.of(10), place)));
    BigDecimal kept = new BigDecimal(whole).round(new MathContext(digits));
    return new Converted<>(of(new Decimal(kept.unscaledValue(), place - kept.scale())), false);
  }

  @Override
  public final Ball toBall(V x) {
    Decimal decimal = toDecimal(x);
    int length = Math.max((int) (digits * BITS_PER_DIGIT), decimal.unscaled().bitLength());
    Arithmetic<Ball> a = Backends.ball().at(length + Long.SIZE);
    Ball power = a.pow(a.of(10), Math.abs(decimal.exponent()));
    Ball whole = a.of(decimal.unscaled());
    return decimal.exponent() < 0 ? a.divide(whole, power) : a.multiply(whole, power);
  }

  private long length(V x) {
    return top(x) - bottom(x);
  }

  @Override
  public final Converted<V> round(V x) {
    return length(x) <= digits ? new Converted<>(x, true) : new Converted<>(rounded(x), false);
  }

  @Override
  public final Converted<V> add(V x, V y) {
    long span = Math.max(top(x), top(y)) - Math.min(bottom(x), bottom(y));
    return new Converted<>(sum(x, y), span < digits);
  }

  @Override
  public final Converted<V> multiply(V x, V y) {
    return new Converted<>(product(x, y), length(x) + length(y) <= digits);
  }

  @Override
  public final Converted<V> divide(V x, V y) {
    V quotient = quotient(x, y);
    boolean exact =
        signum(quotient) != 0
            && length(quotient) + length(y) <= digits
            && signum(sum(product(quotient, y), negate(x))) == 0;
    return new Converted<>(quotient, exact);
  }

  @Override
  public final Converted<V> scale(V x, int exponent) {
    BigInteger factor = exponent < 0 ? FIVE.pow(-exponent) : BigInteger.ONE.shiftLeft(exponent);
    return multiply(x, of(new Decimal(factor, Math.min(0, exponent))));
  }

  @Override
  public final V pi() {
    V value = pi;
    if (value == null) {
      value = computePi();
      pi = value;
    }
    return value;
  }

  @Override
  public final V log2() {
    V value = log2;
    if (value == null) {
      value = apply(Function.LOG, of(2));
      log2 = value;
    }
    return value;
  }
}
