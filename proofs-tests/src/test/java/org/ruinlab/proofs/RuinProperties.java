package org.ruinlab.proofs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ruinlab.precision.Quantity.ONE;
import static org.ruinlab.precision.Quantity.ZERO;
import static org.ruinlab.precision.Quantity.of;
import static org.ruinlab.proofs.RuinAssertions.assertAgreesToDigits;
import static org.ruinlab.proofs.RuinAssertions.assertAtMost;

import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.ruinlab.core.Law;
import org.ruinlab.core.Laws;
import org.ruinlab.core.Processes;
import org.ruinlab.core.RiskProcess;
import org.ruinlab.core.Ruin;
import org.ruinlab.precision.Arithmetic;
import org.ruinlab.precision.Backends;
import org.ruinlab.precision.Ball;
import org.ruinlab.precision.Quantity;
import org.ruinlab.precision.Status;
import org.ruinlab.transforms.Calculus;

@PropertyDefaults(edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
class RuinProperties {
  @Provide
  Arbitrary<Sample<RiskProcess>> levy() {
    return Generators.levyProcesses();
  }

  @Provide
  Arbitrary<Sample<RiskProcess>> pareto() {
    return Generators.cramerLundberg(Generators.paretoClaims());
  }

  @Provide
  Arbitrary<Sample<Law>> claims() {
    return Generators.claims();
  }

  @Provide
  Arbitrary<Sample<Law>> rational() {
    return Generators.rationalClaims();
  }

  @Provide
  Arbitrary<Quantity> reserves() {
    return Generators.reserves();
  }

  @Provide
  Arbitrary<Quantity> moderate() {
    return Generators.numbers("0.2", "3");
  }

  private static RiskProcess classical(Quantity loading, Law claims) {
    return Processes.cramerLundbergWithLoading(loading, ONE, claims, ZERO);
  }

  @Property(seed = "11", tries = 8)
  void theThreeRoutesAgreeForParetoClaims(
      @ForAll("pareto") Sample<RiskProcess> x, @ForAll("reserves") Quantity u) {
    Quantity parabola = Ruin.probability(x.value(), u, "parabola");
    assertThat(parabola.toDigits(20).status()).isEqualTo(Status.PROVED);
    assertAgreesToDigits(parabola, Ruin.probability(x.value(), u, "ramsay"), 20);
    assertAgreesToDigits(parabola, Ruin.probability(x.value(), u, "talbot"), 20);
  }

  @Property(seed = "12", tries = 20)
  void everyDefaultRouteAgreesWithABromwichLine(
      @ForAll("levy") Sample<RiskProcess> x, @ForAll("reserves") Quantity u) {
    assertAgreesToDigits(
        Ruin.probability(x.value(), u, "cohen"), Ruin.probability(x.value(), u), 20);
  }

  @Property(seed = "13", tries = 20)
  void ruinFallsWithTheReserve(
      @ForAll("levy") Sample<RiskProcess> x,
      @ForAll("reserves") Quantity u,
      @ForAll("moderate") Quantity more) {
    assertThat(Ruin.probability(x.value(), u.plus(more)).compare(Ruin.probability(x.value(), u)))
        .isNegative();
  }

  @Property(seed = "14", tries = 10)
  void ruinIsUnchangedByAChangeOfCurrency(
      @ForAll("moderate") Quantity excess,
      @ForAll("moderate") Quantity loading,
      @ForAll("reserves") Quantity u) {
    Quantity exchange = excess.sqrt().times(1_000_000);
    assertAgreesToDigits(
        Ruin.probability(classical(loading, Laws.pareto(excess.plus(1), ONE)), u),
        Ruin.probability(
            classical(loading, Laws.pareto(excess.plus(1), exchange)), u.times(exchange)),
        30);
  }

  @Property(seed = "15", tries = 10)
  void exponentialClaimsHaveTheirClosedForm(
      @ForAll("moderate") Quantity rate,
      @ForAll("moderate") Quantity loading,
      @ForAll("reserves") Quantity u) {
    Quantity expected =
        rate.times(loading)
            .times(u)
            .dividedBy(loading.plus(1))
            .negate()
            .exp()
            .dividedBy(loading.plus(1));
    for (String method : List.of("residues", "parabola")) {
      assertAgreesToDigits(
          expected, Ruin.probability(classical(loading, Laws.exponential(rate)), u, method), 40);
    }
  }

  /** Rolski (2010), III.2.11. */
  @Property(seed = "16", tries = 5)
  void theRenewalEquationHolds(
      @ForAll("claims") Sample<Law> claims,
      @ForAll("moderate") Quantity loading,
      @ForAll("moderate") Quantity u) {
    Law law = claims.value();
    RiskProcess x = classical(loading, law);
    Quantity inside =
        Calculus.integral(y -> Ruin.probability(x, u.minus(y)).times(law.sf(y)), ZERO, u);
    Quantity beyond = law.mean().times(Laws.integratedTail(law).sf(u));
    assertAgreesToDigits(
        Ruin.probability(x, u).times(loading.plus(1)).times(law.mean()), inside.plus(beyond), 8);
  }

  /** At one mean, these laws rise in the stop-loss order. */
  @Property(seed = "17", tries = 5)
  void riskierClaimsRuinMoreOften(
      @ForAll("moderate") Quantity excess,
      @ForAll("moderate") Quantity loading,
      @ForAll("reserves") Quantity u) {
    Quantity shape = excess.plus(3);
    List<Law> laws =
        List.of(
            Laws.constant(ONE),
            Laws.gamma(shape, shape),
            Laws.exponential(ONE),
            Laws.pareto(shape, shape.minus(1)));
    for (int k = 1; k < laws.size(); k++) {
      assertAtMost(
          Ruin.probability(classical(loading, laws.get(k - 1)), u),
          Ruin.probability(classical(loading, laws.get(k)), u),
          15);
    }
  }

  @Property(seed = "18", tries = 6)
  void thePanjerBoundsHoldTheValueOfTheDefaultRoute(
      @ForAll("claims") Sample<Law> claims,
      @ForAll("moderate") Quantity loading,
      @ForAll("moderate") Quantity u) {
    Arithmetic<Ball> a = Backends.ball().at(64);
    for (Law law :
        List.of(claims.value(), Laws.pareto1(loading.plus(1), ONE), Laws.uniform(ONE, of(2)))) {
      RiskProcess x = classical(loading, law);
      Ball bounds = Ruin.probability(x, u, "panjer").toDigits(2).enclosure().re();
      assertThat(a.overlaps(bounds, Ruin.probability(x, u).toDigits(12).enclosure().re())).isTrue();
    }
  }

  @Property(seed = "19", tries = 6)
  void theRequiredReserveHasTheTargetProbability(
      @ForAll("levy") Sample<RiskProcess> x, @ForAll("reserves") Quantity u) {
    assertAgreesToDigits(u, Ruin.requiredReserve(x.value(), Ruin.probability(x.value(), u)), 15);
  }

  @Property(seed = "20", tries = 4)
  void exponentialWaitsGiveTheClassicalModel(
      @ForAll("claims") Sample<Law> claims,
      @ForAll("moderate") Quantity loading,
      @ForAll("moderate") Quantity u) {
    RiskProcess renewal =
        Processes.sparreAndersenWithLoading(loading, Laws.exponential(ONE), claims.value());
    Quantity expected = Ruin.probability(classical(loading, claims.value()), u);
    assertAgreesToDigits(expected, Ruin.probability(renewal, u, "wiener_hopf"), 8);
    assertAgreesToDigits(expected, Ruin.probability(renewal, u), 20);
  }

  @Property(seed = "21", tries = 4)
  void lundbergRootsAgreeWithTheWienerHopfIntegral(
      @ForAll("rational") Sample<Law> rational,
      @ForAll("claims") Sample<Law> other,
      @ForAll("moderate") Quantity loading) {
    for (RiskProcess x :
        List.of(
            Processes.sparreAndersenWithLoading(loading, rational.value(), other.value()),
            Processes.sparreAndersenWithLoading(loading, other.value(), rational.value()))) {
      assertAgreesToDigits(Ruin.probability(x, ZERO, "wiener_hopf"), Ruin.probability(x, ZERO), 15);
    }
  }

  @Property(seed = "22", tries = 3)
  void inspectedRuinRisesToContinuousRuin(@ForAll("levy") Sample<RiskProcess> x) {
    Quantity continuous = Ruin.probability(x.value(), ONE);
    Quantity rarely = Ruin.probability(Processes.inspected(x.value(), of("0.5")), ONE);
    Quantity often = Ruin.probability(Processes.inspected(x.value(), of("1e-12")), ONE);
    assertAtMost(rarely, often, 3);
    assertAtMost(often, continuous, 3);
    assertAgreesToDigits(continuous, often, 3);
  }

  @Property(seed = "23", tries = 3)
  void parisianRuinIsRarerAndTendsToRuin(
      @ForAll("levy") Sample<RiskProcess> x, @ForAll("moderate") Quantity u) {
    Quantity classical = Ruin.probability(x.value(), u);
    assertAtMost(Ruin.parisianProbability(x.value(), u, ONE), classical, 5);
    assertAgreesToDigits(classical, Ruin.parisianProbability(x.value(), u, of("1e-20")), 5);
  }
}
