package org.ruinlab.symbolic.internal.inversion;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.ruinlab.precision.Quantity;

/**
 * The T of a factor e^(−sT), as a rational combination of numbers, so that equal delays are known
 * to be equal.
 */
final class Delay {
  static final Delay NONE = new Delay(Map.of());

  private final Map<Quantity, BigFraction> multiples;

  /** The delay in double precision, for ordering. */
  final double size;

  private Delay(Map<Quantity, BigFraction> multiples) {
    this.multiples = new LinkedHashMap<>(multiples);
    this.multiples.values().removeIf(multiple -> multiple.getNumerator().signum() == 0);
    size = this.multiples.isEmpty() ? 0 : value().toDouble();
  }

  /** An exponent, as −delay·s + rest. */
  record Split(Delay delay, Term rest) {}

  /** Takes the real multiples of s out of an exponent. */
  static Split split(Term exponent) {
    return split(exponent, Term.ONE);
  }

  private static Split split(Term term, Term scale) {
    if (term.kind == Term.Kind.VARIABLE && scale.value.isReal()) {
      Quantity unit = scale.isRational() ? Quantity.ONE : scale.number;
      return new Split(new Delay(Map.of(unit, scale.factor.negate())), Term.ZERO);
    }
    if (term.kind == Term.Kind.PRODUCT && term.operands.get(0).isConstant()) {
      return split(term.operands.get(1), scale.times(term.operands.get(0)));
    }
    if (term.kind != Term.Kind.SUM) {
      return new Split(NONE, scale.times(term));
    }
    List<Split> parts = term.operands.stream().map(operand -> split(operand, scale)).toList();
    return new Split(
        parts.stream().map(Split::delay).reduce(NONE, Delay::plus),
        Term.sum(parts.stream().map(Split::rest).toList()));
  }

  Delay plus(Delay other) {
    Map<Quantity, BigFraction> sum = new LinkedHashMap<>(multiples);
    other.multiples.forEach((unit, multiple) -> sum.merge(unit, multiple, BigFraction::add));
    return new Delay(sum);
  }

  Delay times(BigFraction factor) {
    Map<Quantity, BigFraction> scaled = new LinkedHashMap<>(multiples);
    scaled.replaceAll((unit, multiple) -> multiple.multiply(factor));
    return new Delay(scaled);
  }

  Delay negate() {
    return times(BigFraction.MINUS_ONE);
  }

  boolean isNone() {
    return multiples.isEmpty();
  }

  Quantity value() {
    List<Quantity> terms = new ArrayList<>();
    multiples.forEach((unit, multiple) -> terms.add(unit.times(Quantity.of(multiple))));
    return Quantity.sum(terms);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Delay delay && multiples.equals(delay.multiples);
  }

  @Override
  public int hashCode() {
    return multiples.hashCode();
  }
}
