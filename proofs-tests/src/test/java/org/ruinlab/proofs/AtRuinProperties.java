package org.ruinlab.proofs;

import static org.ruinlab.precision.Quantity.INFINITY;
import static org.ruinlab.precision.Quantity.ONE;
import static org.ruinlab.precision.Quantity.ZERO;
import static org.ruinlab.precision.Quantity.of;
import static org.ruinlab.proofs.RuinAssertions.assertAgreesToDigits;
import static org.ruinlab.proofs.RuinAssertions.assertIntegratesToOne;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.ruinlab.core.AtRuin;
import org.ruinlab.core.Fluctuation;
import org.ruinlab.core.Law;
import org.ruinlab.core.Laws;
import org.ruinlab.core.Processes;
import org.ruinlab.core.RiskProcess;
import org.ruinlab.precision.Quantity;
import org.ruinlab.transforms.Calculus;

@PropertyDefaults(edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
class AtRuinProperties {
  private static final List<BiFunction<RiskProcess, Quantity, Law>> GRAHOVAC =
      List.of(
          AtRuin::deficit,
          AtRuin::surplusBeforeRuin,
          AtRuin::lastMinimum,
          AtRuin::maximumBeforeRuin,
          AtRuin::maximalSeverity);

  @Provide
  Arbitrary<Sample<RiskProcess>> pareto() {
    return Generators.cramerLundberg(Generators.paretoClaims());
  }

  @Provide
  Arbitrary<Sample<RiskProcess>> classical() {
    return Generators.cramerLundberg(Generators.claims());
  }

  @Provide
  Arbitrary<Sample<RiskProcess>> processes() {
    return Generators.levyProcesses();
  }

  @Provide
  Arbitrary<Sample<RiskProcess>> eitherDrift() {
    Arbitrary<Quantity> loadings = Arbitraries.of(of("-0.4"), ZERO, of("0.3"));
    return Generators.cramerLundberg(
        Generators.rationalClaims(), loadings, Arbitraries.of(ZERO, ONE));
  }

  @Provide
  Arbitrary<Quantity> points() {
    return Generators.numbers("0.1", "6");
  }

  @Property(seed = "1", tries = 3)
  void grahovacsFiveLawsHaveMassOne(
      @ForAll("pareto") Sample<RiskProcess> x, @ForAll("points") Quantity u) {
    GRAHOVAC.forEach(law -> assertIntegratesToOne(law.apply(x.value(), u), 30));
  }

  @Property(seed = "2", tries = 6)
  void allLawsHaveMassOneForEitherDrift(
      @ForAll("eitherDrift") Sample<RiskProcess> x, @ForAll("points") Quantity u) {
    GRAHOVAC.forEach(law -> assertIntegratesToOne(law.apply(x.value(), u), 10));
    assertIntegratesToOne(AtRuin.ruinClaim(x.value(), u), 10);
  }

  @Property(seed = "3", tries = 6)
  void tailsAreIntegralsOfDensities(
      @ForAll("processes") Sample<RiskProcess> x, @ForAll("points") Quantity u) {
    Quantity from = u.dividedBy(3);
    Quantity to = u.dividedBy(2);
    List<Law> laws =
        List.of(
            AtRuin.deficit(x.value(), u),
            AtRuin.surplusBeforeRuin(x.value(), u),
            AtRuin.lastMinimum(x.value(), u),
            AtRuin.ruinClaim(x.value(), u),
            AtRuin.maximumBeforeRuin(x.value(), from.dividedBy(2)),
            AtRuin.maximalSeverity(x.value(), u),
            AtRuin.totalMaximalDeficit(x.value(), u));
    for (Law law : laws) {
      assertAgreesToDigits(
          law.sf(from), law.sf(to).plus(Calculus.integral(law::pdf, from, to)), 10);
    }
  }

  @Property(seed = "4", tries = 4)
  void theJointDensityHasTheSingleOnesAsMarginals(
      @ForAll("classical") Sample<RiskProcess> x,
      @ForAll("points") Quantity u,
      @ForAll("points") Quantity at) {
    RiskProcess process = x.value();
    assertAgreesToDigits(
        AtRuin.deficit(process, u).pdf(at),
        Calculus.integral(z -> AtRuin.jointPdf(process, u, at, z), ZERO, INFINITY, List.of(u)),
        15);
    assertAgreesToDigits(
        AtRuin.surplusBeforeRuin(process, u).pdf(at),
        Calculus.integral(y -> AtRuin.jointPdf(process, u, y, at), ZERO, INFINITY),
        15);
    Quantity z = u.dividedBy(2);
    assertAgreesToDigits(
        AtRuin.jointPdf(process, u, at, z),
        Calculus.integral(w -> AtRuin.jointPdf(process, u, at, z, w), ZERO, z),
        15);
  }

  @Property(seed = "5", tries = 10)
  void fromZeroTheJointTailIsTheIntegratedTail(
      @ForAll("classical") Sample<RiskProcess> x,
      @ForAll("points") Quantity y,
      @ForAll("points") Quantity z) {
    UnaryOperator<Quantity> tail = v -> Fluctuation.levyTail(x.value(), v);
    assertAgreesToDigits(
        Calculus.integral(tail, y.plus(z), INFINITY)
            .dividedBy(Calculus.integral(tail, ZERO, INFINITY)),
        AtRuin.jointSf(x.value(), ZERO, y, z),
        15);
  }

  @Property(seed = "6", tries = 3)
  void unboundedLawsLoseOneFromTheTailIndex(
      @ForAll("points") Quantity excess, @ForAll("points") Quantity u) {
    RiskProcess x =
        Processes.cramerLundbergWithLoading(ONE, ONE, Laws.pareto(excess.plus(1), ONE), ZERO);
    Quantity far = of("1e14");
    List<Law> laws =
        List.of(
            AtRuin.deficit(x, u),
            AtRuin.surplusBeforeRuin(x, u),
            AtRuin.ruinClaim(x, u),
            AtRuin.maximumBeforeRuin(x, u),
            AtRuin.maximalSeverity(x, u),
            AtRuin.totalMaximalDeficit(x, u));
    Quantity further = far.pow(of(1).plus(of(1).dividedBy(excess)));
    for (Law law : laws) {
      assertAgreesToDigits(excess, law.tailIndex(), 30);
      Quantity halving = law.sf(further).dividedBy(law.sf(further.times(2)));
      assertAgreesToDigits(excess, halving.log().dividedBy(of(2).log()), 8);
    }
  }

  /** Optional stopping gives the joint transform of ruin time and deficit in terms of W. */
  @Property(seed = "7", tries = 6)
  void anExponentialPenaltyHasAClosedForm(
      @ForAll("eitherDrift") Sample<RiskProcess> x, @ForAll("points") Quantity u) {
    Quantity s = of("0.75");
    Quantity q = of("0.2");
    // E exp(-q tau - s deficit) = Z(u, s) - W(u) (psi(s) - q)/(s - Phi).
    Quantity excess = Fluctuation.laplaceExponent(x.value(), s).minus(q);
    Quantity damped =
        Calculus.integral(
            y -> Fluctuation.scaleW(x.value(), y, q).times(s.times(y).negate().exp()), ZERO, u);
    Quantity expected =
        s.times(u)
            .exp()
            .times(ONE.minus(excess.times(damped)))
            .minus(
                Fluctuation.scaleW(x.value(), u, q)
                    .times(excess)
                    .dividedBy(s.minus(Fluctuation.phi(x.value(), q))));
    UnaryOperator<Quantity> penalty = y -> s.times(y).negate().exp();
    assertAgreesToDigits(expected, AtRuin.gerberShiu(x.value(), u, q, penalty), 12);
  }
}
