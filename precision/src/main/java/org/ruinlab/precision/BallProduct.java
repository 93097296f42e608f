package org.ruinlab.precision;

import static org.ruinlab.precision.internal.ball.Limbs.BITS;

import org.jspecify.annotations.Nullable;
import org.ruinlab.precision.internal.ball.Limbs;

/**
 * The usual product: both midpoints are nonzero, and it is cut to the precision. The radius is then
 * at least a unit of the last place, so all its terms fit one double in one scale, and the
 * bookkeeping of an {@link Accumulator} can be left out.
 */
final class BallProduct {
  /**
   * A radius this many bits from the last place of the product is raised, or left to the caller.
   */
  private static final int FAR = 300;

  /** Covers the rounding of the doubles that make the radius. */
  private static final double UPWARD = 1 + 0x1p-46;

  private BallProduct() {}

  /** Returns x·y, or null if this is not the usual case. The first factor is the shorter. */
  static @Nullable Ball of(Ball x, Ball y, int bits) {
    double sizeX = x.leading();
    double sizeY = y.leading();
    long unitX = x.leadingExponent();
    long unitY = y.leadingExponent();
    // Bits below the product of the leading limbs' units, and the limbs that hold them.
    int below = bits + Accumulator.guardBits(bits) - Math.getExponent(sizeX * sizeY);
    int fraction = (below + 3 * BITS - 1) / BITS - 2;
    long spreadX = x.radiusExponent - unitX + bits;
    long spreadY = y.radiusExponent - unitY + bits;
    int length = x.to - x.from + y.to - y.from;
    if (fraction < 0
        || length - fraction < 4
        || Math.max(spreadX, spreadY) > Math.min(FAR, bits - 8)) {
      return null;
    }
    long[] z = new long[fraction + 2];
    Limbs.addProduct(
        z, fraction + 2 - x.to - y.to, 0, 1, x.limbs, x.from, x.to, y.limbs, y.from, y.to);
    Limbs.carry(z, 0);
    int to = z[fraction + 1] == 0 ? fraction + 1 : fraction + 2;
    int excess = (to - 1) * BITS + Limbs.bitLength(z[to - 1]) - bits;
    if (z[to - 1] == 0 || excess < 0) {
      return null;
    }
    int from = excess / BITS;
    z[from] &= -1L << (excess - from * BITS);
    while (z[from] == 0) {
      from++;
    }
    // All in units of 2^(unitX + unitY − bits).
    double radiusX = x.radiusFraction * Magnitude.twoTo(Math.max(spreadX, -FAR));
    double radiusY = y.radiusFraction * Magnitude.twoTo(Math.max(spreadY, -FAR));
    double cut =
        (Magnitude.twoTo(excess) + 3.0 * z.length) * Magnitude.twoTo(bits - fraction * BITS);
    double quadratic = radiusX * radiusY * Magnitude.twoTo(-Math.min(bits, 2 * FAR));
    double radius = (sizeX * radiusY + sizeY * radiusX + quadratic + cut) * UPWARD;
    long origin = x.origin + x.to + y.origin + y.to - z.length;
    Status status = x.status == y.status ? x.status : x.status.weakest(y.status);
    Magnitude bound = Magnitude.up(radius, unitX + unitY - bits);
    return bound.isFinite()
        ? new Ball(x.sign * y.sign, z, from, to, origin, bound, status).inRange()
        : null;
  }
}
