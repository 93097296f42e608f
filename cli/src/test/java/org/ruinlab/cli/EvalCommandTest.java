package org.ruinlab.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EvalCommandTest {
  @Test
  void printsAValueWithItsStatus() {
    assertThat(Run.of("eval", "pi"))
        .isEqualTo(new Run(0, "3.14159265358979323846264338328  # proved\n", ""));
  }

  @Test
  void picocliReadsWhatThePlainPathReads() {
    Run plain = Run.of("eval", "--digits", "4", "-exp(x)", "x=-1,1", "--format", "csv");
    assertThat(plain.out())
        .isEqualTo(
            """
            x,value,imag,standard_error,status,method,error
            -1,-0.3679,,,proved,arithmetic,
            1,-2.718,,,proved,arithmetic,
            """);
    assertThat(Run.of("eval", "--digits=4", "-exp(x)", "x=-1,1", "--format=csv")).isEqualTo(plain);
  }

  @Test
  void twoNamesMakeAMatrixWhenItFits() {
    assertThat(Run.of("eval", "a/b", "a=1,2", "b=3,4", "--digits", "3").out())
        .isEqualTo(
            """
                 b=3    b=4
            a=1  0.333  0.25
            a=2  0.667  0.5
            # all proved
            """);
    assertThat(Run.of("eval", "a/b", "a=1,2", "b=3,4", "--digits", "100").out())
        .hasLineCount(5)
        .startsWith("a  b  value");
  }

  @Test
  void aRowThatFailsDoesNotStopTheOthers() throws IOException {
    Run run = Run.of("eval", "sqrt(x)/x", "x=4,0,-4", "--format", "json");
    List<JsonNode> rows = run.json();
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(rows.get(0).get("value").asText()).isEqualTo("0.5");
    assertThat(rows.get(1).get("error").asText()).isEqualTo("division by zero");
    assertThat(rows.get(1).has("value")).isFalse();
    assertThat(rows.get(2).get("variables").get("x").asText()).isEqualTo("-4");
    assertThat(rows.get(2).get("imag").asText()).isEqualTo("-0.5");
    assertThat(run.err()).contains("  sqrt(x)/x\n          ^\n", "1 of 3 rows failed");
  }

  @Test
  void readsAFormulaALine() throws IOException {
    Run run =
        Run.reading(
            "\uFEFF# squares\r\nlet f(x) = x^2\r\n\r\nf(3)\r\nf(\r\nf(4)\r\n",
            "eval",
            "--file",
            "-",
            "--format",
            "json");
    assertThat(run.json().stream().map(row -> row.path("value").asText()))
        .containsExactly("9", "", "16");
    assertThat(run.err()).contains("standard input:5:2: this bracket is never closed");
    assertThat(run.exitCode()).isEqualTo(2);
  }

  @Test
  void usersTextStaysText() throws IOException {
    String formula = "\"=1+\\x,\"\"$é\"";
    assertThat(Run.of("eval", formula, "--format", "csv").out())
        .endsWith("\"'=1+\\x,\"\"$é\",,,,,\n");
    assertThat(Run.of("eval", formula, "--format", "json").json().get(0).get("value").asText())
        .isEqualTo("=1+\\x,\"$é");
    assertThat(Run.of("eval", formula, "--format", "latex").out())
        .isEqualTo("\\mbox{=1+\\textbackslash{}x,\"\\$é}\n");
  }

  @Test
  void latexHasPowersOfTen() {
    assertThat(Run.of("eval", "exp(-u_0)", "u_0=20", "--digits", "3", "--format", "latex").out())
        .contains(
            "u\\_0 & value & status \\\\",
            "20 & $2.06 \\times 10^{-9}$ & proved \\\\",
            "\\end{tabular}");
  }

  @Test
  void allBackendsAgreeOnTheDigitsThatTheyPrint() throws IOException {
    Run run = Run.of("eval", "exp(1)", "--backend", "all", "--format", "json");
    assertThat(run.exitCode()).isZero();
    assertThat(run.json().stream().map(row -> row.get("backend").asText()))
        .startsWith("ball")
        .contains("apfloat", "bigmath", "dfp", "double");
    for (JsonNode row : run.json()) {
      assertThat(row.get("value").asText()).startsWith("2.7182818");
      assertThat(row.get("agreeing_digits")).isEqualTo(row.get("digits"));
    }
  }

  @Test
  void anEstimateComesWithItsErrorIntervalAndSeed() throws IOException {
    String estimate =
        "simulate_ruin(cramer_lundberg(1.5, 1, exponential(1)), 2, 5, paths=500, seed=7)";
    assertThat(Run.of("eval", estimate).out())
        .matches("\\S+ ± \\S+  # estimated, 95% interval \\[.*], seed 7\n");
    JsonNode doubled = Run.of("eval", "2*" + estimate, "--format", "json").json().get(0);
    assertThat(doubled.has("standard_error")).isTrue();
    assertThat(doubled.has("interval")).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "eval | 2 | needs a formula",
        "evl 1 | 2 | did you mean eval?",
        "eval 1 --digit 3 | 2 | did you mean --digits?",
        "eval 1 --digits | 2 | --digits",
        "eval 1 --digits 0 | 2 | at least 1",
        "eval 1 --digits 99999999999999999999 | 3 | limit",
        "eval 1 --format xml | 2 | text, csv, json, latex",
        "eval 1 --backend gmp | 2 | unknown backend",
        "eval 1 --threads -1 | 2 | --threads",
        "eval 1 --timeout soon | 2 | --timeout",
        "eval 1 + 1 | 2 | goes in quotes",
        "eval x x=1 x=2 | 2 | given twice",
        "eval x x=5:1 | 2 | range is empty",
        "eval --file missing.txt | 2 | no such file",
        "eval sqrt(2)^2-2 | 3 | cannot be told from zero",
        "eval exp(x) x=1:1e9 --timeout 0.05 | 3 | time ran out",
        "help gama | 2 | did you mean gamma?"
      })
  void failuresHaveAnExitCodeAndACause(String line, int exitCode, String cause) {
    Run run = Run.of(line.split(" "));
    assertThat(run.exitCode()).isEqualTo(exitCode);
    assertThat(run.err())
        .startsWith("ruinlab: ")
        .contains(cause)
        .doesNotContain("Exception", "\tat ");
  }

  @ParameterizedTest
  @CsvSource({"Broken pipe, 3, ''", "No space left on device, 3, cannot write the output"})
  void outputThatFailsEndsTheRun(String reason, int exitCode, String message) {
    OutputStream failing =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException(reason);
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    String[] args = {"eval", "x", "x=1:1e9"};
    assertThat(Main.run(args, InputStream.nullInputStream(), failing, err)).isEqualTo(exitCode);
    assertThat(err.toString(UTF_8)).contains(message).hasLineCount(message.isEmpty() ? 0 : 1);
  }

  @Test
  void helpShowsTheCatalogueAndTheCommands() {
    assertThat(Run.of("help").out()).contains("reproduce", "ruin_probability", "euler_gamma");
    assertThat(Run.of("help", "scale_w").out()).contains("scale_w(X, x, q=0)", "talbot", "Example");
    assertThat(Run.of("help", "check").out())
        .isEqualTo(Run.of("check", "--help").out())
        .contains("--junit");
    assertThat(Run.of("--version").out()).matches("ruinlab \\d+\\.\\d+\\.\\d+\\S*\n");
  }
}
