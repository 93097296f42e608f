package org.ruinlab.transforms.internal.quadrature;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.ruinlab.precision.Arithmetic;
import org.ruinlab.precision.Quantity;

/** The way off the real line for a function that is analytic piece by piece. */
@FunctionalInterface
public interface Continuation {
  /**
   * Returns a function that agrees with this one on a real segment, and is holomorphic on any
   * non-real box where it is finite. There is none if the segment may hold a kink or a jump.
   */
  Optional<UnaryOperator<Quantity>> from(Arithmetic<?> a, Quantity segment);

  /** Returns the continuation of a function that is its own. */
  static Continuation of(UnaryOperator<Quantity> function) {
    return (a, segment) -> Optional.of(function);
  }
}
