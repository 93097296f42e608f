package org.ruinlab.core.internal.atruin;

import static org.ruinlab.core.internal.atruin.PenaltyTerm.Variable.DEFICIT;
import static org.ruinlab.core.internal.atruin.PenaltyTerm.Variable.MINIMUM;
import static org.ruinlab.core.internal.atruin.PenaltyTerm.Variable.SURPLUS;
import static org.ruinlab.precision.Quantity.ZERO;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ruinlab.core.Penalty;
import org.ruinlab.core.RiskProcess;
import org.ruinlab.core.internal.law.Atom;
import org.ruinlab.core.internal.law.Pieces;
import org.ruinlab.core.internal.process.LevyModel;
import org.ruinlab.precision.Quantity;
import org.ruinlab.precision.internal.Parameters;
import org.ruinlab.transforms.Calculus;

/**
 * The expected discounted penalty at ruin: the integral of the penalty against the law of {@link
 * Passage}, over only those variables that it depends on.
 */
public final class GerberShiu {
  private final LevyModel model;
  private final Passage passage;
  private final PenaltyTerm term;
  private final List<Quantity> kinks;

  private GerberShiu(Passage passage, PenaltyTerm term) {
    this.model = passage.model;
    this.passage = passage;
    this.term = term;
    this.kinks =
        Passage.positive(
            Stream.concat(passage.occupationKinks().stream(), model.breakPoints().stream()));
  }

  /** Returns E[e^(−qτ)·penalty; τ &lt; ∞], where the penalty is the sum of the terms. */
  public static Quantity of(
      RiskProcess process, Quantity u, Quantity q, List<PenaltyTerm> terms, String method) {
    LevyModel model = LevyModel.of(process, "gerber_shiu");
    Parameters.nonNegative("u", u);
    Passage passage = FinitePassage.discountedAt(model, u, Parameters.nonNegative("q", q), method);
    return Quantity.sum(terms.stream().map(term -> new GerberShiu(passage, term).value()).toList());
  }

  private Quantity value() {
    boolean constant =
        !term.dependsOn(DEFICIT) && !term.dependsOn(SURPLUS) && !term.dependsOn(MINIMUM);
    boolean immediate = passage.reserve.isExactZero() && model.premium().isInfinite();
    if (constant || immediate || model.jumpRate().isExactZero()) {
      return term.at(ZERO, ZERO, ZERO).times(passage.scale.ruinTransform().at(passage.reserve));
    }
    Quantity creeping = passage.creeping();
    return creeping.isExactZero()
        ? byJump()
        : byJump().plus(creeping.times(term.at(ZERO, ZERO, ZERO)));
  }

  private Quantity byJump() {
    if (term.dependsOn(SURPLUS) || (term.dependsOn(DEFICIT) && term.dependsOn(MINIMUM))) {
      return Calculus.integral(this::givenSurplus, ZERO, model.largestClaim(), kinks);
    }
    if (term.dependsOn(MINIMUM)) {
      return overMinimum(
          passage.reserve, true, w -> term.at(ZERO, ZERO, w).times(passage.ladderTail(w)));
    }
    return Calculus.integral(
        y -> term.at(y, ZERO, ZERO).times(passage.deficitDensity(y)),
        ZERO,
        model.largestClaim(),
        passage.deficitKinks());
  }

  private Quantity givenSurplus(Quantity z) {
    if (!term.dependsOn(MINIMUM)) {
      return passage.occupation(z).times(overDeficit(z, ZERO));
    }
    UnaryOperator<Quantity> factor = term.ofMinimum();
    boolean inner = term.uses().contains(MINIMUM);
    UnaryOperator<Quantity> weight =
        w -> {
          Quantity rise = passage.phi.times(w.minus(z)).exp();
          return rise.times(factor == null ? Quantity.ONE : factor.apply(w))
              .times(inner ? overDeficit(z, w) : Quantity.ONE);
        };
    Quantity paths =
        Pieces.split(
            z,
            passage.reserve,
            () -> overMinimum(z, false, weight),
            () -> overMinimum(passage.reserve, true, weight));
    return inner ? paths : paths.times(overDeficit(z, ZERO));
  }

  /**
   * Integrates f against p(u − w) dw up to {@code top}, and adds the atom at u if that is reached.
   */
  private Quantity overMinimum(Quantity top, boolean reachesReserve, UnaryOperator<Quantity> f) {
    Quantity spread =
        Calculus.integral(w -> passage.potential(w).times(f.apply(w)), ZERO, top, kinks);
    return reachesReserve && !passage.firstFall().isExactZero()
        ? spread.plus(passage.firstFall().times(f.apply(top)))
        : spread;
  }

  /** Integrates the main factor of the penalty against Π(z + dy). */
  private Quantity overDeficit(Quantity z, Quantity w) {
    Penalty penalty = term.rest();
    if (!term.dependsOn(DEFICIT)) {
      return penalty.at(ZERO, z, w).times(model.levyTail(z));
    }
    List<Quantity> parts = new ArrayList<>();
    for (Atom claim : model.atoms()) {
      Supplier<Quantity> ruinous = () -> claim.mass().times(penalty.at(claim.at().minus(z), z, w));
      parts.add(Pieces.split(z, claim.at(), ruinous, () -> ZERO));
    }
    parts.add(
        Calculus.integral(
            y -> penalty.at(y, z, w).times(model.levyDensity(y.plus(z))),
            ZERO,
            model.largestClaim().minus(z),
            model.breakPoints().stream().map(point -> point.minus(z)).toList()));
    return Quantity.sum(parts);
  }
}
