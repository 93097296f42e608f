package org.ruinlab.symbolic.internal.inversion;

import static org.ruinlab.symbolic.internal.inversion.Monomial.COMPLEX;
import static org.ruinlab.symbolic.internal.inversion.Monomial.REAL;

import java.util.ArrayList;
import java.util.List;
import org.ruinlab.precision.Ball;
import org.ruinlab.precision.Complex;
import org.ruinlab.precision.InvalidInputException;
import org.ruinlab.precision.Magnitude;
import org.ruinlab.precision.Quantity;
import org.ruinlab.precision.RefusalException;
import org.ruinlab.special.Special;
import org.ruinlab.symbolic.internal.inversion.Monomial.Part;

/**
 * Special functions of an {@link Expansion}: Taylor series at a limit, or Poincaré's at infinity.
 */
final class SpecialExpansions {
  /** The expansions of the gamma family hold away from the negative axis (DLMF 5.11, 8.20). */
  private static final double GAMMA_ANGLE = 0.95 * Math.PI;

  /** That of erfc holds for |arg z| &lt; 3π/4 (DLMF 7.12). */
  private static final double ERFC_ANGLE = 0.74 * Math.PI;

  /** An argument counts as large from this modulus, times one more than the order. */
  private static final double LARGE = 2;

  private static final int DIFFERENCE_BITS = 64;

  private SpecialExpansions() {}

  static Expansion of(Term call, Expansion z) {
    if (z.parts.stream().allMatch(part -> part.monomial().trend() <= 0)) {
      return nearLimit(call, z);
    }
    Complex<Ball> order = call.number.enclose(REAL);
    return switch (call.name) {
      case "erfc" -> erfc(z);
      case "erf" -> erfc(z).times(COMPLEX.of(-1)).plus(z.constant(COMPLEX.one()));
      case "expint" -> expint(order, z);
      case "gamma_upper" -> gammaUpper(order, z);
      case "gamma_lower" ->
          gammaUpper(order, z)
              .times(COMPLEX.of(-1))
              .plus(z.constant(Special.gamma(call.number).enclose(REAL)));
      case "log_gamma" -> logGamma(z);
      case "gamma" -> logGamma(z).exp();
      case "digamma" -> z.log().plus(series(z, GAMMA_ANGLE, 0, 1, COMPLEX.zero(), ratio(-1, 2)));
      default -> throw new Expansion.Unknown("the growth of " + call.name + " is not known");
    };
  }

  /** f(z₀ + ε) = f(z₀) + f'(z₀)·ε + a remainder that Cauchy's estimate on a box bounds. */
  private static Expansion nearLimit(Term call, Expansion z) {
    Complex<Ball> limit =
        z.parts.stream()
            .filter(part -> part.monomial().isOne() && part.isSharp())
            .map(Part::coefficient)
            .findFirst()
            .orElse(COMPLEX.zero());
    Expansion rest = z.plus(z.constant(COMPLEX.negate(limit)));
    Magnitude radius = rest.size().scale(1);
    try {
      Magnitude largest =
          radius.isFinite() && !radius.isZero()
              ? COMPLEX.upper(value(call, COMPLEX.addError(limit, radius)))
              : Magnitude.INFINITE;
      if (largest.isFinite()) {
        Complex<Ball> step = COMPLEX.scale(COMPLEX.one(), -DIFFERENCE_BITS);
        Complex<Ball> change =
            COMPLEX.subtract(
                value(call, COMPLEX.add(limit, step)), value(call, COMPLEX.subtract(limit, step)));
        Complex<Ball> slope = COMPLEX.scale(change, DIFFERENCE_BITS - 1);
        slope = COMPLEX.addError(slope, COMPLEX.upper(slope).scale(16 - 2 * DIFFERENCE_BITS));
        Complex<Ball> remainder = Expansion.disc(largest.scale(1).dividedBy(radius.pow(2)));
        return rest.polynomial(List.of(value(call, limit), slope, remainder));
      }
    } catch (InvalidInputException | RefusalException e) {
      throw new Expansion.Unknown(e.getMessage() + " as s grows");
    }
    throw new Expansion.Unknown(call.name + " may be singular as s grows");
  }

  private static Complex<Ball> value(Term call, Complex<Ball> z) {
    return call.function.apply(Quantity.enclosure(REAL, z)).enclose(REAL);
  }

  private static Expansion erfc(Expansion z) {
    Complex<Ball> first = COMPLEX.of(REAL.reciprocal(REAL.sqrt(REAL.pi())));
    return series(z, ERFC_ANGLE, 0, 1, COMPLEX.zero(), first, COMPLEX.zero())
        .times(z.times(z).times(COMPLEX.of(-1)).exp());
  }

  private static Expansion expint(Complex<Ball> order, Expansion z) {
    double size = COMPLEX.upper(order).toDouble();
    double remainder = 2 * (size + 1) * (size + 1);
    return series(
            z, GAMMA_ANGLE, size, remainder, COMPLEX.zero(), COMPLEX.one(), COMPLEX.negate(order))
        .times(z.times(COMPLEX.of(-1)).exp());
  }

  private static Expansion gammaUpper(Complex<Ball> order, Expansion z) {
    return expint(COMPLEX.subtract(COMPLEX.one(), order), z).times(z.log().times(order).exp());
  }

  private static Expansion logGamma(Expansion z) {
    Complex<Ball> constant = COMPLEX.of(REAL.scale(REAL.log(REAL.scale(REAL.pi(), 1)), -1));
    return series(z, GAMMA_ANGLE, 0, 1, constant, ratio(1, 12), COMPLEX.zero())
        .plus(z.plus(z.constant(ratio(-1, 2))).times(z.log()))
        .plus(z.times(COMPLEX.of(-1)));
  }

  private static Complex<Ball> ratio(long numerator, long denominator) {
    return COMPLEX.divide(COMPLEX.of(numerator), denominator);
  }

  /** Returns a series in 1/z whose next coefficient is at most {@code remainder}. */
  @SafeVarargs
  private static Expansion series(
      Expansion z, double angle, double order, double remainder, Complex<Ball>... coefficients) {
    Expansion.Factored f = z.factored();
    Monomial first = f.first().monomial();
    double widest =
        Math.abs(Monomial.argument(COMPLEX, f.first().coefficient()))
            + Math.abs(REAL.toDouble(first.power())) * z.sector.angle()
            + Math.asin(f.size());
    Expansion inverse = z.pow(-1);
    if (widest > angle
        || !first.exponent().isEmpty()
        || inverse.size().toDouble() * LARGE * (1 + order) > 1) {
      throw new Expansion.Unknown("a special function in it is used where its growth is not known");
    }
    List<Complex<Ball>> all = new ArrayList<>();
    for (Complex<Ball> coefficient : coefficients) {
      all.add(coefficient);
    }
    all.add(Expansion.disc(Magnitude.of(remainder)));
    return inverse.polynomial(all);
  }
}
