package org.ruinlab.transforms.internal.quadrature;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ruinlab.precision.InvalidInputException;
import org.ruinlab.precision.Quantity;
import org.ruinlab.precision.Recipe.Cost;
import org.ruinlab.precision.RefusalException;

/**
 * A function of a real variable, with what is known about it.
 *
 * @param function the function
 * @param guides continuations of the function or of parts of it, which show where it has spikes
 * @param analytic whether the first guide is certainly the continuation of the function itself
 * @param breakPoints places where it may not be smooth, in any order
 * @param centres places around which it may have a peak that its bounds do not show
 * @param period a common period of all that oscillates in it
 */
public record Integrand(
    UnaryOperator<Quantity> function,
    List<Continuation> guides,
    boolean analytic,
    List<Quantity> breakPoints,
    List<Quantity> centres,
    @Nullable Quantity period) {

  /** Returns a function that is known by its values at real points alone. */
  public static Integrand opaque(UnaryOperator<Quantity> function, List<Quantity> breakPoints) {
    return new Integrand(function, List.of(), false, breakPoints, List.of(), null);
  }

  /** Returns a function that may be tried on boxes, for hints only. */
  public static Integrand unknown(UnaryOperator<Quantity> function, List<Quantity> breakPoints) {
    return new Integrand(
        function, List.of(Continuation.of(function)), false, breakPoints, List.of(), null);
  }

  /** Returns a function that is holomorphic on any non-real box where it is finite. */
  public static Integrand holomorphic(UnaryOperator<Quantity> function) {
    return new Integrand(
        function, List.of(Continuation.of(function)), true, List.of(), List.of(), null);
  }

  /** Returns the product with a holomorphic function. */
  public Integrand times(UnaryOperator<Quantity> factor) {
    UnaryOperator<UnaryOperator<Quantity>> weigh = f -> x -> f.apply(x).times(factor.apply(x));
    List<Continuation> weighed =
        guides.stream()
            .<Continuation>map(guide -> (a, segment) -> guide.from(a, segment).map(weigh))
            .toList();
    return new Integrand(weigh.apply(function), weighed, analytic, breakPoints, centres, null);
  }

  /** Returns x ↦ f(−x). */
  public Integrand reflected() {
    Integrand mirrored = after(Quantity::negate);
    return new Integrand(
        mirrored.function,
        mirrored.guides,
        analytic,
        breakPoints.stream().map(Quantity::negate).toList(),
        centres.stream().map(Quantity::negate).toList(),
        period);
  }

  /** Returns x ↦ f(inner(x)) for a holomorphic inner function that is real on the real line. */
  Integrand after(UnaryOperator<Quantity> inner) {
    UnaryOperator<UnaryOperator<Quantity>> compose = f -> x -> f.apply(inner.apply(x));
    List<Continuation> composed =
        guides.stream()
            .<Continuation>map(
                guide -> (a, segment) -> guide.from(a, inner.apply(segment)).map(compose))
            .toList();
    return new Integrand(compose.apply(function), composed, analytic, List.of(), List.of(), null);
  }

  /** Returns the cost of a method that evaluates a function at many points like this one. */
  public static Cost costNear(UnaryOperator<Quantity> function, Quantity point) {
    return costAt(function, point) == Cost.STEEP ? Cost.STEEP : Cost.ORDINARY;
  }

  /** Returns the cost of one value. */
  static Cost costAt(UnaryOperator<Quantity> function, Quantity point) {
    try {
      return function.apply(point).cost();
    } catch (InvalidInputException | RefusalException e) {
      return Cost.ORDINARY;
    }
  }
}
