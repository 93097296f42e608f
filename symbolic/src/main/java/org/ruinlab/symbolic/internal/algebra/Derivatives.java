package org.ruinlab.symbolic.internal.algebra;

import static java.util.Map.entry;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.ruinlab.precision.InvalidInputException;
import org.ruinlab.precision.RefusalException;
import org.ruinlab.symbolic.internal.catalogue.Catalogue;
import org.ruinlab.symbolic.internal.catalogue.Match;
import org.ruinlab.symbolic.internal.catalogue.Parameter;
import org.ruinlab.symbolic.internal.syntax.Expr;
import org.ruinlab.symbolic.internal.syntax.Expr.Operand;
import org.ruinlab.symbolic.internal.syntax.Span;

/** Derivatives of trees. A call that no rule covers becomes a numerical {@code derivative_at}. */
public final class Derivatives {
  private static final int SIZE_LIMIT = 50_000;

  /** The partial derivative of "function parameter", in the names of the function's parameters. */
  private static final Map<String, String> PARTIALS =
      Map.ofEntries(
          entry("sqrt z", "1/(2*sqrt(z))"),
          entry("exp z", "exp(z)"),
          entry("expm1 z", "exp(z)"),
          entry("log z", "1/z"),
          entry("log1p z", "1/(1 + z)"),
          entry("sin z", "cos(z)"),
          entry("cos z", "-sin(z)"),
          entry("tan z", "1/cos(z)^2"),
          entry("cot z", "-1/sin(z)^2"),
          // With sqrt(1 - z^2) these two would have the wrong sign on the cut z > 1.
          entry("asin z", "1/cos(asin(z))"),
          entry("acos z", "-1/cos(asin(z))"),
          entry("atan z", "1/(1 + z^2)"),
          entry("sinh z", "cosh(z)"),
          entry("cosh z", "sinh(z)"),
          entry("tanh z", "1/cosh(z)^2"),
          entry("floor x", "0"),
          entry("heaviside x", "0"),
          entry("gamma z", "gamma(z)*digamma(z)"),
          entry("log_gamma z", "digamma(z)"),
          entry("digamma z", "polygamma(1, z)"),
          entry("polygamma z", "polygamma(n + 1, z)"),
          entry("gamma_upper z", "-z^(a - 1)*exp(-z)"),
          entry("gamma_lower z", "z^(a - 1)*exp(-z)"),
          entry("expint z", "-expint(nu - 1, z)"),
          entry("ei x", "exp(x)/x"),
          entry("erf z", "2*exp(-z^2)/sqrt(pi)"),
          entry("erfc z", "-2*exp(-z^2)/sqrt(pi)"),
          entry("hyp1f1 z", "a*hyp1f1(a + 1, b + 1, z)/b"),
          entry(
              "mittag_leffler z",
              "(mittag_leffler(a, a + b - 1, z) - (b - 1)*mittag_leffler(a, a + b, z))/a"),
          entry("ramsay_ei u", "(exp(u) + (n - 1)*ramsay_ei(n, u))/u"),
          entry("ramsay_r u", "a*(ramsay_r(u, a) - 1)/u - ramsay_r(u, a)"),
          entry(
              "ramsay_h u",
              "2*(1 - rho*ramsay_r(u, a - 1))*(1 - (1 - rho)*(a - 1)/u)"
                  + " - 2*ramsay_h(u, a, rho)*(1 - (a - 1)/u)"),
          entry("cdf x", "pdf(law, x)"),
          entry("sf x", "-pdf(law, x)"),
          entry("levy_tail x", "-levy_density(X, x)"),
          entry("scale_w x", "scale_w_prime(X, x, q)"),
          entry("scale_z x", "q*scale_w(X, x, q)"),
          entry("ruin_probability u", "-max(drift(X), 0)*scale_w_prime(X, u)"),
          entry("survival_probability u", "max(drift(X), 0)*scale_w_prime(X, u)"));

  /** The whole derivative along a real variable, where dz is that of the argument. */
  private static final Map<String, String> ALONG_REAL_LINE =
      Map.of("re", "re(dz)", "im", "im(dz)", "arg", "im(dz/z)", "abs", "abs(z)*re(dz/z)");

  private static final Set<String> ENTIRE =
      Set.of("exp", "expm1", "sin", "cos", "sinh", "cosh", "erf", "erfc");

  private static final Set<String> NOT_LEVY = Set.of("sparre_andersen", "inspected");

  private final String variable;

  private Derivatives(String variable) {
    this.variable = variable;
  }

  /** Returns the derivative of an order. */
  public static Expr of(Expr tree, String variable, int order) {
    Expr result = Tidy.of(tree);
    for (int k = 0; k < order; k++) {
      result = Tidy.of(new Derivatives(variable).derive(result));
      if (k > 0) {
        result = shorter(result);
      }
      if (size(result) > SIZE_LIMIT) {
        throw new RefusalException("the derivative is past the limit of " + SIZE_LIMIT + " terms");
      }
    }
    return result;
  }

  /** Repeated product rules double a tree each time, unless it is multiplied out. */
  private static Expr shorter(Expr tree) {
    try {
      Expr normal = Ratio.simplify(tree);
      return size(normal) < size(tree) ? normal : tree;
    } catch (RefusalException tooLarge) {
      return tree;
    }
  }

  private static long size(Expr tree) {
    return 1 + tree.children().stream().mapToLong(Derivatives::size).sum();
  }

  private boolean varies(Expr tree) {
    return Trees.uses(tree, variable);
  }

  private Expr derive(Expr tree) {
    if (tree instanceof Expr.Sum || tree instanceof Expr.Negation || tree instanceof Expr.ListOf) {
      return tree.withChildren(tree.children().stream().map(this::derive).toList());
    }
    if (!varies(tree)) {
      return Trees.ZERO;
    }
    if (tree instanceof Expr.Product product) {
      return productRule(product.factors());
    }
    if (tree instanceof Expr.Power power) {
      Expr base = power.base();
      Expr exponent = power.exponent();
      return Trees.fill(
          varies(exponent) ? "b^e*(de*log(b) + e*db/b)" : "e*b^(e - 1)*db",
          Map.of("b", base, "e", exponent, "db", derive(base), "de", derive(exponent)));
    }
    if (tree instanceof Expr.Call call) {
      Expr known = rule(Trees.match(call), call);
      Expr name = Expr.name(variable);
      return known != null ? known : Expr.call("derivative_at", call, name, name);
    }
    return Trees.ONE;
  }

  private Expr productRule(List<Operand> factors) {
    List<Expr> terms = new ArrayList<>();
    for (int k = 0; k < factors.size(); k++) {
      Expr factor = factors.get(k).value();
      if (varies(factor)) {
        Expr slope = derive(factor);
        List<Operand> changed = new ArrayList<>(factors);
        Expr ofInverse = Expr.negation(Expr.quotient(slope, Expr.power(factor, Expr.of(2))));
        changed.set(k, new Operand(false, factors.get(k).inverse() ? ofInverse : slope));
        terms.add(new Expr.Product(changed, Span.NONE));
      }
    }
    return Trees.sum(terms);
  }

  private @Nullable Expr rule(Match match, Expr.Call call) {
    String function = call.function();
    Map<String, Expr> arguments = new HashMap<>(match.trees());
    String whole = ALONG_REAL_LINE.get(function);
    if (whole != null) {
      arguments.put("dz", derive(match.tree("z")));
      boolean plain = function.equals("abs") && match.tree("z") instanceof Expr.Name;
      return Trees.fill(plain ? "z/abs(z)" : whole, arguments);
    }
    return switch (function) {
      case "min", "max" -> extreme(function, call.children());
      case "integral", "sum", "laplace" -> underSign(match, call);
      case "derivative_at" -> nextOrder(match);
      default -> chainRule(match, arguments);
    };
  }

  private @Nullable Expr chainRule(Match match, Map<String, Expr> arguments) {
    String function = match.entry().name();
    List<Expr> terms = new ArrayList<>();
    for (Parameter parameter : match.parametersWithTrees()) {
      Expr argument = match.tree(parameter.name());
      if (!parameter.isVariable()
          && !match.variables(parameter).contains(variable)
          && varies(argument)) {
        String partial = PARTIALS.get(function + " " + parameter.name());
        if (partial == null || (function.endsWith("_probability") && !isClassicalRuin(match))) {
          return null;
        }
        terms.add(Expr.product(derive(argument), partial(partial, arguments)));
      }
    }
    return Trees.sum(terms);
  }

  private @Nullable Expr nextOrder(Match match) {
    Expr own = match.tree("x");
    Expr order = Expr.sum(match.tree("n"), Trees.ONE);
    Expr next = Expr.call("derivative_at", match.tree("f"), own, match.tree("at"), order);
    boolean fixed = Trees.nameOf(own).equals(variable) || !varies(match.tree("f"));
    return fixed && !varies(order) ? Expr.product(derive(match.tree("at")), next) : null;
  }

  private static Expr partial(String template, Map<String, Expr> arguments) {
    boolean undiscounted =
        template.startsWith("scale_w_prime") && Trees.ZERO.equals(arguments.get("q"));
    return Trees.fill(undiscounted ? "scale_w_prime(X, x)" : template, arguments);
  }

  private static boolean isClassicalRuin(Match match) {
    return match.tree("t").equals(Trees.INFINITY)
        && !(match.tree("X") instanceof Expr.Call process && NOT_LEVY.contains(process.function()));
  }

  private Expr extreme(String function, List<Expr> values) {
    Expr first = values.get(0);
    if (values.size() == 1) {
      return derive(first);
    }
    Expr[] others = values.subList(1, values.size()).toArray(Expr[]::new);
    Expr rest = others.length == 1 ? others[0] : Expr.call(function, others);
    Expr lead =
        function.equals("max") ? Expr.difference(first, rest) : Expr.difference(rest, first);
    return Trees.fill(
        "da*heaviside(lead) + db*(1 - heaviside(lead))",
        Map.of("lead", lead, "da", derive(first), "db", derive(rest)));
  }

  /** Leibniz's rule. It would miss a jump that moves with the variable, so none may be possible. */
  private @Nullable Expr underSign(Match match, Expr.Call call) {
    String function = call.function();
    Expr body = match.tree("f");
    String bound = match.variables(match.parameter("f")).get(0);
    Expr inside = Trees.ZERO;
    if (!bound.equals(variable) && varies(body)) {
      if (!function.equals("sum") && (!isSmooth(body) || mayJump(body, bound, false))) {
        return null;
      }
      inside = withBody(match, call, derive(body));
    }
    if (function.equals("laplace")) {
      Expr moment = withBody(match, call, Expr.product(Expr.name(bound), body));
      return Expr.difference(inside, Expr.product(derive(match.tree("s")), moment));
    }
    if (function.equals("sum") && (varies(match.tree("a")) || varies(match.tree("b")))) {
      throw call.span().error("a sum has no derivative with respect to its limits");
    }
    try {
      Expr ends =
          Expr.difference(atEnd(body, bound, match.tree("b")), atEnd(body, bound, match.tree("a")));
      return Expr.sum(ends, inside);
    } catch (InvalidInputException singularEnd) {
      return null;
    }
  }

  private Expr atEnd(Expr body, String bound, Expr end) {
    return varies(end)
        ? Tidy.of(Expr.product(derive(end), Trees.replace(body, bound, end)))
        : Trees.ZERO;
  }

  private static Expr withBody(Match match, Expr.Call call, Expr body) {
    List<Expr> children = new ArrayList<>(call.children());
    for (int k = 0; k < children.size(); k++) {
      if (match.parameterAt(k).isFormula()) {
        children.set(k, body);
      }
    }
    return call.withChildren(children);
  }

  /**
   * Tells whether a branch point, or a pole inside a function, may move along the range: both
   * atan(1/(x − a)) and sqrt((x − a)^2)/(x − a) jump at x = a.
   */
  private boolean mayJump(Expr tree, String bound, boolean inFunction) {
    if (!varies(tree)) {
      return false;
    }
    Predicate<Expr> moves = part -> varies(part) && Trees.uses(part, bound);
    boolean singular = false;
    if (tree instanceof Expr.Call call) {
      singular = !ENTIRE.contains(call.function()) && call.children().stream().anyMatch(moves);
    } else if (tree instanceof Expr.Power power && moves.test(power.base())) {
      singular =
          Tidy.rational(power.exponent())
              .flatMap(value -> Trees.smallInteger(value, Integer.MAX_VALUE))
              .filter(whole -> whole >= 0 || !inFunction)
              .isEmpty();
    } else if (tree instanceof Expr.Product product && inFunction) {
      singular =
          product.factors().stream().anyMatch(each -> each.inverse() && moves.test(each.value()));
    }
    boolean inner = inFunction || tree instanceof Expr.Call || tree instanceof Expr.Power;
    return singular || tree.children().stream().anyMatch(child -> mayJump(child, bound, inner));
  }

  private boolean isSmooth(Expr tree) {
    if (tree instanceof Expr.Call call && varies(call)) {
      boolean classical = Set.of("Elementary", "Special").contains(Catalogue.entry(call).group());
      Match match = Trees.match(call);
      if (!classical || match.trees().keySet().stream().noneMatch(match.entry()::isHolomorphicIn)) {
        return false;
      }
    }
    return tree.children().stream().allMatch(this::isSmooth);
  }
}
