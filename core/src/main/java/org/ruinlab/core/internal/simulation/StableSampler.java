package org.ruinlab.core.internal.simulation;

import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.ruinlab.core.internal.law.Variates;

/**
 * Totally skewed stable variates, by the formula of Chambers, Mallows and Stuck (1976). For an
 * index ρ other than 1, U uniform on (0, π) and E exponential,
 *
 * <p>Z = ±sin(ρU)/sin(U)^(1/ρ)·(sin(|1 − ρ|U)/E)^((1 − ρ)/ρ)
 *
 * <p>has log E e^(−λZ) = ∓λ^ρ, with the upper signs for ρ &lt; 1. At ρ = 1, Z = log(U/(E·sin U)) −
 * U·cot U has λ·log λ. The factors that depend on U and on E are tabulated.
 */
final class StableSampler implements ToDoubleFunction<RandomGenerator> {
  /** Below this index the two factors may overflow where their product does not. */
  private static final double SMALL_INDEX = 0.1;

  private final double index;
  private final double logScale;
  private final UniformTable angular;
  private final UniformTable radial;

  /** Prepares variates whose exponent is {@code strength} times the one above. */
  StableSampler(double index, double strength) {
    this.index = index;
    this.logScale = Math.log(strength) / index;
    if (index == 1) {
      angular =
          new UniformTable(
              v ->
                  strength
                      * (Math.log(Math.PI * v / sinPi(v))
                          - Math.PI * v * Math.cos(Math.PI * v) / sinPi(v)
                          + logScale));
      radial = new UniformTable(v -> -strength * Math.log(-Math.log(v)));
    } else {
      angular =
          new UniformTable(
              v ->
                  Math.signum(1 - index) * Math.sin(index * Math.PI * v) * Math.exp(logAngular(v)));
      radial = new UniformTable(v -> Math.pow(-Math.log(v), 1 - 1 / index));
    }
  }

  private static double sinPi(double v) {
    return Math.sin(Math.PI * Math.min(v, 1 - v));
  }

  private double logAngular(double v) {
    return logScale
        + ((1 - index) * Math.log(sinPi(Math.abs(1 - index) * v)) - Math.log(sinPi(v))) / index;
  }

  @Override
  public double applyAsDouble(RandomGenerator random) {
    if (index < SMALL_INDEX) {
      double v = Variates.open(random);
      return sinPi(index * v)
          * Math.exp(logAngular(v) + (1 - 1 / index) * Math.log(Variates.exponential(random)));
    }
    long bits = random.nextLong();
    double first = angular.draw((int) bits, random);
    double second = radial.draw((int) (bits >>> Integer.SIZE), random);
    return index == 1 ? first + second : first * second;
  }
}
