package org.ruinlab.special.internal.series;

import org.jspecify.annotations.Nullable;
import org.ruinlab.precision.Status;

/**
 * The buffer of one operation on {@link LimbDisc}s: summands and products are added into it, cut
 * off below one position, and their errors are tallied. Positions count limbs: position p weighs
 * R^p with R = 2^52.
 */
final class LimbSum {
  /** Bounds what one row of a product, or one summand, loses below the base, in its units. */
  private static final double LOSS_PER_ROW = 4;

  /** Covers the rounding of the few floating-point operations that make a bound. */
  static final double UPWARD = 1 + 0x1p-46;

  /** R^−k. The last stands for all later ones, which only raises a bound. */
  private static final double[] POWERS = {1, 0x1p-52, 0x1p-104, 0x1p-156, 0x1p-208, 0x1p-260};

  private final long[] re;
  private final long @Nullable [] im;
  private final long base;
  private Status status = Status.PROVED;
  private double error;
  private long errorPosition;

  /** Makes room for the positions from base to top, and for a carry. */
  LimbSum(long base, long top, boolean real) {
    int length = (int) Math.max(0, top - base + 1) + 1;
    this.base = base;
    this.re = new long[length];
    this.im = real ? null : new long[length];
  }

  /** Adds size·R^position to the radius. A size is zero or from 2^−60 to 2^110. */
  void addError(double size, long position) {
    if (size == 0) {
      return;
    }
    if (error == 0) {
      error = size;
      errorPosition = position;
    } else if (position > errorPosition) {
      error = size + error * POWERS[(int) Math.min(position - errorPosition, POWERS.length - 1)];
      errorPosition = position;
    } else {
      error += size * POWERS[(int) Math.min(errorPosition - position, POWERS.length - 1)];
    }
  }

  void add(LimbDisc<?> x) {
    status = status.weakest(x.status);
    addError(x.error, x.errorPosition);
    if (x.isEmpty()) {
      return;
    }
    if (x.bottom() < base) {
      addError(1, base);
    }
    if (x.top() < base) {
      return;
    }
    int shift = (int) (x.origin - base);
    int start = Math.max(x.from, -shift);
    long[] source = x.re;
    for (int j = start; j < x.to; j++) {
      re[j + shift] += source[j];
    }
    source = x.im;
    if (source != null && im != null) {
      for (int j = start; j < x.to; j++) {
        im[j + shift] += source[j];
      }
    }
  }

  void addMultiple(LimbDisc<?> x, long k) {
    status = status.weakest(x.status);
    if (k == 0) {
      return;
    }
    addError(x.error * Math.abs((double) k), x.errorPosition);
    if (x.isEmpty()) {
      return;
    }
    if (x.bottom() < base) {
      addError(LOSS_PER_ROW, base);
    }
    if (x.top() + 1 >= base) {
      addRealRow((int) (x.origin - base), k, x);
    }
  }

  void addProduct(LimbDisc<?> x, LimbDisc<?> y) {
    status = status.weakest(x.status).weakest(y.status);
    addError(x.error * y.size, x.errorPosition + y.top());
    addError(y.error * x.size, y.errorPosition + x.top());
    addError(x.error * y.error, x.errorPosition + y.errorPosition);
    if (x.isEmpty() || y.isEmpty()) {
      return;
    }
    if (x.to - x.from <= y.to - y.from) {
      addRows(x, y);
    } else {
      addRows(y, x);
    }
  }

  private void addRows(LimbDisc<?> x, LimbDisc<?> y) {
    if (x.bottom() + y.bottom() < base) {
      addError(LOSS_PER_ROW * (x.to - x.from), base);
    }
    if (x.top() + y.top() + 1 < base) {
      return;
    }
    int shift = (int) (x.origin + y.origin - base);
    int first = Math.max(x.from, -shift - y.to);
    for (int i = first; i < x.to; i++) {
      if (x.im == null || im == null) {
        addRealRow(shift + i, x.re[i], y);
      } else if (y.im == null) {
        SignedLimbs.addRow(re, shift + i, x.re[i], y.re, y.from, y.to);
        SignedLimbs.addRow(im, shift + i, x.im[i], y.re, y.from, y.to);
      } else {
        SignedLimbs.addComplexRow(re, im, shift + i, x.re[i], x.im[i], y.re, y.im, y.from, y.to);
      }
      if (SignedLimbs.needsCarry(i - first + 1)) {
        carry();
      }
    }
  }

  private void addRealRow(int shift, long digit, LimbDisc<?> y) {
    SignedLimbs.addRow(re, shift, digit, y.re, y.from, y.to);
    if (y.im != null && im != null) {
      SignedLimbs.addRow(im, shift, digit, y.im, y.from, y.to);
    }
  }

  /** Fills the empty buffer with x/n. */
  void setQuotient(LimbDisc<?> x, long n) {
    status = x.status;
    addError(x.error / (double) n, x.errorPosition);
    if (x.isEmpty()) {
      return;
    }
    addError(2 * LOSS_PER_ROW, base);
    int shift = (int) (x.origin - base);
    SignedLimbs.divide(re, shift, x.re, x.from, x.to, n);
    if (x.im != null && im != null) {
      SignedLimbs.divide(im, shift, x.im, x.from, x.to, n);
    }
  }

  private void carry() {
    SignedLimbs.carry(re);
    if (im != null) {
      SignedLimbs.carry(im);
    }
  }

  <T> LimbDisc<T> finish() {
    carry();
    return new LimbDisc<>(re, im, base, error * UPWARD, errorPosition, status);
  }
}
