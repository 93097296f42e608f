package org.ruinlab.symbolic.internal.catalogue;

import java.util.Map;
import java.util.Optional;

/**
 * What to write for the names of R, actuar, mpmath and NumPy. The nearest spelling would often be a
 * different function, as {@code log1p} is for {@code log10}.
 */
final class ForeignNames {
  /** R's laws, which it names with a letter before them. */
  private static final Map<String, String> LAWS =
      Map.ofEntries(
          Map.entry("exp", "exponential"),
          Map.entry("gamma", "gamma_law"),
          Map.entry("pareto", "pareto"),
          Map.entry("pareto1", "pareto1"),
          Map.entry("weibull", "weibull"),
          Map.entry("lnorm", "lognormal"),
          Map.entry("lgamma", "loggamma_law"),
          Map.entry("burr", "burr"),
          Map.entry("invgauss", "inverse_gaussian"),
          Map.entry("unif", "uniform"),
          Map.entry("phtype", "phase_type"));

  /** Those letters, with our call around the law. */
  private static final Map<String, String> PREFIXES =
      Map.of(
          "d", "pdf(%s, x)",
          "p", "cdf(%s, x)",
          "q", "quantile(%s, p)",
          "m", "moment(%s, k)",
          "mgf", "laplace_transform(%s, -t)");

  private ForeignNames() {}

  /** Returns the end of a message about an unknown function, if another program has that name. */
  static Optional<String> hint(String name) {
    String same = synonym(name);
    if (!same.isEmpty()) {
      return Optional.of("; did you mean " + same + "?");
    }
    String formula = formula(name);
    return formula.isEmpty() ? Optional.empty() : Optional.of("; write " + formula);
  }

  private static String synonym(String name) {
    return switch (name) {
      case "ln" -> "log";
      case "arctan", "arcsin", "arccos" -> "a" + name.substring(3);
      case "quad", "quadosc", "integrate" -> "integral";
      case "lomax" -> "pareto";
      case "gammainc" -> "gamma_upper or gamma_lower";
      case "lgamma", "gammaln" -> "log_gamma";
      case "psi" -> "ruin_probability, laplace_exponent or polygamma";
      case "invertlaplace" -> "inverse_laplace";
      case "findroot", "uniroot" -> "root";
      case "polyroots", "polyroot" -> "polynomial_roots";
      case "taylor" -> "series";
      case "adjCoef" -> "adjustment_coefficient";
      case "VaR" -> "quantile";
      default -> "";
    };
  }

  private static String formula(String name) {
    return switch (name) {
      case "log10", "log2" -> "log(x)/log(" + name.substring(3) + ")";
      case "ceil", "ceiling" -> "-floor(-x)";
      case "factorial" -> "gamma(n + 1)";
      case "binomial", "choose" -> "gamma(n + 1)/(gamma(k + 1)*gamma(n - k + 1))";
      case "beta" -> "gamma(a)*gamma(b)/gamma(a + b)";
      case "e1" -> "expint(1, z)";
      case "pow", "power" -> "x^y";
      case "pnorm", "ncdf" -> "erfc(-x/sqrt(2))/2";
      case "var", "variance" -> "moment(law, 2) - mean(law)^2";
      case "c" -> "a list as [1, 2], and a product with its *";
      case "mpf" -> "the number itself, which is exact";
      case "linspace", "arange", "seq", "range" -> "a range after the formula, as in x=0:1:0.1";
      case "logspace", "geomspace" -> "x=geomspace(start, stop, count) after the formula";
      default -> ofLaw(name);
    };
  }

  private static String ofLaw(String name) {
    for (Map.Entry<String, String> prefix : PREFIXES.entrySet()) {
      String law =
          name.startsWith(prefix.getKey())
              ? LAWS.get(name.substring(prefix.getKey().length()))
              : null;
      if (law != null) {
        return prefix.getValue().formatted(Catalogue.find(law).orElseThrow().signature());
      }
    }
    return "";
  }
}
