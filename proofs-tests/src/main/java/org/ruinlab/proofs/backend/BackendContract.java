package org.ruinlab.proofs.backend;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ruinlab.proofs.backend.Samples.assertAccurate;

import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ruinlab.precision.Arithmetic;
import org.ruinlab.precision.Backends;
import org.ruinlab.precision.Ball;
import org.ruinlab.precision.Complex;
import org.ruinlab.precision.ComplexArithmetic;
import org.ruinlab.precision.Magnitude;
import org.ruinlab.precision.Quantity;

/**
 * The tests that a backend must pass. Extend this class in a test source folder, and return the
 * backend from {@link #backend}.
 *
 * @param <T> the type of the backend's values
 */
public abstract class BackendContract<T> extends FieldContract<T> {
  private static final int FUNCTION_BITS = 200;
  private static final int FUNCTIONS = 16;

  /** Creates the suite. */
  protected BackendContract() {}

  private static <U> Complex<U> apply(ComplexArithmetic<U> c, int function, Complex<U> z) {
    return switch (function) {
      case 0 -> c.sqrt(z);
      case 1 -> c.exp(z);
      case 2 -> c.expm1(z);
      case 3 -> c.log(z);
      case 4 -> c.log1p(z);
      case 5 -> c.sin(z);
      case 6 -> c.cos(z);
      case 7 -> c.tan(z);
      case 8 -> c.cot(z);
      case 9 -> c.asin(z);
      case 10 -> c.acos(z);
      case 11 -> c.atan(z);
      case 12 -> c.tanh(z);
      case 13 -> c.reciprocal(z);
      case 14 -> c.of(c.abs(z));
      default -> c.pow(z, c.ofDoubles(0.375, -0.25));
    };
  }

  /** A function of a box holds its value, from the ball backend, at the corners of the box. */
  @Property(seed = "13", tries = 120)
  public void functionsEncloseTheirValues(@ForAll Random random) {
    ComplexArithmetic<T> c = at(2 + random.nextInt(FUNCTION_BITS)).complex();
    Arithmetic<Ball> fine = Backends.ball().at(4 * FUNCTION_BITS);
    Ball re = Samples.any(random, 30 + c.bits(), 6);
    Ball im = random.nextBoolean() ? fine.zero() : Samples.any(random, 30 + c.bits(), 6);
    Complex<Ball> corner =
        new Complex<>(fine.of(Samples.point(random, re)), fine.of(Samples.point(random, im)));
    if (fine.complex().overlaps(fine.complex().pow(corner, 4), fine.complex().one())) {
      return;
    }
    int function = random.nextInt(FUNCTIONS);
    Complex<Ball> box = c.toBall(apply(c, function, c.ofBall(new Complex<>(re, im))));
    Complex<Ball> value = apply(fine.complex(), function, corner);
    assertTrue(fine.complex().isFinite(value));
    assertTrue(fine.complex().overlaps(box, value), () -> function + " at " + corner + ": " + box);
  }

  /** A real function of an exact point is accurate to nearly the working precision. */
  @Property(seed = "14", tries = 25)
  public void functionsTightenWithPrecision(@ForAll Random random) {
    Arithmetic<T> a = at(2 * SLACK_BITS + random.nextInt(FUNCTION_BITS));
    T x = a.midpoint(a.of(Samples.exact(random, a.bits(), random.nextBoolean() ? 8 : 60)));
    T size = a.abs(x);
    T moderate = a.upper(x).toDouble() > 256 ? a.midpoint(a.reciprocal(x)) : x;
    for (T result :
        List.of(
            a.sqrt(size),
            a.exp(moderate),
            a.expm1(moderate),
            a.log(size),
            a.log1p(size),
            a.sin(x),
            a.cos(x),
            a.atan(x))) {
      assertAccurate(a.radius(result), a.lower(result), a.bits() - SLACK_BITS, a + " at " + x);
    }
  }

  /** Values from mpmath, at arguments on which libraries are known to lose digits. */
  @Example
  public void knownValuesComeOut() {
    Arithmetic<T> a = at(FUNCTION_BITS - 10);
    ComplexArithmetic<T> c = a.complex();
    Complex<T> tiny = new Complex<>(number(a, "1e-30"), number(a, "1e-30"));
    assertValue(
        a,
        a.log1p(number(a, "1e-40")),
        "9.9999999999999999999999999999999999999995000000000000000000000e-41");
    assertValue(
        a,
        a.expm1(number(a, "-1e-40")),
        "-9.9999999999999999999999999999999999999995000000000000000000000e-41");
    assertValue(
        a,
        a.sin(number(a, "0.7")),
        "6.4421768723769105367261435139872018306581384457368964474396309e-1");
    assertValue(
        a, a.cos(a.of(100)), "8.6231887228768393410193851395084253551008400853551082928016211e-1");
    assertValue(
        a,
        a.atan(number(a, "1e20")),
        "1.5707963267948966192213216916397514420985846996875529104874726");
    assertValue(
        a,
        a.atan(number(a, "0.4")),
        "3.8050637711236488630358791681043310449740571365810083757630562e-1");
    assertValue(
        a, a.exp(a.of(-50)), "1.9287498479639177830173428165270125747528326512302629108978091e-22");
    assertValue(
        a, a.log(a.of(10)), "2.3025850929940456840179914546843642076011014886287729760333279");
    assertValue(
        a,
        a.sqrt(number(a, "2e-200")),
        "1.4142135623730950488016887242096980785696718753769480731766797e-100");
    assertValue(a, a.pi(), "3.1415926535897932384626433832795028841971693993751058209749446");
    assertValue(
        a, a.eulerGamma(), "5.7721566490153286060651209008240243104215933593992359880576723e-1");
    assertValue(
        a,
        c.tanh(c.of(21)).re(),
        "9.9999999999999999885009554714128803932826394923746217432138370e-1");
    assertValue(
        a,
        c.expm1(tiny).im(),
        "1.0000000000000000000000000000010000000000000000000000000000003e-30");
  }

  private T number(Arithmetic<T> a, String text) {
    return Quantity.of(text).encloseReal(a);
  }

  private void assertValue(Arithmetic<T> a, T x, String expected) {
    Arithmetic<Ball> fine = Backends.ball().at(2 * FUNCTION_BITS);
    Ball value = Quantity.of(expected).encloseReal(fine);
    Ball printed = fine.addError(value, fine.upper(value).scale(-FUNCTION_BITS));
    assertTrue(fine.overlaps(a.toBall(x), printed), expected);
    assertAccurate(a.radius(x), a.lower(x), a.bits() - SLACK_BITS, expected);
  }

  /** Cuts are approached from above, however little the argument is off them. */
  @Example
  public void branchesArePrincipal() {
    Arithmetic<T> a = at(100);
    ComplexArithmetic<T> c = a.complex();
    Complex<T> justBelow = new Complex<>(a.of(-1), number(a, "-1e-40"));
    assertTrue(c.overlaps(c.sqrt(c.of(-4)), c.ofDoubles(0, 2)));
    assertTrue(a.definitelyNegative(c.sqrt(justBelow).im()));
    assertTrue(a.definitelyNegative(c.log(justBelow).im()));
    assertTrue(a.overlaps(c.log(c.of(-1)).im(), a.pi()));
    assertTrue(a.definitelyNegative(c.acos(c.of(2)).im()));
    assertTrue(a.definitelyPositive(c.acos(c.ofDoubles(-2, -1)).im()));
    assertFalse(c.isFinite(c.log(c.addError(c.of(-1), Magnitude.powerOfTwo(-50)))));
  }

  /** Huge arguments return at once, with a true if useless enclosure. */
  @Example
  public void hugeArgumentsDoNotHang() {
    Arithmetic<T> a = at(100);
    Arithmetic<Ball> fine = Backends.ball().at(FUNCTION_BITS);
    T huge = a.scale(a.one(), 1_000_000_000);
    assertFalse(a.isFinite(a.exp(huge)));
    assertTrue(a.containsZero(a.exp(a.negate(huge))));
    assertTrue(a.containsZero(a.sin(huge)));
    for (long power : new long[] {2_000_000_000L, -3_000_000_000L}) {
      T value = a.exp(a.of(power));
      assertFalse(a.isZero(value));
      assertTrue(fine.overlaps(a.toBall(value), fine.exp(fine.of(power))));
    }
  }
}
