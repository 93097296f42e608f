package org.ruinlab.proofs.backend;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Random;
import org.hipparchus.fraction.BigFraction;
import org.ruinlab.precision.Ball;
import org.ruinlab.precision.Magnitude;
import org.ruinlab.precision.Status;

/** Random balls that favour awkward digits, and exact comparisons with them. */
final class Samples {
  private Samples() {}

  /**
   * Returns a nonzero integer of some length: random, all ones, or with long runs of either bit.
   */
  static BigInteger mantissa(Random random, int length) {
    BigInteger top = BigInteger.ONE.shiftLeft(length - 1);
    BigInteger run = BigInteger.ONE.shiftLeft(random.nextInt(length));
    BigInteger size =
        switch (random.nextInt(6)) {
          case 0 -> top.shiftLeft(1).subtract(run);
          case 1 -> top.or(run).or(BigInteger.ONE);
          default -> top.or(new BigInteger(length, random));
        };
    return random.nextBoolean() ? size : size.negate();
  }

  /** Returns an exact ball of at most {@code bits} bits, between 2^-range and 2^range in size. */
  static Ball exact(Random random, int bits, int range) {
    int length = random.nextBoolean() ? bits : 1 + random.nextInt(bits);
    long top = random.nextInt(2 * range) - range + 1L;
    return Ball.of(mantissa(random, length), top - length, Magnitude.ZERO, Status.PROVED);
  }

  /** Returns a ball that is exact, narrow, or wide enough to hold zero. */
  static Ball any(Random random, int bits, int range) {
    Ball x = exact(random, bits, range);
    long top = x.exponent() + x.mantissa().bitLength();
    Magnitude radius =
        switch (random.nextInt(3)) {
          case 0 -> Magnitude.ZERO;
          case 1 -> Magnitude.of(random.nextDouble()).scale(top - random.nextInt(bits + 8));
          default -> Magnitude.of(random.nextDouble()).scale(top + 1 - random.nextInt(8));
        };
    return Ball.of(x.mantissa(), x.exponent(), radius, Status.PROVED);
  }

  static BigFraction midpoint(Ball x) {
    int exponent = Math.toIntExact(x.exponent());
    return new BigFraction(
        x.mantissa().shiftLeft(Math.max(0, exponent)),
        BigInteger.ONE.shiftLeft(Math.max(0, -exponent)));
  }

  /** Returns an end of a ball, or its midpoint. */
  static BigFraction point(Random random, Ball x) {
    return midpoint(x).add(midpoint(x.radius().toBall()).multiply(random.nextInt(3) - 1));
  }

  static void assertEncloses(Ball x, BigFraction value, String what) {
    assertTrue(
        !x.radius().isFinite()
            || midpoint(x).subtract(value).abs().compareTo(midpoint(x.radius().toBall())) <= 0,
        () -> what + ": " + x + " misses " + value.doubleValue());
  }

  static void assertAccurate(Magnitude radius, Magnitude size, int bits, String what) {
    assertTrue(
        radius.compareTo(size.scale(-bits)) <= 0,
        () -> what + ": radius " + radius + " at size " + size + " is short of " + bits + " bits");
  }
}
