package org.ruinlab.symbolic.internal.evaluation;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.hipparchus.fraction.BigFraction;
import org.ruinlab.precision.Quantity;

/**
 * The value of a variable.
 *
 * @param text a formula without free names that gives exactly this value
 * @param value the value
 */
public record Binding(String text, Object value) {
  private static final BigInteger FIVE = BigInteger.valueOf(5);

  /** Decimals with more leading or trailing zeros than this are written with an exponent. */
  private static final int PLAIN_ZEROS = 6;

  /** Returns a rational, written as a decimal if it is one and otherwise as a fraction. */
  public static Binding of(BigFraction value) {
    return new Binding(text(value), Quantity.of(value));
  }

  private static String text(BigFraction value) {
    BigInteger odd = value.getDenominator().shiftRight(value.getDenominator().getLowestSetBit());
    if (!odd.equals(BigInteger.ONE)
        && FIVE.modPow(BigInteger.valueOf(odd.bitLength()), odd).signum() != 0) {
      return value.getNumerator() + "/" + value.getDenominator();
    }
    BigDecimal decimal =
        new BigDecimal(value.getNumerator())
            .divide(new BigDecimal(value.getDenominator()))
            .stripTrailingZeros();
    int exponent = decimal.precision() - decimal.scale() - 1;
    if (exponent >= -PLAIN_ZEROS && decimal.scale() >= -PLAIN_ZEROS) {
      return decimal.toPlainString();
    }
    return decimal.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }
}
