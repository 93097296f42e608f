package org.ruinlab.core.internal.simulation;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import org.ruinlab.core.internal.law.Variates;

/**
 * Draws f(U) for a uniform U and a dear f. On each of many cells f is replaced by its quartic
 * through Chebyshev points; a cell where that is not good to nine digits, as near a singularity,
 * keeps f.
 */
final class UniformTable {
  private static final int CELL_BITS = 10;
  private static final int CELLS = 1 << CELL_BITS;
  private static final int PLACE_BITS = Integer.SIZE - CELL_BITS;
  private static final int TERMS = 5;
  private static final double TOLERANCE = 1e-9;

  private final DoubleUnaryOperator function;

  /** For each cell the coefficients in the place within it; the first is NaN where f is kept. */
  private final double[] coefficients = new double[CELLS * TERMS];

  UniformTable(DoubleUnaryOperator function) {
    this.function = function;
    double[] places = new double[TERMS];
    Arrays.setAll(places, j -> (1 - Math.cos(Math.PI * (j + 0.5) / TERMS)) / 2);
    for (int cell = 0; cell < CELLS; cell++) {
      fit(cell, places);
      if (!fits(cell, 0) || !fits(cell, 1)) {
        coefficients[cell * TERMS] = Double.NaN;
      }
    }
  }

  /** Takes Newton's divided differences, and multiplies them out. */
  private void fit(int cell, double[] places) {
    double[] terms = new double[TERMS];
    Arrays.setAll(terms, j -> exact(cell, places[j]));
    for (int order = 1; order < TERMS; order++) {
      for (int j = TERMS - 1; j >= order; j--) {
        terms[j] = (terms[j] - terms[j - 1]) / (places[j] - places[j - order]);
      }
    }
    for (int order = TERMS - 2; order >= 0; order--) {
      for (int j = order; j < TERMS - 1; j++) {
        terms[j] -= places[order] * terms[j + 1];
      }
    }
    System.arraycopy(terms, 0, coefficients, cell * TERMS, TERMS);
  }

  /** The error of interpolation at Chebyshev points is largest at the ends of the cell. */
  private boolean fits(int cell, double end) {
    double size = Math.abs(exact(cell, 0.5));
    return cell > 0
        && cell < CELLS - 1
        && Math.abs(quartic(cell, end) - exact(cell, end)) <= TOLERANCE * size;
  }

  private double exact(int cell, double place) {
    return function.applyAsDouble(Math.min(Math.nextDown(1.0), (cell + place) / CELLS));
  }

  private double quartic(int cell, double x) {
    int at = cell * TERMS;
    double square = x * x;
    return coefficients[at]
        + x * coefficients[at + 1]
        + square
            * (coefficients[at + 2] + x * coefficients[at + 3] + square * coefficients[at + 4]);
  }

  /** Returns f(U) from 32 random bits. Where f is kept, the generator supplies a finer place. */
  double draw(int bits, RandomGenerator random) {
    int cell = bits >>> PLACE_BITS;
    double value = quartic(cell, ((bits & ((1 << PLACE_BITS) - 1)) + 0.5) / (1 << PLACE_BITS));
    return Double.isNaN(value) ? exact(cell, Variates.open(random)) : value;
  }
}
