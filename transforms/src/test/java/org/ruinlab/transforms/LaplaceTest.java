package org.ruinlab.transforms;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.ruinlab.precision.Arithmetic;
import org.ruinlab.precision.Backends;
import org.ruinlab.precision.Ball;
import org.ruinlab.precision.Elementary;
import org.ruinlab.precision.InvalidInputException;
import org.ruinlab.precision.Options;
import org.ruinlab.precision.Quantity;
import org.ruinlab.precision.RefusalException;
import org.ruinlab.precision.Status;

class LaplaceTest {
  private static final Quantity ZERO = Quantity.ZERO;
  private static final Quantity ONE = Quantity.ONE;

  private static void assertDigits(Quantity expected, Quantity actual, int digits) {
    assertEquals(expected.toDigits(digits).toString(), actual.toDigits(digits).toString());
  }

  private static List<Quantity> polynomial(long... coefficients) {
    return Arrays.stream(coefficients).mapToObj(Quantity::of).toList();
  }

  @Test
  void aDeclaredAbscissaKeepsAGrowingOriginal() {
    Quantity value =
        Laplace.inverse(s -> s.pow(2).minus(9).reciprocal(), Quantity.of(3), ZERO)
            .apply(Quantity.of(10));
    assertDigits(Elementary.sinh(Quantity.of(30)).dividedBy(3), value, 40);
    assertEquals(Status.CHECKED, value.toDigits(40).status());
  }

  @Test
  void aDeclaredHeightKeepsAFastOscillation() {
    Quantity t = Quantity.of(1000);
    assertDigits(
        Elementary.sin(t),
        Laplace.inverse(s -> s.pow(2).plus(1).reciprocal(), ZERO, ONE).apply(t),
        30);
  }

  @Test
  void aComplexOriginalHasBothParts() {
    Quantity rate = Quantity.I.times(2).minus(1);
    Quantity t = Quantity.of(3);
    assertDigits(
        rate.times(t).exp(),
        Laplace.inverse(s -> s.minus(rate).reciprocal(), ONE.negate(), Quantity.of(2)).apply(t),
        25);
  }

  @Test
  void timesOfOneOctaveShareTheirNodes() {
    AtomicInteger calls = new AtomicInteger();
    UnaryOperator<Quantity> original =
        Laplace.inverse(
            s -> {
              calls.incrementAndGet();
              return s.sqrt().reciprocal();
            },
            ZERO,
            ZERO);
    Arithmetic<Ball> a = Backends.ball().at(100);
    original.apply(Quantity.of(64)).enclose(a);
    int first = calls.get();
    for (int t = 65; t < 128; t++) {
      Ball expected = Quantity.PI.times(t).sqrt().reciprocal().encloseReal(a);
      Ball value = original.apply(Quantity.of(t)).encloseReal(a);
      assertTrue(a.overlaps(expected, value) && a.radius(value).log2() < -95);
    }
    assertEquals(first, calls.get());
  }

  @Test
  void aContourThatCrossesACutIsRefused() {
    Quantity value =
        Laplace.inverse(s -> s.pow(2).plus(1).sqrt().reciprocal(), ZERO, ONE, "talbot")
            .apply(Quantity.of(15));
    RefusalException refusal = assertThrows(RefusalException.class, () -> value.toDigits(20));
    assertTrue(refusal.getMessage().contains("second route"), refusal.getMessage());
  }

  @Test
  void otherBackendsAgree() {
    Quantity value = Laplace.inverse(s -> s.log().dividedBy(s), ZERO, ZERO).apply(Quantity.of(2));
    Quantity expected = Quantity.EULER_GAMMA.plus(Quantity.of(2).log()).negate();
    for (Map.Entry<String, Integer> digits : Map.of("bigmath", 10, "double", 3).entrySet()) {
      Options options = Options.defaults().withBackend(Backends.named(digits.getKey()));
      assertEquals(
          expected.toDigits(digits.getValue()).text(),
          value.toDigits(digits.getValue(), options).text());
    }
  }

  @Test
  void repeatedPolesAreProved() {
    Quantity t = Quantity.of(15);
    Quantity value =
        Laplace.inverseRational(polynomial(-1, 0, 1), polynomial(1, 0, 2, 0, 1)).apply(t);
    assertDigits(t.times(Elementary.cos(t)), value, 60);
    assertEquals(Status.PROVED, value.toDigits(60).status());
  }

  @Test
  void badInputNamesItsCause() {
    assertThrows(
        InvalidInputException.class,
        () -> Laplace.inverseRational(polynomial(0, 1), polynomial(1, 1)));
    assertThrows(
        InvalidInputException.class, () -> Laplace.inverseRational(polynomial(1), polynomial(0)));
    assertThrows(
        InvalidInputException.class,
        () -> Laplace.inverse(Quantity::reciprocal, ZERO, ONE.negate()));
    assertThrows(
        InvalidInputException.class,
        () -> Laplace.inverse(Quantity::reciprocal, ZERO, ZERO, "simpson"));
    assertThrows(
        InvalidInputException.class,
        () -> Laplace.inverse(Quantity::reciprocal, ZERO, ZERO).apply(ZERO));
  }
}
