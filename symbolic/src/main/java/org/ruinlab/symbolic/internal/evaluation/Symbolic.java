package org.ruinlab.symbolic.internal.evaluation;

import java.util.Optional;
import org.ruinlab.symbolic.internal.algebra.Latex;
import org.ruinlab.symbolic.internal.algebra.Ratio;
import org.ruinlab.symbolic.internal.algebra.Tidy;
import org.ruinlab.symbolic.internal.syntax.Expr;

/** What evaluation and claim checking ask of the algebra. */
public final class Symbolic {
  private Symbolic() {}

  /** Returns a formula with free names as it should be shown. */
  public static Expr tidy(Expr tree) {
    return Tidy.of(familiar(tree));
  }

  /** Writes cos(asin(z)) as sqrt(1 − z²), which differs from it only on the cut z &gt; 1. */
  private static Expr familiar(Expr tree) {
    Expr result = tree.withChildren(tree.children().stream().map(Symbolic::familiar).toList());
    if (result instanceof Expr.Call outer
        && outer.function().equals("cos")
        && outer.children().get(0) instanceof Expr.Call inner
        && inner.function().equals("asin")) {
      Expr square = Expr.power(inner.children().get(0), Expr.of(2));
      return Expr.call("sqrt", Expr.difference(Expr.of(1), square));
    }
    return result;
  }

  /** Returns a formula as LaTeX for math mode. */
  public static Optional<String> latex(Expr tree) {
    return Optional.of(Latex.print(tree));
  }

  /** Tells whether exact algebra shows two expanded trees to be equal wherever both are defined. */
  public static boolean provesEqual(Expr left, Expr right) {
    return Ratio.areEqual(left, right);
  }
}
