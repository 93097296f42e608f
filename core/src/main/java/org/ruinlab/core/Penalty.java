package org.ruinlab.core;

import org.ruinlab.precision.Quantity;

/** What is paid at ruin, for {@link AtRuin#gerberShiu}. It is called from several threads. */
@FunctionalInterface
public interface Penalty {
  /**
   * Returns the penalty for a deficit, a surplus just before ruin, and a lowest surplus before it.
   */
  Quantity at(Quantity deficit, Quantity surplus, Quantity minimum);
}
