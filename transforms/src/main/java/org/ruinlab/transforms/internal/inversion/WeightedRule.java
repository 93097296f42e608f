package org.ruinlab.transforms.internal.inversion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ruinlab.precision.Arithmetic;
import org.ruinlab.precision.Complex;

/** A linear rule: the real part of Σ weight·value. Nodes of small weight need fewer bits. */
final class WeightedRule<T> implements Rule<T> {
  /** Below this precision an evaluation is no cheaper. */
  private static final int FEWEST_BITS = 48;

  private final Arithmetic<T> arithmetic;
  private final List<Complex<T>> nodes;
  private final List<T> conjugateWeights = new ArrayList<>();
  private final int[] bits;

  WeightedRule(Arithmetic<T> arithmetic, List<Complex<T>> nodes, List<Complex<T>> weights) {
    this.arithmetic = arithmetic;
    this.nodes = List.copyOf(nodes);
    double[] sizes = new double[weights.size()];
    for (int k = 0; k < sizes.length; k++) {
      conjugateWeights.add(weights.get(k).re());
      conjugateWeights.add(arithmetic.negate(weights.get(k).im()));
      sizes[k] = arithmetic.complex().upper(weights.get(k)).log2();
    }
    this.bits = taper(arithmetic.bits(), sizes);
  }

  /** Returns the accuracy needed by terms whose weights have the given binary logarithms. */
  static int[] taper(int workingBits, double[] logWeights) {
    double largest = Arrays.stream(logWeights).max().orElse(0);
    int[] bits = new int[logWeights.length];
    for (int k = 0; k < bits.length; k++) {
      int needed = (int) Math.ceil(workingBits + logWeights[k] - largest);
      bits[k] = Math.min(workingBits, Math.max(FEWEST_BITS, needed));
    }
    return bits;
  }

  @Override
  public Arithmetic<T> arithmetic() {
    return arithmetic;
  }

  @Override
  public List<Complex<T>> nodes() {
    return nodes;
  }

  @Override
  public int[] bits() {
    return bits.clone();
  }

  @Override
  public T combine(List<Complex<T>> values) {
    List<T> parts = new ArrayList<>(conjugateWeights.size());
    for (Complex<T> value : values) {
      parts.add(value.re());
      parts.add(value.im());
    }
    return arithmetic.dot(conjugateWeights, parts);
  }
}
