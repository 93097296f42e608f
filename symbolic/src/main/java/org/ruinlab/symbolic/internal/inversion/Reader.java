package org.ruinlab.symbolic.internal.inversion;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ruinlab.precision.Quantity;
import org.ruinlab.symbolic.internal.catalogue.Bound;
import org.ruinlab.symbolic.internal.catalogue.Catalogue;
import org.ruinlab.symbolic.internal.catalogue.Match;
import org.ruinlab.symbolic.internal.syntax.Expr;

/**
 * Turns a formula in s into a {@link Term}. Circular and hyperbolic functions become exponentials.
 */
final class Reader {
  private static final Set<String> NOT_ANALYTIC =
      Set.of("abs", "re", "im", "arg", "floor", "min", "max");

  /** Exponents and expectations of e^(−sY) with Y ≥ 0, and the parameter that is s. */
  private static final Map<String, Set<String>> HALF_PLANE =
      Map.of(
          "laplace_exponent", Set.of("s"),
          "laplace_transform", Set.of("s"),
          "ladder_exponent", Set.of("q", "s"),
          "phi", Set.of("q"),
          "ruin_time_transform", Set.of("q"),
          "exit_above", Set.of("q"),
          "exit_below", Set.of("q"));

  private static final Quantity HALF = Quantity.of(1, 2);
  private static final Quantity FAR = Quantity.of(1L << 60);

  private final Bound formula;
  private final Map<Expr, Term> known = new HashMap<>();

  private Reader(Bound formula) {
    this.formula = formula;
  }

  static Term read(Bound formula) {
    return new Reader(formula).term(formula.tree());
  }

  private Term term(Expr tree) {
    Term term = known.get(tree);
    if (term == null) {
      term = formula.varies(tree) ? varying(tree) : constant(tree);
      known.put(tree, term);
    }
    return term;
  }

  private Term constant(Expr tree) {
    if (tree instanceof Expr.Negation negation) {
      return term(negation.operand()).negate();
    }
    Quantity value = formula.numberOf(tree);
    if (value.isInfinite()) {
      throw tree.span().error("a transform cannot hold an infinite number");
    }
    return Term.constant(value);
  }

  private Term varying(Expr tree) {
    if (tree instanceof Expr.Name) {
      return Term.VARIABLE;
    } else if (tree instanceof Expr.Negation negation) {
      return term(negation.operand()).negate();
    } else if (tree instanceof Expr.Sum sum) {
      return Term.sum(
          sum.terms().stream()
              .map(part -> part.inverse() ? term(part.value()).negate() : term(part.value()))
              .toList());
    } else if (tree instanceof Expr.Product product) {
      return product.factors().stream()
          .map(part -> part.inverse() ? term(part.value()).reciprocal() : term(part.value()))
          .reduce(Term.ONE, Term::times);
    } else if (tree instanceof Expr.Power power) {
      Term exponent = term(power.exponent());
      return exponent.isConstant()
          ? term(power.base()).pow(exponent.value)
          : exponent.times(term(power.base()).log()).exp();
    } else if (tree instanceof Expr.Call call) {
      return call(call);
    }
    throw tree.span().error("a transform must be a number");
  }

  private Term call(Expr.Call call) {
    Match match = Catalogue.entry(call).match(call);
    String name = match.entry().name();
    if (NOT_ANALYTIC.contains(name)) {
      throw call.span()
          .error("this is not a Laplace transform: " + name + " of the variable is not analytic");
    }
    List<Expr> children = new ArrayList<>(call.children());
    List<Integer> varying =
        IntStream.range(0, children.size())
            .filter(k -> formula.varies(children.get(k)))
            .boxed()
            .toList();
    if (varying.size() == 1 && !match.entry().binds()) {
      int place = varying.get(0);
      Expr argument = children.get(place);
      String parameter = match.parameterAt(place).name();
      if (HALF_PLANE.getOrDefault(name, Set.of()).contains(parameter)) {
        List<Term> operand = List.of(term(argument));
        return Term.named(Term.Kind.HALF_PLANE, name, operand, Quantity.ONE, formula.with(call));
      }
      if (match.entry().isHolomorphicIn(parameter)) {
        Term expansion = expansion(name, argument);
        if (expansion != null) {
          return expansion;
        }
        children.set(place, Expr.name(formula.variables().get(0)));
        String first = match.entry().parameters().get(0).name();
        boolean last = match.entry().parameters().size() == 2 && !first.equals(parameter);
        return Term.named(
            Term.Kind.CALL,
            last || children.size() == 1 ? name : name + " in " + parameter,
            List.of(term(argument)),
            last ? formula.numberOf(match.tree(first)) : Quantity.ONE,
            formula.with(call.withChildren(children)));
      }
    }
    return Term.named(Term.Kind.OPAQUE, name, List.of(), Quantity.ONE, formula.with(call));
  }

  private @Nullable Term expansion(String name, Expr argument) {
    Term z = term(argument);
    Term turned = z.times(Quantity.I);
    return switch (name) {
      case "sqrt" -> z.pow(HALF);
      case "exp" -> z.exp();
      case "expm1" -> z.exp().minus(Term.ONE);
      case "log" -> z.log();
      case "log1p" -> z.plus(Term.ONE).log();
      case "sinh" -> sinh(z);
      case "cosh" -> cosh(z);
      case "tanh" -> sinh(z).times(cosh(z).reciprocal());
      case "sin" -> alias(name, z, sinh(turned).times(Quantity.I.negate()));
      case "cos" -> alias(name, z, cosh(turned));
      case "tan" -> alias(name, z, sinh(turned).times(cosh(turned).times(Quantity.I).reciprocal()));
      case "cot" -> alias(name, z, cosh(turned).times(Quantity.I).times(sinh(turned).reciprocal()));
      case "atan" ->
          alias(
              name,
              z,
              Term.ONE
                  .minus(turned)
                  .log()
                  .minus(Term.ONE.plus(turned).log())
                  .times(Quantity.I.times(HALF)));
      case "ei" -> isNegativeFarOut(argument) ? negativeEi(z) : null;
      default -> null;
    };
  }

  private boolean isNegativeFarOut(Expr argument) {
    Quantity far = formula.with(argument).apply(FAR);
    return far.isReal() && far.signum() < 0;
  }

  /** Ei(z) = −E₁(−z) on the negative axis, and only the right side continues off it. */
  private Term negativeEi(Term z) {
    Bound expint =
        formula.with(Expr.call("expint", Expr.of(1), Expr.name(formula.variables().get(0))));
    return Term.named(Term.Kind.CALL, "expint", List.of(z.negate()), Quantity.ONE, expint).negate();
  }

  private static Term alias(String name, Term argument, Term expansion) {
    return Term.named(
        Term.Kind.ALIAS,
        name,
        List.of(argument, expansion),
        Quantity.ONE,
        UnaryOperator.identity());
  }

  private static Term sinh(Term z) {
    return z.exp().minus(z.negate().exp()).times(HALF);
  }

  private static Term cosh(Term z) {
    return z.exp().plus(z.negate().exp()).times(HALF);
  }
}
