package org.ruinlab.proofs.soak;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.ruinlab.proofs.soak.Draws.Model;

/**
 * One random number to compute, with other formulas for it.
 *
 * @param formula the number by the route that the library chooses
 * @param others the same number by other routes or identities, which may not apply
 * @param digits the digits to ask for
 * @param extreme whether a refusal may be right
 */
record Trial(String formula, List<String> others, int digits, boolean extreme) {
  /** The last kind of trial. Some ordinary renewal models are past a stated limit. */
  private static final int RENEWAL = 10;

  private static final List<String> ROUTES =
      List.of("parabola", "ramsay", "talbot", "bromwich", "residues", "delays", "panjer");

  /** Returns the trial of a number, which depends on nothing but that and the seed. */
  static Trial of(long seed, int index) {
    Draws draws = new Draws(new Random(new Random(seed + index).nextLong() ^ index));
    int kind = draws.below(RENEWAL + 1);
    Model model = kind == 0 ? draws.law() : kind == RENEWAL ? draws.renewal() : draws.process();
    List<String> formulas =
        switch (kind) {
          case 0 -> ofLaw(draws, model);
          case 1, 2, 3 -> routed("ruin_probability(#, " + draws.reserve(model));
          case RENEWAL ->
              with(
                  draws.reserve(model),
                  "ruin_probability(#, @)",
                  "ruin_probability(#, @, method=\"wiener_hopf\")");
          case 4, 5 -> discounted(draws, model);
          case 6, 7 -> derived(draws, model);
          default -> model.cheap() ? atRuin(draws, model) : discounted(draws, model);
        };
    List<String> whole = formulas.stream().map(text -> text.replace("#", model.formula())).toList();
    int digits = 4 + draws.below(model.cheap() && kind < 8 ? 36 : 10);
    return new Trial(
        whole.get(0),
        whole.subList(1, whole.size()),
        digits,
        draws.wasExtreme() || kind == RENEWAL);
  }

  private static List<String> routed(String unclosedCall) {
    List<String> formulas = new ArrayList<>(List.of(unclosedCall + ")"));
    ROUTES.forEach(route -> formulas.add(unclosedCall + ", method=\"" + route + "\")"));
    return formulas;
  }

  private static List<String> discounted(Draws draws, Model model) {
    String name = draws.oneOf("scale_w", "scale_w_prime", "scale_z", "ruin_time_transform");
    return routed(name + "(#, " + draws.reserve(model) + ", q=" + draws.discount());
  }

  private static List<String> ofLaw(Draws draws, Model law) {
    String x = draws.reserve(law);
    String p = draws.probability();
    return switch (draws.below(4)) {
      case 0 -> with(x, "sf(#, @)", "1 - cdf(#, @)");
      case 1 -> with(p, "quantile(#, @)");
      case 2 -> List.of("mean(#)", "integral(sf(#, x), x, 0, inf)");
      default ->
          with(
              draws.discount() + "/" + law.unit(),
              "laplace_transform(#, @)",
              "1 - @*mean(#)*laplace_transform(integrated_tail(#), @)");
    };
  }

  private static List<String> derived(Draws draws, Model model) {
    String u = draws.reserve(model);
    String q = draws.discount();
    return switch (draws.below(model.cheap() ? 6 : 3)) {
      case 0 -> with(q, "laplace_exponent(#, phi(#, @))", "@");
      case 1 -> with(u, "survival_probability(#, @)", "max(drift(#), 0)*scale_w(#, @)");
      case 2 ->
          with(
              u,
              "exit_below(#, @, 2*@ + 1e-50, q=%s)".formatted(q),
              ("scale_z(#, @, %1$s) - scale_z(#, 2*@ + 1e-50, %1$s)"
                      + "*exit_above(#, @, 2*@ + 1e-50, %1$s)")
                  .formatted(q));
      case 3 -> with(draws.probability(), "required_reserve(#, @)");
      case 4 -> with(q, "optimal_barrier(#, @)");
      default -> with(u, draws.oneOf("ruin_asymptotic(#, @)", "lundberg_upper(#, @)"));
    };
  }

  private static List<String> atRuin(Draws draws, Model model) {
    String u = draws.reserve(model);
    String y = draws.reserve(model);
    String law =
        draws.oneOf(
            "deficit", "deficit", "surplus_before_ruin", "last_minimum", "maximal_severity");
    String arguments = "(" + law + "(#, @), " + y + ")";
    return draws.oneIn(3)
        ? with(u, "pdf" + arguments)
        : with(u, "sf" + arguments, "1 - cdf" + arguments);
  }

  private static List<String> with(String value, String... formulas) {
    return List.of(formulas).stream().map(text -> text.replace("@", "(" + value + ")")).toList();
  }
}
