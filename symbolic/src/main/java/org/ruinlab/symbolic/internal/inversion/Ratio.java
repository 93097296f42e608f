package org.ruinlab.symbolic.internal.inversion;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ruinlab.precision.Quantity;
import org.ruinlab.precision.internal.Interruption;
import org.ruinlab.transforms.internal.inversion.RationalOriginal;

/** A rational function of s, as a constant times whole powers of polynomials. */
final class Ratio {
  private static final Factor VARIABLE = Factor.of(List.of(Quantity.ZERO, Quantity.ONE));

  private final Quantity scale;
  private final Map<Factor, Integer> powers;

  /** A polynomial. Two are equal if they are one object, or exact and alike. */
  private static final class Factor {
    final List<Quantity> coefficients;
    private final List<Object> key;

    private Factor(List<Quantity> coefficients) {
      this.coefficients = coefficients;
      key = coefficients.stream().map(q -> q.exactComplex().<Object>map(z -> z).orElse(q)).toList();
    }

    static Factor of(List<Quantity> coefficients) {
      return new Factor(coefficients);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Factor factor && key.equals(factor.key);
    }

    @Override
    public int hashCode() {
      return key.hashCode();
    }
  }

  private Ratio(Quantity scale, Map<Factor, Integer> powers) {
    this.scale = scale;
    this.powers = new LinkedHashMap<>(powers);
    this.powers.values().removeIf(power -> power == 0 || scale.isExactZero());
  }

  /**
   * Returns a term as a rational function, if it is one of moderate degree.
   *
   * @param known the terms seen so far, which this adds to
   */
  static Optional<Ratio> of(Term root, Map<Term, Optional<Ratio>> known) {
    Deque<Term> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      Interruption.check();
      Term term = pending.peek();
      int before = pending.size();
      term.operands.stream().filter(operand -> !known.containsKey(operand)).forEach(pending::push);
      if (pending.size() == before) {
        List<Ratio> operands =
            pending.pop().operands.stream()
                .flatMap(operand -> known.getOrDefault(operand, Optional.empty()).stream())
                .toList();
        boolean whole = operands.size() == term.operands.size();
        known.put(
            term,
            (whole ? combine(term, operands) : Optional.<Ratio>empty()).filter(Ratio::isModerate));
      }
    }
    return known.getOrDefault(root, Optional.empty());
  }

  private static Optional<Ratio> combine(Term term, List<Ratio> operands) {
    return switch (term.kind) {
      case VARIABLE -> Optional.of(new Ratio(Quantity.ONE, Map.of(VARIABLE, 1)));
      case CONSTANT -> Optional.of(new Ratio(term.value, Map.of()));
      case SUM -> sum(operands);
      case PRODUCT -> Optional.of(operands.get(0).times(operands.get(1)));
      case POWER ->
          term.wholeExponent()
              .filter(n -> Math.abs(n) <= RationalOriginal.DEGREE_LIMIT)
              .map(operands.get(0)::pow);
      default -> Optional.empty();
    };
  }

  RationalOriginal original(boolean real) {
    List<RationalOriginal.Factor> below = new ArrayList<>();
    powers.forEach(
        (factor, power) -> {
          if (power < 0) {
            below.add(new RationalOriginal.Factor(factor.coefficients, -power));
          }
        });
    return new RationalOriginal(numerator(), below, real);
  }

  private boolean isModerate() {
    long above = 0;
    long below = 0;
    for (Map.Entry<Factor, Integer> entry : powers.entrySet()) {
      long degree = (entry.getKey().coefficients.size() - 1L) * entry.getValue();
      above += Math.max(0, degree);
      below += Math.max(0, -degree);
    }
    return Math.max(above, below) <= RationalOriginal.DEGREE_LIMIT;
  }

  private Ratio times(Ratio other) {
    Map<Factor, Integer> both = new LinkedHashMap<>(powers);
    other.powers.forEach((factor, power) -> both.merge(factor, power, Integer::sum));
    return new Ratio(scale.times(other.scale), both);
  }

  private Ratio pow(int exponent) {
    Map<Factor, Integer> raised = new LinkedHashMap<>(powers);
    raised.replaceAll((factor, power) -> power * exponent);
    return new Ratio(scale.pow(exponent), raised);
  }

  /** Takes out the least power of each factor, and multiplies out what is left. */
  private static Optional<Ratio> sum(List<Ratio> terms) {
    Map<Factor, Integer> least = new LinkedHashMap<>();
    terms.forEach(term -> least.putAll(term.powers));
    for (Ratio term : terms) {
      least.replaceAll((factor, power) -> Math.min(power, term.powers.getOrDefault(factor, 0)));
    }
    Ratio common = new Ratio(Quantity.ONE, least);
    if (!common.isModerate()) {
      return Optional.empty();
    }
    List<List<Quantity>> columns = new ArrayList<>();
    for (Ratio term : terms) {
      List<Quantity> rest = term.times(common.pow(-1)).numerator();
      for (int k = 0; k < rest.size(); k++) {
        if (k == columns.size()) {
          columns.add(new ArrayList<>());
        }
        columns.get(k).add(rest.get(k));
      }
    }
    List<Quantity> sum = RationalOriginal.trimmed(columns.stream().map(Quantity::sum).toList());
    if (sum.size() <= 1) {
      return Optional.of(new Ratio(sum.isEmpty() ? Quantity.ZERO : sum.get(0), least));
    }
    Quantity top = sum.get(sum.size() - 1);
    Quantity scale = top.exactComplex().isPresent() ? top : Quantity.ONE;
    Factor monic = Factor.of(sum.stream().map(q -> q.dividedBy(scale)).toList());
    return Optional.of(common.times(new Ratio(scale, Map.of(monic, 1))));
  }

  /** Multiplies out the constant and the positive powers. */
  private List<Quantity> numerator() {
    List<Quantity> product = List.of(scale);
    for (Map.Entry<Factor, Integer> entry : powers.entrySet()) {
      for (int k = 0; k < entry.getValue(); k++) {
        product = multiply(product, entry.getKey().coefficients);
      }
    }
    return product;
  }

  private static List<Quantity> multiply(List<Quantity> left, List<Quantity> right) {
    Interruption.check();
    List<Quantity> product = new ArrayList<>();
    for (int k = 0; k < left.size() + right.size() - 1; k++) {
      List<Quantity> terms = new ArrayList<>();
      for (int j = Math.max(0, k - left.size() + 1); j <= k && j < right.size(); j++) {
        if (!left.get(k - j).isExactZero() && !right.get(j).isExactZero()) {
          terms.add(left.get(k - j).times(right.get(j)));
        }
      }
      product.add(Quantity.sum(terms));
    }
    return product;
  }
}
