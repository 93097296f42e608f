package org.ruinlab.proofs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.ruinlab.proofs.RuinAssertions.assertAgreesToDigits;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ruinlab.precision.Quantity;
import org.ruinlab.precision.RefusalException;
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
          root(x - 1/3 - 1e-100, x, 1/3, 1) - 1/3                                         | 1e-100
          closed_form(laplace_transform(exponential(1), -2))                              | inf
          closed_form(laplace_exponent(cramer_lundberg(2, 1, exponential(1)), -2))        | inf
          laplace_exponent(gamma_process(1, sqrt(2), premium=3), -sqrt(2))                | inf
          """)
  void hasItsClosedForm(String formula, String expected) {
    assertAgreesToDigits(value(expected), value(formula), 8);
  }

  /** The first has the mean 2·log 2, the second the density 0, and the third is about 1e-4343. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "mean(mixture([2, -1], [pareto(1, 1), pareto(1, 2)]))",
        "pdf(mixture([2, -1], [gamma_law(0.5, 1), gamma_law(0.5, 4)]), 0)",
        "lundberg_lower(gamma_process(1, 1, loading=1e4), 1)"
      })
  void isRefusedWhereTheRuleWouldBeWrong(String formula) {
    assertThrows(RefusalException.class, () -> value(formula).toDigits(8));
  }

  @ParameterizedTest
  @ValueSource(strings = {"sqrt(2)", "-exp(pi/3)", "1/(1 + log(3))"})
  void oneFormulaTwiceIsOneNumber(String formula) {
    assertEquals(0, value(formula).compare(value(formula).negate().negate()));
  }
}
