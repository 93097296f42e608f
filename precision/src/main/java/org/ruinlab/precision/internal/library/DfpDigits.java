package org.ruinlab.precision.internal.library;

import java.math.BigInteger;
import org.hipparchus.dfp.Dfp;
import org.hipparchus.dfp.DfpField;
import org.ruinlab.precision.Decimal;

/** Reads and writes the words of a {@link Dfp}, four digits each, which only a subclass can see. */
public final class DfpDigits extends Dfp {
  static final int WORD_DIGITS = 4;

  private static final BigInteger WORD = BigInteger.valueOf(RADIX);

  /** Copies a number, to read it. */
  public DfpDigits(Dfp x) {
    super(x);
  }

  /**
   * Returns a number in a field, cut to its length.
   *
   * @throws ArithmeticException if the exponent does not fit
   */
  public static Dfp of(DfpField field, Decimal x) {
    DfpDigits number = new DfpDigits(field.getZero());
    if (x.unscaled().signum() != 0) {
      int padding = Math.floorMod(x.exponent(), WORD_DIGITS);
      String text = x.unscaled().abs() + "0".repeat(padding);
      int words = (text.length() + WORD_DIGITS - 1) / WORD_DIGITS;
      long exponent = Math.floorDiv(x.exponent(), WORD_DIGITS) + words;
      if (exponent < MIN_EXP || exponent > MAX_EXP) {
        throw new ArithmeticException("the exponent does not fit a Dfp");
      }
      for (int k = 0; k < Math.min(words, number.mant.length); k++) {
        int end = text.length() - (words - 1 - k) * WORD_DIGITS;
        number.mant[number.mant.length - 1 - k] =
            Integer.parseInt(text, Math.max(0, end - WORD_DIGITS), end, 10);
      }
      number.exp = (int) exponent;
      number.sign = (byte) x.unscaled().signum();
    }
    return new Dfp(number);
  }

  /** Returns x in another field, padded with zeros or cut. */
  static Dfp moved(DfpField field, Dfp x) {
    if (x.getRadixDigits() == field.getRadixDigits()) {
      return x;
    }
    DfpDigits source = new DfpDigits(x);
    DfpDigits number = new DfpDigits(field.getZero());
    int count = Math.min(source.mant.length, number.mant.length);
    System.arraycopy(
        source.mant, source.mant.length - count, number.mant, number.mant.length - count, count);
    number.exp = source.exp;
    number.sign = source.sign;
    return new Dfp(number);
  }

  /** Returns the digits of a finite number. */
  public Decimal toDecimal() {
    BigInteger whole = BigInteger.ZERO;
    int lowest = lowestWord();
    for (int k = mant.length - 1; k >= lowest; k--) {
      whole = whole.multiply(WORD).add(BigInteger.valueOf(mant[k]));
    }
    return new Decimal(sign < 0 ? whole.negate() : whole, whole.signum() == 0 ? 0 : bottom());
  }

  private int lowestWord() {
    int lowest = 0;
    while (lowest < mant.length && mant[lowest] == 0) {
      lowest++;
    }
    return lowest;
  }

  int signum() {
    return lowestWord() == mant.length ? 0 : sign;
  }

  long bottom() {
    return (long) WORD_DIGITS * (exp - mant.length + lowestWord());
  }

  private int leadingZeros() {
    int first = mant[mant.length - 1];
    return first >= 1000 ? 0 : first >= 100 ? 1 : first >= 10 ? 2 : 3;
  }

  long top() {
    return (long) WORD_DIGITS * exp - leadingZeros();
  }

  /** Returns |x|/10^top, from five words. */
  double leading() {
    double fraction = 0;
    for (int k = mant.length - 5; k < mant.length; k++) {
      fraction = (fraction + mant[k]) / RADIX;
    }
    for (int k = leadingZeros(); k > 0; k--) {
      fraction *= 10;
    }
    return fraction;
  }
}
