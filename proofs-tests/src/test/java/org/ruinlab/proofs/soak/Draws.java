package org.ruinlab.proofs.soak;

import java.util.Random;
import net.jqwik.api.Arbitrary;
import org.ruinlab.proofs.Generators;

/** Random numbers, laws and processes as formulas: the kit's, and extreme ones beside them. */
final class Draws {
  private static final int GENERATOR_SIZE = 1000;

  private final Random random;
  private final int extremeAt;
  private int drawn;
  private boolean extreme;

  /** A process, the size of its claims, and whether its transform is a cheap closed form. */
  record Model(String formula, String unit, boolean cheap) {}

  /** One parameter in most cases is extreme, and now and then a second one. */
  Draws(Random random) {
    this.random = random;
    this.extremeAt = random.nextInt(6);
  }

  /** Tells whether anything drawn so far was extreme. */
  boolean wasExtreme() {
    return extreme;
  }

  boolean oneIn(int count) {
    return random.nextInt(count) == 0;
  }

  int below(int bound) {
    return random.nextInt(bound);
  }

  String oneOf(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  /** Returns a decimal between the bounds, or one of the extremes. */
  String number(String min, String max, String... extremes) {
    if (extremes.length > 0 && (drawn++ == extremeAt || oneIn(7))) {
      extreme = true;
      return oneOf(extremes);
    }
    return from(Generators.numbers(min, max));
  }

  String reserve(Model model) {
    return model.unit() + "*" + number("0.01", "20", "0", "1e-30", "1e-6", "300", "1e5", "1e12");
  }

  String discount() {
    return number("0.01", "2", "1e-25", "1e-6", "50", "1e6", "sqrt(2)");
  }

  String probability() {
    return number("0.01", "0.99", "1e-40", "1e-6", "(1 - 1e-6)", "(1 - 1e-30)", "(1/pi)");
  }

  Model process() {
    return switch (below(12)) {
      case 0 -> new Model(from(Generators.levyProcesses()), "1", true);
      case 1, 2 -> new Model(infinitelyActive(), "1", true);
      default -> compound();
    };
  }

  Model renewal() {
    Model claims = law();
    String waits =
        oneOf(
            "erlang(2, 1)",
            "erlang(5, 3)",
            "gamma_law(0.5, 1)",
            "pareto(3, 1)",
            "constant(1)",
            "uniform(0, 2)",
            "phase_type([0.6], [[-1]])",
            "mixture([0.1, 0.9], [exponential(0.1), exponential(9)])");
    String formula =
        "sparre_andersen(loading=%s, waits=%s, claims=%s)"
            .formatted(loading(), waits, claims.formula());
    return new Model(formula, claims.unit(), false);
  }

  private Model compound() {
    Model claims = law();
    String sigma = oneIn(4) ? number("0.1", "3", "1e-8", "1e-3", "1e3") : "0";
    String formula =
        "cramer_lundberg(loading=%s, rate=%s, claims=%s, sigma=%s*%s)"
            .formatted(
                loading(),
                number("0.25", "4", "1e-9", "1e6"),
                claims.formula(),
                claims.unit(),
                sigma);
    return new Model(formula, claims.unit(), claims.cheap());
  }

  /** Returns a law with a finite mean, of any of the kinds. */
  Model law() {
    String unit = number("0.25", "4", "1e-40", "1e-7", "1e9", "1e40", "pi");
    int kind = below(19);
    String formula =
        switch (kind) {
          case 0 -> "exponential(1/#)";
          case 1 -> "erlang(%s, 1/#)".formatted(oneOf("2", "3", "7", "30"));
          case 2, 3, 4 -> "pareto(%s, #)".formatted(tailIndex());
          case 5 -> "gamma_law(%s, 1/#)".formatted(number("0.1", "1", "1e-6", "(1 - 1e-20)"));
          case 6 -> "gamma_law(%s, 1/#)".formatted(number("1", "6", "(1 + 1e-20)", "40.5"));
          case 7 -> mixture();
          case 8 ->
              oneOf(
                  "mixture([2, -1], [exponential(1/#), exponential(2/#)])",
                  "phase_type([0.3, 0.5, 0], [[-2/#, 1/#, 0], [0, -3/#, 3/#], [1/#, 0, -2/#]])",
                  "convolution(exponential(1/#), erlang(2, 3/#))");
          case 9 -> "inverse_gaussian(#, %s*#)".formatted(number("0.25", "4", "1e-4", "200"));
          case 10 -> "uniform(%s*#, #)".formatted(oneOf("0", "0.5", "0.999"));
          case 11 -> "constant(#)";
          case 12 ->
              "integrated_tail(%s)".formatted(oneOf("gamma_law(0.4, 1/#)", "erlang(3, 1/#)"));
          case 13 -> "pareto1(%s, #)".formatted(tailIndex());
          case 14 -> "weibull(%s, #)".formatted(number("0.3", "3", "0.1", "1.001", "8"));
          case 15 -> "lognormal(log(#), %s)".formatted(number("0.3", "2", "0.05", "4"));
          case 16 -> "burr(%s, %s, #)".formatted(number("2.1", "4"), number("0.5", "3", "1", "8"));
          case 17 -> "convolution(pareto(%s, #), exponential(1/#))".formatted(tailIndex());
          default -> "loggamma_law(%s, %s)".formatted(number("0.5", "3"), number("1.5", "5"));
        };
    return new Model(formula.replace("#", unit), formula.contains("#") ? unit : "1", kind < 13);
  }

  private String mixture() {
    String weight = number("0.05", "0.95", "1e-12", "(1/pi)");
    String other =
        oneOf("exponential(%s/#)", "erlang(2, %s/#)", "pareto(2.5, %s*#)", "gamma_law(0.5, %s/#)")
            .formatted(number("0.25", "4", "1e-8", "(1 + 1e-15)", "1e8", "1"));
    return "mixture([%1$s, 1 - %1$s], [%2$s, exponential(1/#)])".formatted(weight, other);
  }

  private String tailIndex() {
    return number(
        "1.1", "8", "2", "3", "(2 + 1e-25)", "(3 - 1e-9)", "(1 + 1e-12)", "150", "2000.5", "pi");
  }

  private String loading() {
    return number("0.05", "2", "1e-30", "1e-8", "1e-3", "1e3", "1e15", "0", "-1e-9", "-0.5");
  }

  private String infinitelyActive() {
    String c = number("0.25", "4", "1e-8", "1e6");
    String alpha = number("0.25", "4", "1e-10", "1e5");
    return switch (below(6)) {
      case 0 -> "gamma_process(%s, %s, loading=%s)".formatted(c, alpha, loading());
      case 1 -> "brownian(%s, %s)".formatted(number("-2", "2", "0", "1e-20", "1e9"), c);
      case 2 ->
          "stable(%s, %s)"
              .formatted(number("1.1", "2", "1.001", "(2 - 1e-20)"), number("-1", "3", "0", "1e9"));
      case 3 ->
          "tempered_stable(%s, %s, %s, loading=%s)"
              .formatted(c, alpha, number("0.1", "0.9", "1e-15", "(1 - 1e-9)"), loading());
      case 4 ->
          "tempered_stable(%s, %s, %s, %s)"
              .formatted(c, alpha, number("1.1", "1.9", "1.0001", "(2 - 1e-9)"), number("-5", "5"));
      default ->
          "gtsc(%s, %s, %s, %s, %s)"
              .formatted(
                  number("0.25", "4", "1e-12"),
                  number("0", "2", "0", "1e-12"),
                  c,
                  alpha,
                  number("-1", "0.9", "0", "-1", "1e-20", "(1 - 1e-9)"));
    };
  }

  private String from(Arbitrary<?> values) {
    return values.generator(GENERATOR_SIZE).next(random).value().toString();
  }
}
