package org.ruinlab.core.internal.law;

import java.util.random.RandomGenerator;

/** Random variates in double precision. They use uniform ones only, whose stream no JDK changes. */
public final class Variates {
  private Variates() {}

  /** Returns an exponential variate of rate 1. */
  public static double exponential(RandomGenerator random) {
    return -Math.log(open(random));
  }

  /** Returns a uniform variate that is neither 0 nor 1. */
  public static double open(RandomGenerator random) {
    return ((random.nextLong() >>> 12) + 0.5) * 0x1p-52;
  }

  /** Returns a standard normal variate, by the polar method of Marsaglia and Bray (1964). */
  public static double normal(RandomGenerator random) {
    while (true) {
      double x = 2 * open(random) - 1;
      double y = 2 * open(random) - 1;
      double square = x * x + y * y;
      if (square < 1) {
        return x * Math.sqrt(-2 * Math.log(square) / square);
      }
    }
  }

  /** Returns a gamma variate of rate 1, by the method of Marsaglia and Tsang (2000). */
  public static double gamma(RandomGenerator random, double shape) {
    if (shape < 1) {
      return gamma(random, shape + 1) * Math.exp(-exponential(random) / shape);
    }
    double centre = shape - 1.0 / 3;
    double spread = 1 / Math.sqrt(9 * centre);
    while (true) {
      double normal = normal(random);
      double root = 1 + spread * normal;
      double cube = root * root * root;
      if (root > 0
          && -exponential(random) < normal * normal / 2 + centre * (1 - cube + Math.log(cube))) {
        return centre * cube;
      }
    }
  }

  /** Returns an inverse Gaussian variate, by the method of Michael, Schucany and Haas (1976). */
  public static double inverseGaussian(RandomGenerator random, double mean, double shape) {
    double normal = normal(random);
    double half = mean * normal * normal / (2 * shape);
    double ratio = 1 + half + Math.sqrt(half * (half + 2));
    return random.nextDouble() * (1 + ratio) < ratio ? mean / ratio : mean * ratio;
  }

  /** Returns an index with probability in proportion to its step in a rising sequence of sums. */
  public static int index(RandomGenerator random, double[] sums) {
    double level = random.nextDouble() * sums[sums.length - 1];
    int low = 0;
    int high = sums.length - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sums[middle] > level) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  /** Returns the partial sums of weights, for {@link #index}. */
  public static double[] sums(double[] weights) {
    double[] sums = weights.clone();
    for (int j = 1; j < sums.length; j++) {
      sums[j] += sums[j - 1];
    }
    return sums;
  }
}
