package org.ruinlab.core.internal.law;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.ruinlab.precision.Backends;
import org.ruinlab.precision.Ball;
import org.ruinlab.precision.Complex;
import org.ruinlab.precision.ComplexArithmetic;
import org.ruinlab.precision.Magnitude;
import org.ruinlab.precision.Quantity;

/** Assertions on the digits of quantities. */
public final class Digits {
  private Digits() {}

  public static Quantity q(String text) {
    return Quantity.of(text);
  }

  public static List<Quantity> list(String... texts) {
    return Stream.of(texts).map(Digits::q).toList();
  }

  /** Requires that two quantities agree to the given digits, of the expected one. */
  public static void assertAgree(Quantity expected, Quantity actual, int digits) {
    if (expected.isInfinite() || actual.isInfinite()) {
      assertEquals(expected.toString(), actual.toString());
      return;
    }
    assertAgree(
        expected.toDigits(digits + 1).enclosure(), actual.toDigits(digits + 1).enclosure(), digits);
  }

  public static void assertAgree(Complex<Ball> expected, Complex<Ball> actual, int digits) {
    ComplexArithmetic<Ball> c = Backends.ball().at(4 * digits + 64).complex();
    Magnitude gap = c.upper(c.subtract(expected, actual));
    assertTrue(
        gap.compareTo(c.lower(expected).times(Math.pow(10, -digits))) <= 0,
        () -> "expected " + expected + " but got " + actual);
  }
}
