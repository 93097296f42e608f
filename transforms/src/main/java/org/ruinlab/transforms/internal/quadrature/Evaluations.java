package org.ruinlab.transforms.internal.quadrature;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ruinlab.precision.Arithmetic;
import org.ruinlab.precision.Complex;
import org.ruinlab.precision.ComplexArithmetic;
import org.ruinlab.precision.InvalidInputException;
import org.ruinlab.precision.Magnitude;
import org.ruinlab.precision.Quantity;
import org.ruinlab.precision.RefusalException;

/**
 * The calls of an integrand during one integration, which may come from several threads.
 *
 * @param <T> the type of the values
 */
final class Evaluations<T> {
  private static final long LIMIT = 3_000_000;

  /** A node is next to an end within 2^-this of the length, or beyond 2^this times it. */
  private static final int END_BITS = 4;

  /** Beyond this, a limit that the integrand meets only ends the walk towards the end. */
  private static final int REMOTE_BITS = 8;

  /** The deepest cancellation that is followed is of this power of the distance to the end. */
  private static final int CANCELLED_POWER = 8;

  private static final int PROBE_OCTAVES = 1100;
  private static final int MOST_EXTRA_BITS = 1 << 16;

  private final Arithmetic<T> a;
  private final ComplexArithmetic<T> c;
  private final UnaryOperator<Quantity> function;
  private final AtomicLong count = new AtomicLong();
  private volatile @Nullable RefusalException remoteRefusal;

  Evaluations(Arithmetic<T> a, UnaryOperator<Quantity> function) {
    this.a = a;
    this.c = a.complex();
    this.function = function;
  }

  long count() {
    return count.get();
  }

  static RefusalException divergence(Quantity end) {
    String place = end.isInfinite() ? "infinity" : end.toString();
    return new RefusalException(
        "the integral diverges at " + place + ", or converges too slowly there");
  }

  /**
   * Looks past the last node of a rule, at offsets 2^(±n), for what it cannot have noticed. Mass on
   * a remote scale shows from within the working precision of it, so a few samples cover many
   * octaves.
   *
   * @param octave the binary logarithm of the last node's offset
   * @return a point at which the integrand matters again
   * @throws RefusalException at a tiny part that diverges, as in e^x + 1e-60/x
   */
  Optional<Quantity> outskirts(
      Quantity end, T length, double octave, int direction, Magnitude negligible) {
    long stride = Math.min(a.bits(), a.backend().maxBits()) / 2;
    long last = Math.min(PROBE_OCTAVES, (long) a.backend().maxBits() * Short.SIZE) + stride;
    Magnitude nearer = Magnitude.INFINITE;
    for (double n = direction * octave + stride; n < last + stride; n += stride) {
      T offset = a.scale(a.one(), direction * (long) n);
      Complex<T> term = c.multiplyReal(beside(end, length, offset, Magnitude.INFINITE), offset);
      if (c.lower(term).compareTo(negligible.scale(DoubleExponential.NOISE_BITS)) > 0) {
        return Optional.of(
            end.plus(Quantity.enclosure(a, c.of(a.midpoint(a.multiply(length, offset))))));
      }
      if (n >= last
          && !c.containsZero(term)
          && c.lower(term).times(1 + 0x1p-40).compareTo(nearer) >= 0) {
        throw divergence(direction > 0 ? Quantity.INFINITY : end);
      }
      nearer = c.upper(term);
    }
    return Optional.empty();
  }

  /** Throws what the integrand last refused far out, if it did. */
  void rethrow() {
    RefusalException refusal = remoteRefusal;
    if (refusal != null) {
      throw new RefusalException(
          "the integral diverges, or its integrand cannot be followed far enough: "
              + refusal.getMessage());
    }
  }

  /** Returns the value at x, which is indeterminate at an isolated point that has none. */
  Complex<T> at(Arithmetic<T> precision, T x) {
    if (count.incrementAndGet() > LIMIT) {
      throw new RefusalException("the integral is past the limit of " + LIMIT + " evaluations");
    }
    try {
      Quantity value = function.apply(Quantity.enclosure(a, c.of(x)));
      return value.isInfinite() ? c.indeterminate() : value.enclose(precision);
    } catch (InvalidInputException e) {
      T nudge = a.scale(a.isZero(x) ? a.one() : x, -a.bits() / 2);
      try {
        function.apply(Quantity.enclosure(a, c.of(a.midpoint(a.add(x, nudge))))).enclose(a);
      } catch (InvalidInputException again) {
        throw e;
      }
      return c.indeterminate();
    }
  }

  /**
   * Returns the value at end + length·offset. The node is exact where the end is, and the function
   * gets more bits where it cancels there, as 1 − cos x does at 0.
   */
  Complex<T> beside(Quantity end, T length, T offset, Magnitude allowance) {
    T step = a.midpoint(a.plusBits(Short.SIZE).multiply(length, offset));
    double remoteness = Math.abs(a.upper(offset).log2());
    int nodeBits = TanhSinh.bitsBeside(a, end.encloseReal(a), step) + Short.SIZE;
    double most = Math.min(CANCELLED_POWER * remoteness + nodeBits, MOST_EXTRA_BITS) + a.bits();
    Complex<T> value = c.indeterminate();
    for (Arithmetic<T> precision = a; ; precision = precision.plusBits(precision.bits())) {
      Arithmetic<T> fine = a.withBits(Math.max(nodeBits, precision.bits()));
      T x = fine.add(end.encloseReal(end.exact().isPresent() ? fine : precision), step);
      Magnitude before = c.radius(value);
      try {
        value = at(precision, end.exact().isPresent() ? a.midpoint(x) : x);
      } catch (RefusalException e) {
        if (remoteness < REMOTE_BITS || count.get() > LIMIT) {
          throw e;
        }
        remoteRefusal = e;
        return value;
      }
      Magnitude enough =
          c.lower(value).scale(-a.bits()).max(allowance).scale(DoubleExponential.NOISE_BITS);
      Magnitude radius = c.radius(value);
      if (remoteness < END_BITS
          || radius.compareTo(enough) <= 0
          || (radius.isFinite() && radius.scale(1).compareTo(before) > 0 && !c.containsZero(value))
          || precision.bits() >= Math.min(most, a.backend().maxBits())) {
        return value;
      }
    }
  }
}
