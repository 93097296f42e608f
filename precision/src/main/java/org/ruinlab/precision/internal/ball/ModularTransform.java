package org.ruinlab.precision.internal.ball;

import java.math.BigInteger;

/**
 * The Fourier transform modulo a prime p = k·2^24 + 1 below 2^59, with the signed products of
 * Montgomery (1985). With a factor within p/2, a product of x is within p/2 + |x|/64. Both
 * directions use butterflies a ± w·b, so a level takes a bound M to 65M/64 + p/2. From M = p, the
 * 22 levels of the longest transform stay below 15p, so values need no reduction.
 */
final class ModularTransform {
  final long prime;

  private final BigInteger modulus;

  /** 1/p modulo 2^64. */
  private final long inverse;

  private volatile Roots roots = new Roots(new long[0], new long[0]);

  /** Roots of unity times 2^64: in bit-reversed order, and the inverses level by level. */
  private static final class Roots {
    final long[] forward;
    final long[] backward;

    Roots(long[] forward, long[] backward) {
      this.forward = forward;
      this.backward = backward;
    }
  }

  ModularTransform(long prime) {
    this.prime = prime;
    this.modulus = BigInteger.valueOf(prime);
    this.inverse = modulus.modInverse(BigInteger.ONE.shiftLeft(Long.SIZE)).longValue();
  }

  /** Returns x·y/2^64 modulo p. */
  long multiply(long x, long y) {
    return Math.multiplyHigh(x, y) - Math.multiplyHigh(x * y * inverse, prime);
  }

  /** Brings a value within p in size into [0, p). */
  long canonical(long x) {
    return x + (prime & x >> 63);
  }

  private long balanced(long x) {
    long value = canonical(x);
    return value > prime / 2 ? value - prime : value;
  }

  private long factor(BigInteger x) {
    return balanced(x.shiftLeft(Long.SIZE).mod(modulus).longValue());
  }

  /** Returns the factor with which {@link #multiply} divides by x. */
  long inverseFactor(long x) {
    return factor(BigInteger.valueOf(x).modInverse(modulus));
  }

  private Roots roots(int length) {
    Roots known = roots;
    if (known.backward.length >= length) {
      return known;
    }
    BigInteger base = BigInteger.TWO;
    while (base.modPow(modulus.shiftRight(1), modulus).equals(BigInteger.ONE)) {
      base = base.add(BigInteger.ONE);
    }
    long[] forward = new long[length / 2];
    long[] backward = new long[length];
    forward[0] = factor(BigInteger.ONE);
    for (int half = 1; half < length; half *= 2) {
      BigInteger root = base.modPow(BigInteger.valueOf(prime / (2L * half)), modulus);
      long step = factor(root);
      for (int k = 0; k < half / 2; k++) {
        forward[half / 2 + k] = balanced(multiply(forward[k], step));
      }
      long back = factor(root.modInverse(modulus));
      backward[half] = forward[0];
      for (int k = 1; k < half; k++) {
        backward[half + k] = balanced(multiply(backward[half + k - 1], back));
      }
    }
    known = new Roots(forward, backward);
    roots = known;
    return known;
  }

  /** Replaces x by its cyclic convolution with y, in [0, p). It spoils y, which may be x. */
  void convolve(long[] x, long[] y) {
    int length = x.length;
    Roots table = roots(length);
    forward(x, table.forward);
    if (x != y) {
      forward(y, table.forward);
    }
    long scale = factor(BigInteger.valueOf(inverseFactor(length)));
    long one = table.forward[0];
    for (int k = 0; k < length; k++) {
      x[k] = multiply(multiply(x[k], scale), y[k]);
    }
    for (int half = 1; half < length; half *= 2) {
      for (int start = 0; start < length; start += 2 * half) {
        for (int k = 0; k < half; k++) {
          long turned = multiply(x[start + half + k], table.backward[half + k]);
          x[start + half + k] = x[start + k] - turned;
          x[start + k] += turned;
        }
      }
    }
    for (int k = 0; k < length; k++) {
      x[k] = canonical(multiply(x[k], one));
    }
  }

  private void forward(long[] x, long[] table) {
    for (int half = x.length / 2; half >= 1; half /= 2) {
      int block = 0;
      for (int start = 0; start < x.length; start += 2 * half) {
        long root = table[block++];
        for (int k = start; k < start + half; k++) {
          long turned = multiply(x[k + half], root);
          x[k + half] = x[k] - turned;
          x[k] += turned;
        }
      }
    }
  }
}
