package org.ruinlab.core.internal.law;

import java.util.List;
import org.ruinlab.precision.Arithmetic;
import org.ruinlab.precision.Complex;

final class ContourWalk {
  private ContourWalk() {}

  static <T> List<Complex<T>> scaledExpint(
      Arithmetic<T> a, T nu, List<Complex<T>> nodes, int[] bits) {
    throw Special.missing();
  }
}
