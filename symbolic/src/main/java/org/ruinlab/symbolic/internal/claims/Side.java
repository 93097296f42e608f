package org.ruinlab.symbolic.internal.claims;

import java.util.ArrayList;
import java.util.List;
import org.ruinlab.precision.Arithmetic;
import org.ruinlab.precision.Backend;
import org.ruinlab.precision.Backends;
import org.ruinlab.precision.Ball;
import org.ruinlab.precision.Complex;
import org.ruinlab.precision.ComplexArithmetic;
import org.ruinlab.precision.Magnitude;
import org.ruinlab.precision.Options;
import org.ruinlab.precision.Quantity;
import org.ruinlab.precision.RefusalException;
import org.ruinlab.precision.Result;
import org.ruinlab.precision.Status;

/**
 * A finite number, as far as the precision loop got with it. Unlike a result, it is of use even
 * when the digits were refused: a zero has none, but has an enclosure.
 *
 * @param value the last enclosure
 * @param text the digits, or the enclosure
 * @param status the status
 * @param refusal why the digits were not reached, or nothing if they were
 * @param cancelledBits by how many bits an enclosure of zero shrank as the precision rose
 */
record Side(Complex<Ball> value, String text, Status status, String refusal, double cancelledBits) {
  private static final double BITS_PER_DIGIT = 3.3219280948873626;

  /** Asks for digits, and throws the refusal if there is not even a finite enclosure. */
  static Side of(Quantity number, int digits, Options options) {
    List<Integer> attempts = new ArrayList<>();
    try {
      Result result = number.toDigits(digits, options.withProgress(attempts::add));
      String text = result + result.standardError().map(error -> " ± " + error).orElse("");
      return new Side(result.enclosure(), text, result.status(), "", 0);
    } catch (RefusalException e) {
      // The last attempt gave no enclosure if it was the recipe that refused.
      boolean atLimit = String.valueOf(e.getMessage()).contains("within the precision limit of");
      int last = attempts.size() - (atLimit ? 1 : 2);
      if (last < 0) {
        throw e;
      }
      return refused(number, options.backend(), attempts.subList(0, last + 1), e);
    }
  }

  private static Side refused(
      Quantity number, Backend<?> backend, List<Integer> attempts, RefusalException refusal) {
    ComplexArithmetic<Ball> c = arithmetic(0);
    Complex<Ball> value = enclose(number, backend.at(attempts.get(attempts.size() - 1)));
    if (!c.isFinite(value)) {
      throw refusal;
    }
    Status status =
        c.status(value).weakest(backend.equals(Backends.ball()) ? Status.PROVED : Status.CHECKED);
    String reason = String.valueOf(refusal.getMessage());
    if (!c.containsZero(value)) {
      return new Side(value, Quantity.enclosure(c.real(), value).toString(), status, reason, 0);
    }
    Magnitude before = Magnitude.INFINITE;
    for (int k = 0; !before.isFinite(); k++) {
      before = c.radius(enclose(number, backend.at(attempts.get(k))));
    }
    double shrunk = before.isZero() ? 0 : before.log2() - c.upper(value).log2();
    return new Side(value, "0 ± " + c.upper(value), status, reason, shrunk);
  }

  private static <T> Complex<Ball> enclose(Quantity number, Arithmetic<T> arithmetic) {
    return arithmetic.complex().toBall(number.enclose(arithmetic));
  }

  /** Returns operations that lose nothing of sides with so many digits. */
  static ComplexArithmetic<Ball> arithmetic(int digits) {
    return Backends.ball().at(bits(digits) + 2 * Long.SIZE).complex();
  }

  static int bits(int digits) {
    return (int) Math.ceil(digits * BITS_PER_DIGIT);
  }

  /** Returns by how many digits one size exceeds another. */
  static double digitsBetween(Magnitude large, Magnitude small) {
    return (large.log2() - small.log2()) / BITS_PER_DIGIT;
  }

  /** Returns one unit in the last of so many digits of a number of this size. */
  static Magnitude lastPlace(Magnitude size, int digits) {
    if (size.isZero()) {
      return size;
    }
    double place = Math.floor(size.log2() / BITS_PER_DIGIT) - digits + 1;
    return Magnitude.exp(place * Math.log(10));
  }

  boolean reached() {
    return refusal.isEmpty();
  }

  Magnitude lower() {
    return arithmetic(0).lower(value);
  }

  boolean isZero() {
    return arithmetic(0).isZero(value);
  }

  /** Tells whether it is zero to so many digits of whatever cancelled within it. */
  boolean vanishes(int digits) {
    return isZero() || cancelledBits >= bits(digits);
  }
}
