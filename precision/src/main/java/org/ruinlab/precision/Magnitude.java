package org.ruinlab.precision;

import java.math.BigInteger;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A non-negative bound, with the 53 bits of a double and a 64-bit exponent. Operations round up,
 * unless their name ends in {@code Down}.
 */
public final class Magnitude implements Comparable<Magnitude> {
  /** Binary exponents stay within this, so that the sum of three cannot overflow. */
  static final long EXPONENT_LIMIT = 1L << 60;

  /** Zero. */
  public static final Magnitude ZERO = new Magnitude(0, -EXPONENT_LIMIT - 1);

  /** One. */
  public static final Magnitude ONE = new Magnitude(1, 0);

  /** No bound at all. */
  public static final Magnitude INFINITE =
      new Magnitude(Double.POSITIVE_INFINITY, EXPONENT_LIMIT + 1);

  private static final double LOG2_E = 1.4426950408889634;

  /** Past this gap in exponents, the smaller number is below the last bit of the larger. */
  private static final int NEGLIGIBLE_GAP = 60;

  /** In [1, 2), except for zero and infinity. */
  final double fraction;

  final long exponent;

  Magnitude(double fraction, long exponent) {
    this.fraction = fraction;
    this.exponent = exponent;
  }

  /** Returns value·2^exponent for a value that is zero, normal or infinite. */
  static Magnitude up(double value, long exponent) {
    int shift = Math.getExponent(value);
    long total = exponent + shift;
    double fraction =
        Double.longBitsToDouble(Double.doubleToRawLongBits(value) - ((long) shift << 52));
    if (value == 0) {
      fraction = 0;
      total = -EXPONENT_LIMIT - 1;
    } else if (shift > Double.MAX_EXPONENT || total > EXPONENT_LIMIT) {
      fraction = Double.POSITIVE_INFINITY;
      total = EXPONENT_LIMIT + 1;
    } else if (total < -EXPONENT_LIMIT) {
      fraction = 1;
      total = -EXPONENT_LIMIT;
    }
    // One allocation on every path, which the compiler can then remove.
    return new Magnitude(fraction, total);
  }

  static Magnitude down(double value, long exponent) {
    long total = exponent + Math.getExponent(value);
    if (value <= 0 || total < -EXPONENT_LIMIT) {
      return ZERO;
    }
    return total > EXPONENT_LIMIT ? new Magnitude(1, EXPONENT_LIMIT) : up(value, exponent);
  }

  /** Returns 2^exponent for an exponent in the normal range of a double. */
  static double twoTo(long exponent) {
    return Double.longBitsToDouble((exponent + Double.MAX_EXPONENT) << 52);
  }

  /** Returns |value|, or infinity if it is not a number. */
  public static Magnitude of(double value) {
    double size = Math.abs(value);
    return size < Double.MIN_NORMAL ? up(size * 0x1p64, -64) : up(size, 0);
  }

  /** Returns 2^exponent. */
  public static Magnitude powerOfTwo(long exponent) {
    return ONE.scale(exponent);
  }

  /** Returns an upper bound of e^x. */
  public static Magnitude exp(double x) {
    if (x == 0) {
      return ONE;
    }
    double power = Math.max(x * LOG2_E, -2.0 * EXPONENT_LIMIT);
    power += Math.abs(power) * 0x1p-50;
    if (!(power < EXPONENT_LIMIT)) {
      return INFINITE;
    }
    double whole = Math.floor(power);
    return up(StrictMath.exp((power - whole) / LOG2_E) * (1 + 0x1p-49), (long) whole);
  }

  /** Returns the sum. */
  public Magnitude plus(Magnitude other) {
    if (exponent < other.exponent) {
      return other.plus(this);
    }
    if (other.isZero() || !isFinite()) {
      return this;
    }
    double small = other.fraction * twoTo(-Math.min(exponent - other.exponent, NEGLIGIBLE_GAP));
    double sum = fraction + small;
    return up(sum - fraction < small ? Math.nextUp(sum) : sum, exponent);
  }

  /** Returns a lower bound of the difference, or zero if that is not positive. */
  public Magnitude minusDown(Magnitude other) {
    if (compareTo(other) <= 0) {
      return ZERO;
    }
    if (other.isZero() || !isFinite()) {
      return this;
    }
    double small = other.fraction * twoTo(-Math.min(exponent - other.exponent, NEGLIGIBLE_GAP));
    double rest = fraction - small;
    return down(fraction - rest < small ? Math.nextDown(rest) : rest, exponent);
  }

  /** Returns the product. Zero times infinity is infinite. */
  public Magnitude times(Magnitude other) {
    if (!isFinite() || !other.isFinite()) {
      return INFINITE;
    }
    double product = fraction * other.fraction;
    boolean exact = isShort() && other.isShort() || product == 0;
    return up(exact ? product : Math.nextUp(product), exponent + other.exponent);
  }

  /** Returns the product with |factor|. */
  public Magnitude times(double factor) {
    return times(of(factor));
  }

  /** Returns a lower bound of the product. */
  public Magnitude timesDown(Magnitude other) {
    if (isZero() || other.isZero()) {
      return ZERO;
    }
    if (!isFinite() || !other.isFinite()) {
      return INFINITE;
    }
    double product = fraction * other.fraction;
    boolean exact = isShort() && other.isShort();
    return down(exact ? product : Math.nextDown(product), exponent + other.exponent);
  }

  /** Tells whether the fraction has at most 26 bits, so that a product of two such is exact. */
  private boolean isShort() {
    return Double.doubleToRawLongBits(fraction) << 37 == 0;
  }

  /** Returns the quotient by a lower bound of the divisor, which is infinite if that is zero. */
  public Magnitude dividedBy(Magnitude lowerBound) {
    if (lowerBound.isZero() || !isFinite()) {
      return INFINITE;
    }
    if (isZero() || !lowerBound.isFinite()) {
      return ZERO;
    }
    double quotient = fraction / lowerBound.fraction;
    return up(
        lowerBound.fraction == 1 ? quotient : Math.nextUp(quotient),
        exponent - lowerBound.exponent);
  }

  /** Returns the n-th power. For negative n, this is taken as a lower bound. */
  public Magnitude pow(long n) {
    Magnitude result = ONE;
    Magnitude base = n < 0 ? ONE.dividedBy(this) : this;
    for (long rest = Math.abs(n); rest != 0; rest >>>= 1) {
      if ((rest & 1) != 0) {
        result = result.times(base);
      }
      base = base.times(base);
    }
    return result;
  }

  /** Returns the square root. */
  public Magnitude sqrt() {
    return isZero() || !isFinite() ? this : root(true);
  }

  /** Returns a lower bound of the square root. */
  public Magnitude sqrtDown() {
    return isZero() || !isFinite() ? this : root(false);
  }

  private Magnitude root(boolean upward) {
    double square = fraction * (1 + (exponent & 1));
    double root = Math.sqrt(square);
    if ((float) root != root || root * root != square) {
      root = upward ? Math.nextUp(root) : Math.nextDown(root);
    }
    return up(root, exponent >> 1);
  }

  /** Returns this times 2^shift. */
  public Magnitude scale(long shift) {
    return up(fraction, exponent + clampShift(shift));
  }

  /** Limits a shift to what still crosses the whole range of exponents, and cannot overflow. */
  static long clampShift(long shift) {
    long span = 2 * EXPONENT_LIMIT + Integer.MAX_VALUE;
    return Math.max(-span, Math.min(span, shift));
  }

  /** Returns the larger. */
  public Magnitude max(Magnitude other) {
    return compareTo(other) >= 0 ? this : other;
  }

  /** Returns the smaller. */
  public Magnitude min(Magnitude other) {
    return compareTo(other) <= 0 ? this : other;
  }

  /** Tells whether this is zero. */
  public boolean isZero() {
    return fraction == 0;
  }

  /** Tells whether this is finite. */
  public boolean isFinite() {
    return exponent <= EXPONENT_LIMIT;
  }

  /** Returns about the binary logarithm, for estimates. It is −∞ for zero. */
  public double log2() {
    return exponent + StrictMath.log(fraction) * LOG2_E;
  }

  /** Returns this as a double, rounded up: infinite if too large, and positive unless zero. */
  public double toDouble() {
    if (isZero()) {
      return 0;
    }
    double value = Math.scalb(fraction, (int) Math.max(-2000, Math.min(2000, exponent)));
    return exponent < Double.MIN_EXPONENT ? Math.nextUp(value) : value;
  }

  /** Returns this as an exact ball, or an indeterminate one if infinite. */
  public Ball toBall() {
    return isFinite()
        ? Ball.of(
            BigInteger.valueOf((long) (fraction * 0x1p52)), exponent - 52, ZERO, Status.PROVED)
        : Ball.of(BigInteger.ZERO, 0, INFINITE, Status.PROVED);
  }

  @Override
  public int compareTo(Magnitude other) {
    return exponent == other.exponent
        ? Double.compare(fraction, other.fraction)
        : Long.compare(exponent, other.exponent);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Magnitude that && compareTo(that) == 0;
  }

  @Override
  public int hashCode() {
    return 31 * Double.hashCode(fraction) + Long.hashCode(exponent);
  }

  /** Returns two decimal digits, such as {@code 1.3e-900}, rounded up. */
  @Override
  public String toString() {
    if (isZero() || !isFinite()) {
      return isZero() ? "0" : "inf";
    }
    Arithmetic<Ball> a = Backends.ball().at(128);
    Ball twos = a.multiply(a.log(a.of(2)), exponent);
    Ball decades = a.divide(a.add(a.log(a.ofDouble(fraction)), twos), a.log(a.of(10)));
    long decade = decades.mantissa().shiftLeft((int) decades.exponent()).longValue();
    double leading = a.toDouble(a.pow(a.of(10), a.midpoint(a.add(decades, 1 - decade))));
    long digits = (long) Math.ceil(leading * (1 - 0x1p-50));
    if (digits >= 100) {
      digits = (digits + 9) / 10;
      decade++;
    }
    return String.format(Locale.ROOT, "%d.%de%d", digits / 10, digits % 10, decade);
  }
}
