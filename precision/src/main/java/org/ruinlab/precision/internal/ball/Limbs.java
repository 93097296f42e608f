package org.ruinlab.precision.internal.ball;

import java.math.BigInteger;

/**
 * Integers as arrays of limbs in radix B = 2^56, least significant first.
 *
 * <p>Java has no add-with-carry, so each {@code long} keeps 8 spare bits: products are added into
 * signed columns without carrying, and {@link #carry} settles them all in one pass.
 */
public final class Limbs {
  /** The bits of a limb. */
  public static final int BITS = 56;

  /** B − 1. */
  public static final long MASK = (1L << BITS) - 1;

  /** A row adds under 3B to a column, so this many rows fit before a carry is due. */
  public static final int ROWS_PER_CARRY = 20;

  private static final int BYTES = BITS / Byte.SIZE;

  /** Shifting both factors by this puts ⌊product/B⌋ in the high word. */
  private static final int HIGH_SHIFT = (Long.SIZE - BITS) / 2;

  /** With more rows than this on average, the subquadratic product of {@code BigInteger} wins. */
  private static final int LONG_ROWS = 220;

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
   * What falls below column {@code cut} is dropped, and is less than 3 units for each limb of x.
   * The columns may be left up to {@link #ROWS_PER_CARRY} rows further from settled.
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
    int first = Math.max(xFrom, cut - shift - yTo);
    if (xTo - first > LONG_ROWS) {
      int yFirst = Math.max(yFrom, cut - shift - xTo);
      if (xTo - first > (shift + first + yFirst < cut - LONG_ROWS ? 2 : 1) * LONG_ROWS) {
        long[] product = LongProduct.of(x, first, xTo, y, yFirst, yTo);
        add(z, shift + first + yFirst, cut, sign, product, 0, product.length);
        return;
      }
    }
    int rows = 0;
    for (int i = first; i < xTo; i++) {
      if (++rows > ROWS_PER_CARRY) {
        carry(z, cut);
        rows = 1;
      }
      addRow(z, shift + i, cut, sign * x[i], y, yFrom, yTo);
    }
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
