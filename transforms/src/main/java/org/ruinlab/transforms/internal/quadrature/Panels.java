package org.ruinlab.transforms.internal.quadrature;

import java.util.Comparator;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.BiFunction;
import org.ruinlab.precision.Arithmetic;
import org.ruinlab.precision.Complex;
import org.ruinlab.precision.ComplexArithmetic;
import org.ruinlab.precision.Magnitude;
import org.ruinlab.precision.internal.Interruption;

/**
 * The proved integral of a holomorphic function over a real interval: {@link GaussPanel} where it
 * meets the tolerance, and bisection elsewhere, the weightiest panel first (Petras 2002).
 */
public final class Panels {
  private static final int GUARD_BITS = 16;
  private static final int BOUND_BITS = 64;
  private static final int PANELS_PER_BIT = 64;

  private record Panel<T>(T centre, T half, int depth, Complex<T> crude, Magnitude size) {}

  private Panels() {}

  /**
   * Integrates from lo to hi. The function is also called on wide boxes at a low precision, and
   * must be indeterminate on a box where it is not holomorphic.
   */
  public static <T> Complex<T> integrate(
      Arithmetic<T> goal, BiFunction<Arithmetic<T>, Complex<T>, Complex<T>> function, T lo, T hi) {
    Arithmetic<T> a = goal.plusBits(GUARD_BITS);
    ComplexArithmetic<T> c = a.complex();
    PriorityQueue<Panel<T>> queue =
        new PriorityQueue<>(Comparator.comparing(Panel<T>::size).reversed());
    queue.add(panel(a, function, a.scale(a.add(lo, hi), -1), a.scale(a.subtract(hi, lo), -1), 0));
    Complex<T> sum = c.zero();
    Magnitude mass = Magnitude.ZERO;
    for (long count = 0; !queue.isEmpty() && c.isFinite(sum); count++) {
      Interruption.check();
      Panel<T> panel = queue.remove();
      if (panel.size().compareTo(mass.scale(-a.bits())) <= 0
          || panel.depth() > 2 * a.bits()
          || count > (long) PANELS_PER_BIT * a.bits()) {
        sum = c.add(sum, panel.crude());
        continue;
      }
      Arithmetic<T> rough = a.withBits(BOUND_BITS + panel.depth());
      Complex<T> sample = function.apply(rough, c.of(panel.centre()));
      Magnitude local = c.lower(sample).times(a.upper(panel.half()));
      Magnitude scale = mass.max(local).isZero() ? panel.size() : mass.max(local);
      Optional<GaussPanel> plan =
          GaussPanel.plan(
              a,
              box -> function.apply(rough, box),
              panel.centre(),
              panel.half(),
              scale.isFinite() ? scale.scale(-a.bits()) : Magnitude.ZERO);
      if (plan.isPresent()) {
        Complex<T> part =
            plan.get().apply(a, x -> function.apply(a, c.of(x)), panel.centre(), panel.half());
        sum = c.add(sum, c.isReal(panel.crude()) ? c.of(part.re()) : part);
        mass = mass.plus(c.lower(part));
      } else {
        Arithmetic<T> fine = a.plusBits(panel.depth());
        T half = a.scale(panel.half(), -1);
        queue.add(panel(a, function, fine.subtract(panel.centre(), half), half, panel.depth() + 1));
        queue.add(panel(a, function, fine.add(panel.centre(), half), half, panel.depth() + 1));
      }
    }
    return sum;
  }

  private static <T> Panel<T> panel(
      Arithmetic<T> a,
      BiFunction<Arithmetic<T>, Complex<T>, Complex<T>> function,
      T centre,
      T half,
      int depth) {
    ComplexArithmetic<T> c = a.withBits(BOUND_BITS + depth).complex();
    Complex<T> range = function.apply(c.real(), c.of(a.addError(centre, a.upper(half))));
    Complex<T> crude = c.multiplyReal(range, a.scale(half, 1));
    return new Panel<>(centre, half, depth, crude, c.upper(crude));
  }
}
