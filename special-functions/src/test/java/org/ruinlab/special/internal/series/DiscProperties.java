package org.ruinlab.special.internal.series;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ruinlab.precision.Arithmetic;
import org.ruinlab.precision.Backends;
import org.ruinlab.precision.Ball;
import org.ruinlab.precision.Complex;
import org.ruinlab.precision.ComplexArithmetic;
import org.ruinlab.precision.Magnitude;
import org.ruinlab.precision.Status;

class DiscProperties {
  /** Half of the mantissas are runs of ones and zeros, which make the longest carries. */
  private static Ball part(Random random, int length) {
    int bits = 1 + random.nextInt(length);
    BigInteger mantissa =
        random.nextBoolean()
            ? new BigInteger(bits, random)
            : BigInteger.ONE
                .shiftLeft(bits)
                .subtract(BigInteger.ONE.shiftLeft(random.nextInt(bits)));
    long exponent = random.nextInt(300) - 150L - bits;
    return Ball.of(
        random.nextBoolean() ? mantissa : mantissa.negate(),
        exponent,
        Magnitude.ZERO,
        Status.PROVED);
  }

  private static Complex<Ball> number(Random random, int length) {
    Ball re = part(random, length);
    return new Complex<>(
        re, random.nextInt(3) == 0 ? Backends.ball().at(2).zero() : part(random, length));
  }

  private static void assertHolds(
      ComplexArithmetic<Ball> c, Disc<Ball> disc, Complex<Ball> exact, Magnitude scale, int bits) {
    Magnitude distance = c.lower(c.subtract(disc.midpoint().toComplex(c.real()), exact));
    assertThat(distance).isLessThanOrEqualTo(disc.radius());
    assertThat(disc.radius()).isLessThanOrEqualTo(scale.scale(8 - bits));
    assertThat(disc.upper()).isGreaterThanOrEqualTo(c.lower(exact));
    assertThat(disc.lower()).isLessThanOrEqualTo(c.upper(exact));
  }

  private static void checkOperations(long seed, int length, int bits) {
    Random random = new Random(seed);
    Arithmetic<Ball> a = Backends.ball().at(2 * length + 2000);
    ComplexArithmetic<Ball> c = a.complex();
    Complex<Ball> x = number(random, length);
    Complex<Ball> y = number(random, length);
    Complex<Ball> w = number(random, length);
    Disc<Ball> first = Disc.of(a, x);
    Disc<Ball> second = Disc.of(a, y);
    Disc<Ball> third = Disc.of(a, w);
    long n = 1 + (random.nextLong() >>> (14 + random.nextInt(50)));
    Magnitude product = c.upper(x).times(c.upper(y));
    Complex<Ball> exact = c.multiply(x, y);
    assertHolds(c, first.times(second, bits), exact, product, bits);
    assertHolds(
        c, first.timesPlus(second, third, bits), c.add(exact, w), product.plus(c.upper(w)), bits);
    assertHolds(
        c,
        first.timesPlusProduct(second, third, first, bits),
        c.add(exact, c.multiply(w, x)),
        product.plus(c.upper(w).times(c.upper(x))),
        bits);
    assertHolds(
        c,
        first.plusMultiple(second, -n, bits),
        c.subtract(x, c.multiply(y, n)),
        c.upper(x).plus(c.upper(y).times((double) n)),
        bits);
    assertHolds(c, first.dividedBy(n, bits), c.divide(x, n), c.upper(c.divide(x, n)), bits);
    assertHolds(
        c,
        first.times(second, bits).times(third.dividedBy(n, bits), bits),
        c.divide(c.multiply(exact, w), n),
        c.upper(c.divide(c.multiply(exact, w), n)),
        bits);
  }

  @Property(seed = "1", tries = 2000)
  void eachOperationHoldsTheExactResultTightly(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 600) int length,
      @ForAll @IntRange(min = 8, max = 900) int bits) {
    checkOperations(seed, length, bits);
  }

  @Property(seed = "2", tries = 4)
  void longProductsDoNotOverflowTheirDigits(@ForAll long seed) {
    checkOperations(seed, 90_000, 100_000);
  }
}
