package org.ruinlab.transforms.internal.inversion;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.ruinlab.precision.Arithmetic;
import org.ruinlab.precision.Backends;
import org.ruinlab.precision.Ball;
import org.ruinlab.precision.Complex;
import org.ruinlab.precision.ComplexArithmetic;
import org.ruinlab.precision.InvalidInputException;
import org.ruinlab.precision.Magnitude;
import org.ruinlab.precision.Quantity;
import org.ruinlab.precision.Recipe;
import org.ruinlab.precision.RefusalException;
import org.ruinlab.precision.Trace;
import org.ruinlab.precision.internal.Memo;
import org.ruinlab.transforms.internal.polynomial.Polynomial;
import org.ruinlab.transforms.internal.roots.PolynomialRoots;

/**
 * The original of a rational transform, by residues at enclosed roots: {@code proved} whenever the
 * coefficients are. The denominator stays in the factors in which it was written, so that a power
 * of a factor with irrational coefficients costs no accuracy.
 */
public final class RationalOriginal {
  /** The largest degree of a denominator. */
  public static final int DEGREE_LIMIT = 2_000;

  private static final int GUARD_BITS = 32;
  private static final int MOST_EXTRA_BITS = 50_000;
  private static final int PROBE_BITS = 256;

  private final List<Quantity> numerator;
  private final List<Factor> factors;
  private final boolean real;
  private final int excess;
  private final Memo<Arithmetic<?>, ExponentialSum<?>> sums = new Memo<>(8);

  /**
   * A power of a polynomial.
   *
   * @param coefficients the constant first, and no zero last
   * @param power at least 1
   */
  public record Factor(List<Quantity> coefficients, int power) {
    int degree() {
      return (coefficients.size() - 1) * power;
    }

    Quantity leading() {
      return coefficients.get(coefficients.size() - 1).pow(power);
    }
  }

  /**
   * Creates the original of a numerator, the constant first, over a product of factors.
   *
   * @param knownReal whether the quotient is real on the real axis, even if its parts are not
   */
  public RationalOriginal(List<Quantity> numerator, List<Factor> denominator, boolean knownReal) {
    long degree = denominator.stream().mapToLong(Factor::degree).sum();
    if (degree > DEGREE_LIMIT) {
      throw new RefusalException("the denominator is past the limit of degree " + DEGREE_LIMIT);
    }
    List<Quantity> top = trimmed(numerator);
    excess = top.isEmpty() ? Integer.MAX_VALUE : (int) degree - (top.size() - 1);
    if (excess < 1) {
      ComplexArithmetic<Ball> c = Backends.ball().at(PROBE_BITS).complex();
      throw c.containsZero(top.get(top.size() - 1).enclose(c.real()))
          ? new RefusalException("the degree of the transform's numerator cannot be decided")
          : doesNotDecay();
    }
    factors = new ArrayList<>();
    for (Factor factor : denominator) {
      top = cancel(top, factor);
    }
    this.numerator = top;
    real =
        knownReal
            || Stream.concat(top.stream(), factors.stream().flatMap(f -> f.coefficients().stream()))
                .allMatch(Quantity::isReal);
  }

  /** Returns the error for a transform that does not tend to zero. */
  public static InvalidInputException doesNotDecay() {
    return new InvalidInputException(
        "this is not the Laplace transform of a function: it does not tend to 0 as s grows, which"
            + " means an impulse or worse in the original; subtract that part first");
  }

  /** Returns the coefficients without the exact zeros at their end. */
  public static List<Quantity> trimmed(List<Quantity> coefficients) {
    int size = coefficients.size();
    while (size > 0 && coefficients.get(size - 1).isExactZero()) {
      size--;
    }
    return List.copyOf(coefficients.subList(0, size));
  }

  /** Returns f(t) for t ≥ 0, where f(0) is the limit from the right. */
  public Quantity at(Quantity t) {
    if (numerator.isEmpty()) {
      return Quantity.ZERO;
    }
    if (t.isExactZero()) {
      return excess > 1 ? Quantity.ZERO : numerator.get(numerator.size() - 1).dividedBy(leading());
    }
    if (factors.stream().allMatch(RationalOriginal::isPowerOfVariable)) {
      return polynomial(t);
    }
    return Quantity.from(
        new Recipe() {
          @Override
          public <T> Complex<T> enclose(Arithmetic<T> target, Trace trace) {
            trace.method("residues");
            Arithmetic<T> a = target.plusBits(extraBits(target.upper(t.encloseReal(target))));
            ExponentialSum<T> sum = sums.typed(a, key -> residues(a));
            trace.note("poles", sum.terms().size());
            Complex<T> value = sum.at(a, t.enclose(a));
            return real ? a.complex().of(value.re()) : value;
          }
        });
  }

  /**
   * A long time magnifies the error of a pole; at a short one the residues cancel to t^(excess−1).
   */
  private int extraBits(Magnitude time) {
    double octave = time.isFinite() && !time.isZero() ? time.log2() : 0;
    double lost = Math.min(MOST_EXTRA_BITS, octave > 0 ? octave : -octave * (excess - 1));
    return GUARD_BITS * (1 + (int) (lost / GUARD_BITS));
  }

  /** Inverts Σ c_k/s^(k+1) term by term, which keeps exact numbers exact. */
  private Quantity polynomial(Quantity t) {
    int degree = factors.stream().mapToInt(Factor::degree).sum();
    Quantity sum = Quantity.ZERO;
    for (int k = 0; k < degree; k++) {
      Quantity shifted = k == 0 ? sum : sum.times(t).dividedBy(degree - k);
      sum = k < numerator.size() ? shifted.plus(numerator.get(k)) : shifted;
    }
    return sum.dividedBy(leading());
  }

  private Quantity leading() {
    return factors.stream().map(Factor::leading).reduce(Quantity.ONE, Quantity::times);
  }

  private static boolean isPowerOfVariable(Factor factor) {
    List<Quantity> all = factor.coefficients();
    return all.subList(0, all.size() - 1).stream().allMatch(Quantity::isExactZero);
  }

  /** Adds a factor to the denominator, less what it is known to share with the numerator. */
  private List<Quantity> cancel(List<Quantity> top, Factor factor) {
    Polynomial above = exact(top).orElse(null);
    Polynomial below = exact(factor.coefficients()).orElse(null);
    if (above == null || below == null || above.isZero()) {
      factors.add(factor);
      return top;
    }
    for (int power = factor.power(); power > 0; power--) {
      Polynomial common = above.gcd(below);
      if (common.degree() == 0) {
        factors.add(new Factor(factor.coefficients(), power));
        break;
      }
      above = above.quotient(common);
      factors.add(new Factor(quantities(below.quotient(common)), 1));
    }
    return quantities(above);
  }

  private static Optional<Polynomial> exact(List<Quantity> coefficients) {
    List<BigFraction> exact = coefficients.stream().flatMap(q -> q.exact().stream()).toList();
    return exact.size() == coefficients.size()
        ? Optional.of(Polynomial.of(exact))
        : Optional.empty();
  }

  private static List<Quantity> quantities(Polynomial polynomial) {
    return polynomial.coefficients().stream().map(Quantity::of).toList();
  }

  private <T> ExponentialSum<T> residues(Arithmetic<T> a) {
    List<Pole<T>> poles = new ArrayList<>();
    for (Factor factor : factors) {
      if (factor.degree() > 0) {
        List<PolynomialRoots.Root<T>> roots =
            exact(factor.coefficients())
                .map(polynomial -> PolynomialRoots.of(a, polynomial))
                .orElseGet(() -> PolynomialRoots.of(a, enclose(a, factor.coefficients())));
        for (PolynomialRoots.Root<T> root : roots) {
          merge(a.complex(), poles, new Pole<>(root.value(), root.multiplicity() * factor.power()));
        }
      }
    }
    return ExponentialSum.of(a, enclose(a, numerator), leading().enclose(a), poles);
  }

  /** Adds a pole, joined with all that it cannot be told from. */
  private static <T> void merge(ComplexArithmetic<T> c, List<Pole<T>> poles, Pole<T> added) {
    Pole<T> pole = added;
    for (int k = 0; k < poles.size(); k++) {
      if (c.overlaps(poles.get(k).position(), pole.position())) {
        Pole<T> other = poles.remove(k);
        pole =
            new Pole<>(
                c.union(pole.position(), other.position()),
                pole.multiplicity() + other.multiplicity());
        k = -1;
      }
    }
    poles.add(pole);
  }

  private static <T> List<Complex<T>> enclose(Arithmetic<T> a, List<Quantity> coefficients) {
    return coefficients.stream().map(coefficient -> coefficient.enclose(a)).toList();
  }
}
