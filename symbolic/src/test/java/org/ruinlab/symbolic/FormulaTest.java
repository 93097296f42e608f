package org.ruinlab.symbolic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ruinlab.precision.InvalidInputException;
import org.ruinlab.precision.Options;
import org.ruinlab.precision.RefusalException;

class FormulaTest {
  private static String value(String definitions, String formula, String... axes) {
    Definitions known = Definitions.none().with(definitions.replace(';', '\n'));
    Table table = Formula.parse(formula, known).over(Grid.parse(List.of(axes), known));
    Answer answer = table.row(0, 10, Options.defaults()).answer();
    if (answer instanceof Answer.Failure failure) {
      throw failure.cause();
    }
    return answer.toString();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-2^2 | -4",
        "2^-2 | 0.25",
        "2**3^2 | 512",
        "8/4/2 | 1",
        "1 - 2 - 3 | -4",
        "2*-3 | -6",
        "0.1 + 0.2 - 0.3 | 0",
        "1e−2 × 3\u00a0− 1 | -0.97",
        "3² ÷ 2⁻¹ | 18",
        "cos(π) | -1",
        "1/∞ | 0",
        "(1 + i)^2 | 0 + 2*i",
        "[1, [2, 1/4]] | [1, [2, 0.25]]",
        "max(1, 5, 3) | 5",
        "mean(pareto(scale=4, shape=3)) | 2",
        "“a” | a",
        "pareto(2,1) | a law: pareto(2, 1)"
      })
  void evaluates(String formula, String expected) {
    assertThat(value("", formula)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "let f(x, y) = x - y | f(y=1, x=5) | 4",
        "let gamma = 4 | gamma(gamma) | 6",
        "let a = 1; let b = a + 1; let a = 5 | b | 6",
        "let c = 3; let f(x) = c*x; let g(c) = f(1) + c | g(10) | 13",
        "let square = x^2; let f(x) = square | f(3) | 9",
        "let g(x) = sum(x*k, k, 1, 3) | sum(g(k), k, 1, 2) | 18",
        "let z = 1 + i | sum(z^i, i, 1, 2) | 1 + 3*i",
        "let k = sum(k, k, 1, 4) | k | 10",
        "let 𝛼 = 2 | α | 2"
      })
  void namesMeanWhatTheirPlaceSays(String definitions, String formula, String expected) {
    assertThat(value(definitions, formula)).isEqualTo(expected);
  }

  @Test
  void aVariableHidesADefinitionAndTheImaginaryUnit() {
    assertThat(value("let a = 1; let f = a + i", "f", "a=2", "i=0.5")).isEqualTo("2.5");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2*(1 + 3 | never closed | 3",
        "1 + 2) | never opened | 6",
        "2 pi | a product needs a * | 3",
        "1,5 | with a point | 2",
        "1 + 1/(2 - 2) | division by zero | 8",
        "1 + sqr(2) | did you mean sqrt? | 5",
        "2*e | exp(1) | 3",
        "mean(pareto(shape=-1, scale=1)) | shape must be positive | 13",
        "mean(pareto(2)) | scale is missing | 6",
        "mean(pareto(2, scal=1)) | did you mean scale? | 16",
        "mean(pareto(2, shape=1)) | given twice | 16",
        "exp(1, 2) | too many | 8",
        "exp(pareto(2, 1)) | must be a number, not a law | 5",
        "exp(1, method=\"x\") | its only method is | 8",
        "scale_w(brownian(1, 1), 1, method=\"talbo\") | did you mean talbot? | 28",
        "integral(x, 2, 0, 1) | name of a variable | 13",
        "1 + exp(1/(exp(1) - exp(1))) | division by zero | 9"
      })
  void badInputNamesCauseAndPlace(String formula, String cause, int column) {
    assertThatThrownBy(() -> value("", formula))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(cause)
        .hasMessageEndingWith("(column " + column + ")");
  }

  @Test
  void recursionIsRefused() {
    assertThatThrownBy(() -> value("let f(x) = g(x);let g(x) = 1 + f(x - 1)", "1"))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("recursive: g() uses f() uses g()");
  }

  @Test
  void longFlatSumsNeedNoDeepStack() {
    String sum =
        IntStream.rangeClosed(1, 30_000).mapToObj(k -> "sqrt(2)").collect(Collectors.joining("+"));
    assertThat(value("", sum)).isEqualTo("42426.40687");
  }

  @Test
  void limitsAreRefusals() {
    List<Runnable> cases =
        List.of(
            () -> value("", "(".repeat(5_000) + "1" + ")".repeat(5_000)),
            () -> value("", "-".repeat(5_000) + "1"),
            () -> value("", "1+".repeat(600_000) + "1"),
            () -> value("", "9^9^9^9"),
            () -> value("let f(x) = x + x", "f(".repeat(60) + "1" + ")".repeat(60)),
            () -> value("", "x", "x=0:1:1e-12"));
    for (Runnable each : cases) {
      assertThatThrownBy(each::run)
          .isInstanceOf(RefusalException.class)
          .hasMessageContaining("limit");
    }
  }

  @Test
  void gridsAreExactAndTheLastNameVariesFastest() {
    Grid grid = Grid.parse("a=1/3,2.50", "u=0:0.25:0.1,geomspace(1, 1e8, 5),3:1:-2");
    assertThat(IntStream.range(0, 10).mapToObj(k -> grid.point(k).get(1)))
        .containsExactly("0", "0.1", "0.2", "1", "100", "10000", "1000000", "1e8", "3", "1");
    assertThat(grid.point(10)).containsExactly("2.50", "0");
    assertThat(Grid.parse("x=geomspace(1, 2, 3)").point(1)).containsExactly("1.4142135623731");
    assertThat(Grid.parse("x=1:1e9", "y=1:1e9").point(999_999_999_999_999_998L))
        .containsExactly("1e9", "999999999");
  }

  @Test
  void rowsComeInOrderAndAFailureDoesNotStopThem() {
    List<Row> rows = new ArrayList<>();
    Formula.parse("1/(x - 7)")
        .over(Grid.parse("x=0:4999"))
        .forEach(5, Options.defaults(), rows::add);
    assertThat(rows.stream().map(row -> row.point().get(0)))
        .containsExactlyElementsOf(IntStream.range(0, 5000).mapToObj(String::valueOf).toList());
    assertThat(rows.get(7).answer()).isInstanceOf(Answer.Failure.class);
    assertThat(rows.get(4999).answer()).hasToString("0.00020032");
  }

  @Test
  void rowsShareWhatTheirVariablesDoNotChange() {
    for (Grid grid : List.of(Grid.parse("a=2,3", "u=1,2"), Grid.parse("u=1,2", "a=2,3"))) {
      Table table = Formula.parse("[pareto(a, 1), u]").over(grid);
      int sameShape = grid.names().get(0).equals("a") ? 1 : 2;
      Object law = table.value(0, List.class).get(0);
      assertThat(table.value(3 - sameShape, List.class).get(0)).isNotSameAs(law);
      assertThat(table.value(sameShape, List.class).get(0)).isSameAs(law);
    }
  }

  @Test
  void tablesSideBySideShareTheirModels() {
    Definitions model = Definitions.none().with("let X = cramer_lundberg(5, 1, pareto(a, 1))");
    Table first = Formula.parse("X", model).over(Grid.parse("a=2,3"));
    Table second = Formula.parse("cramer_lundberg(5, 1, pareto(a, 1))").beside(first);
    assertThat(second.value(1, Object.class))
        .isSameAs(first.value(1, Object.class))
        .isNotSameAs(first.value(0, Object.class));
  }
}
