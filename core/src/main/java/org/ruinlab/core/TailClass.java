package org.ruinlab.core;

import java.util.Locale;

/** How fast the tail of a law falls, from the lightest class to the heaviest. */
public enum TailClass {
  /** The tail is zero from some point on. */
  BOUNDED,
  /** Some exponential moment is finite, and the law is not convolution equivalent. */
  LIGHT,
  /** In S(α), α &gt; 0: the tail of a sum of two copies is asymptotically 2·E e^(αU) tails. */
  CONVOLUTION_EQUIVALENT,
  /** The tail of a sum of two copies is asymptotically two tails, and falls faster than powers. */
  SUBEXPONENTIAL,
  /** The tail is a power times a slowly varying function. */
  REGULARLY_VARYING;

  /** Tells whether every exponential moment is infinite. */
  public boolean isHeavy() {
    return compareTo(SUBEXPONENTIAL) >= 0;
  }

  /** Returns the name in the formula language, such as {@code regularly_varying}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
