package org.ruinlab.proofs;

import java.util.function.UnaryOperator;
import org.ruinlab.core.Law;
import org.ruinlab.precision.Arithmetic;
import org.ruinlab.precision.Backends;
import org.ruinlab.precision.Ball;
import org.ruinlab.precision.Complex;
import org.ruinlab.precision.ComplexArithmetic;
import org.ruinlab.precision.Magnitude;
import org.ruinlab.precision.Quantity;
import org.ruinlab.precision.Result;
import org.ruinlab.transforms.Calculus;

/**
 * Assertions about quantities and laws. One that cannot be decided throws the {@link
 * org.ruinlab.precision.RefusalException} that says why, so it never passes by default.
 */
public final class RuinAssertions {
  private static final int GUARD_DIGITS = 2;

  private RuinAssertions() {}

  /** Asserts that two numbers differ by less than 10^−digits times the larger. */
  public static void assertAgreesToDigits(Quantity expected, Quantity actual, int digits) {
    Result wanted = expected.toDigits(digits + GUARD_DIGITS);
    Result found = actual.toDigits(digits + GUARD_DIGITS);
    boolean agree =
        wanted.isInfinite() || found.isInfinite()
            ? wanted.text().equals(found.text())
            : agree(wanted.enclosure(), found.enclosure(), digits);
    if (!agree) {
      throw new AssertionError(
          "expected " + wanted + " to " + digits + " digits, but found " + found);
    }
  }

  private static boolean agree(Complex<Ball> x, Complex<Ball> y, int digits) {
    Arithmetic<Ball> a = arithmetic(digits);
    ComplexArithmetic<Ball> c = a.complex();
    Magnitude tolerance = c.lower(x).max(c.lower(y)).timesDown(a.lower(a.pow(a.of(10), -digits)));
    return c.upper(c.subtract(x, y)).compareTo(tolerance) <= 0;
  }

  /** Asserts that one real number is at most another, or agrees with it to so many digits. */
  public static void assertAtMost(Quantity smaller, Quantity larger, int digits) {
    Result low = smaller.toDigits(digits + GUARD_DIGITS);
    Result high = larger.toDigits(digits + GUARD_DIGITS);
    boolean holds =
        low.isInfinite() || high.isInfinite()
            ? smaller.compare(larger) <= 0
            : arithmetic(digits).definitelyLess(low.enclosure().re(), high.enclosure().re())
                || agree(low.enclosure(), high.enclosure(), digits);
    if (!holds) {
      throw new AssertionError("expected " + low + " to be at most " + high);
    }
  }

  /**
   * Asserts that a law has mass one: the integral of its density, its atoms and its mass at
   * infinity. The distribution function, which may be one by construction, is not used.
   */
  public static void assertIntegratesToOne(Law law, int digits) {
    Quantity mass =
        Calculus.integral(
            law::pdf, law.quantile(Quantity.ZERO), law.quantile(Quantity.ONE), law.breakPoints());
    for (Quantity point : law.breakPoints()) {
      mass = mass.plus(law.atom(point));
    }
    assertAgreesToDigits(Quantity.ONE, mass.plus(law.atom(Quantity.INFINITY)), digits);
  }

  /** Asserts that a function integrates to one over a range, which may be infinite. */
  public static void assertIntegratesToOne(
      UnaryOperator<Quantity> density, Quantity from, Quantity to, int digits) {
    assertAgreesToDigits(Quantity.ONE, Calculus.integral(density, from, to), digits);
  }

  private static Arithmetic<Ball> arithmetic(int digits) {
    return Backends.ball().at(4 * digits + Long.SIZE);
  }
}
