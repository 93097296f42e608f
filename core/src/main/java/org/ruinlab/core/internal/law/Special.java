package org.ruinlab.core.internal.law;

import org.ruinlab.precision.Arithmetic;
import org.ruinlab.precision.Complex;
import org.ruinlab.precision.Quantity;
import org.ruinlab.precision.Recipe;
import org.ruinlab.precision.RefusalException;
import org.ruinlab.precision.Trace;

/** Stands where the special functions will be, so that models can be built on the laws. */
final class Special {
  private Special() {}

  static RefusalException missing() {
    return new RefusalException("the special functions are not built yet");
  }

  private static Quantity later() {
    return Quantity.from(
        new Recipe() {
          @Override
          public <T> Complex<T> enclose(Arithmetic<T> a, Trace trace) {
            throw missing();
          }
        });
  }

  static Quantity gamma(Quantity z) {
    return later();
  }

  static Quantity erfc(Quantity z) {
    return later();
  }

  static Quantity gammaUpper(Quantity a, Quantity z) {
    return later();
  }

  static Quantity gammaLower(Quantity a, Quantity z) {
    return later();
  }
}
