package org.ruinlab.precision;

import org.ruinlab.precision.internal.complex.ComplexField;

/** The part of {@link ComplexArithmetic} that deals with radii and statuses. */
abstract class ComplexEnclosures<T> {
  final Arithmetic<T> a;

  ComplexEnclosures(Arithmetic<T> real) {
    this.a = real;
  }

  /** Returns z with both parts widened by a rigorous bound, so that it is no longer real. */
  public Complex<T> addError(Complex<T> z, Magnitude bound) {
    return new Complex<>(a.addError(z.re(), bound), a.addError(z.im(), bound));
  }

  /** Returns z with both parts widened by an estimate, hence {@code checked}. */
  public Complex<T> addUnprovedError(Complex<T> z, Magnitude estimate) {
    return new Complex<>(
        a.addUnprovedError(z.re(), estimate), a.addUnprovedError(z.im(), estimate));
  }

  /** Returns z with its status lowered to at most {@code status}. */
  public Complex<T> weaken(Complex<T> z, Status status) {
    return new Complex<>(a.weaken(z.re(), status), a.weaken(z.im(), status));
  }

  /** Returns the weaker status of the parts. */
  public Status status(Complex<T> z) {
    return a.status(z.re()).weakest(a.status(z.im()));
  }

  /** Returns the midpoint as an exact value. */
  public Complex<T> midpoint(Complex<T> z) {
    return new Complex<>(a.midpoint(z.re()), a.midpoint(z.im()));
  }

  /** Returns a bound on the distance from the midpoint. */
  public Magnitude radius(Complex<T> z) {
    return ComplexField.hypot(a.radius(z.re()), a.radius(z.im()));
  }

  /** Returns an upper bound of |z|. */
  public Magnitude upper(Complex<T> z) {
    return ComplexField.hypot(a.upper(z.re()), a.upper(z.im()));
  }

  /** Returns a lower bound of |z|. */
  public Magnitude lower(Complex<T> z) {
    return ComplexField.hypotDown(a.lower(z.re()), a.lower(z.im()));
  }

  /** Returns a rectangle that holds z and w. */
  public Complex<T> union(Complex<T> z, Complex<T> w) {
    return new Complex<>(a.union(z.re(), w.re()), a.union(z.im(), w.im()));
  }

  /** Tells whether z and w may share a point. */
  public boolean overlaps(Complex<T> z, Complex<T> w) {
    return a.overlaps(z.re(), w.re()) && a.overlaps(z.im(), w.im());
  }

  /** Tells whether zero is in z. */
  public boolean containsZero(Complex<T> z) {
    return a.containsZero(z.re()) && a.containsZero(z.im());
  }

  /** Tells whether z is exactly zero. */
  public boolean isZero(Complex<T> z) {
    return a.isZero(z.re()) && a.isZero(z.im());
  }

  /** Tells whether the imaginary part is exactly zero. */
  public boolean isReal(Complex<T> z) {
    return a.isZero(z.im());
  }

  /** Tells whether both radii are finite. */
  public boolean isFinite(Complex<T> z) {
    return a.isFinite(z.re()) && a.isFinite(z.im());
  }
}
