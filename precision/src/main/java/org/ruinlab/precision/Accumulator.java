package org.ruinlab.precision;

import static org.ruinlab.precision.internal.ball.Limbs.BITS;

import org.ruinlab.precision.internal.ball.Limbs;

/**
 * A fixed-point sum of balls and of their products, which is rounded once. Everything dropped on
 * the way is added to the radius, so the choice of its window bears only on accuracy.
 */
final class Accumulator {
  /**
   * Bits kept below the last of the result, so that dropped columns cost less than the rounding.
   */
  private static final int GUARD_BITS = 3;

  /** A term of the radius more than this many bits below another is raised to that. */
  private static final int FAR_BELOW = 400;

  /** The relative rounding error that each term of the radius may bring. */
  private static final double SLACK = 0x1p-49;

  final long[] columns;
  private final long origin;
  private Status status = Status.PROVED;
  private int unsettledRows;
  private double error;
  private long errorExponent = Long.MIN_VALUE / 2;
  private int errorTerms;

  /** Creates a sum whose column i weighs 2^(56·(origin + i)). */
  Accumulator(long origin, long[] columns) {
    this.origin = origin;
    this.columns = columns;
  }

  /**
   * Creates a sum for terms that lie in limbs [low, high), of which the largest is below 2^top. It
   * keeps all limbs when few would be dropped, so that a result that fits the precision is exact.
   */
  static Accumulator forTerms(long low, long high, long top, int bits) {
    long cut = Math.floorDiv(top - bits - guardBits(bits), BITS);
    long origin = cut - low >= 2 ? cut : low;
    return new Accumulator(origin, new long[(int) (high - origin) + 1]);
  }

  static int guardBits(int bits) {
    return GUARD_BITS + Limbs.bitLength(bits / Long.SIZE + 3);
  }

  /** Adds value·2^exponent to the radius, where the value is at least 2^-120. */
  void addError(double value, long exponent) {
    errorTerms++;
    long gap = exponent - errorExponent;
    double factor = Magnitude.twoTo(-Math.min(Math.abs(gap), FAR_BELOW));
    if (gap > 0) {
      error = error * factor + value;
      errorExponent = exponent;
    } else {
      error += value * factor;
    }
  }

  /** Adds a term to the radius that was itself computed with a few roundings. */
  void addRoundedError(double value, long exponent) {
    errorTerms++;
    addError(value, exponent);
  }

  void weaken(Status other) {
    if (other != Status.PROVED) {
      status = status.weakest(other);
    }
  }

  private void makeRoom(int rows) {
    if (unsettledRows > Limbs.ROWS_PER_CARRY) {
      Limbs.carry(columns, 0);
      unsettledRows = 0;
    }
    unsettledRows += rows;
  }

  /** Adds sign·x. */
  void add(Ball x, int sign) {
    weaken(x.status);
    if (x.radiusFraction != 0) {
      addError(x.radiusFraction, x.radiusExponent);
    }
    if (x.sign == 0) {
      return;
    }
    long shift = x.origin - origin;
    if (shift + x.from < 0) {
      addError(1, origin * BITS);
    }
    if (shift + x.to > 0) {
      makeRoom(1);
      Limbs.add(columns, (int) shift, 0, sign * x.sign, x.limbs, x.from, x.to);
    }
  }

  /** Adds sign·x·y, with the radius |x|·s + |y|·r + r·s. */
  void addProduct(Ball x, Ball y, int sign) {
    weaken(x.status);
    weaken(y.status);
    addSpread(x, y);
    addSpread(y, x);
    if (x.radiusFraction != 0 && y.radiusFraction != 0) {
      addRoundedError(x.radiusFraction * y.radiusFraction, x.radiusExponent + y.radiusExponent);
    }
    if (x.sign == 0 || y.sign == 0) {
      return;
    }
    Ball few = x.to - x.from <= y.to - y.from ? x : y;
    Ball many = x.to - x.from <= y.to - y.from ? y : x;
    int rows = few.to - few.from;
    long shift = x.origin + y.origin - origin;
    if (shift + x.from + y.from < 0) {
      addError(3.0 * Math.min(rows, columns.length), origin * BITS);
    }
    if (shift + x.to + y.to > 0) {
      makeRoom(rows);
      Limbs.addProduct(
          columns,
          (int) shift,
          0,
          sign * x.sign * y.sign,
          few.limbs,
          few.from,
          few.to,
          many.limbs,
          many.from,
          many.to);
    }
  }

  /** Adds |midpoint of x|·(radius of y). Zero times an indeterminate value is indeterminate. */
  private void addSpread(Ball x, Ball y) {
    if (y.radiusExponent > Magnitude.EXPONENT_LIMIT) {
      error = Double.POSITIVE_INFINITY;
    } else if (y.radiusFraction != 0 && x.sign != 0) {
      addRoundedError(x.leading() * y.radiusFraction, x.leadingExponent() + y.radiusExponent);
    }
  }

  /** Returns sign times the sum, cut to the given bits. The accumulator is spent. */
  Ball finish(int sign, int bits) {
    long[] z = columns;
    int signOfSum = Limbs.settle(z);
    int to = z.length;
    while (to > 0 && z[to - 1] == 0) {
      to--;
    }
    int from = 0;
    int excess = to == 0 ? 0 : (to - 1) * BITS + Limbs.bitLength(z[to - 1]) - bits;
    if (excess > 0) {
      from = excess / BITS;
      long dropped = z[from] & ((1L << (excess - from * BITS)) - 1);
      z[from] -= dropped;
      for (int i = from - 1; i >= 0 && dropped == 0; i--) {
        dropped = z[i];
      }
      if (dropped != 0) {
        addError(1, origin * BITS + excess);
      }
    }
    while (from < to && z[from] == 0) {
      from++;
    }
    Magnitude radius =
        Magnitude.up(errorTerms > 1 ? error * (1 + errorTerms * SLACK) : error, errorExponent);
    if (to == 0 || !radius.isFinite()) {
      return Ball.around0(radius, status);
    }
    return new Ball(sign * signOfSum, z, from, to, origin, radius, status).inRange();
  }
}
