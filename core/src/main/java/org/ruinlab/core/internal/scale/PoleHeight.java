package org.ruinlab.core.internal.scale;

import org.ruinlab.core.internal.process.CompoundPoisson;
import org.ruinlab.core.internal.process.LevyModel;
import org.ruinlab.precision.Arithmetic;
import org.ruinlab.precision.Ball;
import org.ruinlab.precision.Complex;
import org.ruinlab.precision.Magnitude;

/**
 * An estimate of how high the first complex poles of 1/(ψ − q) lie, where they still matter at x. A
 * Bromwich series that has passed them sees the later ones, and lengthens itself.
 *
 * <p>A pole −d + iω, measured from the contour's shift, matters while d·x is below bits·log 2.
 * Claims of one size μ bring poles nearest the axis. With κ the claims per unit of premium, under
 * the measure tilted by the shift, the first has ω near 2π/μ and d near (2π/κ)²/(2μ) for large κ,
 * so ω/d is about κ²/π; at κ = 1 it is 3.6. No pole right of the shift's depth lies much above the
 * rate of claims over the premium.
 */
record PoleHeight(LevyModel model) implements Rules.Height {
  private static final double LEAST_RATIO = 3.6;
  private static final double LARGEST_RATIO = 60;
  private static final double RATIO_PER_SQUARE = 0.4;

  /**
   * The window of the series reaches 3.3 depths above the height, and sees poles well up to this.
   */
  private static final double SEEN_RATIO = 2;

  @Override
  public double at(Ball shift, Magnitude x, int bits) {
    if (model.isCompletelyMonotone()) {
      return 0;
    }
    double depth = bits * Math.log(2) / x.toDouble();
    if (!Double.isFinite(depth * LARGEST_RATIO)) {
      return 0;
    }
    if (!(model instanceof CompoundPoisson compound)) {
      return (LEAST_RATIO - SEEN_RATIO) * depth;
    }
    Arithmetic<Ball> a = Rough.BALL;
    Ball point = a.midpoint(a.add(shift, a.reciprocal(x.toBall())));
    Complex<Ball> s = a.complex().of(point);
    double tilt = a.toDouble(point);
    double gaussian = model.gaussian().toDouble();
    double premium = compound.premiumRate().toDouble();
    double rate = compound.rate().toDouble();
    double tiltedRate = rate * a.toDouble(compound.claims().transform().value(a, s).re());
    double outgo = premium + 2 * gaussian * tilt - a.toDouble(model.derivative().value(a, s).re());
    double income = Math.max(premium, Math.sqrt(gaussian * tiltedRate));
    double load = outgo / income;
    double ratio = LEAST_RATIO + RATIO_PER_SQUARE * load * load;
    double top = 2 * Math.PI * (rate + tiltedRate) / income * Math.max(1, 1 / load);
    double height = (ratio < LARGEST_RATIO ? ratio : LARGEST_RATIO) * depth;
    return Math.max(0, (top < height ? top : height) - SEEN_RATIO * depth);
  }
}
