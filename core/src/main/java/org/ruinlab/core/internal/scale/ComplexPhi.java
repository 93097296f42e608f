package org.ruinlab.core.internal.scale;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ruinlab.core.internal.law.Transform;
import org.ruinlab.core.internal.process.LevyModel;
import org.ruinlab.precision.Arithmetic;
import org.ruinlab.precision.Backends;
import org.ruinlab.precision.Ball;
import org.ruinlab.precision.Complex;
import org.ruinlab.precision.ComplexArithmetic;
import org.ruinlab.precision.Magnitude;
import org.ruinlab.precision.Quantity;
import org.ruinlab.precision.RefusalException;
import org.ruinlab.precision.internal.Interruption;

/**
 * Φ(q) for Re q &gt; 0, {@code checked}. It is the only root of ψ = q in the right half plane, so
 * Newton's iteration has found it wherever it settles there. Each node starts from the one before
 * at low precision, and then all are refined together.
 */
public record ComplexPhi(LevyModel model) implements Transform {
  private static final int SEARCH_BITS = 64;
  private static final int SETTLED_BITS = 20;
  private static final int STEPS = 60;
  private static final int GUARD_BITS = 16;

  @Override
  public <T> Complex<T> value(Arithmetic<T> a, Complex<T> q) {
    return values(a, List.of(q), new int[] {a.bits()}).get(0);
  }

  @Override
  public <T> List<Complex<T>> values(Arithmetic<T> a, List<Complex<T>> nodes, int[] bits) {
    ComplexArithmetic<Ball> c = Backends.ball().at(a.bits() + GUARD_BITS).complex();
    List<Complex<Ball>> rates = nodes.stream().map(a.complex()::toBall).toList();
    Quantity first = Quantity.enclosure(c.real(), c.of(c.real().midpoint(rates.get(0).re())));
    Complex<Ball> start = c.midpoint(c.of(Rough.enclose(Scale.rootOf(model, first), SETTLED_BITS)));
    // Near a mean of zero ψ cancels, by about as much as its slope is below that further out.
    Magnitude farSlope = c.upper(model.slope().value(c.real(), c.of(c.real().add(start.re(), 1))));
    int cancelled =
        Rough.guard(
            farSlope.times(c.upper(start)).dividedBy(c.lower(rates.get(0))).log2() - GUARD_BITS);
    List<Complex<Ball>> roots = new ArrayList<>();
    for (Complex<Ball> q : rates) {
      start = search(Backends.ball().at(SEARCH_BITS + cancelled).complex(), q, start);
      roots.add(start);
    }
    List<Complex<Ball>> moves = List.of();
    for (int known = 3 * SETTLED_BITS / 2, last = 0;
        last < c.bits();
        last = known, known = known * 7 / 4) {
      moves =
          refine(c.withBits(Math.min(c.bits(), 2 * known + GUARD_BITS) + cancelled), rates, roots);
    }
    List<Complex<T>> values = new ArrayList<>();
    for (int k = 0; k < roots.size(); k++) {
      Magnitude error = c.upper(moves.get(k)).scale(1);
      Complex<Ball> root = roots.get(k);
      values.add(
          a.complex()
              .ofBall(
                  c.isReal(rates.get(k))
                      ? c.of(c.real().addUnprovedError(root.re(), error))
                      : c.addUnprovedError(root, error)));
    }
    return values;
  }

  private Complex<Ball> search(ComplexArithmetic<Ball> c, Complex<Ball> q, Complex<Ball> start) {
    Arithmetic<Ball> a = c.real();
    Complex<Ball> s = start;
    for (int step = 0; step < STEPS; step++) {
      Interruption.check();
      Complex<Ball> move =
          c.divide(
              c.subtract(c.multiply(s, model.slope().value(a, s)), q),
              model.derivative().value(a, s));
      if (!c.isFinite(move)) {
        break;
      }
      Complex<Ball> next = c.midpoint(c.subtract(s, move));
      if (a.definitelyPositive(next.re())
          && c.upper(move).scale(SETTLED_BITS).compareTo(a.lower(next.re())) < 0) {
        return next;
      }
      s = a.definitelyPositive(next.re()) ? next : new Complex<>(a.scale(s.re(), -1), next.im());
    }
    throw new RefusalException(
        "the root of the Laplace exponent at a complex rate cannot be followed");
  }

  /** Makes one step at every node, and returns the steps. */
  private List<Complex<Ball>> refine(
      ComplexArithmetic<Ball> c, List<Complex<Ball>> rates, List<Complex<Ball>> roots) {
    int[] bits = new int[roots.size()];
    Arrays.fill(bits, c.bits());
    List<Complex<Ball>> slopes = model.slope().values(c.real(), roots, bits);
    int coarse = c.bits() / 2 + SEARCH_BITS / 2;
    int[] fewer = new int[roots.size()];
    Arrays.fill(fewer, coarse);
    List<Complex<Ball>> derivatives =
        model.derivative().values(c.real().withBits(coarse), roots, fewer);
    List<Complex<Ball>> moves = new ArrayList<>();
    for (int k = 0; k < roots.size(); k++) {
      moves.add(
          c.divide(
              c.subtract(c.multiply(roots.get(k), slopes.get(k)), rates.get(k)),
              derivatives.get(k)));
      roots.set(k, c.midpoint(c.subtract(roots.get(k), c.midpoint(moves.get(k)))));
    }
    return moves;
  }
}
