package org.ruinlab.symbolic.internal.claims;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hipparchus.fraction.BigFraction;
import org.ruinlab.precision.Quantity;
import org.ruinlab.symbolic.internal.evaluation.Binding;

/** What makes a counterexample simple: few decimal places, then small size, then a plus sign. */
final class Simplicity {
  static final Comparator<Binding> ORDER =
      Comparator.comparingInt(Simplicity::places)
          .thenComparing(value -> exact(value).orElse(BigFraction.ZERO).abs())
          .thenComparing(value -> exact(value).orElse(BigFraction.ZERO).signum() < 0);

  /** A value such as pi is as simple as a decimal of this many places. */
  private static final int IRRATIONAL_PLACES = 3;

  private static final int MOST_ROUNDED_DIGITS = 12;
  private static final int MOST_HALVINGS = 40;
  private static final int SMALL_INTEGERS = 5;

  private Simplicity() {}

  static Optional<BigFraction> exact(Binding value) {
    return value.value() instanceof Quantity number ? number.exact() : Optional.empty();
  }

  private static int places(Binding value) {
    if (exact(value).isEmpty()) {
      return IRRATIONAL_PLACES;
    }
    BigFraction x = exact(value).get();
    try {
      return Math.max(0, decimal(x, MathContext.UNLIMITED).stripTrailingZeros().scale());
    } catch (ArithmeticException repeating) {
      return x.getDenominator().toString().length() + 1;
    }
  }

  static BigDecimal decimal(BigFraction x, MathContext rounding) {
    return new BigDecimal(x.getNumerator()).divide(new BigDecimal(x.getDenominator()), rounding);
  }

  static BigFraction fraction(BigDecimal x) {
    BigInteger power = BigInteger.TEN.pow(Math.abs(x.scale()));
    return x.scale() >= 0
        ? new BigFraction(x.unscaledValue(), power)
        : new BigFraction(x.unscaledValue().multiply(power));
  }

  /** Returns small round numbers, x cut to fewer digits, and the steps of a bisection towards 0. */
  static List<BigFraction> roundNumbersNear(BigFraction x) {
    List<BigFraction> numbers = new ArrayList<>();
    for (int n = -SMALL_INTEGERS; n <= SMALL_INTEGERS; n++) {
      numbers.add(new BigFraction(n));
    }
    for (BigFraction round :
        List.of(new BigFraction(10), BigFraction.ONE_HALF, new BigFraction(1, 10))) {
      numbers.addAll(List.of(round, round.negate()));
    }
    for (int digits = 1; digits <= MOST_ROUNDED_DIGITS; digits++) {
      numbers.add(fraction(decimal(x, new MathContext(digits, RoundingMode.DOWN))));
      numbers.add(fraction(decimal(x, new MathContext(digits, RoundingMode.UP))));
    }
    if (x.signum() != 0 && x.abs().compareTo(BigFraction.ONE) < 0) {
      BigDecimal leading = decimal(x, new MathContext(1, RoundingMode.DOWN));
      for (int places = 1; places < Math.min(leading.scale() + 1, MOST_HALVINGS); places++) {
        numbers.add(fraction(BigDecimal.valueOf(x.signum(), places)));
      }
    }
    BigInteger whole = x.getNumerator().divide(x.getDenominator());
    numbers.addAll(List.of(new BigFraction(whole), new BigFraction(whole).add(x.signum())));
    BigInteger step = whole.divide(BigInteger.TWO);
    for (int k = 0;
        k < MOST_HALVINGS && step.signum() != 0;
        k++, step = step.divide(BigInteger.TWO)) {
      numbers.add(new BigFraction(whole.subtract(step)));
    }
    return numbers;
  }
}
