package org.ruinlab.core.internal.law;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import org.ruinlab.precision.Arithmetic;
import org.ruinlab.precision.Complex;
import org.ruinlab.precision.ComplexArithmetic;
import org.ruinlab.precision.Quantity;
import org.ruinlab.precision.internal.Interruption;
import org.ruinlab.transforms.internal.polynomial.Polynomial;
import org.ruinlab.transforms.internal.polynomial.RationalFunction;

/** A ratio of polynomials in s with real coefficients, constant term first. */
public record RationalTransform(List<Quantity> numerator, List<Quantity> denominator)
    implements Transform {
  /** Returns a constant. */
  public static RationalTransform constant(Quantity value) {
    return new RationalTransform(List.of(value), List.of(Quantity.ONE));
  }

  /** Returns the same function in lowest terms if it is exact, and otherwise unchanged. */
  public RationalTransform reduced() {
    return exact()
        .map(ratio -> new RationalTransform(list(ratio.numerator()), list(ratio.denominator())))
        .orElse(this);
  }

  /** Returns the function, if all its coefficients are rational. */
  public Optional<RationalFunction> exact() {
    return polynomial(numerator)
        .flatMap(top -> polynomial(denominator).map(bottom -> RationalFunction.of(top, bottom)));
  }

  /** Returns this + other. */
  public RationalTransform plus(RationalTransform other) {
    if (denominator.equals(other.denominator)) {
      return new RationalTransform(sum(numerator, other.numerator), denominator).reduced();
    }
    return new RationalTransform(
            sum(product(numerator, other.denominator), product(other.numerator, denominator)),
            product(denominator, other.denominator))
        .reduced();
  }

  /** Returns this · other. */
  public RationalTransform times(RationalTransform other) {
    return new RationalTransform(
            product(numerator, other.numerator), product(denominator, other.denominator))
        .reduced();
  }

  /** Returns this · factor. */
  public RationalTransform times(Quantity factor) {
    return new RationalTransform(product(numerator, List.of(factor)), denominator);
  }

  /** Returns this / s. */
  public RationalTransform overS() {
    return new RationalTransform(
        numerator, product(denominator, List.of(Quantity.ZERO, Quantity.ONE)));
  }

  /** Returns the value at 0. */
  public Quantity atZero() {
    return numerator.get(0).dividedBy(denominator.get(0));
  }

  /** Returns (f(0) − f(s))/s, the transform of the tail of f's inverse. */
  public RationalTransform tail() {
    List<Quantity> top =
        sum(product(denominator, List.of(atZero())), product(numerator, List.of(Quantity.of(-1))));
    return new RationalTransform(List.copyOf(top.subList(1, top.size())), denominator);
  }

  /** Returns the derivative. */
  public RationalTransform derivative() {
    return new RationalTransform(
        sum(
            product(derivative(numerator, 1), denominator),
            product(numerator, derivative(denominator, -1))),
        product(denominator, denominator));
  }

  @Override
  public <T> Complex<T> value(Arithmetic<T> target, Complex<T> s) {
    Arithmetic<T> a = target.plusBits(2 * denominator.size());
    ComplexArithmetic<T> c = a.complex();
    return c.divide(
        c.polynomial(enclose(a, numerator), s), c.polynomial(enclose(a, denominator), s));
  }

  static <T> List<Complex<T>> enclose(Arithmetic<T> a, List<Quantity> coefficients) {
    return coefficients.stream().map(coefficient -> coefficient.enclose(a)).toList();
  }

  /** Multiplies two quantities, to an exact zero if either is one. */
  static Quantity product(Quantity x, Quantity y) {
    return x.isExactZero() || y.isExactZero() ? Quantity.ZERO : x.times(y);
  }

  private static List<Quantity> product(List<Quantity> x, List<Quantity> y) {
    List<Quantity> result =
        new ArrayList<>(Collections.nCopies(x.size() + y.size() - 1, Quantity.ZERO));
    for (int i = 0; i < x.size(); i++) {
      Interruption.check();
      for (int j = 0; j < y.size(); j++) {
        result.set(i + j, result.get(i + j).plus(product(x.get(i), y.get(j))));
      }
    }
    return List.copyOf(result);
  }

  private static List<Quantity> sum(List<Quantity> x, List<Quantity> y) {
    return IntStream.range(0, Math.max(x.size(), y.size()))
        .mapToObj(
            j -> j >= x.size() ? y.get(j) : j >= y.size() ? x.get(j) : x.get(j).plus(y.get(j)))
        .toList();
  }

  private static List<Quantity> derivative(List<Quantity> x, long sign) {
    return x.size() == 1
        ? List.of(Quantity.ZERO)
        : IntStream.range(1, x.size()).mapToObj(j -> x.get(j).times(sign * j)).toList();
  }

  private static Optional<Polynomial> polynomial(List<Quantity> coefficients) {
    List<BigFraction> exact = coefficients.stream().flatMap(q -> q.exact().stream()).toList();
    return exact.size() == coefficients.size()
        ? Optional.of(Polynomial.of(exact))
        : Optional.empty();
  }

  private static List<Quantity> list(Polynomial polynomial) {
    return polynomial.isZero()
        ? List.of(Quantity.ZERO)
        : polynomial.coefficients().stream().map(Quantity::of).toList();
  }
}
