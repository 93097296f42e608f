package org.ruinlab.proofs;

import static org.ruinlab.proofs.RuinAssertions.assertAgreesToDigits;
import static org.ruinlab.proofs.RuinAssertions.assertAtMost;

import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.ruinlab.core.FiniteHorizon;
import org.ruinlab.core.RiskProcess;
import org.ruinlab.core.Ruin;
import org.ruinlab.precision.Quantity;

class FiniteHorizonProperties {
  private static final int DIGITS = 8;

  @Provide
  Arbitrary<Sample<RiskProcess>> processes() {
    return Generators.levyProcesses();
  }

  @Provide
  Arbitrary<Quantity> sizes() {
    return Generators.numbers("0.2", "6");
  }

  @Property(seed = "2013", tries = 5)
  void ruinRisesWithTheHorizonToItsLimit(
      @ForAll("processes") Sample<RiskProcess> process,
      @ForAll("sizes") Quantity u,
      @ForAll("sizes") Quantity t) {
    Quantity sooner = FiniteHorizon.ruinProbability(process.value(), u, t);
    Quantity later = FiniteHorizon.ruinProbability(process.value(), u, t.times(Quantity.of(9, 8)));
    Quantity ever = Ruin.probability(process.value(), u);
    assertAtMost(sooner, later, DIGITS);
    assertAtMost(later, ever, DIGITS);
    assertAgreesToDigits(
        ever, FiniteHorizon.ruinProbability(process.value(), u, Quantity.of("1e200")), DIGITS);
  }
}
