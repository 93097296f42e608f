package org.ruinlab.precision.internal.ball;

import java.util.Arrays;

/** Products of long runs of limbs. */
final class LongProduct {
  private LongProduct() {}

  /** Returns the product of two ranges, in as many limbs as they have together. */
  static long[] of(long[] x, int xFrom, int xTo, long[] y, int yFrom, int yTo) {
    return Arrays.copyOf(
        Limbs.of(Limbs.toInteger(1, x, xFrom, xTo).multiply(Limbs.toInteger(1, y, yFrom, yTo))),
        xTo - xFrom + yTo - yFrom);
  }
}
