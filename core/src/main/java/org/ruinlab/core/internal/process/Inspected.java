package org.ruinlab.core.internal.process;

import org.ruinlab.core.RiskProcess;
import org.ruinlab.precision.Quantity;

/**
 * A Lévy process that is looked at only at the multiples of a time (Rolski, 2010, IV.3.4).
 *
 * @param process the process in continuous time
 * @param every the time between inspections
 */
public record Inspected(LevyModel process, Quantity every) implements RiskProcess {
  @Override
  public boolean isLevy() {
    return false;
  }

  @Override
  public String toString() {
    return "inspected";
  }
}
