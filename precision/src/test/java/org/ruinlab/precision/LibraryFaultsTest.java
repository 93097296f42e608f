package org.ruinlab.precision;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.Set;
import org.apfloat.ApfloatContext;
import org.junit.jupiter.api.Test;

/**
 * Each known fault of a library, asked of the backend that stands on it. Values are from mpmath.
 */
class LibraryFaultsTest {
  private static Result on(String backend, Quantity value, int digits) {
    return value.toDigits(digits, Options.defaults().withBackend(Backends.named(backend)));
  }

  private static void assertDigits(String backend, Quantity value, String expected) {
    BigDecimal reference = new BigDecimal(expected);
    Result result = on(backend, value, reference.precision());
    assertEquals(0, reference.compareTo(result.toBigDecimal()), result::toString);
    assertEquals(Status.CHECKED, result.status());
  }

  @Test
  void apfloatKeepsTheDigitsOfAShortLiteral() {
    assertDigits("apfloat", Quantity.of("0.1").exp(), "1.105170918075647624811707826490246668225");
  }

  @Test
  void apfloatDoesNotTakeTotalCancellationForZero() {
    Quantity difference = Quantity.of("1e-60").exp().minus(1);
    assertDigits("apfloat", difference, "1.000000000e-60");
    assertThrows(
        RefusalException.class,
        () ->
            on(
                "apfloat",
                Quantity.of(2).sqrt().pow(2).minus(Quantity.of(3).log().exp()).plus(1),
                10));
  }

  @Test
  void apfloatKeepsATinyImaginaryPart() {
    Quantity z = Quantity.of(-1).minus(Quantity.I.times(Quantity.of("1e-40")));
    assertEquals(-1, on("apfloat", z.sqrt(), 20).imaginary().orElseThrow().toDouble());
  }

  @Test
  void apfloatLeavesTheInterruptFlagSet() {
    Thread.currentThread().interrupt();
    try {
      assertThrows(StoppedException.class, () -> longProduct(Backends.named("apfloat").at(60_000)));
    } finally {
      assertTrue(Thread.interrupted());
    }
  }

  private static <T> T longProduct(Arithmetic<T> a) {
    T x = a.divide(a.one(), a.of(BigInteger.valueOf(7).pow(40)));
    return a.multiply(x, x);
  }

  @Test
  void apfloatUsesNoFilesOrThreads() {
    ApfloatContext global = ApfloatContext.getGlobalContext();
    long threshold = global.getMemoryThreshold();
    Set<Thread> threads = Thread.getAllStackTraces().keySet();
    try {
      // With this setting, Apfloat left to itself writes every number of 2,500 digits to a file.
      global.setMemoryThreshold(1024);
      Object kept = longProduct(Backends.named("apfloat").at(60_000));
      assertEquals(
          0,
          new File(".").list((folder, name) -> name.endsWith(".ap")).length,
          kept.getClass().getName());
    } finally {
      global.setMemoryThreshold(threshold);
    }
    Set<Thread> started = new HashSet<>(Thread.getAllStackTraces().keySet());
    started.removeAll(threads);
    assertFalse(started.stream().anyMatch(thread -> thread.getName().contains("ForkJoin")));
    assertNull(ApfloatContext.getThreadContext());
  }

  @Test
  void bigMathKeepsRelativeAccuracy() {
    assertDigits(
        "bigmath",
        Quantity.of("1e-40").plus(1).log(),
        "9.9999999999999999999999999999999999999995000000000e-41");
    assertDigits(
        "bigmath",
        Elementary.sin(Quantity.of("1e30")),
        "-9.011690191213805803038642895298733027440e-2");
    assertDigits(
        "bigmath",
        Elementary.atan(Quantity.of("1e20")),
        "1.570796326794896619221321691639751442099");
  }

  @Test
  void bigMathTakesEveryRootAndBranch() {
    assertDigits("bigmath", Quantity.of("2e-400").sqrt(), "1.41421356237309504880168872421e-200");
    assertEquals(
        Math.sqrt(3),
        on("bigmath", Quantity.of(-3).sqrt(), 30).imaginary().orElseThrow().toDouble());
    Result angle = on("bigmath", Elementary.acos(Quantity.of(-2).minus(Quantity.I)), 15);
    assertEquals("2.63423635037265 + 1.46935174436819*i", angle.toString());
  }

  @Test
  void dfpSumsItsSeriesToTheEnd() {
    assertDigits(
        "dfp",
        Elementary.sin(Quantity.of("0.7")),
        "0.64421768723769105367261435139872018306581384457368964474396308809382"
            + "9975449675664714626692168757705358303229380267588379310129212990098961"
            + "52536841962607931318942607902135379854764417926576982970794171");
  }

  @Test
  void dfpAndDoubleRefuseWhatTheyCannotHold() {
    for (String backend : new String[] {"dfp", "double"}) {
      RefusalException range =
          assertThrows(RefusalException.class, () -> on(backend, Quantity.of("2e9").exp(), 5));
      assertTrue(range.getMessage().contains("limit"), range::getMessage);
    }
    RefusalException digits =
        assertThrows(RefusalException.class, () -> on("double", Quantity.of(2).sqrt(), 17));
    assertTrue(digits.getMessage().contains("double backend"), digits::getMessage);
    assertThrows(RefusalException.class, () -> on("dfp", Quantity.of(2).sqrt(), 1000));
  }
}
