package org.ruinlab.core.internal.process;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.ruinlab.precision.Arithmetic;
import org.ruinlab.precision.Backends;
import org.ruinlab.precision.Ball;
import org.ruinlab.precision.Complex;
import org.ruinlab.precision.InvalidInputException;
import org.ruinlab.precision.Magnitude;
import org.ruinlab.precision.Quantity;
import org.ruinlab.precision.Recipe;
import org.ruinlab.precision.RefusalException;
import org.ruinlab.precision.Trace;

/**
 * What can be learnt of a Laplace exponent by evaluating it: whether it is one, its limits at 0 and
 * ∞, and how far left it is holomorphic. None of this is a proof, so all that follows is {@code
 * checked}.
 */
final class ExponentProbe {
  private static final int TEST_BITS = 192;
  private static final int TEST_ORDER = 6;
  private static final int TEST_OCTAVES = 16;
  private static final int TEST_STRIDE = 4;

  /** A limit is found to be zero, finite or infinite from s = 2^±k, 2^±2k and 2^±4k. */
  private static final int LIMIT_EXPONENT = 512;

  /** The same, for a formula that overflows there. */
  private static final int SHORT_LIMIT_EXPONENT = 12;

  private static final int LIMIT_DOUBLINGS = 5;
  private static final int MARCH_STEPS = 400;
  private static final double MARCH_START = 0x1p-60;
  private static final double MARCH_END = 0x1p40;
  private static final double MARCH_RESOLUTION = 0x1p-44;

  private final UnaryOperator<Quantity> exponent;

  ExponentProbe(UnaryOperator<Quantity> exponent) {
    this.exponent = exponent;
  }

  <T> Complex<T> at(Arithmetic<T> a, Complex<T> s) {
    Quantity value = exponent.apply(Quantity.enclosure(a, s));
    return value.isInfinite() ? a.complex().indeterminate() : value.enclose(a);
  }

  /** Requires ψ(0+) = 0 and a completely monotone ψ'', by the signs of its first differences. */
  void validate() {
    Arithmetic<Ball> a = Backends.ball().at(TEST_BITS);
    boolean curved = false;
    for (int octave = -TEST_OCTAVES; octave <= TEST_OCTAVES; octave += TEST_STRIDE) {
      List<Ball> row = new ArrayList<>();
      for (int k = 0; k <= TEST_ORDER; k++) {
        // Steps of 7/5 miss the round numbers where a formula may have a removable singularity.
        Complex<Ball> value =
            at(a, a.complex().of(a.scale(a.multiply(a.ofDouble(1.4), k + 1L), octave)));
        require(a.containsZero(value.im()), "it is not real for s > 0");
        row.add(value.re());
      }
      for (int order = 1; order <= TEST_ORDER; order++) {
        for (int k = 0; k + order <= TEST_ORDER; k++) {
          row.set(k, a.subtract(row.get(k + 1), row.get(k)));
        }
        int sign = a.definiteSign(row.get(0)) * (order % 2 == 0 ? 1 : -1);
        require(
            order < 2 || sign >= 0,
            order == 2 ? "it is not convex" : "its second derivative is not completely monotone");
        curved |= order == 2 && sign > 0;
      }
    }
    require(limit(-1, 0, 1).isExactZero(), "it is not zero at s = 0");
    require(curved, "it is linear, so nothing is random");
    require(
        limit(1, 1, 1).signum() > 0, "it does not grow to infinity, so the surplus never rises");
  }

  private static void require(boolean condition, String fault) {
    if (!condition) {
      throw new InvalidInputException(
          "exponent must be the Laplace exponent of a spectrally negative Lévy process, but "
              + fault);
    }
  }

  /** Returns the limit of s^−power·Σ weights[j]·ψ(2^j·s), at 0 (direction −1) or at ∞ (1). */
  Quantity limit(int direction, int power, long... weights) {
    Limit limit = new Limit(this, direction, power, Arrays.stream(weights).boxed().toList());
    Arithmetic<Ball> a = Backends.ball().at(Signs.ROUGH_BITS);
    int start =
        a.isFinite(limit.term(a, 4 * LIMIT_EXPONENT)) ? LIMIT_EXPONENT : SHORT_LIMIT_EXPONENT;
    Ball first = limit.term(a, start);
    Ball second = limit.term(a, 2 * start);
    Ball third = limit.term(a, 4 * start);
    if (!a.isFinite(third)) {
      throw new RefusalException("the exponent cannot be evaluated for very small or very large s");
    }
    if (a.containsZero(third) || a.upper(third).times(1.5).compareTo(a.lower(second)) < 0) {
      return Quantity.ZERO;
    }
    Magnitude lastChange = a.lower(a.subtract(third, second));
    if (lastChange.compareTo(a.upper(a.subtract(second, first))) > 0) {
      return Quantity.INFINITY.times(a.definiteSign(third));
    }
    return Quantity.from(limit);
  }

  private record Limit(ExponentProbe probe, int direction, int power, List<Long> weights)
      implements Recipe {
    @Override
    public <T> Complex<T> enclose(Arithmetic<T> a, Trace trace) {
      int size = Math.max(SHORT_LIMIT_EXPONENT, a.bits() / 2 + Signs.ROUGH_BITS / 2);
      Arithmetic<Ball> b = Backends.ball().at(a.bits());
      Ball value = term(b, size);
      Magnitude change = Magnitude.INFINITE;
      for (int k = 0;
          k <= LIMIT_DOUBLINGS && change.compareTo(b.upper(value).scale(-a.bits())) > 0;
          k++) {
        size *= 2;
        Ball next = term(b, size);
        if (!b.isFinite(next)) {
          break;
        }
        change = b.lower(b.subtract(next, value)).scale(1);
        value = next;
      }
      return a.complex().of(a.addUnprovedError(a.of(value), change));
    }

    Ball term(Arithmetic<Ball> target, int size) {
      boolean cancels = direction < 0 || weights.size() > 1;
      Arithmetic<Ball> a = target.plusBits(Signs.ROUGH_BITS + (cancels ? 2 * size : 0));
      Ball sum = a.zero();
      for (int j = 0; j < weights.size(); j++) {
        Ball s = a.scale(a.one(), (long) direction * size + j);
        sum = a.add(sum, a.multiply(probe.at(a, a.complex().of(s)).re(), weights.get(j)));
      }
      return target.round(a.scale(sum, (long) -power * direction * size));
    }
  }

  /** Returns r, perhaps short of the largest, such that ψ is holomorphic around [−r, 0]. */
  double reach() {
    double reached = 0;
    double step = MARCH_START;
    for (int k = 0; k < MARCH_STEPS && reached < MARCH_END; k++) {
      if (isHolomorphic(reached, reached + step)) {
        reached += step;
        step *= 2;
      } else if (reached == 0 || step < reached * MARCH_RESOLUTION) {
        break;
      } else {
        step /= 4;
      }
    }
    return reached;
  }

  private boolean isHolomorphic(double from, double to) {
    Arithmetic<Ball> a = Backends.ball().at(TEST_BITS);
    Ball height = a.addError(a.zero(), Magnitude.of(to * MARCH_START));
    try {
      return a.complex()
          .isFinite(at(a, new Complex<>(a.union(a.ofDouble(-from), a.ofDouble(-to)), height)));
    } catch (InvalidInputException | RefusalException outsideDomain) {
      return false;
    }
  }
}
