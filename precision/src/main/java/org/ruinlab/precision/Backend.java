package org.ruinlab.precision;

/**
 * A kind of number. Implementations are found with {@link java.util.ServiceLoader}.
 *
 * @param <T> the type of its values
 */
public interface Backend<T> {
  /** Returns the name that {@code --backend} takes. */
  String name();

  /** Returns the operations at a working precision of {@code bits}, which is at least 2. */
  Arithmetic<T> at(int bits);

  /**
   * Returns the working precision past which results get no better. {@link #at} takes more, and
   * then rounds more coarsely than was asked, which the radii show.
   */
  int maxBits();

  /** Returns e such that the backend holds the numbers from 2^-e to 2^e in size. */
  default long exponentLimit() {
    return Magnitude.EXPONENT_LIMIT;
  }
}
