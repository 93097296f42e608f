package org.ruinlab.transforms.internal.inversion;

import java.util.Arrays;
import java.util.List;
import org.ruinlab.precision.Arithmetic;
import org.ruinlab.precision.Complex;

/**
 * One order of one inversion method, for a real original at time 1 and abscissa 0: it gives nodes,
 * then combines the values of the transform at them. Immutable, so one rule serves all times.
 *
 * @param <T> the type of the values
 */
interface Rule<T> {
  /** Returns the working precision, which covers the cancellation in {@link #combine}. */
  Arithmetic<T> arithmetic();

  /** Returns the nodes, in order along the contour. */
  List<Complex<T>> nodes();

  /** Returns the relative accuracy needed at each node. */
  default int[] bits() {
    int[] bits = new int[nodes().size()];
    Arrays.fill(bits, arithmetic().bits());
    return bits;
  }

  /** Returns the original at 1. The radius covers rounding, but not the method's own error. */
  T combine(List<Complex<T>> values);
}
