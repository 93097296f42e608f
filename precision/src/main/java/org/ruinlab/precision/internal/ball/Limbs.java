package org.ruinlab.precision.internal.ball;

import java.math.BigInteger;

/**
 * Integers as arrays of limbs in radix B = 2^56, least significant first.
 *
 * <p>Java has no add-with-carry, so each {@code long} keeps 8 spare bits: products are added into
 * signed columns without carrying, and {@link #carry} settles them all in one pass. Settled limbs
 * are not negative, so that cutting them off rounds towards zero and the top one gives the size to
 * a bit. The complex recurrences of the special functions have signed limbs of their own.
 */
public final class Limbs {
  /** The bits of a limb. */
  public static final int BITS = 56;

  /** B − 1. */
  public static final long MASK = (1L << BITS) - 1;

  /** A row adds under 3B to a column, and under 128B fit: two runs of this many rows, and a few. */
  public static final int ROWS_PER_CARRY = 20;

  private static final int BYTES = BITS / Byte.SIZE;

  /** Shifting both factors by this puts ⌊product/B⌋ in the high word. */
  static final int HIGH_SHIFT = (Long.SIZE - BITS) / 2;

  /** No transform wins with fewer rows than this. */
  private static final int LONG_ROWS = 200;

  /** A product by a transform of length n costs about this times n·log₂n products of limbs. */
  private static final int TRANSFORM_COST = 6;

  private Limbs() {}

  /** Returns the number of bits of a positive limb. */
  public static int bitLength(long limb) {
    return Long.SIZE - Long.numberOfLeadingZeros(limb);
  }

  /**
   * Adds factor·y[j] at column shift + j, for from ≤ j &lt; to and |factor| &lt; 2B. What falls
   * below column {@code cut} is dropped, and is less than 3 units of that column.
   */
  public static void addRow(long[] z, int shift, int cut, long factor, long[] y, int from, int to) {
    long raised = factor << HIGH_SHIFT;
    int start = cut - shift;
    long high = 0;
    if (start > to) {
      return;
    }
    if (start > from) {
      high = Math.multiplyHigh(raised, y[start - 1] << HIGH_SHIFT);
    } else {
      start = from;
    }
    for (int j = start; j < to; j++) {
      long limb = y[j];
      z[shift + j] += (factor * limb & MASK) + high;
      high = Math.multiplyHigh(raised, limb << HIGH_SHIFT);
    }
    z[shift + to] += high;
  }

  /**
   * Adds sign·x[i]·y[j] at column shift + i + j, over a range of each; x should be the shorter.
   * What falls below column {@code cut} is dropped, and is less than 3 units for each row that
   * reaches it, or 1 if none does. The columns may be left up to {@link #ROWS_PER_CARRY} rows
   * further from settled.
   */
  public static void addProduct(
      long[] z,
      int shift,
      int cut,
      int sign,
      long[] x,
      int xFrom,
      int xTo,
      long[] y,
      int yFrom,
      int yTo) {
    int top = shift + xTo + yTo - 1;
    int depth = top - Math.max(cut, shift + xFrom + yFrom);
    if (depth >= ShortProduct.COLUMNS || xTo - xFrom == 1) {
      addByRows(z, shift, cut, sign, x, xFrom, xTo, y, yFrom, yTo);
    } else if (depth >= 0 && xTo > xFrom && yTo > yFrom) {
      ShortProduct.add(z, top, depth, sign, x, xFrom, xTo, y, yFrom, yTo);
    }
  }

  private static void addByRows(
      long[] z,
      int shift,
      int cut,
      int sign,
      long[] x,
      int xFrom,
      int xTo,
      long[] y,
      int yFrom,
      int yTo) {
    int first = Math.max(xFrom, cut - shift - yTo);
    if (xTo - first > LONG_ROWS) {
      int yFirst = Math.max(yFrom, cut - shift - xTo);
      if (isLong(xTo - first, yTo - yFirst, cut - (shift + first + yFirst))) {
        long[] product = LongProduct.of(x, first, xTo, y, yFirst, yTo);
        add(z, shift + first + yFirst, cut, sign, product, 0, product.length);
        return;
      }
    }
    int rows = 0;
    int i = first;
    for (; i + 1 < xTo; i += 2) {
      if (rows == ROWS_PER_CARRY) {
        carry(z, cut);
        rows = 0;
      }
      rows += 2;
      addRows(z, shift + i, cut, sign * x[i], sign * x[i + 1], y, yFrom, yTo);
    }
    if (i < xTo) {
      addRow(z, shift + i, cut, sign * x[i], y, yFrom, yTo);
    }
  }

  /** Tells whether a transform costs less than rows, of which a corner is left out. */
  private static boolean isLong(long rows, long columns, long corner) {
    long length = Long.highestOneBit((rows + columns) * 7 / 6 + 2) * 2;
    long products = rows * columns - (corner > 0 ? corner * corner / 2 : 0);
    return products > TRANSFORM_COST * length * bitLength(length);
  }

  /** Adds two neighbouring rows in one pass, which halves the loads, stores and loop overhead. */
  private static void addRows(
      long[] z, int shift, int cut, long lower, long upper, long[] y, int from, int to) {
    long raisedLower = lower << HIGH_SHIFT;
    long raisedUpper = upper << HIGH_SHIFT;
    int start = Math.max(from, cut - shift);
    long next = 0;
    long after = 0;
    if (start > from) {
      long limb = y[start - 1];
      next = Math.multiplyHigh(raisedLower, limb << HIGH_SHIFT) + (upper * limb & MASK);
      after = Math.multiplyHigh(raisedUpper, limb << HIGH_SHIFT);
      if (start - 1 > from) {
        next += Math.multiplyHigh(raisedUpper, y[start - 2] << HIGH_SHIFT);
      }
    }
    for (int j = start; j < to; j++) {
      long limb = y[j];
      z[shift + j] += (lower * limb & MASK) + next;
      next = after + Math.multiplyHigh(raisedLower, limb << HIGH_SHIFT) + (upper * limb & MASK);
      after = Math.multiplyHigh(raisedUpper, limb << HIGH_SHIFT);
    }
    z[shift + to] += next;
    z[shift + to + 1] += after;
  }

  /** Adds sign·y[j] at column shift + j. Less than one unit falls below {@code cut}. */
  public static void add(long[] z, int shift, int cut, int sign, long[] y, int from, int to) {
    for (int j = Math.max(from, cut - shift); j < to; j++) {
      z[shift + j] += sign * y[j];
    }
  }

  /** Brings the columns from {@code from} into [0, B), but for the last, which keeps the sign. */
  public static void carry(long[] z, int from) {
    long carry = 0;
    int last = z.length - 1;
    for (int i = from; i < last; i++) {
      carry += z[i];
      z[i] = carry & MASK;
      carry >>= BITS;
    }
    z[last] += carry;
  }

  /** Settles the columns, replaces them by their absolute value, and returns the sign as ±1. */
  public static int settle(long[] z) {
    carry(z, 0);
    if (z[z.length - 1] >= 0) {
      return 1;
    }
    for (int i = 0; i < z.length; i++) {
      z[i] = -z[i];
    }
    carry(z, 0);
    return -1;
  }

  /** Returns a range times 2^shift, for 0 ≤ shift &lt; 56, in one limb more. */
  public static long[] shifted(long[] x, int from, int to, int shift) {
    long[] z = new long[to - from + 1];
    long high = 0;
    for (int i = from; i < to; i++) {
      z[i - from] = (x[i] << shift & MASK) | high;
      high = x[i] >>> (BITS - shift);
    }
    z[to - from] = high;
    return z;
  }

  /** Returns the limbs of |value|. The last ones may be zero. */
  public static long[] of(BigInteger value) {
    byte[] bytes = value.abs().toByteArray();
    long[] z = new long[(bytes.length + BYTES - 1) / BYTES];
    for (int i = 0; i < z.length; i++) {
      int end = bytes.length - i * BYTES;
      long limb = 0;
      for (int k = Math.max(0, end - BYTES); k < end; k++) {
        limb = limb << Byte.SIZE | (bytes[k] & 0xff);
      }
      z[i] = limb;
    }
    return z;
  }

  /** Returns the integer of a range of limbs, with a sign. */
  public static BigInteger toInteger(int sign, long[] x, int from, int to) {
    byte[] bytes = new byte[(to - from) * BYTES];
    for (int i = from; i < to; i++) {
      int last = (to - i) * BYTES - 1;
      for (int k = 0; k < BYTES; k++) {
        bytes[last - k] = (byte) (x[i] >>> (k * Byte.SIZE));
      }
    }
    return new BigInteger(sign, bytes);
  }
}
