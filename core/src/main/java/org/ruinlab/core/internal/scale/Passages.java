package org.ruinlab.core.internal.scale;

import org.ruinlab.core.RiskProcess;
import org.ruinlab.core.internal.process.CompoundPoisson;
import org.ruinlab.core.internal.process.LevyModel;
import org.ruinlab.core.internal.process.Signs;
import org.ruinlab.precision.Arithmetic;
import org.ruinlab.precision.Elementary;
import org.ruinlab.precision.Quantity;
import org.ruinlab.precision.Trace;
import org.ruinlab.precision.internal.Parameters;

/** First passages, from the scale functions (Kyprianou, 2014, Theorem 8.1). */
public final class Passages {
  private Passages() {}

  /** Returns the ruin probability of any process as a function of the reserve. */
  public static ScaleFunction ruinFunction(RiskProcess process, String method) {
    return Scale.of(LevyModel.of(process, "ruin_probability"), Quantity.ZERO, method)
        .ruinTransform();
  }

  /** Returns the probability that ruin never comes. */
  public static Quantity survival(RiskProcess process, Quantity reserve, String method) {
    return Quantity.ONE.minus(ruinFunction(process, method).at(reserve));
  }

  /** Returns W(u)/W(level). */
  public static Quantity exitAbove(Scale scale, Quantity reserve, Quantity level) {
    if (hasReached(reserve, level)) {
      return Quantity.ONE;
    }
    Quantity start = scale.w().at(level.isInfinite() ? reserve : Elementary.min(reserve, level));
    return start.isExactZero() ? start : start.dividedBy(scale.w().at(level));
  }

  /** Returns L(u) − L(level)·W(u)/W(level), with L the transform of the ruin time. */
  public static Quantity exitBelow(Scale scale, Quantity reserve, Quantity level) {
    if (hasReached(reserve, level)) {
      return Quantity.ZERO;
    }
    Quantity above = exitAbove(scale, reserve, level);
    ScaleFunction ruin = scale.ruinTransform();
    Quantity start = ruin.at(level.isInfinite() ? reserve : Elementary.min(reserve, level));
    return above.isExactZero() ? start : start.minus(above.times(ruin.at(level)));
  }

  private static boolean hasReached(Quantity reserve, Quantity level) {
    Parameters.require(
        level.isInfinite() ? level.signum() > 0 : Parameters.real("level", level).signum() >= 0,
        "level",
        "zero or positive",
        level);
    Parameters.require(!reserve.isInfinite(), "u", "finite", reserve);
    return Signs.isClearlyNonNegative(reserve.minus(level));
  }

  /** Returns the least reserve whose ruin probability is at most the target. */
  public static Quantity requiredReserve(RiskProcess process, Quantity target, String method) {
    int sign = Parameters.real("probability", target).signum();
    Parameters.require(
        sign >= 0 && target.compare(Quantity.ONE) <= 0, "probability", "in [0, 1]", target);
    ScaleFunction ruin = ruinFunction(process, method);
    if (Signs.of(ruin.at(Quantity.ZERO).minus(target), "whether any reserve is needed") <= 0) {
      return Quantity.ZERO;
    }
    if (sign == 0 || !ruin.at(Quantity.INFINITY).isExactZero()) {
      return Quantity.INFINITY;
    }
    Quantity start =
        process instanceof CompoundPoisson compound ? compound.claims().mean() : Quantity.ONE;
    return Crossing.of(new Shortfall(ruin, target), start, Quantity.INFINITY, ruin.cost());
  }

  /** log(target/ruin probability), which is nearly linear for light tails. */
  private record Shortfall(ScaleFunction ruin, Quantity target) implements Crossing.Curve {
    @Override
    public <T> T at(Arithmetic<T> a, T reserve) {
      T probability = ruin.at(a, reserve, new Trace());
      Arithmetic<T> wide = a.plusBits(Signs.ROUGH_BITS);
      T ratio = wide.divide(probability, target.encloseReal(wide));
      return wide.definitelyPositive(ratio)
          ? wide.negate(wide.log(ratio))
          : wide.subtract(wide.one(), ratio);
    }
  }
}
