package org.ruinlab.symbolic.internal.calculus;

import org.ruinlab.precision.Arithmetic;
import org.ruinlab.precision.Complex;
import org.ruinlab.precision.Quantity;
import org.ruinlab.precision.Recipe;
import org.ruinlab.precision.Trace;

/**
 * The unit step of a real number: 0 below zero, and 1 from zero on.
 *
 * @param x the number
 */
public record Heaviside(Quantity x) implements Recipe {
  public static Quantity of(Quantity x) {
    boolean known = x.isInfinite() || x.exact().isPresent();
    return known ? Quantity.of(x.signum() < 0 ? 0 : 1) : Quantity.from(new Heaviside(x));
  }

  @Override
  public Cost cost() {
    return x.cost();
  }

  @Override
  public <T> Complex<T> enclose(Arithmetic<T> a, Trace trace) {
    T value = x.encloseReal(a);
    T step = a.isZero(value) || a.definitelyPositive(value) ? a.one() : a.zero();
    T both = a.containsZero(value) && !a.isZero(value) ? a.union(a.zero(), a.one()) : step;
    return a.complex().of(a.isFinite(value) ? a.weaken(both, a.status(value)) : value);
  }
}
