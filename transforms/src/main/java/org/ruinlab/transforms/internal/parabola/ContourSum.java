package org.ruinlab.transforms.internal.parabola;

import java.util.ArrayList;
import java.util.List;
import org.ruinlab.precision.Arithmetic;
import org.ruinlab.precision.Complex;
import org.ruinlab.precision.ComplexArithmetic;
import org.ruinlab.precision.Magnitude;
import org.ruinlab.precision.Trace;
import org.ruinlab.precision.internal.Interruption;

/**
 * The trapezoid sum on one contour as a function of x: with c_j = w_j·s_j^k·F(s_j), halved at j =
 * 0,
 *
 * <pre>f(x) ≈ (2ah/π) · e^(xa) · Σ q^(j²) · Re(c_j·z^j),  q = e^(−xa·h²),  z = e^(2i·xa·h).</pre>
 *
 * <p>So a point costs three exponentials, and a few products a node at a precision that falls with
 * the node's weight.
 *
 * @param <T> the type of values
 */
final class ContourSum<T> {
  /** The precision is lowered once in so many nodes. */
  private static final int TAPER_NODES = 8;

  /** Covers the rounding of z^j and q^(j²), which grows like j². */
  private static final int GUARD_BITS_PER_DOUBLING = 2;

  /** Wider points than this are not worth a sum. */
  private static final double WIDEST_RATIO = 2;

  private final Arithmetic<T> arithmetic;
  private final ParabolicContour contour;
  private final int power;
  private final List<Complex<T>> coefficients = new ArrayList<>();
  private final T vertex;
  private final T factor;
  private final Magnitude errorUnit;

  ContourSum(Arithmetic<T> working, ParabolicContour contour, List<Complex<T>> values, int power) {
    this.arithmetic = working;
    this.contour = contour;
    this.power = power;
    this.vertex = contour.vertex(working);
    double step = contour.step();
    int[] accuracy = contour.accuracy();
    for (int j = 0; j < accuracy.length; j++) {
      ComplexArithmetic<T> c = working.withBits(accuracy[j]).complex();
      Complex<T> coefficient =
          c.multiply(values.get(j), c.pow(c.ofDoubles(1, j * step), 2L * power + 1));
      coefficients.add(j == 0 ? c.scale(coefficient, -1) : coefficient);
    }
    T vertexPower = working.pow(vertex, power + 1L);
    this.factor =
        working.divide(working.multiply(vertexPower, working.ofDouble(2 * step)), working.pi());
    this.errorUnit = working.upper(vertexPower).times(working.complex().upper(values.get(0)));
  }

  /** Returns the sum with the bound of {@link ParabolaBound}. */
  T proved(T x, Trace trace) {
    T xa = guarded().multiply(x, vertex);
    double low = Math.nextDown(arithmetic.lower(xa).toDouble());
    double high = Math.nextUp(arithmetic.upper(xa).toDouble());
    if (!(high < WIDEST_RATIO * low)) {
      return arithmetic.indeterminate();
    }
    int count = count(low);
    ParabolaBound bound = new ParabolaBound(low, high, contour.step(), power);
    Magnitude discretisation = errorUnit.times(bound.discretisation());
    Magnitude truncation = errorUnit.times(bound.truncation(count - 1));
    T sum = sum(xa, count);
    trace.note("nodes", count);
    trace.note("discretisation error", discretisation);
    trace.note("truncation error", truncation);
    trace.note("rounding error", arithmetic.radius(sum));
    return arithmetic.addError(sum, discretisation.plus(truncation));
  }

  /** Returns the sum with its rounding error alone. */
  T bare(T x, Trace trace) {
    T xa = guarded().multiply(x, vertex);
    int count = count(arithmetic.toDouble(xa));
    trace.note("nodes", count);
    return sum(xa, count);
  }

  private int count(double xa) {
    return Math.min(coefficients.size(), contour.nodesFor(xa));
  }

  private int guardBits() {
    return GUARD_BITS_PER_DOUBLING
        * (Integer.SIZE - Integer.numberOfLeadingZeros(coefficients.size()));
  }

  private Arithmetic<T> guarded() {
    return arithmetic.plusBits(guardBits());
  }

  /** Each z^j is the product of two halves, so its rectangle is turned only log j times. */
  private T sum(T xa, int count) {
    double size = arithmetic.toDouble(xa);
    double step = contour.step();
    int guard = guardBits();
    Arithmetic<T> full = arithmetic.withBits(contour.accuracy(size, 0) + guard);
    T angle = full.multiply(xa, full.ofDouble(2 * step));
    T ratio = full.exp(full.multiply(xa, full.ofDouble(-step * step)));
    T ratioStep = full.square(ratio);
    T weight = full.one();
    List<Complex<T>> turns = new ArrayList<>(count);
    turns.add(full.complex().one());
    turns.add(full.cis(angle));
    List<T> weights = new ArrayList<>(count);
    List<T> parts = new ArrayList<>(count);
    Arithmetic<T> a = full;
    for (int j = 0; j < count; j++) {
      if (j % TAPER_NODES == 0) {
        Interruption.check();
        a = full.withBits(contour.accuracy(size, j * step) + guard);
      }
      if (j > 1) {
        Complex<T> p = turns.get(j / 2);
        Complex<T> q = turns.get(j - j / 2);
        turns.add(
            new Complex<>(
                a.differenceOfProducts(p.re(), q.re(), p.im(), q.im()),
                a.sumOfProducts(p.re(), q.im(), p.im(), q.re())));
      }
      Complex<T> turn = turns.get(j);
      Complex<T> c = coefficients.get(j);
      parts.add(a.differenceOfProducts(c.re(), turn.re(), c.im(), turn.im()));
      weights.add(weight);
      weight = a.multiply(weight, ratio);
      ratio = a.multiply(ratio, ratioStep);
    }
    return full.multiply(full.multiply(factor, full.exp(xa)), full.dot(weights, parts));
  }
}
