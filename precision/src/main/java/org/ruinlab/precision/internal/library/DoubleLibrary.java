package org.ruinlab.precision.internal.library;

import org.ruinlab.precision.Arithmetic;
import org.ruinlab.precision.Backends;
import org.ruinlab.precision.Ball;
import org.ruinlab.precision.Magnitude;

/** Hardware doubles. {@link StrictMath} gives the same bits on every machine, on any argument. */
final class DoubleLibrary implements Library<Double> {
  static final DoubleLibrary INSTANCE = new DoubleLibrary();

  private static final Magnitude UNIT = Magnitude.powerOfTwo(-53);

  /** Above 2^-960 the error of a product is itself a double, so that it shows exactness. */
  private static final long EXPONENT_LIMIT = 960;

  private final Arithmetic<Ball> balls = Backends.ball().at(Long.SIZE);

  private DoubleLibrary() {}

  @Override
  public Magnitude unit() {
    return UNIT;
  }

  @Override
  public long exponentLimit() {
    return EXPONENT_LIMIT;
  }

  @Override
  public Magnitude sizeError() {
    return Magnitude.ZERO;
  }

  @Override
  public Magnitude size(Double x) {
    return Magnitude.of(x);
  }

  @Override
  public Double of(long value) {
    return (double) value;
  }

  @Override
  public Converted<Double> of(Ball x) {
    int length = x.mantissa().abs().bitLength();
    // The mantissa is odd, so a last bit of 1 stands for all that is cut off.
    int excess = Math.max(0, length - 62);
    long head = x.mantissa().abs().shiftRight(excess).longValue() | 1;
    double value = Math.scalb((double) head, (int) x.exponent() + excess);
    return new Converted<>(x.mantissa().signum() * value, length <= 53);
  }

  @Override
  public Ball toBall(Double x) {
    return balls.ofDouble(x);
  }

  @Override
  public int signum(Double x) {
    return (int) Math.signum(x);
  }

  @Override
  public Double negate(Double x) {
    return -x;
  }

  @Override
  public Converted<Double> round(Double x) {
    return new Converted<>(x, true);
  }

  @Override
  public Converted<Double> add(Double x, Double y) {
    double sum = x + y;
    return new Converted<>(sum, sum - x == y && sum - y == x);
  }

  @Override
  public Converted<Double> multiply(Double x, Double y) {
    double product = x * y;
    return new Converted<>(product, product != 0 && Math.fma(x, y, -product) == 0);
  }

  @Override
  public Converted<Double> divide(Double x, Double y) {
    double quotient = x / y;
    return new Converted<>(quotient, Math.fma(quotient, y, -x) == 0);
  }

  @Override
  public Converted<Double> scale(Double x, int exponent) {
    return new Converted<>(Math.scalb(x, exponent), true);
  }

  @Override
  public Double apply(Function function, Double x) {
    return switch (function) {
      case SQRT -> Math.sqrt(x);
      case EXP -> StrictMath.exp(x);
      case LOG -> StrictMath.log(x);
      case SIN -> StrictMath.sin(x);
      case COS -> StrictMath.cos(x);
      case ATAN -> StrictMath.atan(x);
    };
  }

  @Override
  public Double pi() {
    return Math.PI;
  }

  @Override
  public Double log2() {
    return StrictMath.log(2);
  }
}
