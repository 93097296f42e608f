package org.ruinlab.core.internal.process;

import org.ruinlab.core.RiskProcess;
import org.ruinlab.core.internal.law.ClaimLaw;
import org.ruinlab.precision.Quantity;

/**
 * Premiums at a constant rate, less claims that arrive after independent waits.
 *
 * @param premium the premium per unit of time
 * @param waits the law of the time between claims
 * @param claims the law of a claim
 * @param mean the long-run gain per unit of time, given so that a zero stays exact
 */
public record SparreAndersen(Quantity premium, ClaimLaw waits, ClaimLaw claims, Quantity mean)
    implements RiskProcess {
  /** Returns the most by which a claim can exceed the premiums before it, which may be infinite. */
  public Quantity largestFall() {
    return claims.upperEnd().minus(premium.times(waits.lowerEnd()));
  }

  @Override
  public boolean isLevy() {
    return false;
  }

  @Override
  public String toString() {
    return "sparre_andersen";
  }
}
