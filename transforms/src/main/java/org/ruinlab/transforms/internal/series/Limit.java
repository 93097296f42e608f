package org.ruinlab.transforms.internal.series;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ruinlab.precision.Arithmetic;
import org.ruinlab.precision.Backends;
import org.ruinlab.precision.Ball;
import org.ruinlab.precision.Complex;
import org.ruinlab.precision.ComplexArithmetic;
import org.ruinlab.precision.InvalidInputException;
import org.ruinlab.precision.Quantity;
import org.ruinlab.precision.Recipe;
import org.ruinlab.precision.RefusalException;
import org.ruinlab.precision.Status;
import org.ruinlab.precision.Trace;
import org.ruinlab.precision.internal.Parameters;

/** The limit of a function at a real point or at infinity, which is {@code checked}. */
public final class Limit implements Recipe {
  /** The reason that is given when the values grow steadily. */
  public static final String UNBOUNDED =
      "there is no finite limit: the values grow without settling";

  /** A side is in the function's domain if it has a value at 2^-this from the point. */
  private static final int DOMAIN_BITS = 12;

  private static final int PROBE_BITS = 64;

  /** A sequence is followed from this index, since it may have no early terms. */
  private static final int FIRST_INDEX = 16;

  private final List<UnaryOperator<Quantity>> sides;

  private Limit(List<UnaryOperator<Quantity>> sides) {
    this.sides = sides;
  }

  /**
   * Returns the limit. Towards infinity, a function that takes only integers is a sequence.
   *
   * @param side 1 from above, −1 from below, or 0 from each side where the function is defined
   * @param features places where the function changes, past which the approach starts
   */
  public static Quantity of(
      UnaryOperator<Quantity> function, Quantity to, int side, List<Quantity> features) {
    UnaryOperator<Quantity> first =
        to.isInfinite() && to.signum() < 0 ? x -> function.apply(x.negate()) : function;
    if (to.isInfinite() && !isDefined(first, Quantity.of(2 * FIRST_INDEX + 1, 2))) {
      Quantity start = first.apply(Quantity.of(FIRST_INDEX));
      UnaryOperator<Quantity> step = n -> first.apply(n.plus(1)).minus(first.apply(n));
      return start.plus(InfiniteSum.ofSteps(step, FIRST_INDEX));
    }
    return Quantity.from(new Limit(sides(function, to, side, firstStep(to, features))));
  }

  /** Returns the distance from a finite point, or from 0, at which the approach starts. */
  private static Quantity firstStep(Quantity to, List<Quantity> features) {
    ComplexArithmetic<Ball> c = Backends.ball().at(PROBE_BITS).complex();
    double octave = to.isInfinite() ? 0 : -1;
    for (Quantity feature : Stream.concat(features.stream(), Stream.of(Quantity.ZERO)).toList()) {
      Complex<Ball> gap = (to.isInfinite() ? feature : feature.minus(to)).enclose(c.real());
      if (!c.containsZero(gap)) {
        double distance = c.lower(gap).log2();
        octave = to.isInfinite() ? Math.max(octave, distance) : Math.min(octave, distance - 1);
      }
    }
    return Quantity.of(2).pow((long) Math.floor(octave));
  }

  /** Returns the function along each way to the point, in a variable that tends to infinity. */
  private static List<UnaryOperator<Quantity>> sides(
      UnaryOperator<Quantity> function, Quantity to, int side, Quantity scale) {
    if (to.isInfinite()) {
      return List.of(x -> function.apply(scale.times(to.signum()).times(x)));
    }
    Parameters.require(side == 0 || to.isReal(), "a point that has sides", "real", to);
    UnaryOperator<Quantity> above = x -> function.apply(to.plus(scale.dividedBy(x)));
    UnaryOperator<Quantity> below = x -> function.apply(to.minus(scale.dividedBy(x)));
    if (side != 0) {
      return List.of(side > 0 ? above : below);
    }
    Quantity near = Quantity.of((1L << DOMAIN_BITS) + 1);
    List<UnaryOperator<Quantity>> defined = new ArrayList<>(List.of(above, below));
    defined.removeIf(way -> !isDefined(way, near));
    if (defined.stream().anyMatch(way -> way.apply(near).isReal())) {
      defined.removeIf(way -> !way.apply(near).isReal());
    }
    return defined.isEmpty() ? List.of(above) : defined;
  }

  private static boolean isDefined(UnaryOperator<Quantity> function, Quantity x) {
    try {
      Quantity value = function.apply(x);
      if (!value.isInfinite()) {
        value.enclose(Backends.ball().at(PROBE_BITS));
      }
      return true;
    } catch (RefusalException e) {
      return true;
    } catch (InvalidInputException e) {
      return false;
    }
  }

  @Override
  public <T> Complex<T> enclose(Arithmetic<T> a, Trace trace) {
    ComplexArithmetic<T> c = a.complex();
    trace.method("extrapolation");
    Complex<T> value = oneSided(a, sides.get(0));
    if (sides.size() == 1) {
      return value;
    }
    Complex<T> other = oneSided(a, sides.get(1));
    if (!c.overlaps(value, other)) {
      throw new RefusalException(
          "there is no limit: the values tend to "
              + Quantity.enclosure(a, value)
              + " from above and to "
              + Quantity.enclosure(a, other)
              + " from below");
    }
    return c.union(value, other);
  }

  private static <T> Complex<T> oneSided(Arithmetic<T> a, UnaryOperator<Quantity> function) {
    ComplexArithmetic<T> c = a.complex();
    Approach<T> approach = new Approach<>(a, function);
    Complex<T> value = approach.limit();
    if (c.containsZero(value) && !approach.isGrowing() && approach.vanishes()) {
      return c.weaken(c.zero(), Status.CHECKED);
    }
    if (c.isFinite(value)) {
      return value;
    }
    RefusalException cause = approach.refusal();
    throw new RefusalException(
        approach.isGrowing()
            ? UNBOUNDED
            : "no limit was found: the values do not settle"
                + (cause == null ? "" : " before they are refused (" + cause.getMessage() + ")"));
  }
}
