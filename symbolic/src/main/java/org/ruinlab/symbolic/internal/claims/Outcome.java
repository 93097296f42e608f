package org.ruinlab.symbolic.internal.claims;

import java.util.Locale;

/** How a claim, or one point of it, came out. Later constants outweigh earlier ones. */
public enum Outcome {
  HOLDS,
  UNDECIDED,
  REFUTED;

  static Outcome of(boolean holds) {
    return holds ? HOLDS : REFUTED;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
