package org.ruinlab.precision;

/** The rigorous backend. */
final class BallBackend implements Backend<Ball> {
  static final BallBackend INSTANCE = new BallBackend();

  /** Products of this size, with guard bits, still fit a {@code BigInteger}. */
  private static final int MAX_BITS = 1 << 28;

  private BallBackend() {}

  @Override
  public String name() {
    return "ball";
  }

  @Override
  public Arithmetic<Ball> at(int bits) {
    return new BallArithmetic(Math.max(2, bits));
  }

  @Override
  public int maxBits() {
    return MAX_BITS;
  }

  @Override
  public String toString() {
    return name();
  }
}
