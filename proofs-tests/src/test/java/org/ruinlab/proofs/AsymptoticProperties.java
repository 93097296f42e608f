package org.ruinlab.proofs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ruinlab.precision.Quantity.INFINITY;
import static org.ruinlab.precision.Quantity.ONE;
import static org.ruinlab.precision.Quantity.ZERO;
import static org.ruinlab.precision.Quantity.of;
import static org.ruinlab.proofs.RuinAssertions.assertAgreesToDigits;
import static org.ruinlab.proofs.RuinAssertions.assertAtMost;
import static org.ruinlab.proofs.RuinAssertions.assertIntegratesToOne;

import java.util.List;
import java.util.function.BiFunction;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.ruinlab.core.Asymptotics;
import org.ruinlab.core.AtRuin;
import org.ruinlab.core.Fluctuation;
import org.ruinlab.core.Law;
import org.ruinlab.core.Laws;
import org.ruinlab.core.Processes;
import org.ruinlab.core.Regime;
import org.ruinlab.core.RiskProcess;
import org.ruinlab.core.Ruin;
import org.ruinlab.precision.Elementary;
import org.ruinlab.precision.Quantity;
import org.ruinlab.precision.RefusalException;
import org.ruinlab.transforms.Calculus;

@PropertyDefaults(edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
class AsymptoticProperties {
  private static final List<BiFunction<RiskProcess, Quantity, Law>> WITH_LIMITS =
      List.of(
          AtRuin::deficit,
          AtRuin::surplusBeforeRuin,
          AtRuin::lastMinimum,
          AtRuin::ruinClaim,
          AtRuin::maximalSeverity,
          AtRuin::totalMaximalDeficit);

  @Provide
  Arbitrary<Sample<RiskProcess>> cramer() {
    return Arbitraries.oneOf(
            List.of(
                Generators.cramerLundberg(Generators.rationalClaims()),
                Generators.temperedStable(),
                Generators.gtsc()))
        .filter(x -> Asymptotics.regime(x.value()) == Regime.CRAMER);
  }

  @Provide
  Arbitrary<Sample<RiskProcess>> pareto() {
    return Generators.cramerLundberg(Generators.paretoClaims());
  }

  @Provide
  Arbitrary<Sample<RiskProcess>> renewal() {
    return Combinators.combine(
            Generators.rationalClaims(),
            Generators.rationalClaims(),
            Generators.numbers("0.1", "1"))
        .as(
            (waits, claims, loading) ->
                new Sample<>(
                    Processes.sparreAndersenWithLoading(loading, waits.value(), claims.value()),
                    "sparre_andersen(loading="
                        + loading
                        + ", waits="
                        + waits
                        + ", claims="
                        + claims
                        + ")"));
  }

  @Provide
  Arbitrary<Quantity> points() {
    return Generators.numbers("0.1", "6");
  }

  @Property(seed = "1", tries = 12)
  void theRuinProbabilityTendsToCramersEstimate(@ForAll("cramer") Sample<RiskProcess> x) {
    Quantity u = of("1e12");
    Quantity scaled =
        Asymptotics.adjustmentCoefficient(x.value())
            .times(u)
            .exp()
            .times(Ruin.probability(x.value(), u));
    assertAgreesToDigits(Asymptotics.cramerConstant(x.value()), scaled, 30);
  }

  @Property(seed = "2", tries = 8)
  void bertoinAndDoneysConstantComesFromTheLadderHeights(
      @ForAll("points") Quantity q,
      @ForAll("points") Quantity d,
      @ForAll("points") Quantity alpha) {
    RiskProcess x = Processes.gtsc(q, d, q, alpha, of("-0.25"));
    Quantity nu = Asymptotics.adjustmentCoefficient(x);
    Quantity tiltedMean =
        d.plus(
            Calculus.integral(
                h -> h.times(nu.times(h).exp()).times(Fluctuation.levyTail(x, h)), ZERO, INFINITY));
    assertAgreesToDigits(q.dividedBy(nu.times(tiltedMean)), Asymptotics.cramerConstant(x), 30);
  }

  @Property(seed = "3", tries = 4)
  void renewalModelsHaveCramersEstimateAndLundbergsBounds(
      @ForAll("renewal") Sample<RiskProcess> x, @ForAll("points") Quantity u) {
    Quantity far = of("1e4");
    assertAgreesToDigits(
        Asymptotics.ruinAsymptotic(x.value(), far), Ruin.probability(x.value(), far), 30);
    assertBounded(x.value(), u);
  }

  @Property(seed = "4", tries = 15)
  void lundbergsBoundsHold(@ForAll("cramer") Sample<RiskProcess> x, @ForAll("points") Quantity u) {
    assertBounded(x.value(), u);
    assertBounded(x.value(), ZERO);
  }

  private static void assertBounded(RiskProcess x, Quantity u) {
    assertAtMost(Asymptotics.lundbergLower(x, u), Ruin.probability(x, u), 12);
    assertAtMost(Ruin.probability(x, u), Asymptotics.lundbergUpper(x, u), 12);
  }

  /** The relative error is of order u^-rho. */
  @Property(seed = "5", tries = 6)
  void theConvolutionEquivalentEstimateIsTheLimit(
      @ForAll("points") Quantity c, @ForAll("points") Quantity alpha) {
    RiskProcess x = Processes.temperedStableWithLoading(c, alpha, of("0.8"), ONE);
    Quantity u = of("1e15");
    assertThat(Asymptotics.regime(x)).isEqualTo(Regime.CONVOLUTION_EQUIVALENT);
    assertAgreesToDigits(Asymptotics.ruinAsymptotic(x, u), Ruin.probability(x, u), 9);
  }

  @Property(seed = "6", tries = 5)
  void heavyTailsFollowTheIntegratedTailAndScaleToAParetoLaw(
      @ForAll("pareto") Sample<RiskProcess> x,
      @ForAll("points") Quantity y,
      @ForAll("points") Quantity z) {
    Quantity u = of("1e80");
    assertAgreesToDigits(
        Asymptotics.ruinAsymptotic(x.value(), u), Ruin.probability(x.value(), u), 12);
    Quantity a = Asymptotics.extremeScale(x.value(), u);
    assertAgreesToDigits(
        Asymptotics.extremeSf(x.value(), y, z),
        AtRuin.jointSf(x.value(), u, a.times(y), u.plus(a.times(z))),
        12);
  }

  @Property(seed = "7", tries = 4)
  void lawsTendToTheirLimitsInCramersRegime(
      @ForAll("cramer") Sample<RiskProcess> x, @ForAll("points") Quantity at) {
    for (var law : WITH_LIMITS) {
      assertAgreesToDigits(
          law.apply(x.value(), INFINITY).sf(at), law.apply(x.value(), of("1e9")).sf(at), 15);
      assertAgreesToDigits(
          law.apply(x.value(), INFINITY).pdf(at), law.apply(x.value(), of("1e9")).pdf(at), 15);
    }
  }

  @Test
  void lawsTendToTheirLimitsInTheConvolutionEquivalentRegime() {
    RiskProcess x = gtsc(of("0.03"), of("0.9"));
    for (var law : WITH_LIMITS) {
      assertAgreesToDigits(law.apply(x, INFINITY).sf(of(2)), law.apply(x, of("1e15")).sf(of(2)), 8);
    }
  }

  @Test
  void limitLawsHaveMassOneWithWhatEscapes() {
    for (RiskProcess x : List.of(gtsc(of("0.03"), of("0.5")), gtsc(of("0.1"), of("0.5")))) {
      assertIntegratesToOne(AtRuin.deficit(x, INFINITY), 12);
      assertIntegratesToOne(AtRuin.maximalSeverity(x, INFINITY), 12);
    }
    assertIntegratesToOne(AtRuin.lastMinimum(gtsc(of("0.1"), of("0.5")), INFINITY), 12);
    assertIntegratesToOne(AtRuin.surplusBeforeRuin(gtsc(of("0.03"), of("0.5")), INFINITY), 30);
    assertIntegratesToOne(AtRuin.lastMinimum(gtsc(of("0.03"), of("0.5")), INFINITY), 30);
  }

  /** Both ends of the support give more, so the infimum of Rolski's ratio is at the inner atom. */
  @Test
  void theLundbergFactorIsFoundAtAKink() {
    Law claims =
        Laws.mixture(
            List.of(of("0.9"), of("0.1")), List.of(Laws.constant(ONE), Laws.constant(of(10))));
    RiskProcess x = Processes.cramerLundbergWithLoading(of("0.2"), ONE, claims, ZERO);
    Quantity exponent = Asymptotics.adjustmentCoefficient(x).times(9);
    assertAgreesToDigits(
        exponent.dividedBy(Elementary.expm1(exponent)), Asymptotics.lundbergLower(x, ZERO), 20);
  }

  @Test
  void theRegimesMeetAtTheBoundary() {
    // For these parameters the boundary solves alpha/2 - 1 + 2 sqrt(pi alpha) = 0.
    Quantity boundary =
        Quantity.PI.times(4).plus(2).sqrt().minus(Quantity.PI.sqrt().times(2)).pow(2);
    RiskProcess below = gtsc(boundary.minus(of("1e-20")), of("0.5"));
    RiskProcess above = gtsc(boundary.plus(of("1e-20")), of("0.5"));
    assertThat(Asymptotics.regime(below)).isEqualTo(Regime.CONVOLUTION_EQUIVALENT);
    assertThat(Asymptotics.regime(above)).isEqualTo(Regime.CRAMER);
    assertThatThrownBy(() -> Asymptotics.regime(gtsc(boundary, of("0.5"))))
        .isInstanceOf(RefusalException.class);
    for (var law : WITH_LIMITS) {
      assertAgreesToDigits(
          law.apply(below, INFINITY).cdf(of(2)), law.apply(above, INFINITY).cdf(of(2)), 15);
    }
  }

  @Test
  void anExactBoundaryHasItsOwnEstimate() {
    RiskProcess x = Processes.temperedStableWithLoading(ONE, of("0.3"), of("0.5"), ONE);
    assertThat(Asymptotics.regime(x)).isEqualTo(Regime.BOUNDARY);
    assertAgreesToDigits(of("0.3"), Asymptotics.adjustmentCoefficient(x), 30);
    assertAgreesToDigits(
        Ruin.probability(x, of("1e14")), Asymptotics.ruinAsymptotic(x, of("1e14")), 6);
  }

  private static RiskProcess gtsc(Quantity alpha, Quantity rho) {
    return Processes.gtsc(ONE, of("0.5"), ONE, alpha, rho);
  }
}
