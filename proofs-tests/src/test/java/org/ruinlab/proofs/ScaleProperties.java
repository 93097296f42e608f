package org.ruinlab.proofs;

import static org.ruinlab.precision.Quantity.ONE;
import static org.ruinlab.precision.Quantity.ZERO;
import static org.ruinlab.precision.Quantity.of;
import static org.ruinlab.proofs.RuinAssertions.assertAgreesToDigits;
import static org.ruinlab.proofs.RuinAssertions.assertAtMost;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.ruinlab.core.Dividends;
import org.ruinlab.core.Fluctuation;
import org.ruinlab.core.Processes;
import org.ruinlab.core.RiskProcess;
import org.ruinlab.core.Ruin;
import org.ruinlab.precision.Elementary;
import org.ruinlab.precision.Quantity;
import org.ruinlab.special.Special;
import org.ruinlab.transforms.Calculus;

@PropertyDefaults(edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
class ScaleProperties {
  /** Processes with a drift of either sign. */
  @Provide
  Arbitrary<Sample<RiskProcess>> levy() {
    Arbitrary<Quantity> losses = Generators.numbers("-0.5", "0");
    return Arbitraries.oneOf(
        List.of(
            Generators.levyProcesses(),
            Generators.cramerLundberg(Generators.claims(), losses, Arbitraries.of(ZERO, ONE))));
  }

  @Provide
  Arbitrary<Quantity> moderate() {
    return Generators.numbers("0.2", "3");
  }

  @Provide
  Arbitrary<Quantity> signed() {
    return Generators.numbers("-2", "2");
  }

  @Provide
  Arbitrary<Quantity> indices() {
    return Generators.numbers("1.05", "1.95");
  }

  @Property(seed = "31", tries = 6)
  void theTransformOfWIsTheReciprocalOfTheExponent(
      @ForAll("levy") Sample<RiskProcess> x, @ForAll("moderate") Quantity q) {
    Quantity s = of(Math.round(2 * Fluctuation.phi(x.value(), q).toDouble()) + 1);
    assertAgreesToDigits(
        Fluctuation.laplaceExponent(x.value(), s).minus(q).reciprocal(),
        Calculus.laplace(y -> Fluctuation.scaleW(x.value(), y, q), s),
        8);
  }

  /**
   * The infimum at an exponential time has E e^(−s·depth) = φ(0)/φ(s), and its tail is the ruin
   * transform.
   */
  @Property(seed = "32", tries = 6)
  void theWienerHopfFactorsMultiplyToTheResolvent(
      @ForAll("levy") Sample<RiskProcess> x, @ForAll("moderate") Quantity q) {
    RiskProcess process = x.value();
    Quantity phi = Fluctuation.phi(process, q);
    Quantity s = of(Math.round(2 * phi.toDouble()) + 1);
    Quantity down = ONE.minus(s.times(Calculus.laplace(u -> Ruin.timeTransform(process, u, q), s)));
    assertAgreesToDigits(
        q.dividedBy(q.minus(Fluctuation.laplaceExponent(process, s))),
        down.times(phi).dividedBy(phi.minus(s)),
        8);
    assertAgreesToDigits(
        Fluctuation.ladderExponent(process, q, ZERO)
            .dividedBy(Fluctuation.ladderExponent(process, q, s)),
        down,
        8);
  }

  @Property(seed = "33", tries = 6)
  void wIsTheDerivativeOfZAndTheIntegralOfItsOwn(
      @ForAll("levy") Sample<RiskProcess> x,
      @ForAll("moderate") Quantity q,
      @ForAll("moderate") Quantity y) {
    RiskProcess process = x.value();
    Quantity end = y.plus(1);
    assertAgreesToDigits(
        Fluctuation.scaleZ(process, end, q).minus(Fluctuation.scaleZ(process, y, q)),
        q.times(Calculus.integral(z -> Fluctuation.scaleW(process, z, q), y, end)),
        12);
    assertAgreesToDigits(
        Fluctuation.scaleW(process, end, q).minus(Fluctuation.scaleW(process, y, q)),
        Calculus.integral(z -> Fluctuation.scaleWPrime(process, z, q), y, end),
        12);
  }

  @Property(seed = "34", tries = 10)
  void brownianMotionHasItsClosedForms(
      @ForAll("signed") Quantity drift,
      @ForAll("moderate") Quantity q,
      @ForAll("moderate") Quantity y) {
    Quantity root = drift.pow(2).plus(q.times(2)).sqrt();
    Quantity w =
        root.minus(drift)
            .times(y)
            .exp()
            .minus(root.plus(drift).times(y).negate().exp())
            .dividedBy(root);
    RiskProcess x = Processes.brownian(drift, ONE);
    assertAgreesToDigits(w, Fluctuation.scaleW(x, y, q), 40);
    assertAgreesToDigits(
        w,
        Fluctuation.scaleW(Processes.levy(s -> drift.times(s).plus(s.pow(2).dividedBy(2))), y, q),
        15);
    Quantity barrier =
        Elementary.max(ZERO, root.plus(drift).dividedBy(root.minus(drift)).log().dividedBy(root));
    assertAgreesToDigits(drift.signum() > 0 ? barrier : ZERO, Dividends.optimalBarrier(x, q), 30);
  }

  @Property(seed = "35", tries = 10)
  void stableProcessesHaveMittagLefflerScaleFunctions(
      @ForAll("indices") Quantity index,
      @ForAll("moderate") Quantity q,
      @ForAll("moderate") Quantity y) {
    RiskProcess x = Processes.stable(index, ZERO);
    Quantity argument = q.times(y.pow(index));
    assertAgreesToDigits(
        y.pow(index.minus(1)).times(Special.mittagLeffler(index, index, argument)),
        Fluctuation.scaleW(x, y, q),
        30);
    assertAgreesToDigits(
        Special.mittagLeffler(index, ONE, argument), Fluctuation.scaleZ(x, y, q), 30);
    assertAgreesToDigits(
        y.pow(index.minus(1)).dividedBy(Special.gamma(index)), Fluctuation.scaleW(x, y, ZERO), 30);
  }

  @Property(seed = "36", tries = 10)
  void withoutDiscountOneOfTheTwoExitsHappens(
      @ForAll("levy") Sample<RiskProcess> x,
      @ForAll("moderate") Quantity u,
      @ForAll("moderate") Quantity room) {
    Quantity level = u.plus(room);
    assertAgreesToDigits(
        ONE,
        Ruin.exitAbove(x.value(), u, level, ZERO).plus(Ruin.exitBelow(x.value(), u, level, ZERO)),
        20);
  }

  @Property(seed = "37", tries = 6)
  void noBarrierBeatsTheOptimalOne(
      @ForAll("levy") Sample<RiskProcess> x, @ForAll("moderate") Quantity other) {
    Quantity q = of("0.05");
    Quantity best = of(Dividends.optimalBarrier(x.value(), q).toDigits(12).toBigDecimal());
    for (Quantity barrier : List.of(other, best.times(of("1.01")), best.times(of("0.99")))) {
      assertAtMost(
          Fluctuation.scaleWPrime(x.value(), best, q),
          Fluctuation.scaleWPrime(x.value(), barrier, q),
          12);
    }
  }

  /** Above the threshold the value is rate/q less one exponential, and it has no corner there. */
  @Property(seed = "38", tries = 5)
  void brownianThresholdDividendsPasteSmoothly(
      @ForAll("moderate") Quantity rate,
      @ForAll("moderate") Quantity threshold,
      @ForAll("moderate") Quantity excess) {
    Quantity q = of("0.1");
    RiskProcess x = Processes.brownian(ONE, ONE);
    Quantity decay = ONE.minus(rate).plus(ONE.minus(rate).pow(2).plus(q.times(2)).sqrt());
    Quantity share =
        Fluctuation.scaleWPrime(x, threshold, q).dividedBy(Fluctuation.scaleW(x, threshold, q));
    Quantity gap = share.dividedBy(share.plus(decay));
    Quantity forEver = rate.dividedBy(q);
    assertAgreesToDigits(
        forEver.times(ONE.minus(gap)), Dividends.threshold(x, threshold, threshold, rate, q), 20);
    assertAgreesToDigits(
        forEver.times(ONE.minus(gap.times(decay.times(excess).negate().exp()))),
        Dividends.threshold(x, threshold.plus(excess), threshold, rate, q),
        20);
  }
}
