package org.ruinlab.special.internal.series;

import org.ruinlab.precision.Arithmetic;
import org.ruinlab.precision.Backends;
import org.ruinlab.precision.Complex;
import org.ruinlab.precision.Magnitude;

/**
 * A complex midpoint with one radius, or a real interval. A rectangle grows by up to √2 each time
 * it is turned, which ruins a long recurrence; a disc does not.
 *
 * <p>Each operation takes the bits to keep, relative to its largest summand, so that small terms
 * can be computed cheaply. Whatever is dropped goes into the radius.
 *
 * @param <T> the type of the backend's values
 */
public interface Disc<T> {
  /** The exponent of zero: far below any other, and safe to add to another. */
  long NO_EXPONENT = Long.MIN_VALUE / 4;

  /** Returns a disc that holds a rectangle. */
  static <T> Disc<T> of(Arithmetic<T> a, Complex<T> z) {
    return a.backend().equals(Backends.ball()) ? LimbDisc.of(a, z) : RoundedDisc.of(a, z);
  }

  /**
   * Returns re + i·im + factor·this, for parts below 2^51 and a disc around 0. If this is real, im
   * is 0.
   */
  Disc<T> around(long re, long im, double factor);

  /** Returns this + y. */
  Disc<T> plus(Disc<T> y, int bits);

  /** Returns this + k·y, for |k| below 2^51. */
  Disc<T> plusMultiple(Disc<T> y, long k, int bits);

  /** Returns this·y. */
  Disc<T> times(Disc<T> y, int bits);

  /** Returns this·y + w. */
  Disc<T> timesPlus(Disc<T> y, Disc<T> w, int bits);

  /** Returns this·y + u·v. */
  Disc<T> timesPlusProduct(Disc<T> y, Disc<T> u, Disc<T> v, int bits);

  /** Returns this/n, for n from 1 to 2^50. */
  Disc<T> dividedBy(long n, int bits);

  /** Returns this·2^shift, for a shift that {@link #normalizingShift} gave. */
  Disc<T> scale(long shift);

  /** Returns the shift that keeps this within the backend's range of exponents. */
  long normalizingShift();

  /** Returns this plus an error, which is known to be real or not. */
  Disc<T> widen(Magnitude error, boolean realError);

  /** Tells whether all points are real. */
  boolean isReal();

  /** Returns the midpoint. */
  Disc<T> midpoint();

  /** Returns the radius. */
  Magnitude radius();

  /** Returns an upper bound of the modulus. */
  Magnitude upper();

  /** Returns a lower bound of the modulus. */
  Magnitude lower();

  /** Returns about the binary exponent of the midpoint's modulus, quickly. */
  long exponent();

  /** Returns a rectangle that holds this. */
  Complex<T> toComplex(Arithmetic<T> a);
}
