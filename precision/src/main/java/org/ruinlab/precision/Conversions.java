package org.ruinlab.precision;

import ch.obermuhlner.math.big.BigComplex;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import org.apfloat.Apcomplex;
import org.apfloat.Apfloat;
import org.apfloat.Aprational;
import org.hipparchus.dfp.Dfp;
import org.hipparchus.dfp.DfpField;
import org.hipparchus.fraction.BigFraction;
import org.ruinlab.precision.internal.library.ApfloatLibrary;
import org.ruinlab.precision.internal.library.DfpDigits;

/**
 * Conversions to and from the numbers of other libraries, digit for digit and never through a
 * double. For {@link BigDecimal} see {@link Result#toBigDecimal} and {@link
 * Quantity#of(BigDecimal)}.
 *
 * <p>A conversion of a result throws {@link ArithmeticException} if the value is infinite, if it is
 * complex and the target is real, or if its exponent does not fit the target.
 */
public final class Conversions {
  private Conversions() {}

  /** Returns the exact value of a complex number of big-math. */
  public static Quantity toQuantity(BigComplex z) {
    return Quantity.of(z.re).plus(Quantity.I.times(Quantity.of(z.im)));
  }

  /** Returns the digits of an {@link Apfloat} or {@link Apcomplex} as an exact value. */
  public static Quantity toQuantity(Apcomplex z) {
    return exactly(z.real()).plus(Quantity.I.times(exactly(z.imag())));
  }

  /**
   * Returns the exact value of a {@link Dfp}, which may be infinite.
   *
   * @throws InvalidInputException if it is not a number
   */
  public static Quantity toQuantity(Dfp x) {
    if (x.isNaN()) {
      throw new InvalidInputException("the Dfp is not a number");
    }
    if (x.isInfinite()) {
      return x.strictlyPositive() ? Quantity.INFINITY : Quantity.INFINITY.negate();
    }
    return new DfpDigits(x).toDecimal().toQuantity();
  }

  private static Quantity exactly(Apfloat x) {
    if (x instanceof Aprational ratio) {
      return Quantity.of(
          new BigFraction(ratio.numerator().toBigInteger(), ratio.denominator().toBigInteger()));
    }
    Decimal digits = ApfloatLibrary.digitsOf(x);
    return Quantity.of(new BigFraction(digits.unscaled()))
        .times(Quantity.of(x.radix()).pow(digits.exponent()));
  }

  /** Returns the digits of a result as a complex number of big-math. */
  public static BigComplex toBigComplex(Result result) {
    return BigComplex.valueOf(result.real().toBigDecimal(), imaginary(result).toBigDecimal());
  }

  /** Returns the digits of a real result, with their number as the precision. */
  public static Apfloat toApfloat(Result result) {
    requireReal(result);
    return toApcomplex(result).real();
  }

  /** Returns the digits of a result. A smaller part has only as much precision as it has digits. */
  public static Apcomplex toApcomplex(Result result) {
    Apfloat re = ApfloatLibrary.exactly(result.real());
    Apfloat im = ApfloatLibrary.exactly(imaginary(result));
    long lastPlace = Math.max(re.scale(), im.scale()) - result.digits();
    return new Apcomplex(endingAt(re, lastPlace), endingAt(im, lastPlace));
  }

  private static Apfloat endingAt(Apfloat x, long place) {
    return x.signum() == 0 ? x : x.precision(Math.max(x.size(), x.scale() - place));
  }

  /** Returns the digits of a real result in a field, rounded to nearest if the field is shorter. */
  public static Dfp toDfp(Result result, DfpField field) {
    requireReal(result);
    Decimal value = result.real();
    BigDecimal digits = new BigDecimal(value.unscaled());
    // A Dfp holds whole words of four digits, of which the first may be partly empty.
    int empty = Math.floorMod(-(value.exponent() + digits.precision()), 4);
    BigDecimal kept =
        digits.round(new MathContext(4 * field.getRadixDigits() - empty, RoundingMode.HALF_EVEN));
    return DfpDigits.of(field, new Decimal(kept.unscaledValue(), value.exponent() - kept.scale()));
  }

  private static Decimal imaginary(Result result) {
    return result.imaginary().orElse(new Decimal(BigInteger.ZERO, 0));
  }

  private static void requireReal(Result result) {
    if (imaginary(result).unscaled().signum() != 0) {
      throw new ArithmeticException("the value is complex");
    }
  }
}
