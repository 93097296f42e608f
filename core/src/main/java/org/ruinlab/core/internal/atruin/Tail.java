package org.ruinlab.core.internal.atruin;

import org.ruinlab.core.Regime;
import org.ruinlab.core.RiskProcess;
import org.ruinlab.core.TailClass;
import org.ruinlab.core.internal.asymptotic.Estimates;
import org.ruinlab.core.internal.law.Abscissa;
import org.ruinlab.core.internal.law.AbstractLaw;
import org.ruinlab.core.internal.law.Pieces;
import org.ruinlab.core.internal.process.LevyModel;
import org.ruinlab.precision.Quantity;

/** How a law at ruin falls off, as far as that follows from how the claims do. */
public record Tail(TailClass kind, Quantity index, Abscissa abscissa) {
  static final Tail BOUNDED = new Tail(TailClass.BOUNDED, Quantity.INFINITY, Abscissa.NONE);

  /** A tail that tends to a positive constant, which varies regularly with index zero. */
  static final Tail ESCAPING = power(Quantity.ZERO);

  static Tail ofClaims(LevyModel model) {
    return new Tail(model.tailClass(), model.tailIndex(), model.abscissa());
  }

  static Tail ofClaims(AbstractLaw claims) {
    return new Tail(claims.tailClass(), claims.tailIndex(), claims.abscissa());
  }

  public static Tail exponential(Quantity rate) {
    return new Tail(TailClass.LIGHT, Quantity.INFINITY, new Abscissa(rate, false, false));
  }

  public static Tail power(Quantity index) {
    boolean hasMean = Pieces.order(index, Quantity.ONE) > 0;
    return new Tail(TailClass.REGULARLY_VARYING, index, new Abscissa(Quantity.ZERO, true, hasMean));
  }

  /**
   * The tail of the ruin probability of a process with net profit, as a function of the reserve.
   */
  static Tail ofRuin(RiskProcess process, Tail claims) {
    Regime regime = Estimates.regime(process);
    return regime == Regime.CRAMER || regime == Regime.BOUNDARY
        ? exponential(Estimates.adjustmentCoefficient(process))
        : claims.integrated();
  }

  /** The tail of ∫_x^∞ of this one (Karamata's theorem). */
  Tail integrated() {
    return kind == TailClass.REGULARLY_VARYING ? power(index.minus(1)) : this;
  }

  /** This tail times e^(−rate·x), for a rate above minus its own. */
  Tail damped(Quantity rate) {
    if (kind == TailClass.BOUNDED) {
      return this;
    }
    return new Tail(
        kind == TailClass.LIGHT ? kind : TailClass.CONVOLUTION_EQUIVALENT,
        Quantity.INFINITY,
        new Abscissa(abscissa.rate().plus(rate), abscissa.finite(), abscissa.finiteDerivative()));
  }
}
