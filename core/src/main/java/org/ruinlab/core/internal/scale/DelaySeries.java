package org.ruinlab.core.internal.scale;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ruinlab.core.internal.law.RationalTransform;
import org.ruinlab.core.internal.law.ShiftedPart;
import org.ruinlab.core.internal.law.Transform;
import org.ruinlab.core.internal.process.MappedTransform;
import org.ruinlab.core.internal.process.NodeKey;
import org.ruinlab.precision.Arithmetic;
import org.ruinlab.precision.Complex;
import org.ruinlab.precision.ComplexArithmetic;
import org.ruinlab.precision.Quantity;
import org.ruinlab.precision.RefusalException;
import org.ruinlab.precision.Trace;
import org.ruinlab.precision.internal.Interruption;
import org.ruinlab.precision.internal.Memo;

/**
 * The original of N(s)/(A(s) + Σ e^(−s·d_j)·B_j(s)), at and next to its kinks. Expanding in the
 * delayed parts gives Σ_n N·(−Σ e^(−s·d_j)·B_j)^n/A^(n+1), of which only the finitely many terms
 * with a delay up to x count at x, and each is smooth. They grow like e^(σx), where σ bounds the
 * zeros of A, so the sum cancels. Rational terms are inverted by residues, proved; others on a
 * Bromwich line.
 */
public final class DelaySeries {
  private static final int TERMS_KEPT = 1 << 13;
  private static final int CONTOURS_KEPT = 16;
  private static final int GUARD_BITS = 16;

  private final Transform undelayed;
  private final Delays delays;
  private final Quantity growth;
  private final @Nullable RationalDelays rational;
  private final Memo<NodeKey, Powers<?>> contours = new Memo<>(CONTOURS_KEPT);

  /**
   * Creates the series.
   *
   * @param undelayed A
   * @param delays the B_j with their shifts
   * @param growth σ: right of it A has no zero, and is at least as large as the B_j
   */
  public DelaySeries(Transform undelayed, Delays delays, Quantity growth) {
    this.undelayed = undelayed;
    this.delays = delays;
    this.growth = growth;
    this.rational = RationalDelays.of(undelayed, delays.parts()).orElse(null);
  }

  /** Tells whether the terms are rational. */
  public boolean isRational() {
    return rational != null;
  }

  /** Returns the number of terms at x, or {@link Integer#MAX_VALUE} past the limit. */
  public int count(double x) {
    return delays.upTo(x).map(List::size).orElse(Integer.MAX_VALUE);
  }

  /** Returns about how many bits the sum cancels at x, if the result falls like e^(−decay·x). */
  public int cancelledBits(double x, double decay) {
    return Rough.guard((growth.toDouble() + decay) * x / Math.log(2) + GUARD_BITS);
  }

  /** Returns the original for a numerator N. At a jump it is right-continuous. */
  public Inverse over(Transform numerator) {
    return over(numerator, order -> Quantity.ONE);
  }

  /** Returns the original with the terms of each order multiplied by a weight. */
  public Inverse over(Transform numerator, IntFunction<Quantity> weight) {
    return new Sum(numerator, weight);
  }

  private final class Sum implements Inverse {
    private final Transform numerator;
    private final IntFunction<Quantity> weight;
    private final boolean byResidues;
    private final Memo<Delays.Term, Inverse> terms = new Memo<>(TERMS_KEPT);

    Sum(Transform numerator, IntFunction<Quantity> weight) {
      this.numerator = numerator;
      this.weight = weight;
      this.byResidues = rational != null && numerator instanceof RationalTransform;
    }

    @Override
    public <T> T at(Arithmetic<T> a, T x, Trace trace) {
      return at(a, Quantity.enclosure(a, a.complex().of(x)), trace);
    }

    @Override
    public <T> T at(Arithmetic<T> a, Quantity x, Trace trace) {
      Arithmetic<T> wide = a.plusBits(a.bits() + GUARD_BITS);
      T point = x.encloseReal(wide);
      List<Delays.Term> all =
          delays
              .upTo(a.upper(point).toDouble())
              .orElseThrow(
                  () ->
                      new RefusalException(
                          "the kinks up to " + x + " are past the limit of " + Delays.LIMIT));
      T sum = a.zero();
      for (Delays.Term term : all) {
        Interruption.check();
        T t = x.minus(term.delay).encloseReal(wide);
        if (!a.definitelyNegative(t)) {
          sum =
              a.add(
                  sum,
                  value(
                      a,
                      terms.get(
                          term, key -> Combination.times(weight.apply(key.order), inverse(key))),
                      t,
                      point));
        }
      }
      trace.method("delays");
      trace.note("delayed terms", all.size());
      return sum;
    }

    private <T> T value(Arithmetic<T> a, Inverse term, T t, T x) {
      Trace unused = new Trace();
      if (a.definitelyPositive(t) || (byResidues && a.isZero(t))) {
        return term.at(a, t, unused);
      }
      T value;
      if (byResidues) {
        value = term.at(a, t, unused);
      } else {
        // A term is smooth up to 0, so two points close to 0 show its limit and its change.
        T near = a.of(a.upper(x).scale(-a.bits()).max(a.upper(t)).toBall());
        value = term.at(a, near, unused);
        value =
            a.addUnprovedError(
                value, a.upper(a.subtract(value, term.at(a, a.scale(near, 1), unused))).scale(1));
      }
      return a.isZero(t) ? value : a.union(a.zero(), value);
    }

    private Inverse inverse(Delays.Term term) {
      if (rational != null && numerator instanceof RationalTransform ratio) {
        return rational.inverse(ratio, term);
      }
      double height = growth.toDouble();
      Transform transform = new MappedTransform(new Power(term), new Times(numerator));
      return new ShiftedInverse(transform, growth, Rules.line((shift, x, bits) -> height));
    }
  }

  private record Times(Transform factor) implements MappedTransform.Step {
    @Override
    public <T> Complex<T> apply(
        Arithmetic<T> a, Complex<T> s, Complex<T> inner, Arithmetic<T> full) {
      return a.complex().multiply(inner, factor.value(full, s));
    }
  }

  /** One term of the expansion, without N and without its delay. */
  private final class Power implements Transform {
    private final Delays.Term term;

    Power(Delays.Term term) {
      this.term = term;
    }

    @Override
    public <T> Complex<T> value(Arithmetic<T> a, Complex<T> s) {
      return values(a, List.of(s), new int[] {a.bits()}).get(0);
    }

    @Override
    public <T> List<Complex<T>> values(Arithmetic<T> a, List<Complex<T>> nodes, int[] bits) {
      Powers<T> powers =
          contours.typed(NodeKey.of(a, nodes, bits), key -> new Powers<>(a, nodes, bits));
      return powers.of(term);
    }
  }

  /** The terms along one contour, each from those of one order less. */
  private final class Powers<T> {
    private final ComplexArithmetic<T> c;
    private final List<Complex<T>> reciprocal;
    private final List<List<Complex<T>>> ratios = new ArrayList<>();
    private final Map<Delays.Term, List<Complex<T>>> known = new HashMap<>();

    Powers(Arithmetic<T> a, List<Complex<T>> nodes, int[] bits) {
      c = a.complex();
      reciprocal = undelayed.values(a, nodes, bits).stream().map(c::reciprocal).toList();
      for (ShiftedPart part : delays.parts()) {
        ratios.add(product(part.factor().values(a, nodes, bits), reciprocal));
      }
    }

    synchronized List<Complex<T>> of(Delays.Term term) {
      List<Complex<T>> values = term.order == 0 ? reciprocal : known.get(term);
      if (values == null) {
        values = new ArrayList<>(Collections.nCopies(reciprocal.size(), c.zero()));
        for (Delays.Step step : term.steps) {
          Interruption.check();
          List<Complex<T>> part = product(of(step.from()), ratios.get(step.part()));
          for (int k = 0; k < part.size(); k++) {
            values.set(k, c.subtract(values.get(k), part.get(k)));
          }
        }
        known.put(term, values);
      }
      return values;
    }

    private List<Complex<T>> product(List<Complex<T>> left, List<Complex<T>> right) {
      return IntStream.range(0, left.size())
          .mapToObj(k -> c.multiply(left.get(k), right.get(k)))
          .toList();
    }
  }
}
