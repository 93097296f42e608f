package org.ruinlab.proofs.special;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import org.ruinlab.precision.Arithmetic;
import org.ruinlab.precision.Backends;
import org.ruinlab.precision.Ball;
import org.ruinlab.precision.Complex;
import org.ruinlab.precision.ComplexArithmetic;
import org.ruinlab.precision.Quantity;
import org.ruinlab.special.internal.Confluent;
import org.ruinlab.special.internal.confluent.Kummer;
import org.ruinlab.special.internal.confluent.LargeArgument;
import org.ruinlab.special.internal.expint.Plan;
import org.ruinlab.special.internal.expint.Plan.Method;
import org.ruinlab.special.internal.expint.Planner;
import org.ruinlab.special.internal.gamma.GammaMethods;
import org.ruinlab.special.internal.mittag.AsymptoticSeries;
import org.ruinlab.special.internal.mittag.Parabola;
import org.ruinlab.special.internal.mittag.Problem;
import org.ruinlab.special.internal.mittag.TaylorSeries;

/**
 * Any two methods overlap at random precisions, and the ball of each shrinks as precision grows.
 */
@PropertyDefaults(edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
class MethodProperties {
  private static final ComplexArithmetic<Ball> C = Backends.ball().at(64).complex();
  private static final int MORE_BITS = 60;

  /** The cost, in a plan's nanoseconds, past which a method is left out. */
  private static final double AFFORDABLE = 3e6;

  /** Collects the enclosures of one number. A method is indeterminate where it does not apply. */
  private static final class Comparison {
    private final Random random;
    private final List<Complex<Ball>> values = new ArrayList<>();

    Comparison(Random random) {
      this.random = random;
    }

    void add(Object name, Function<Arithmetic<Ball>, Complex<Ball>> method) {
      int bits = 10 + random.nextInt(120);
      Complex<Ball> coarse = method.apply(Backends.ball().at(bits));
      Complex<Ball> fine = method.apply(Backends.ball().at(bits + MORE_BITS));
      if (C.isFinite(coarse) && C.isFinite(fine)) {
        Statistics.collect(name);
        assertThat(C.radius(fine).scale(MORE_BITS / 4))
            .as("%s shrinks", name)
            .isLessThanOrEqualTo(C.radius(coarse).max(C.upper(fine).scale(-bits)));
        for (Complex<Ball> value : List.of(coarse, fine)) {
          assertThat(values).as("%s overlaps", name).allMatch(other -> C.overlaps(other, value));
          values.add(value);
        }
      }
    }
  }

  private static void requireCoverage(Object... names) {
    Statistics.coverage(
        coverage -> {
          for (Object name : names) {
            coverage.check(name).count(count -> count >= 5);
          }
        });
  }

  private static Complex<Ball> point(Quantity z) {
    return C.midpoint(z.enclose(C.real()));
  }

  @Property(seed = "21", tries = 200)
  void exponentialIntegral(@ForAll long seed) {
    Random random = new Random(seed);
    Complex<Ball> nu =
        random.nextInt(5) == 0 ? C.of(random.nextInt(60)) : point(Points.draw(random, 0.1, 2000));
    Complex<Ball> near = C.subtract(point(Points.draw(random, 0.1, 50)), nu);
    Complex<Ball> z =
        random.nextInt(3) == 0 ? C.midpoint(near) : point(Points.draw(random, 0.01, 2000));
    Comparison comparison = new Comparison(random);
    for (Method method : Method.values()) {
      comparison.add(
          method,
          a ->
              Planner.choose(a, nu, z, EnumSet.of(method))
                  .filter(plan -> plan.cost() < AFFORDABLE)
                  .map((Plan plan) -> plan.run(a, nu, z).scaled(nu, z))
                  .orElse(C.indeterminate()));
    }
    requireCoverage((Object[]) Method.values());
  }

  @Property(seed = "22", tries = 40)
  void gamma(@ForAll long seed) {
    Random random = new Random(seed);
    Complex<Ball> drawn = point(Points.draw(random, 0.01, 40));
    Complex<Ball> z = new Complex<>(C.real().abs(drawn.re()), drawn.im());
    Comparison comparison = new Comparison(random);
    comparison.add("Stirling", a -> GammaMethods.byStirling(a, z, 1));
    comparison.add("logarithm", a -> a.complex().exp(GammaMethods.logByStirling(a, z)));
    comparison.add("series", a -> GammaMethods.byLowerSeries(a, z));
    requireCoverage("Stirling", "logarithm", "series");
  }

  @Property(seed = "23", tries = 60)
  void kummer(@ForAll long seed) {
    Random random = new Random(seed);
    Kummer<Ball> m =
        new Kummer<>(
            point(Points.draw(random, 0.1, 40)),
            point(Points.draw(random, 0.1, 40)),
            point(Points.draw(random, 20, 500)));
    Comparison comparison = new Comparison(random);
    comparison.add("series", a -> Confluent.bySeries(a, any -> m, false, Double.MAX_VALUE));
    comparison.add("mirror", a -> Confluent.bySeries(a, any -> m, true, Double.MAX_VALUE));
    comparison.add("asymptotic", a -> LargeArgument.evaluate(a, m));
    requireCoverage("series", "mirror", "asymptotic");
  }

  @Property(seed = "24", tries = 50)
  void mittagLeffler(@ForAll long seed) {
    Random random = new Random(seed);
    double order = (1 + random.nextInt(32)) / 16.0;
    Ball alpha = C.real().ofDouble(order);
    Complex<Ball> beta = point(Points.draw(random, 0.1, 10));
    Complex<Ball> z = point(Points.draw(random, Math.pow(0.1, order), Math.pow(20_000, order)));
    Comparison comparison = new Comparison(random);
    comparison.add("contour", a -> new Parabola<>(new Problem<>(a, alpha, beta, z)).evaluate());
    comparison.add(
        "series",
        a -> {
          Problem<Ball> p = new Problem<>(a, alpha, beta, z);
          int terms = TaylorSeries.terms(p, 150);
          return terms == 0 ? C.indeterminate() : TaylorSeries.evaluate(p, terms);
        });
    comparison.add(
        "asymptotic",
        a -> {
          Problem<Ball> p = new Problem<>(a, alpha, beta, z);
          int terms = AsymptoticSeries.terms(p, 150);
          return terms == 0 ? C.indeterminate() : AsymptoticSeries.evaluate(p, terms);
        });
    requireCoverage("contour", "series", "asymptotic");
  }
}
