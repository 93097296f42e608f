package org.ruinlab.core;

import java.util.List;
import org.ruinlab.precision.Quantity;

/**
 * The probability law of a non-negative random variable U, such as a claim or the deficit at ruin.
 * Laws are immutable and come from {@link Laws} and the other facades; this interface is not meant
 * to be implemented elsewhere. A law may have atoms, and may be defective: U may be infinite.
 */
public interface Law {
  /** Returns the density at x of the part of the law that is not in its atoms. */
  Quantity pdf(Quantity x);

  /** Returns P(U ≤ x). */
  Quantity cdf(Quantity x);

  /** Returns the tail P(U &gt; x), to full relative accuracy however small it is. */
  Quantity sf(Quantity x);

  /** Returns P(U = x). At infinity this is the mass that a defective law lacks. */
  Quantity atom(Quantity x);

  /** Returns the hazard rate, pdf / sf. */
  Quantity hazard(Quantity x);

  /** Returns the least x of the support with P(U ≤ x) ≥ p, for p in [0, 1]. It may be infinite. */
  Quantity quantile(Quantity p);

  /** Returns E U, which may be infinite. */
  Quantity mean();

  /** Returns E U^k for a real k, which may be infinite. */
  Quantity moment(Quantity k);

  /** Returns E exp(−sU) for a complex s. It is infinite at a real s where the integral diverges. */
  Quantity laplaceTransform(Quantity s);

  /** Returns the narrowest class that the tail belongs to. */
  TailClass tailClass();

  /** Returns α if the tail varies regularly like x^−α, and infinity if it falls faster. */
  Quantity tailIndex();

  /** Returns the finite points where the law is not smooth, at which integrals should be split. */
  List<Quantity> breakPoints();
}
