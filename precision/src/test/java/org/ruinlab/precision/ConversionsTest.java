package org.ruinlab.precision;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ch.obermuhlner.math.big.BigComplex;
import java.math.BigDecimal;
import org.apfloat.Apcomplex;
import org.apfloat.Apfloat;
import org.apfloat.Aprational;
import org.hipparchus.dfp.DfpField;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class ConversionsTest {
  private static final String PI = "3.141592653589793238462643383279502884197";
  private static final Result REAL = Quantity.PI.toDigits(40);
  private static final Result COMPLEX = Quantity.PI.minus(Quantity.I.dividedBy(300)).toDigits(40);

  @Test
  void realResultsKeepEveryDigit() {
    assertEquals(new BigDecimal(PI), REAL.toBigDecimal());
    assertEquals(new Apfloat(PI), Conversions.toApfloat(REAL));
    assertEquals(40, Conversions.toApfloat(REAL).precision());
    DfpField field = new DfpField(48);
    assertEquals(field.newDfp(PI), Conversions.toDfp(REAL, field));
  }

  @Test
  void aShortFieldRoundsToNearest() {
    DfpField field = new DfpField(20);
    assertEquals(
        field.newDfp("0.66666666666666666667"),
        Conversions.toDfp(Quantity.of(2, 3).toDigits(40), field));
    assertEquals(
        field.newDfp("-6.6666666666666667"),
        Conversions.toDfp(Quantity.of(-20, 3).toDigits(40), field));
  }

  @Test
  void complexResultsGoThereAndBack() {
    BigComplex big = Conversions.toBigComplex(COMPLEX);
    Apcomplex ap = Conversions.toApcomplex(COMPLEX);
    assertEquals(new BigDecimal(PI), big.re);
    assertEquals(37, ap.imag().precision());
    assertEquals(COMPLEX.toString(), Conversions.toQuantity(big).toDigits(40).toString());
    assertEquals(COMPLEX.toString(), Conversions.toQuantity(ap).toDigits(40).toString());
  }

  @Test
  void inputsAreTakenExactly() {
    DfpField field = new DfpField(20);
    assertEquals(new BigFraction(1, 10), exact(Conversions.toQuantity(new Apfloat("0.1"))));
    assertEquals(new BigFraction(1, 3), exact(Conversions.toQuantity(new Aprational("1/3"))));
    assertEquals(new BigFraction(1, 3), exact(Conversions.toQuantity(new Apfloat("0.1", 5, 3))));
    assertEquals(new BigFraction(-1, 80), exact(Conversions.toQuantity(field.newDfp("-0.0125"))));
    assertTrue(Conversions.toQuantity(field.getZero()).isExactZero());
    assertEquals(-1, Conversions.toQuantity(field.newDfp(Double.NEGATIVE_INFINITY)).signum());
    assertThrows(
        InvalidInputException.class, () -> Conversions.toQuantity(field.newDfp(Double.NaN)));
  }

  private static BigFraction exact(Quantity value) {
    return value.exact().orElseThrow();
  }

  @Test
  void whatDoesNotFitIsAnError() {
    Result tiny = Quantity.of("-1e15").exp().toDigits(10);
    assertEquals(-434_294_481_903_251L, Conversions.toApfloat(tiny).scale());
    assertThrows(ArithmeticException.class, () -> Conversions.toBigComplex(tiny));
    assertThrows(ArithmeticException.class, () -> Conversions.toDfp(tiny, new DfpField(20)));
    assertThrows(ArithmeticException.class, () -> Conversions.toApfloat(COMPLEX));
  }
}
