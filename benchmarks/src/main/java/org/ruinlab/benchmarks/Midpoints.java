package org.ruinlab.benchmarks;

import java.math.BigInteger;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.ruinlab.precision.internal.ball.Limbs;

/** The upper half of a product, with no radius, in the two ways to store a midpoint. */
@State(Scope.Thread)
public class Midpoints {
  @Param({"30", "100", "300", "1000"})
  public int digits;

  private int bits;
  private BigInteger x = BigInteger.ZERO;
  private BigInteger y = BigInteger.ZERO;
  private long[] xLimbs = {};
  private long[] yLimbs = {};

  @Setup
  public void prepare() {
    bits = Median.bits(digits);
    Random random = new Random(1);
    x = new BigInteger(bits, random).setBit(bits - 1);
    y = new BigInteger(bits, random).setBit(bits - 1);
    // A midpoint starts anywhere in its first limb, and on average half-way.
    xLimbs = Limbs.of(x.shiftLeft(Limbs.BITS / 2));
    yLimbs = Limbs.of(y.shiftLeft(Limbs.BITS / 2));
  }

  @Benchmark
  public BigInteger bigInteger() {
    return x.multiply(y).shiftRight(bits);
  }

  @Benchmark
  public long[] limbs() {
    int length = xLimbs.length;
    long[] product = new long[length + 1];
    Limbs.addProduct(product, 1 - length, 0, 1, xLimbs, 0, length, yLimbs, 0, length);
    Limbs.carry(product, 0);
    return product;
  }
}
