package org.ruinlab.core.internal.process;

import org.ruinlab.precision.Quantity;
import org.ruinlab.precision.RefusalException;

final class Special {
  private Special() {}

  static Quantity gamma(Quantity z) {
    throw new RefusalException("no gamma function at " + z);
  }

  static Quantity expint(Quantity order, Quantity z) {
    throw new RefusalException("no exponential integral at " + order + ", " + z);
  }
}
