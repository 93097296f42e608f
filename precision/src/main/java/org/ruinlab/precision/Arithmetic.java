package org.ruinlab.precision;

import java.math.BigInteger;
import java.util.List;
import org.hipparchus.fraction.BigFraction;

/**
 * Operations on real numbers at one working precision. Immutable and thread-safe; two are equal
 * when backend and bits are.
 *
 * <p>On every backend a value is an <em>enclosure</em>: a midpoint, a radius and a {@link Status}.
 * An operation returns an enclosure of the results for all points of its operands, with their
 * weakest status. Only the {@code ball} backend proves its radii; the others rely on a library's
 * rounding, so their results are reported as {@code checked} at best. A value made at one precision
 * may be used at any other. A result that fits the precision is exact when the operands are.
 *
 * <p>Where no finite enclosure exists (a divisor that contains zero, the logarithm of an enclosure
 * that is not positive) the result is {@link #indeterminate()}, which spreads to all that is
 * computed from it. A result too large or too small for the backend is indeterminate or contains
 * zero. Only division by exact zero and the logarithm of exact zero throw.
 *
 * @param <T> the type of the values
 */
public interface Arithmetic<T> {
  /** Returns the backend that made this. */
  Backend<T> backend();

  /**
   * Returns the working precision. Algorithms aim their truncation errors at 2^-bits, relatively.
   */
  int bits();

  /** Returns the same operations at another precision, of at least 2 bits. */
  default Arithmetic<T> withBits(int bits) {
    return backend().at(Math.max(2, bits));
  }

  /** Returns the same operations with guard bits. */
  default Arithmetic<T> plusBits(int extra) {
    return withBits(bits() + extra);
  }

  /** Returns the operations on complex numbers at this precision. */
  default ComplexArithmetic<T> complex() {
    return new ComplexArithmetic<>(this);
  }

  /** Returns exactly 0. */
  T zero();

  /** Returns exactly 1. */
  T one();

  /** Returns the enclosure of all numbers. */
  T indeterminate();

  /** Returns an integer, exactly if the backend can. */
  T of(long value);

  /** Returns an integer, rounded to the working precision. */
  T of(BigInteger value);

  /** Returns a rational number, rounded to the working precision. */
  T of(BigFraction value);

  /** Returns an enclosure of a ball, with its status. */
  T of(Ball value);

  /** Returns the binary value of a double: for nodes, steps and guesses, not for user input. */
  T ofDouble(double value);

  /** Returns a ball that encloses x, with its status. This is how values cross between backends. */
  Ball toBall(T x);

  /** Returns about the midpoint, for estimates only. It may overflow or underflow. */
  double toDouble(T x);

  /** Returns π. */
  T pi();

  /** Returns Euler's constant γ. */
  T eulerGamma();

  /** Returns x rounded to the working precision. */
  T round(T x);

  /** Returns −x, without rounding. */
  T negate(T x);

  /** Returns |x|, without rounding. */
  T abs(T x);

  /** Returns x + y. */
  T add(T x, T y);

  /** Returns x + n. */
  default T add(T x, long n) {
    return add(x, of(n));
  }

  /** Returns x − y. */
  T subtract(T x, T y);

  /** Returns x·y. */
  T multiply(T x, T y);

  /** Returns x·n. */
  default T multiply(T x, long n) {
    return multiply(x, of(n));
  }

  /** Returns x/y. */
  T divide(T x, T y);

  /** Returns x/n. */
  default T divide(T x, long n) {
    return divide(x, of(n));
  }

  /** Returns 1/x. */
  default T reciprocal(T x) {
    return divide(one(), x);
  }

  /** Returns x·2^exponent. */
  T scale(T x, long exponent);

  /** Returns x². */
  default T square(T x) {
    return multiply(x, x);
  }

  /** Returns a·b + c·d. */
  default T sumOfProducts(T a, T b, T c, T d) {
    return add(multiply(a, b), multiply(c, d));
  }

  /** Returns a·b − c·d. */
  default T differenceOfProducts(T a, T b, T c, T d) {
    return subtract(multiply(a, b), multiply(c, d));
  }

  /** Returns the sum of x[k]·y[k] over two lists of one length. */
  default T dot(List<T> x, List<T> y) {
    T sum = zero();
    for (int k = 0; k < x.size(); k++) {
      sum = add(sum, multiply(x.get(k), y.get(k)));
    }
    return sum;
  }

  /** Returns x^n, where 0^0 is 1. */
  T pow(T x, long n);

  /** Returns x^y for x &gt; 0, and for x ≥ 0 when y &gt; 0. */
  T pow(T x, T y);

  /** Returns the square root of x ≥ 0. */
  T sqrt(T x);

  /** Returns e^x. */
  T exp(T x);

  /** Returns e^x − 1, to full relative accuracy near 0. */
  T expm1(T x);

  /** Returns the natural logarithm of x &gt; 0. */
  T log(T x);

  /** Returns log(1 + x), to full relative accuracy near 0. */
  T log1p(T x);

  /** Returns cos x + i·sin x, each part to full relative accuracy near x = 0. */
  Complex<T> cis(T x);

  /** Returns sin x. */
  default T sin(T x) {
    return cis(x).im();
  }

  /** Returns cos x. */
  default T cos(T x) {
    return cis(x).re();
  }

  /** Returns the arctangent of x. */
  T atan(T x);

  /** Returns the status of x. */
  Status status(T x);

  /** Returns x with its status lowered to at most {@code status}. */
  T weaken(T x, Status status);

  /** Returns x widened by a <em>rigorous</em> bound on an error. */
  T addError(T x, Magnitude bound);

  /** Returns x widened by an error that is estimated and not bounded, hence {@code checked}. */
  default T addUnprovedError(T x, Magnitude estimate) {
    return weaken(addError(x, estimate), Status.CHECKED);
  }

  /** Returns the midpoint as an exact value. It keeps the status. */
  T midpoint(T x);

  /** Returns the radius. */
  Magnitude radius(T x);

  /** Returns an upper bound of |x|. */
  Magnitude upper(T x);

  /** Returns a lower bound of |x|, which is zero if x contains zero. */
  Magnitude lower(T x);

  /** Returns an enclosure of x, y and all between. */
  T union(T x, T y);

  /** Returns the sign that all points of x share, or 0 if x contains zero. */
  int definiteSign(T x);

  /** Tells whether x is exactly zero. */
  boolean isZero(T x);

  /** Tells whether the radius is finite. */
  default boolean isFinite(T x) {
    return radius(x).isFinite();
  }

  /** Tells whether zero is in x. */
  default boolean containsZero(T x) {
    return definiteSign(x) == 0;
  }

  /** Tells whether every point of x is above zero. */
  default boolean definitelyPositive(T x) {
    return definiteSign(x) > 0;
  }

  /** Tells whether every point of x is below zero. */
  default boolean definitelyNegative(T x) {
    return definiteSign(x) < 0;
  }

  /** Tells whether every point of x is below every point of y. */
  default boolean definitelyLess(T x, T y) {
    return definitelyNegative(subtract(x, y));
  }

  /** Tells whether x and y may share a point. */
  default boolean overlaps(T x, T y) {
    return containsZero(subtract(x, y));
  }
}
