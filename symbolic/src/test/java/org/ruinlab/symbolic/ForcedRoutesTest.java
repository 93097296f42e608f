package org.ruinlab.symbolic;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ruinlab.precision.Options;
import org.ruinlab.precision.Result;

/** A method that is forced on a law at ruin is the one that runs, and agrees with the default. */
class ForcedRoutesTest {
  private static final Definitions MODEL =
      Definitions.none().with("let X = cramer_lundberg(5, 1, pareto(2.5, 1))");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sf(deficit(X, 2%s), 1) | talbot",
        "pdf(surplus_before_ruin(X, 2%s), 1) | ramsay",
        "atom(last_minimum(X, 2%s), 2) | cohen",
        "sf(maximum_before_ruin(X, 2%s), 3) | talbot",
        "cdf(maximal_severity(X, 2%s), 1) | ramsay",
        "sf(total_maximal_deficit(X, 2%s), 1) | bromwich",
        "joint_pdf(X, 2, 1, 1.5, 1%s) | talbot",
        "gerber_shiu(X, 2, 0.1, 1%s) | talbot"
      })
  void agreesWithTheDefault(String call, String method) {
    Result forced = result(call.formatted(", method=\"" + method + "\""));
    assertThat(forced.method()).contains(method).doesNotContain("parabola");
    assertThat(forced.text()).isEqualTo(result(call.formatted("")).text());
  }

  private static Result result(String formula) {
    Answer answer =
        Formula.parse(formula, MODEL).over(Grid.parse()).row(0, 8, Options.defaults()).answer();
    return ((Answer.Numeric) answer).result();
  }
}
