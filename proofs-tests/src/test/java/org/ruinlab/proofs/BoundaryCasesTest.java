package org.ruinlab.proofs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.ruinlab.proofs.RuinAssertions.assertAgreesToDigits;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ruinlab.core.AtRuin;
import org.ruinlab.core.Law;
import org.ruinlab.core.Laws;
import org.ruinlab.core.Processes;
import org.ruinlab.precision.Quantity;
import org.ruinlab.precision.RefusalException;
import org.ruinlab.precision.Status;
import org.ruinlab.symbolic.Formula;

/** Inputs at which a rule that holds in general fails: cancelling parts, atoms and near misses. */
class BoundaryCasesTest {
  private static Quantity value(String formula) {
    return Formula.parse(formula).toQuantity();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          quantile(mixture([2, -1], [uniform(0, 2), uniform(1, 2)]), 1)                   | 1
          quantile(mixture([2, -1], [uniform(0, 2), uniform(0, 1)]), 0)                   | 1
          mean(mixture([1.5, -0.5], [pareto(2, 2), pareto(2, 1.5)]))                      | 2.25
          sf(deficit(sparre_andersen(2, erlang(2, 2), phase_type([0.5], [[-1]])), 1), 1)  | exp(-1)
          sum(diff(integral(atan(1/(x - a)), x, 0, 1), a), a, 2, 2)                       | atan(2) - atan(1)
          sum(diff(integral(atan(1/(x - a)), x, 0, 2), a), a, 1, 1)                       | -pi/2
          sum(diff(integral(sqrt((x - a)^2)/(x - a), x, 0, 2), a), a, 1, 1)               | -2
          laplace_transform(exponential(sqrt(2)), -sqrt(2))                               | inf
          laplace_transform(exponential(sqrt(2)), -sqrt(3))                               | inf
          root(x - 1/3 - 1e-100, x, 1/3, 1) - 1/3                                         | 1e-100
          closed_form(laplace_transform(exponential(1), -2))                              | inf
          closed_form(laplace_exponent(cramer_lundberg(2, 1, exponential(1)), -2))        | inf
          laplace_exponent(gamma_process(1, sqrt(2), premium=3), -sqrt(2))                | inf
          ruin_probability(cramer_lundberg(7, 1, inverse_gaussian(pi, 2*pi)), pi)         | ruin_probability(cramer_lundberg(7/pi, 1, inverse_gaussian(1, 2)), 1)
          """)
  void hasItsClosedForm(String formula, String expected) {
    assertAgreesToDigits(value(expected), value(formula), 8);
  }

  /**
   * The first has the mean 2·log 2, the second the density 0, and the last two are below 1e-4000.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "mean(mixture([2, -1], [pareto(1, 1), pareto(1, 2)]))",
        "pdf(mixture([2, -1], [gamma_law(0.5, 1), gamma_law(0.5, 4)]), 0)",
        "lundberg_lower(gamma_process(1, 1, loading=1e4), 1)",
        "cramer_constant(gamma_process(1, 1, loading=1e4))"
      })
  void isRefusedWhereTheRuleWouldBeWrong(String formula) {
    assertThrows(RefusalException.class, () -> value(formula).toDigits(8));
  }

  /** For exponential claims the deficit has their law, whatever the drift. */
  @ParameterizedTest
  @CsvSource({"5, 1", "0.25, 2", "5, 0"})
  void aDeficitServesAsAClaimLaw(String premium, String reserve) {
    String deficit =
        "deficit(cramer_lundberg(" + premium + ", 1, exponential(2)), " + reserve + ")";
    assertAgreesToDigits(
        value("2/(3 + 7*i)"), value("laplace_transform(" + deficit + ", 1 + 7*i)"), 12);
    assertAgreesToDigits(
        value("exp(-1)/2"),
        value("ruin_probability(cramer_lundberg(1, 1, " + deficit + "), 1)"),
        6);
  }

  /** Many poles matter here. The values are Erlang's finite sum, worked to 33,000 digits. */
  @ParameterizedTest
  @CsvSource({"1e15, 300, 7.6937573017694e-4977", "1e30, 1000, 4.0633822635321e-31868"})
  void aRowOfPolesIsPassed(String loading, String reserve, String expected) {
    String model = "cramer_lundberg(loading=" + loading + ", rate=1, claims=constant(1))";
    assertAgreesToDigits(
        value(expected), value("ruin_probability(" + model + ", " + reserve + ")"), 8);
  }

  /** The table goes by bounds on a lattice, and the mixture by quadrature over its kinks. */
  @ParameterizedTest
  @ValueSource(strings = {"0.6", "1.5"})
  void theDeficitForATableIsThatForItsMixture(String depth) {
    Law table = Laws.empirical(List.of(BigDecimal.ONE, BigDecimal.ONE, new BigDecimal("2.5")));
    Law deficit =
        AtRuin.deficit(
            Processes.cramerLundberg(Quantity.of(2), Quantity.ONE, table), Quantity.of("1.4"));
    String mixed =
        "(deficit(cramer_lundberg(2, 1, mixture([2/3, 1/3], [constant(1), constant(2.5)])), 1.4), "
            + depth
            + ")";
    assertAgreesToDigits(value("sf" + mixed), deficit.sf(Quantity.of(depth)), 4);
    assertAgreesToDigits(value("pdf" + mixed), deficit.pdf(Quantity.of(depth)), 2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "drift(levy(s^2, s))",
        "ruin_probability(levy(s^2 - s, s), 1)",
        "phi(levy(s^2 + s, s), 0)",
        "scale_w(levy(s^2 + s, s), 0)"
      })
  void limitsOfAFormulaProveNothing(String formula) {
    assertEquals(Status.CHECKED, value(formula).toDigits(8).status());
  }

  @ParameterizedTest
  @ValueSource(strings = {"sqrt(2)", "-exp(pi/3)", "1/(1 + log(3))"})
  void oneFormulaTwiceIsOneNumber(String formula) {
    assertEquals(0, value(formula).compare(value(formula).negate().negate()));
  }
}
