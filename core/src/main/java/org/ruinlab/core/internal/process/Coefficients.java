package org.ruinlab.core.internal.process;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import org.ruinlab.precision.Arithmetic;
import org.ruinlab.precision.Complex;
import org.ruinlab.precision.Quantity;
import org.ruinlab.precision.internal.Interruption;
import org.ruinlab.transforms.internal.polynomial.Polynomial;

/** Polynomials whose coefficients are quantities, constant term first. */
public final class Coefficients {
  private Coefficients() {}

  /** Returns p + q. */
  public static List<Quantity> plus(List<Quantity> p, List<Quantity> q) {
    List<Quantity> sum = new ArrayList<>();
    for (int k = 0; k < Math.max(p.size(), q.size()); k++) {
      sum.add(
          (k < p.size() ? p.get(k) : Quantity.ZERO).plus(k < q.size() ? q.get(k) : Quantity.ZERO));
    }
    return trimmed(sum);
  }

  /** Returns p − q. */
  public static List<Quantity> minus(List<Quantity> p, List<Quantity> q) {
    return plus(p, q.stream().map(Quantity::negate).toList());
  }

  /** Returns p·q. */
  public static List<Quantity> times(List<Quantity> p, List<Quantity> q) {
    List<Quantity> product =
        new ArrayList<>(Collections.nCopies(p.size() + q.size(), Quantity.ZERO));
    for (int j = 0; j < p.size(); j++) {
      Interruption.check();
      for (int k = 0; k < q.size(); k++) {
        if (!p.get(j).isExactZero() && !q.get(k).isExactZero()) {
          product.set(j + k, product.get(j + k).plus(p.get(j).times(q.get(k))));
        }
      }
    }
    return trimmed(product);
  }

  /** Returns s ↦ p(factor·s). */
  public static List<Quantity> stretched(List<Quantity> p, Quantity factor) {
    return IntStream.range(0, p.size())
        .mapToObj(k -> p.get(k).isExactZero() ? Quantity.ZERO : p.get(k).times(factor.pow(k)))
        .toList();
  }

  /** Returns p(s)/s for a p that is known to vanish at 0. */
  public static List<Quantity> overVariable(List<Quantity> p) {
    return p.isEmpty() ? p : p.subList(1, p.size());
  }

  /** Returns p'. */
  public static List<Quantity> derivative(List<Quantity> p) {
    return IntStream.range(1, Math.max(1, p.size())).mapToObj(k -> p.get(k).times(k)).toList();
  }

  /** Returns p(s). */
  public static Quantity at(List<Quantity> p, Quantity s) {
    Quantity value = Quantity.ZERO;
    for (int k = p.size() - 1; k >= 0; k--) {
      value = value.times(s).plus(p.get(k));
    }
    return value;
  }

  /** Returns the polynomial, if all its coefficients are rational. */
  public static Optional<Polynomial> exact(List<Quantity> p) {
    List<BigFraction> exact = p.stream().flatMap(value -> value.exact().stream()).toList();
    return exact.size() == p.size() ? Optional.of(Polynomial.of(exact)) : Optional.empty();
  }

  /** Encloses the coefficients. */
  public static <T> List<Complex<T>> enclose(Arithmetic<T> a, List<Quantity> p) {
    return p.stream().map(value -> value.enclose(a)).toList();
  }

  private static List<Quantity> trimmed(List<Quantity> p) {
    int size = p.size();
    while (size > 0 && p.get(size - 1).isExactZero()) {
      size--;
    }
    return List.copyOf(p.subList(0, size));
  }
}
