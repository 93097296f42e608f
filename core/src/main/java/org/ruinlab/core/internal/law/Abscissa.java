package org.ruinlab.core.internal.law;

import org.ruinlab.precision.Quantity;

/**
 * Where a transform stops converging: E e^(rU) is finite for r below {@code rate} and infinite
 * above.
 *
 * @param rate zero for heavy tails, and infinite for tails that fall faster than all exponentials
 * @param finite whether E e^(rate·U) is finite; false where the rate is infinite
 * @param finiteDerivative whether E U·e^(rate·U) is finite
 */
public record Abscissa(Quantity rate, boolean finite, boolean finiteDerivative) {
  /** The abscissa of a transform that is entire. */
  public static final Abscissa NONE = new Abscissa(Quantity.INFINITY, false, false);

  /** Returns the abscissa of a heavy tail. */
  public static Abscissa heavy(boolean finiteMean) {
    return new Abscissa(Quantity.ZERO, true, finiteMean);
  }

  /** Returns the abscissa of a transform that grows without bound towards −rate. */
  public static Abscissa pole(Quantity rate) {
    return new Abscissa(rate, false, false);
  }

  /** Returns the abscissa of a sum or a mixture of two laws. */
  public Abscissa with(Abscissa other) {
    int order = Pieces.order(rate, other.rate);
    if (order != 0) {
      return order < 0 ? this : other;
    }
    return new Abscissa(rate, finite && other.finite, finiteDerivative && other.finiteDerivative);
  }
}
