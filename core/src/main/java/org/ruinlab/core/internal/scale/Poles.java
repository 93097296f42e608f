package org.ruinlab.core.internal.scale;

import java.util.List;
import java.util.Optional;
import org.ruinlab.core.internal.process.Coefficients;
import org.ruinlab.precision.Arithmetic;
import org.ruinlab.precision.Quantity;
import org.ruinlab.transforms.internal.inversion.Pole;
import org.ruinlab.transforms.internal.polynomial.Polynomial;
import org.ruinlab.transforms.internal.roots.PolynomialRoots;

/** The roots of polynomials whose coefficients are quantities, as poles. */
public final class Poles {
  private Poles() {}

  /**
   * Returns the roots by falling real part. Their multiplicities are exact if the coefficients are.
   */
  public static <T> List<Pole<T>> of(Arithmetic<T> a, List<Quantity> polynomial) {
    if (polynomial.size() < 2) {
      return List.of();
    }
    Optional<Polynomial> exact = Coefficients.exact(polynomial);
    List<PolynomialRoots.Root<T>> roots =
        exact.isPresent()
            ? PolynomialRoots.of(a, exact.get())
            : PolynomialRoots.of(a, Coefficients.enclose(a, polynomial));
    return roots.stream().map(root -> new Pole<>(root.value(), root.multiplicity())).toList();
  }
}
