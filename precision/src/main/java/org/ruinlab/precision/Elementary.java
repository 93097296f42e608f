package org.ruinlab.precision;

import java.math.BigInteger;
import org.hipparchus.fraction.BigFraction;

/**
 * Elementary functions of real and complex quantities, beside those of {@link Quantity} itself.
 * Branches are principal, and a cut is approached from above. A pole is an {@link
 * InvalidInputException}.
 */
public final class Elementary {
  /** Twice the sine of k·π/6, with 3 standing for the irrational ones. */
  private static final int[] TWICE_SINE = {0, 1, 3, 2, 3, 1, 0, -1, 3, -2, 3, -1};

  private Elementary() {}

  /** Returns e^x − 1. */
  public static Quantity expm1(Quantity x) {
    boolean special = x.isInfinite() || x.recipe() instanceof Leaf.PiMultiple;
    return special ? x.exp().minus(1) : odd(Operation.EXPM1, x);
  }

  /** Returns log(1 + x). */
  public static Quantity log1p(Quantity x) {
    if (x.exact().filter(BigFraction.MINUS_ONE::equals).isPresent()) {
      throw pole("log1p", x);
    }
    return x.isInfinite() ? x.log() : odd(Operation.LOG1P, x);
  }

  /** Returns sin x. */
  public static Quantity sin(Quantity x) {
    return sinusoid(Operation.SIN, x, 0);
  }

  /** Returns cos x. */
  public static Quantity cos(Quantity x) {
    return sinusoid(Operation.COS, x, 3);
  }

  /** Returns tan x. */
  public static Quantity tan(Quantity x) {
    if (cos(x).isExactZero()) {
      throw pole("tan", x);
    }
    return sin(x).isExactZero() ? Quantity.ZERO : Compound.of(Operation.TAN, x);
  }

  /** Returns cot x. */
  public static Quantity cot(Quantity x) {
    if (sin(x).isExactZero()) {
      throw pole("cot", x);
    }
    return cos(x).isExactZero() ? Quantity.ZERO : Compound.of(Operation.COT, x);
  }

  /** Returns the arcsine of x. */
  public static Quantity asin(Quantity x) {
    return odd(Operation.ASIN, x);
  }

  /** Returns the arccosine of x. */
  public static Quantity acos(Quantity x) {
    return x.minus(1).isExactZero() ? Quantity.ZERO : Compound.of(Operation.ACOS, x);
  }

  /** Returns the arctangent of x. */
  public static Quantity atan(Quantity x) {
    if (x.isInfinite()) {
      return Quantity.PI.times(x.signum()).dividedBy(2);
    }
    if (x.times(x).plus(1).isExactZero()) {
      throw pole("atan", x);
    }
    return odd(Operation.ATAN, x);
  }

  /** Returns sinh x. */
  public static Quantity sinh(Quantity x) {
    if (isImaginaryAngle(x)) {
      return sin(x.dividedBy(Quantity.I)).times(Quantity.I);
    }
    return x.isInfinite() ? x : odd(Operation.SINH, x);
  }

  /** Returns cosh x. */
  public static Quantity cosh(Quantity x) {
    if (x.isExactZero() || isImaginaryAngle(x)) {
      return cos(x.dividedBy(Quantity.I));
    }
    return x.isInfinite() ? Quantity.INFINITY : Compound.of(Operation.COSH, x);
  }

  /** Returns tanh x. */
  public static Quantity tanh(Quantity x) {
    if (cosh(x).isExactZero()) {
      throw pole("tanh", x);
    }
    return x.isInfinite() ? Quantity.of(x.signum()) : odd(Operation.TANH, x);
  }

  /** Returns the modulus of x. */
  public static Quantity abs(Quantity x) {
    if (x.recipe() instanceof ExactComplex value) {
      return value.isReal() ? Quantity.of(value.re().abs()) : Quantity.of(value.norm()).sqrt();
    }
    return x.isInfinite() ? Quantity.INFINITY : Compound.of(Operation.ABS, x);
  }

  /** Returns the real part of x. */
  public static Quantity re(Quantity x) {
    if (x.recipe() instanceof ExactComplex value) {
      return Quantity.of(value.re());
    }
    return x.isInfinite() ? x : Compound.of(Operation.RE, x);
  }

  /** Returns the imaginary part of x. */
  public static Quantity im(Quantity x) {
    return x.recipe() instanceof ExactComplex value
        ? Quantity.of(value.im())
        : Compound.of(Operation.IM, x);
  }

  /** Returns the argument of x, in (−π, π]. That of 0 is 0. */
  public static Quantity arg(Quantity x) {
    if (x.isInfinite() || x.exact().isPresent()) {
      return x.signum() < 0 ? Quantity.PI : Quantity.ZERO;
    }
    return Compound.of(Operation.ARG, x);
  }

  /** Returns the largest integer that is not above a real x. */
  public static Quantity floor(Quantity x) {
    BigFraction value = x.exact().orElse(null);
    if (value == null) {
      return x.isInfinite() ? x : Compound.of(Operation.FLOOR, x);
    }
    BigInteger top = value.getNumerator();
    BigInteger bottom = value.getDenominator();
    return Quantity.of(new BigFraction(top.subtract(top.mod(bottom)).divide(bottom)));
  }

  /** Returns the larger of two real numbers. */
  public static Quantity max(Quantity x, Quantity y) {
    if (x.isInfinite() || y.isInfinite() || (x.exact().isPresent() && y.exact().isPresent())) {
      return x.compare(y) >= 0 ? x : y;
    }
    return Compound.of(Operation.MAX, x, y);
  }

  /** Returns the smaller of two real numbers. */
  public static Quantity min(Quantity x, Quantity y) {
    return max(x.negate(), y.negate()).negate();
  }

  private static Quantity odd(Operation operation, Quantity x) {
    return x.isExactZero() ? x : Compound.of(operation, x);
  }

  private static boolean isImaginaryAngle(Quantity x) {
    return x.recipe() instanceof Leaf.PiMultiple multiple && multiple.factor().re().signum() == 0;
  }

  /** Returns sin(x + phase·π/6), exactly where that is rational. */
  private static Quantity sinusoid(Operation operation, Quantity x, int phase) {
    BigFraction sixths = x.isExactZero() ? BigFraction.ZERO : null;
    if (x.recipe() instanceof Leaf.PiMultiple multiple && multiple.factor().isReal()) {
      sixths = multiple.factor().re().multiply(6);
    }
    if (sixths != null && sixths.getDenominator().equals(BigInteger.ONE)) {
      int index = sixths.getNumerator().mod(BigInteger.valueOf(TWICE_SINE.length)).intValue();
      int twice = TWICE_SINE[(index + phase) % TWICE_SINE.length];
      if (twice != 3) {
        return Quantity.of(twice, 2);
      }
    }
    return Compound.of(operation, x);
  }

  private static InvalidInputException pole(String function, Quantity x) {
    return new InvalidInputException(function + " has a pole at " + x);
  }
}
