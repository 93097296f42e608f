package org.ruinlab.proofs.backend;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ruinlab.proofs.backend.Samples.assertAccurate;
import static org.ruinlab.proofs.backend.Samples.mantissa;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.hipparchus.fraction.BigFraction;
import org.ruinlab.precision.Arithmetic;
import org.ruinlab.precision.Backends;
import org.ruinlab.precision.Ball;
import org.ruinlab.precision.Complex;
import org.ruinlab.precision.Conversions;
import org.ruinlab.precision.Magnitude;
import org.ruinlab.precision.Status;

/** The ball backend where limbs end, carries run far, and one algorithm hands over to the next. */
class LimbProperties {
  private static final int LIMB = 56;

  private static Ball exact(BigInteger mantissa, long exponent) {
    return Ball.of(mantissa, exponent, Magnitude.ZERO, Status.PROVED);
  }

  private static int length(Random random, int mostLimbs) {
    int limbs = 1 + (int) Math.pow(mostLimbs, random.nextDouble());
    return limbs * LIMB - (random.nextBoolean() ? random.nextInt(3) : random.nextInt(2 * LIMB - 1));
  }

  /** Checks |x − numerator/denominator| ≤ radius in integers, and that the radius is small. */
  private static void assertTight(
      Arithmetic<Ball> a, Ball x, BigInteger numerator, BigInteger denominator) {
    Ball radius = x.radius().toBall();
    int unit = (int) Math.min(0, Math.min(x.exponent(), radius.exponent()));
    BigInteger middle = x.mantissa().shiftLeft((int) x.exponent() - unit);
    BigInteger reach = radius.mantissa().shiftLeft((int) radius.exponent() - unit);
    BigInteger miss = middle.multiply(denominator).subtract(numerator.shiftLeft(-unit));
    assertTrue(miss.abs().compareTo(reach.multiply(denominator.abs())) <= 0, x::toString);
    assertAccurate(x.radius(), a.upper(x), a.bits() - 5, a.toString());
  }

  private static void checkOperations(Random random, int mostLimbs) {
    Arithmetic<Ball> a = Backends.ball().at(1 + length(random, mostLimbs));
    BigInteger m = mantissa(random, length(random, mostLimbs)).shiftLeft(random.nextInt(2 * LIMB));
    BigInteger n = mantissa(random, length(random, mostLimbs)).shiftLeft(random.nextInt(2 * LIMB));
    checkOperations(a, m, n);
  }

  private static void checkOperations(Arithmetic<Ball> a, BigInteger m, BigInteger n) {
    Ball x = exact(m, 0);
    Ball y = exact(n, 0);
    BigInteger product = m.multiply(n);
    assertTight(a, a.add(x, y), m.add(n), BigInteger.ONE);
    assertTight(a, a.subtract(exact(m.add(n), 0), x), n, BigInteger.ONE);
    assertTight(a, a.multiply(x, y), product, BigInteger.ONE);
    assertTight(a, a.square(x), m.multiply(m), BigInteger.ONE);
    assertTight(a, a.divide(x, y), m, n);
    Arithmetic<Ball> enough = a.withBits(m.abs().bitLength());
    assertEquals(x, enough.divide(exact(product, 0), y));
    assertEquals(a.abs(x), enough.sqrt(exact(m.multiply(m), 0)));
    assertEquals(exact(product, 0), a.withBits(product.abs().bitLength()).multiply(x, y));
    Ball root = a.sqrt(a.abs(y));
    assertTrue(a.overlaps(a.withBits(2 * a.bits()).square(root), a.abs(y)));
    assertAccurate(root.radius(), a.upper(root), a.bits() - 5, "root");
  }

  @Property(seed = "21", tries = 3000)
  void shortOperandsGiveTightAndExactResults(@ForAll Random random) {
    checkOperations(random, 14);
  }

  @Property(seed = "22", tries = 60)
  void longOperandsGiveTightAndExactResults(@ForAll Random random) {
    checkOperations(random, 900);
  }

  @Example
  void theLongestOperandsGiveTightAndExactResults() {
    Random random = new Random(23);
    BigInteger ones = BigInteger.ONE.shiftLeft(2100 * LIMB).subtract(BigInteger.ONE);
    Arithmetic<Ball> a = Backends.ball().at(100_000);
    checkOperations(a, ones, ones);
    checkOperations(a, mantissa(random, 130_000), mantissa(random, 90_000));
  }

  @Example
  void aLongDotProductOfFullLimbsDoesNotOverflow() {
    BigInteger ones = BigInteger.ONE.shiftLeft(45 * LIMB).subtract(BigInteger.ONE);
    List<Ball> many = Collections.nCopies(700, exact(ones, 0));
    Arithmetic<Ball> a = Backends.ball().at(50 * LIMB);
    assertTight(
        a, a.dot(many, many), ones.pow(2).multiply(BigInteger.valueOf(700)), BigInteger.ONE);
  }

  @Example
  void exponentsSaturateAndNeverWrap() {
    Arithmetic<Ball> a = Backends.ball().at(100);
    Ball large = a.scale(a.pi(), 1L << 59);
    Ball small = a.reciprocal(large);
    assertTrue(a.overlaps(a.multiply(large, small), a.one()));
    assertTrue(a.definitelyPositive(a.add(large, a.negate(small))));
    assertFalse(a.isFinite(a.pow(large, 5)));
    assertFalse(a.isFinite(a.scale(large, Long.MAX_VALUE)));
    for (Ball vanished : List.of(a.pow(small, 5), a.scale(small, Long.MIN_VALUE))) {
      assertTrue(a.containsZero(vanished) && !a.isZero(vanished) && a.isFinite(vanished));
    }
    Ball power = a.of(-2_302_585_092_994_046L);
    assertTight(a.withBits(90), a.log(a.exp(power)), power.mantissa().shiftLeft(1), BigInteger.ONE);
  }

  @Property(seed = "24", tries = 300)
  void magnitudesRoundInTheirDirection(@ForAll Random random) {
    Magnitude x = Magnitude.of(random.nextDouble()).scale(random.nextInt(140) - 70);
    Magnitude y = Magnitude.of(random.nextInt(1 << (1 + random.nextInt(30))) + 1);
    BigFraction p = value(x);
    BigFraction q = value(y);
    assertTrue(value(x.plus(y)).compareTo(p.add(q)) >= 0);
    assertTrue(value(x.times(y)).compareTo(p.multiply(q)) >= 0);
    assertTrue(value(y.times(y)).compareTo(q.multiply(q)) >= 0);
    assertTrue(value(x.timesDown(y)).compareTo(p.multiply(q)) <= 0);
    assertTrue(value(x.dividedBy(y)).compareTo(p.divide(q)) >= 0);
    assertTrue(value(x.max(y).minusDown(x.min(y))).compareTo(p.subtract(q).abs()) <= 0);
    assertTrue(value(x.sqrt()).pow(2).compareTo(p) >= 0);
    assertTrue(value(x.sqrtDown()).pow(2).compareTo(p) <= 0);
    Arithmetic<Ball> a = Backends.ball().at(100);
    double power = Math.scalb(random.nextGaussian(), random.nextInt(100) - 55);
    assertTrue(a.definitelyLess(a.exp(a.ofDouble(power)), Magnitude.exp(power).toBall()));
  }

  private static BigFraction value(Magnitude x) {
    return Samples.midpoint(x.toBall());
  }

  @Example
  void magnitudesPrintTwoDigitsRoundedUp() {
    Arithmetic<Ball> a = Backends.ball().at(100);
    assertEquals("1.3e-900", a.upper(a.multiply(a.pow(a.of(10), -902), 121)).toString());
    assertEquals("1.0e3", Magnitude.of(999).toString());
    assertEquals("1.0e0", Magnitude.ONE.toString());
    assertEquals("1.8e-347063955532709821", Magnitude.exp(-1e30).toString());
  }

  /** The tables end near 7,000 bits, and splitting of the argument starts further up. */
  @Example
  void functionsAgreeWithApfloatOnEveryRoute() {
    for (int digits : new int[] {130, 600, 2300}) {
      Arithmetic<Ball> a = Backends.ball().at(digits * 10 / 3 - 60);
      Apfloat point = new Apfloat("-0.8765", digits + 10L);
      Ball x = a.of(new BigFraction(-8765, 10_000));
      assertAgrees(a, a.exp(x), ApfloatMath.exp(point));
      assertAgrees(a, a.log(a.negate(x)), ApfloatMath.log(point.negate()));
      assertAgrees(a, a.sin(x), ApfloatMath.sin(point));
      assertAgrees(a, a.atan(x), ApfloatMath.atan(point));
      assertAgrees(a, a.pi(), ApfloatMath.pi(digits + 10L));
    }
    assertAgrees(
        Backends.ball().at(1000), Backends.ball().at(1000).eulerGamma(), ApfloatMath.euler(320));
  }

  private static void assertAgrees(Arithmetic<Ball> a, Ball x, Apfloat expected) {
    Ball value = Conversions.toQuantity(expected).encloseReal(a.plusBits(100));
    assertTrue(a.overlaps(x, a.addError(value, Magnitude.powerOfTwo(-a.bits() - 20L))));
    assertAccurate(x.radius(), Magnitude.ONE, a.bits() - 8, a.toString());
  }

  @Example
  void identitiesHoldAtTwentyThousandDigits() {
    Arithmetic<Ball> a = Backends.ball().at(67_000);
    Complex<Ball> sixth = a.cis(a.divide(a.pi(), 6));
    Ball half = a.ofDouble(0.5);
    for (Ball zero :
        List.of(
            a.subtract(sixth.im(), half),
            a.subtract(a.atan(a.sqrt(a.of(3))), a.divide(a.pi(), 3)),
            a.subtract(a.exp(a.multiply(a.log(a.of(9)), half)), a.of(3)))) {
      assertTrue(a.containsZero(zero));
      assertAccurate(zero.radius(), Magnitude.ONE, a.bits() - 12, "identity");
    }
  }
}
