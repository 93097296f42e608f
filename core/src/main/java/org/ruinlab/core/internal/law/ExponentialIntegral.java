package org.ruinlab.core.internal.law;

import org.ruinlab.precision.Arithmetic;
import org.ruinlab.precision.Complex;

final class ExponentialIntegral {
  private ExponentialIntegral() {}

  static <T> Complex<T> scaled(Arithmetic<T> a, Complex<T> nu, Complex<T> z) {
    throw Special.missing();
  }
}
