package org.ruinlab.proofs;

import static org.ruinlab.proofs.RuinAssertions.assertAgreesToDigits;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ruinlab.precision.Quantity;
import org.ruinlab.symbolic.Formula;

class KinkedAndLightClaimsTest {
  private static Quantity value(String formula) {
    return Formula.parse(formula).toQuantity();
  }

  /** Shape 2 has a closed transform, on both sides of where the expansion takes over. */
  @ParameterizedTest
  @ValueSource(strings = {"1", "7", "9", "(20 + 30*i)", "(1/10 + 12*i)", "1e6"})
  void theWeibullTransformHasItsClosedForm(String s) {
    Quantity closed = value("1 - w*sqrt(pi)*exp(w^2)*erfc(w)".replace("w", "(3*" + s + "/2)"));
    assertAgreesToDigits(closed, value("laplace_transform(weibull(2, 3), " + s + ")"), 30);
  }

  /**
   * With claims of size 1 and a time below 1/premium, the surplus is back in time exactly if the
   * deficit is at most premium·t and no claim comes before it is earned.
   */
  @ParameterizedTest
  @CsvSource({"0, 0.3", "1.3, 0.5"})
  void aShortSpellInTheRedHasNoFurtherClaim(String u, String t) {
    String model = "cramer_lundberg(premium=1.25, rate=1, claims=constant(1)), " + u;
    assertAgreesToDigits(
        value("integral(pdf(deficit(" + model + "), y)*exp(-y/1.25), y, 0, 1.25*" + t + ")"),
        value("cdf(time_in_red(" + model + "), " + t + ")"),
        12);
  }
}
