package org.ruinlab.transforms.internal.polynomial;

import org.hipparchus.fraction.BigFraction;
import org.ruinlab.precision.Arithmetic;
import org.ruinlab.precision.Complex;
import org.ruinlab.precision.ComplexArithmetic;
import org.ruinlab.precision.InvalidInputException;

/**
 * A quotient of exact polynomials, kept in lowest terms, so that equal functions are equal records.
 *
 * @param numerator the numerator
 * @param denominator the denominator, which is monic
 */
public record RationalFunction(Polynomial numerator, Polynomial denominator) {
  public static final RationalFunction ZERO = of(Polynomial.ZERO);
  public static final RationalFunction ONE = of(Polynomial.ONE);
  public static final RationalFunction X = of(Polynomial.X);

  public RationalFunction {
    if (denominator.isZero()) {
      throw new InvalidInputException("division by zero");
    }
    Polynomial common = numerator.gcd(denominator).times(denominator.leading());
    numerator = numerator.quotient(common);
    denominator = denominator.quotient(common);
  }

  public static RationalFunction of(Polynomial numerator, Polynomial denominator) {
    return new RationalFunction(numerator, denominator);
  }

  public static RationalFunction of(Polynomial polynomial) {
    return of(polynomial, Polynomial.ONE);
  }

  public static RationalFunction constant(BigFraction value) {
    return of(Polynomial.constant(value));
  }

  public boolean isZero() {
    return numerator.isZero();
  }

  public RationalFunction plus(RationalFunction other) {
    return of(
        numerator.times(other.denominator).plus(other.numerator.times(denominator)),
        denominator.times(other.denominator));
  }

  public RationalFunction minus(RationalFunction other) {
    return plus(other.negate());
  }

  public RationalFunction negate() {
    return of(numerator.negate(), denominator);
  }

  public RationalFunction times(BigFraction factor) {
    return of(numerator.times(factor), denominator);
  }

  public RationalFunction times(RationalFunction other) {
    return of(numerator.times(other.numerator), denominator.times(other.denominator));
  }

  public RationalFunction dividedBy(RationalFunction other) {
    return of(numerator.times(other.denominator), denominator.times(other.numerator));
  }

  public RationalFunction reciprocal() {
    return of(denominator, numerator);
  }

  public RationalFunction pow(int exponent) {
    return exponent < 0
        ? reciprocal().pow(Math.negateExact(exponent))
        : of(numerator.pow(exponent), denominator.pow(exponent));
  }

  public RationalFunction derivative() {
    return of(
        numerator.derivative().times(denominator).minus(numerator.times(denominator.derivative())),
        denominator.times(denominator));
  }

  /** Returns f(inner(x)). */
  public RationalFunction compose(RationalFunction inner) {
    return inner.into(numerator).dividedBy(inner.into(denominator));
  }

  private RationalFunction into(Polynomial outer) {
    RationalFunction result = ZERO;
    for (int k = outer.degree(); k >= 0; k--) {
      result = result.times(this).plus(constant(outer.coefficient(k)));
    }
    return result;
  }

  public BigFraction at(BigFraction x) {
    BigFraction divisor = denominator.at(x);
    if (divisor.signum() == 0) {
      throw new InvalidInputException("division by zero");
    }
    return numerator.at(x).divide(divisor);
  }

  public <T> T at(Arithmetic<T> a, T x) {
    return a.divide(numerator.at(a, x), denominator.at(a, x));
  }

  public <T> Complex<T> at(ComplexArithmetic<T> c, Complex<T> z) {
    return c.divide(numerator.at(c, z), denominator.at(c, z));
  }
}
