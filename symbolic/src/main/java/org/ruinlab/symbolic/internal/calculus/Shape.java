package org.ruinlab.symbolic.internal.calculus;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.ruinlab.core.internal.law.ClaimLaw;
import org.ruinlab.precision.Arithmetic;
import org.ruinlab.precision.Backends;
import org.ruinlab.precision.Ball;
import org.ruinlab.precision.Elementary;
import org.ruinlab.precision.Magnitude;
import org.ruinlab.precision.Quantity;
import org.ruinlab.symbolic.internal.catalogue.Bound;
import org.ruinlab.symbolic.internal.catalogue.Catalogue;
import org.ruinlab.symbolic.internal.catalogue.Match;
import org.ruinlab.symbolic.internal.syntax.Expr;
import org.ruinlab.transforms.internal.quadrature.Continuation;
import org.ruinlab.transforms.internal.quadrature.Integrand;
import org.ruinlab.transforms.internal.roots.BracketedRoot.Continuity;

/** Reads off the tree of a formula in one variable: its analytic parts, break points and period. */
public final class Shape {
  private static final Set<String> WAVES = Set.of("sin", "cos", "tan", "cot");

  private static final Set<String> PLAIN = Set.of("exp", "expm1", "sin", "cos", "sqrt");

  /** A common period is sought among so many multiples of the first. */
  private static final int MOST_MULTIPLES = 24;

  private static final int RATIO_BITS = 256;

  private final Bound formula;
  private final Set<Expr> analyticParts = new LinkedHashSet<>();
  private final List<Quantity> breakPoints = new ArrayList<>();
  private final List<Quantity> centres = new ArrayList<>();
  private final List<Quantity> periods = new ArrayList<>();
  private boolean periodic = true;

  private Shape(Bound formula) {
    this.formula = formula;
  }

  /**
   * Returns the formula with all that its tree shows, and some break points of the user's.
   *
   * @param bounded whether the range is finite, so that a proof is worth some slow bounds
   */
  public static Integrand integrand(Bound formula, List<Quantity> breakPoints, boolean bounded) {
    Shape shape = new Shape(formula);
    shape.breakPoints.addAll(breakPoints);
    boolean analytic =
        Branches.isAnalytic(formula, formula.tree(), bounded || shape.hasWave(formula.tree()));
    shape.visit(formula.tree(), analytic);
    if (analytic) {
      shape.analyticParts.add(formula.tree());
      shape.addOperands(formula.tree());
    }
    List<Continuation> guides =
        shape.analyticParts.stream().map(part -> Branches.of(formula.with(part))).toList();
    return new Integrand(
        formula,
        guides,
        analytic,
        List.copyOf(shape.breakPoints),
        List.copyOf(shape.centres),
        shape.period());
  }

  /** Returns the test that the formula is analytic on a segment, and so continuous. */
  public static Continuity continuity(Bound formula) {
    if (!Branches.isAnalytic(formula, formula.tree(), true)) {
      return (a, segment) -> false;
    }
    Continuation continuation = Branches.of(formula);
    return (a, segment) -> isFiniteAround(a, continuation, segment);
  }

  private static <T> boolean isFiniteAround(Arithmetic<T> a, Continuation f, Quantity segment) {
    T x = segment.encloseReal(a);
    Magnitude height = a.radius(x).isZero() ? a.upper(x).scale(-a.bits()) : a.radius(x);
    Quantity box = Quantity.enclosure(a, a.complex().addError(a.complex().of(x), height));
    return f.from(a, segment)
        .filter(branch -> a.complex().isFinite(branch.apply(box).enclose(a)))
        .isPresent();
  }

  /** Gauss-Legendre panels cross many waves with far fewer nodes than tanh-sinh. */
  private boolean hasWave(Expr part) {
    return (part instanceof Expr.Call call
            && WAVES.contains(call.function())
            && formula.varies(part))
        || part.children().stream().anyMatch(this::hasWave);
  }

  /** Terms and factors still show their spikes where the bounds on the whole fail. */
  private void addOperands(Expr part) {
    if (part instanceof Expr.Sum || part instanceof Expr.Product || part instanceof Expr.Negation) {
      part.children().forEach(this::addOperands);
    } else if (!isPlain(part)) {
      analyticParts.add(part);
    }
  }

  /** Tells whether a tree has only powers, exponentials and waves of affine parts, and no spike. */
  private boolean isPlain(Expr part) {
    if (part instanceof Expr.Sum || part instanceof Expr.Negation) {
      return part.children().stream().allMatch(this::isPlain);
    }
    if (part instanceof Expr.Product product) {
      return product.factors().stream()
          .allMatch(
              each -> each.inverse() ? slope(each.value()).isPresent() : isPlain(each.value()));
    }
    boolean simple =
        part instanceof Expr.Call call
            ? PLAIN.contains(call.function())
            : !(part instanceof Expr.Power power
                && formula.varies(power.base())
                && formula.varies(power.exponent()));
    return !formula.varies(part)
        || (simple && part.children().stream().allMatch(child -> slope(child).isPresent()));
  }

  private void visit(Expr part, boolean covered) {
    if (!formula.varies(part) || slope(part).isPresent()) {
      return;
    }
    boolean analytic = covered || Branches.isAnalytic(formula, part, false);
    if (analytic && !covered && !isPlain(part)) {
      analyticParts.add(part);
    }
    Match match = part instanceof Expr.Call call ? Catalogue.entry(call).match(call) : null;
    if (match != null) {
      if (!hasFormula(match)) {
        notePeriod(match.entry().name(), part.children().get(0));
        noteBreakPoints(match);
      }
    }
    List<Expr> children = part.children();
    for (int k = 0; k < children.size(); k++) {
      if (match == null
          || !(match.parameterAt(k).isFormula() || match.parameterAt(k).isVariable())) {
        visit(children.get(k), analytic);
        if (part instanceof Expr.Power
            || (match != null && !WAVES.contains(match.entry().name()))) {
          preimage(children.get(k), Quantity.ZERO).ifPresent(centres::add);
        }
      }
    }
  }

  private void notePeriod(String function, Expr argument) {
    Quantity slope = slope(argument).orElse(null);
    if (WAVES.contains(function) || function.equals("floor")) {
      periodic &= slope != null && !slope.isExactZero();
      if (slope != null && periodic) {
        Quantity turn = function.equals("floor") ? Quantity.ONE : Quantity.PI.times(2);
        periods.add(turn.dividedBy(Elementary.abs(slope)));
      }
    } else if (function.equals("exp") && slope != null && !slope.isReal()) {
      periods.add(Quantity.PI.times(2).dividedBy(Elementary.abs(Elementary.im(slope))));
    }
  }

  private @Nullable Quantity period() {
    for (int k = 1; periodic && !periods.isEmpty() && k <= MOST_MULTIPLES; k++) {
      Quantity candidate = periods.get(0).times(k);
      if (periods.stream().allMatch(period -> isWhole(candidate.dividedBy(period)))) {
        return candidate;
      }
    }
    return null;
  }

  private static boolean isWhole(Quantity ratio) {
    Optional<BigFraction> exact = ratio.exact();
    if (exact.isPresent()) {
      return exact.get().getDenominator().equals(BigInteger.ONE);
    }
    Arithmetic<Ball> a = Backends.ball().at(RATIO_BITS);
    Ball value = ratio.encloseReal(a);
    return a.isFinite(value) && a.overlaps(value, a.of(Math.round(a.toDouble(value))));
  }

  /** Pulls the kinks of a fixed law or process back through each affine argument beside it. */
  private void noteBreakPoints(Match match) {
    for (Expr subject : match.trees().values()) {
      if (!(subject instanceof Expr.Call) || formula.varies(subject)) {
        continue;
      }
      for (Map.Entry<String, Expr> argument : match.trees().entrySet()) {
        if (formula.varies(argument.getValue())) {
          for (Quantity kink : Kinks.of(formula.valueOf(subject), argument.getKey())) {
            preimage(argument.getValue(), kink).ifPresent(breakPoints::add);
          }
          if (formula.valueOf(subject) instanceof ClaimLaw law && argument.getKey().equals("x")) {
            Stream.concat(law.landmarks().stream(), Stream.of(law.lowerEnd(), law.upperEnd()))
                .filter(point -> !point.isInfinite())
                .forEach(point -> preimage(argument.getValue(), point).ifPresent(centres::add));
          }
        }
      }
    }
  }

  /** Returns where a real affine tree takes a value. */
  private Optional<Quantity> preimage(Expr part, Quantity value) {
    return slope(part)
        .filter(slope -> slope.isReal() && !slope.isExactZero() && !slope.isInfinite())
        .map(slope -> value.minus(formula.with(part).apply(Quantity.ZERO)).dividedBy(slope))
        .filter(Quantity::isReal);
  }

  private static boolean hasFormula(Match match) {
    return match.entry().parameters().stream().anyMatch(parameter -> parameter.isFormula());
  }

  /** Returns the slope of a tree that is affine in the variable. */
  private Optional<Quantity> slope(Expr part) {
    if (!formula.varies(part)) {
      return Optional.of(Quantity.ZERO);
    }
    if (part instanceof Expr.Negation negation) {
      return slope(negation.operand()).map(Quantity::negate);
    }
    Optional<Quantity> slope = Optional.of(part instanceof Expr.Sum ? Quantity.ZERO : Quantity.ONE);
    if (part instanceof Expr.Sum sum) {
      for (Expr.Operand term : sum.terms()) {
        slope =
            slope.flatMap(
                rest -> slope(term.value()).map(term.inverse() ? rest::minus : rest::plus));
      }
      return slope;
    }
    if (part instanceof Expr.Product product
        && product.children().stream().filter(formula::varies).count() == 1) {
      for (Expr.Operand factor : product.factors()) {
        Optional<Quantity> value =
            !formula.varies(factor.value())
                ? Optional.of(formula.numberOf(factor.value()))
                : factor.inverse() ? Optional.empty() : slope(factor.value());
        slope = slope.flatMap(rest -> value.map(factor.inverse() ? rest::dividedBy : rest::times));
      }
      return slope;
    }
    return part instanceof Expr.Name ? slope : Optional.empty();
  }
}
