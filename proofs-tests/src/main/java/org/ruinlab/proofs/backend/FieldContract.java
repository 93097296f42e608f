package org.ruinlab.proofs.backend;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ruinlab.proofs.backend.Samples.assertAccurate;
import static org.ruinlab.proofs.backend.Samples.assertEncloses;

import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.fraction.BigFraction;
import org.ruinlab.precision.Arithmetic;
import org.ruinlab.precision.Backend;
import org.ruinlab.precision.Backends;
import org.ruinlab.precision.Ball;
import org.ruinlab.precision.InvalidInputException;
import org.ruinlab.precision.Magnitude;
import org.ruinlab.precision.Status;

/** The part of {@link BackendContract} whose oracle is exact rational arithmetic. */
abstract class FieldContract<T> {
  /** The bits that one operation may lose. */
  static final int SLACK_BITS = 8;

  private static final int MOST_BITS = 400;
  private static final int RANGE = 120;

  /** Returns the backend under test. */
  protected abstract Backend<T> backend();

  final Arithmetic<T> at(int bits) {
    return backend().at(Math.min(bits, backend().maxBits()));
  }

  /** Every operation holds the exact result for points of its operands, at any precision. */
  @Property(seed = "11", tries = 150)
  public void operationsEncloseTheExactResult(@ForAll Random random) {
    Arithmetic<T> a = at(2 + random.nextInt(MOST_BITS));
    Arithmetic<T> source = at(2 + random.nextInt(MOST_BITS));
    Ball first = Samples.any(random, source.bits(), RANGE);
    Ball second = random.nextInt(8) == 0 ? first : Samples.any(random, source.bits(), RANGE);
    BigFraction p = Samples.point(random, first);
    BigFraction q = Samples.point(random, second);
    T x = source.of(first);
    T y = source.of(second);
    long n = random.nextLong() >> random.nextInt(Long.SIZE) | 1;
    int shift = random.nextInt(2 * RANGE) - RANGE;
    check(a, a.round(x), p, "round");
    check(a, a.abs(x), p.abs(), "abs");
    check(a, a.add(x, y), p.add(q), "add");
    check(a, a.add(x, n), p.add(n), "add a long");
    check(a, a.subtract(x, y), p.subtract(q), "subtract");
    check(a, a.multiply(x, y), p.multiply(q), "multiply");
    check(a, a.multiply(x, n), p.multiply(n), "multiply by a long");
    check(a, a.divide(x, y), p.divide(q), "divide");
    check(a, a.divide(x, n), p.divide(n), "divide by a long");
    check(a, a.square(x), p.multiply(p), "square");
    check(a, a.pow(x, -3), p.pow(-3), "pow");
    check(a, a.scale(x, shift), p.multiply(BigFraction.TWO.pow(shift)), "scale");
    check(a, a.union(x, y), p, "union");
    check(a, a.union(x, y), q, "union");
    check(a, a.of(p.divide(n)), p.divide(n), "of a fraction");
    check(a, a.sumOfProducts(x, y, y, y), p.add(q).multiply(q), "sum of products");
    check(a, a.differenceOfProducts(x, y, y, y), p.subtract(q).multiply(q), "difference");
    check(a, a.dot(List.of(x, y, x), List.of(y, y, a.one())), p.add(q).multiply(q).add(p), "dot");
    assertTrue(Samples.midpoint(a.upper(x).toBall()).compareTo(p.abs()) >= 0);
    assertTrue(Samples.midpoint(a.lower(x).toBall()).compareTo(p.abs()) <= 0);
    assertTrue(a.definiteSign(x) == 0 || a.definiteSign(x) == p.signum());
  }

  private void check(Arithmetic<T> a, T result, BigFraction exact, String what) {
    assertEncloses(a.toBall(result), exact, what + " on " + a);
  }

  /** On exact operands the radius falls with the precision, even where a sum cancels. */
  @Property(seed = "12", tries = 100)
  public void operationsTightenWithPrecision(@ForAll Random random) {
    Arithmetic<T> a = at(2 * SLACK_BITS + random.nextInt(MOST_BITS));
    T x = a.midpoint(a.of(Samples.exact(random, a.bits(), RANGE)));
    T y = a.midpoint(a.of(Samples.exact(random, a.bits(), RANGE)));
    T near = a.midpoint(a.add(x, a.scale(x, -a.bits() / 2)));
    for (T result :
        List.of(
            a.add(x, y),
            a.subtract(near, x),
            a.multiply(x, y),
            a.divide(x, y),
            a.pow(x, 5),
            a.sumOfProducts(x, x, y, y),
            a.dot(List.of(x, y), List.of(x, y)))) {
      assertAccurate(a.radius(result), a.lower(result), a.bits() - SLACK_BITS, a.toString());
    }
  }

  /** Results that fit the precision have no radius. */
  @Example
  public void exactCasesStayExact() {
    Arithmetic<T> a = at(100);
    assertExactly(a, 2, a.sqrt(a.of(4)));
    assertExactly(a, 1, a.exp(a.zero()));
    assertExactly(a, 0, a.log(a.one()));
    assertExactly(a, 0, a.multiply(a.zero(), a.pi()));
    assertExactly(a, 0, a.sin(a.zero()));
    assertExactly(a, 1, a.cos(a.zero()));
    assertExactly(a, -7, a.divide(a.of(21), -3));
    assertExactly(a, 3, a.add(a.scale(a.of(5), -1), a.ofDouble(0.5)));
    assertExactly(a, -243, a.pow(a.of(-3), 5));
    assertExactly(a, 27, a.pow(a.of(9), a.ofDouble(1.5)));
    assertExactly(a, 0, a.sqrt(a.zero()));
  }

  private void assertExactly(Arithmetic<T> a, long expected, T x) {
    assertEquals(Backends.ball().at(Long.SIZE).of(expected), a.toBall(x));
  }

  /** Wide operands keep their sign, and a square has no negative point. */
  @Example
  public void wideOperandsStayUseful() {
    Arithmetic<T> a = at(100);
    T positive = a.union(a.one(), a.of(30));
    assertTrue(a.definitelyPositive(a.multiply(positive, positive)));
    assertTrue(a.definitelyPositive(a.reciprocal(positive)));
    assertTrue(a.definitelyPositive(a.exp(a.union(a.of(-5), a.of(5)))));
    assertTrue(a.upper(a.log(positive)).toDouble() < 3.5);
    assertTrue(a.upper(a.sqrt(a.square(a.union(a.of(-1), a.of(3))))).toDouble() < 3.1);
  }

  /** What has no enclosure is indeterminate and spreads; only exact zero throws. */
  @Example
  public void singularitiesAreIndeterminate() {
    Arithmetic<T> a = at(100);
    T nearZero = a.addError(a.zero(), Magnitude.powerOfTwo(-40));
    T any = a.indeterminate();
    for (T result :
        List.of(
            a.reciprocal(nearZero),
            a.log(nearZero),
            a.sqrt(a.of(-1)),
            a.multiply(a.zero(), any),
            a.dot(List.of(a.zero()), List.of(any)),
            a.divide(any, a.one()),
            a.square(any),
            a.exp(any),
            a.sin(any),
            a.atan(any))) {
      assertFalse(a.isFinite(result));
    }
    assertThrows(InvalidInputException.class, () -> a.divide(a.one(), a.zero()));
    assertThrows(InvalidInputException.class, () -> a.log(a.zero()));
  }

  /** A result has the weakest status of its operands. */
  @Example
  public void theWeakestStatusSpreads() {
    Arithmetic<T> a = at(100);
    T two = a.of(2);
    for (T x :
        List.of(
            a.weaken(a.of(3), Status.ESTIMATED),
            a.weaken(a.union(two, a.of(5)), Status.ESTIMATED))) {
      for (T result :
          List.of(
              a.add(two, x),
              a.multiply(a.zero(), x),
              a.divide(two, x),
              a.sumOfProducts(two, two, two, x),
              a.dot(List.of(two), List.of(x)),
              a.union(two, x),
              a.pow(two, x),
              a.square(x),
              a.sqrt(x),
              a.exp(x),
              a.log(x),
              a.cos(x),
              a.atan(x),
              a.midpoint(x),
              a.of(a.toBall(x)))) {
        assertEquals(Status.ESTIMATED, a.status(result));
      }
    }
  }

  /** The backend is installed, and its operations are equal when their bits are. */
  @Example
  public void theBackendIsFoundByName() {
    assertEquals(Backends.named(backend().name()).at(40), backend().at(40));
    assertEquals(backend().at(40).hashCode(), backend().at(40).hashCode());
    assertNotEquals(backend().at(40), backend().at(41));
  }
}
