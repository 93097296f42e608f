package org.ruinlab.core.internal.simulation;

import org.hipparchus.distribution.continuous.BetaDistribution;

/** The count, sum and sum of squares of the values of paths, and the interval that follows. */
record Tally(long count, double sum, double squares) {
  static final Tally EMPTY = new Tally(0, 0, 0);

  private static final double TAIL = 0.025;
  private static final double NORMAL_QUANTILE = 1.959963984540054;

  /** With fewer paths that count, or that fall short, the sample's own variance is not trusted. */
  private static final double ENOUGH_PATHS = 100;

  /** Tables of tails and of variates are good to about this, relatively. */
  private static final double TABLE_ERROR = 1e-7;

  Tally plus(Tally other) {
    return new Tally(count + other.count, sum + other.sum, squares + other.squares);
  }

  double mean() {
    return sum / count;
  }

  /** Tells whether enough paths carry weight, by Kish's effective count, for a normal interval. */
  private boolean isNormal() {
    boolean nearlyAllRuined = sum == squares && count - sum < ENOUGH_PATHS;
    return sum > 0 && sum / squares * sum >= ENOUGH_PATHS && !nearlyAllRuined;
  }

  /** Returns the standard error. In a thin sample it is at least the worth of one more path. */
  double standardError() {
    double variance = Math.max(0, squares / count - mean() * mean()) / Math.max(1, count - 1);
    return Math.max(Math.sqrt(variance), isNormal() ? TABLE_ERROR * mean() : 1.0 / count);
  }

  /** Returns the lower end of a 95% interval. */
  double lower() {
    if (isNormal()) {
      return mean() - NORMAL_QUANTILE * standardError();
    }
    double hits = Math.min(sum, count);
    return hits < TAIL ? 0 : betaQuantile(hits, count - hits + 1, TAIL);
  }

  /**
   * Returns the upper end: in a thin sample that of Clopper and Pearson (1934), which is positive.
   */
  double upper() {
    if (isNormal()) {
      return mean() + NORMAL_QUANTILE * standardError();
    }
    return count - sum < TAIL ? 1 : betaQuantile(sum + 1, count - sum, 1 - TAIL);
  }

  private double betaQuantile(double first, double second, double level) {
    return new BetaDistribution(first, second, TABLE_ERROR / count)
        .inverseCumulativeProbability(level);
  }
}
