package org.ruinlab.precision;

/**
 * How to enclose one number on any backend, at any precision. The method is generic, so a recipe is
 * written as a record, a class or a method reference, and not as a lambda.
 */
@FunctionalInterface
public interface Recipe {
  /**
   * Encloses the number, aiming at a relative error near 2^-bits. A wider or indeterminate
   * enclosure is fine: the precision loop then asks again with more bits. The result depends on
   * {@code arithmetic} alone.
   *
   * @throws InvalidInputException if there is no such number
   * @throws RefusalException if more bits would not help
   */
  <T> Complex<T> enclose(Arithmetic<T> arithmetic, Trace trace);

  /** Says how dear more bits are, which sets the steps and the limit of the precision loop. */
  default Cost cost() {
    return Cost.ORDINARY;
  }

  /**
   * How the work of a recipe grows with precision. A compound has the dearest cost of its parts.
   */
  enum Cost {
    /** Arithmetic and elementary functions: thousands of spare digits are cheap. */
    ELEMENTARY,
    /** Series, contours and quadratures: polynomial in the bits. */
    ORDINARY,
    /** Discretisations, where each bit doubles the work: no spare bits are asked for. */
    STEEP
  }
}
