package org.ruinlab.core;

import java.util.Locale;

/** How the ruin probability behaves as the reserve u grows. */
public enum Regime {
  /** It falls like C·e^(−νu), where ν is the adjustment coefficient. */
  CRAMER,
  /**
   * The claims have an exponential moment but there is no such ν: it falls like the claims' tail.
   */
  CONVOLUTION_EQUIVALENT,
  /** Between those two: ν exists, but C is zero. */
  BOUNDARY,
  /** The claims are heavy-tailed: it falls like their integrated tail. */
  SUBEXPONENTIAL,
  /** There is no net profit: it is one. */
  CERTAIN_RUIN;

  /** Returns the name as it is printed, such as {@code convolution_equivalent}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
