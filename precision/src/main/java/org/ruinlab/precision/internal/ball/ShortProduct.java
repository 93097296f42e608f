package org.ruinlab.precision.internal.ball;

import static java.lang.Math.multiplyHigh;

/**
 * The leading columns of a product, written out. Up to about 150 digits, starting and ending loops
 * would cost more than the multiplications in them.
 */
final class ShortProduct {
  /** The most columns. */
  static final int COLUMNS = 10;

  private ShortProduct() {}

  /** Returns a limb, or zero past the end, shifted so that a product splits between two words. */
  private static long limb(long[] x, int index, int from) {
    return index >= from ? x[index] << Limbs.HIGH_SHIFT : 0;
  }

  private static long low(long x, long y) {
    return x * y >>> 2 * Limbs.HIGH_SHIFT;
  }

  /** Adds sign·x·y to the columns from top down to top − depth; top takes the highest limb. */
  static void add(
      long[] z,
      int top,
      int depth,
      int sign,
      long[] x,
      int xFrom,
      int xTo,
      long[] y,
      int yFrom,
      int yTo) {
    long x0 = limb(x, xTo - 1, xFrom);
    long y0 = limb(y, yTo - 1, yFrom);
    z[top] += sign * (multiplyHigh(x0, y0));
    if (depth == 0) {
      return;
    }
    long lows = low(x0, y0);
    long x1 = limb(x, xTo - 2, xFrom);
    long y1 = limb(y, yTo - 2, yFrom);
    z[top - 1] += sign * (lows + multiplyHigh(x0, y1) + multiplyHigh(x1, y0));
    if (depth == 1) {
      return;
    }
    lows = low(x0, y1) + low(x1, y0);
    long x2 = limb(x, xTo - 3, xFrom);
    long y2 = limb(y, yTo - 3, yFrom);
    z[top - 2] +=
        sign * (lows + multiplyHigh(x0, y2) + multiplyHigh(x1, y1) + multiplyHigh(x2, y0));
    if (depth == 2) {
      return;
    }
    lows = low(x0, y2) + low(x1, y1) + low(x2, y0);
    long x3 = limb(x, xTo - 4, xFrom);
    long y3 = limb(y, yTo - 4, yFrom);
    z[top - 3] +=
        sign
            * (lows
                + multiplyHigh(x0, y3)
                + multiplyHigh(x1, y2)
                + multiplyHigh(x2, y1)
                + multiplyHigh(x3, y0));
    if (depth == 3) {
      return;
    }
    lows = low(x0, y3) + low(x1, y2) + low(x2, y1) + low(x3, y0);
    long x4 = limb(x, xTo - 5, xFrom);
    long y4 = limb(y, yTo - 5, yFrom);
    z[top - 4] +=
        sign
            * (lows
                + multiplyHigh(x0, y4)
                + multiplyHigh(x1, y3)
                + multiplyHigh(x2, y2)
                + multiplyHigh(x3, y1)
                + multiplyHigh(x4, y0));
    if (depth == 4) {
      return;
    }
    lows = low(x0, y4) + low(x1, y3) + low(x2, y2) + low(x3, y1) + low(x4, y0);
    long x5 = limb(x, xTo - 6, xFrom);
    long y5 = limb(y, yTo - 6, yFrom);
    z[top - 5] +=
        sign
            * (lows
                + multiplyHigh(x0, y5)
                + multiplyHigh(x1, y4)
                + multiplyHigh(x2, y3)
                + multiplyHigh(x3, y2)
                + multiplyHigh(x4, y1)
                + multiplyHigh(x5, y0));
    if (depth == 5) {
      return;
    }
    lows = low(x0, y5) + low(x1, y4) + low(x2, y3) + low(x3, y2) + low(x4, y1) + low(x5, y0);
    long x6 = limb(x, xTo - 7, xFrom);
    long y6 = limb(y, yTo - 7, yFrom);
    z[top - 6] +=
        sign
            * (lows
                + multiplyHigh(x0, y6)
                + multiplyHigh(x1, y5)
                + multiplyHigh(x2, y4)
                + multiplyHigh(x3, y3)
                + multiplyHigh(x4, y2)
                + multiplyHigh(x5, y1)
                + multiplyHigh(x6, y0));
    if (depth == 6) {
      return;
    }
    lows =
        low(x0, y6)
            + low(x1, y5)
            + low(x2, y4)
            + low(x3, y3)
            + low(x4, y2)
            + low(x5, y1)
            + low(x6, y0);
    long x7 = limb(x, xTo - 8, xFrom);
    long y7 = limb(y, yTo - 8, yFrom);
    z[top - 7] +=
        sign
            * (lows
                + multiplyHigh(x0, y7)
                + multiplyHigh(x1, y6)
                + multiplyHigh(x2, y5)
                + multiplyHigh(x3, y4)
                + multiplyHigh(x4, y3)
                + multiplyHigh(x5, y2)
                + multiplyHigh(x6, y1)
                + multiplyHigh(x7, y0));
    if (depth == 7) {
      return;
    }
    lows =
        low(x0, y7)
            + low(x1, y6)
            + low(x2, y5)
            + low(x3, y4)
            + low(x4, y3)
            + low(x5, y2)
            + low(x6, y1)
            + low(x7, y0);
    long x8 = limb(x, xTo - 9, xFrom);
    long y8 = limb(y, yTo - 9, yFrom);
    z[top - 8] +=
        sign
            * (lows
                + multiplyHigh(x0, y8)
                + multiplyHigh(x1, y7)
                + multiplyHigh(x2, y6)
                + multiplyHigh(x3, y5)
                + multiplyHigh(x4, y4)
                + multiplyHigh(x5, y3)
                + multiplyHigh(x6, y2)
                + multiplyHigh(x7, y1)
                + multiplyHigh(x8, y0));
    if (depth == 8) {
      return;
    }
    lows =
        low(x0, y8)
            + low(x1, y7)
            + low(x2, y6)
            + low(x3, y5)
            + low(x4, y4)
            + low(x5, y3)
            + low(x6, y2)
            + low(x7, y1)
            + low(x8, y0);
    long x9 = limb(x, xTo - 10, xFrom);
    long y9 = limb(y, yTo - 10, yFrom);
    z[top - 9] +=
        sign
            * (lows
                + multiplyHigh(x0, y9)
                + multiplyHigh(x1, y8)
                + multiplyHigh(x2, y7)
                + multiplyHigh(x3, y6)
                + multiplyHigh(x4, y5)
                + multiplyHigh(x5, y4)
                + multiplyHigh(x6, y3)
                + multiplyHigh(x7, y2)
                + multiplyHigh(x8, y1)
                + multiplyHigh(x9, y0));
  }
}
