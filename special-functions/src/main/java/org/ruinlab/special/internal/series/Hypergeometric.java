package org.ruinlab.special.internal.series;

import java.util.ArrayList;
import java.util.List;
import org.ruinlab.precision.Arithmetic;
import org.ruinlab.precision.Complex;
import org.ruinlab.precision.ComplexArithmetic;
import org.ruinlab.precision.Magnitude;
import org.ruinlab.precision.RefusalException;
import org.ruinlab.precision.internal.Interruption;

/**
 * The series with t_0 = 1 and t_(k+1)/t_k = (z/divisor)·Π(upper + k)/Π(lower + k). A factorial in
 * the denominator is the lower parameter 1.
 *
 * <p>Counting terms, bounding the tail and summing are separate, so a poor count widens the result
 * and cannot make it wrong.
 */
public record Hypergeometric<T>(
    List<Complex<T>> upper, List<Complex<T>> lower, Complex<T> z, Complex<T> divisor) {
  /** The most terms of one sum. */
  public static final int TERM_LIMIT = 30_000_000;

  /** The most terms times bits of one sum: about a minute, if the parameters are short. */
  private static final double WORK_LIMIT = 4e11;

  /** The terms that share one precision, between two recentrings. */
  private static final int BLOCK = 8;

  /** The least precision of a term. */
  private static final int LEAST_BITS = 24;

  /** Beyond this radius, the product of a block of denominators might reach zero. */
  private static final int NARROW_BITS = 8;

  /** A number of terms, and the binary logarithm of the largest. */
  public record Count(int terms, double peak) {}

  /** Returns the series with divisor 1. */
  public static <T> Hypergeometric<T> of(
      Arithmetic<T> a, List<Complex<T>> upper, List<Complex<T>> lower, Complex<T> z) {
    return new Hypergeometric<>(upper, lower, z, a.complex().one());
  }

  /** Returns the estimated sizes of the terms. */
  public TermSizes sizes(Arithmetic<T> a) {
    ComplexArithmetic<T> c = a.complex();
    return new TermSizes(
        estimates(a, upper), estimates(a, lower), c.upper(z).log2() - c.upper(divisor).log2());
  }

  private static <T> List<Estimate> estimates(Arithmetic<T> a, List<Complex<T>> parameters) {
    List<Estimate> estimates = new ArrayList<>();
    for (Complex<T> parameter : parameters) {
      estimates.add(Estimate.of(a, parameter));
    }
    return estimates;
  }

  /**
   * Counts the terms after which a convergent series has a tail below 2^goal.
   *
   * @throws RefusalException if they are past the limit
   */
  public Count count(Arithmetic<T> a, double goal) {
    TermSizes sizes = sizes(a);
    int nextTry = 1;
    while (sizes.index() < TERM_LIMIT) {
      sizes.advance();
      int n = sizes.index();
      if (!Double.isFinite(sizes.size())) {
        return new Count(n, sizes.peak());
      }
      if (n >= nextTry && sizes.size() < goal) {
        Magnitude tail = tailBound(a, n);
        if (tail.isFinite() && sizes.size() + tail.log2() < goal + 2) {
          return new Count(n, sizes.peak());
        }
        nextTry = n + 1 + n / (2 * BLOCK);
      }
    }
    throw pastLimit();
  }

  private static RefusalException pastLimit() {
    return new RefusalException("the series is past the limit on the number and size of its terms");
  }

  /** Returns the whole of a convergent series, to within 2^goal. */
  public Complex<T> total(Arithmetic<T> a, double goal) {
    Count count = count(a, goal);
    return Double.isFinite(count.peak())
        ? total(a.withBits(LEAST_BITS + Enclosures.guard(count.peak() - goal)), count)
        : a.complex().indeterminate();
  }

  /** Returns the whole of a convergent series, to the working precision of its largest term. */
  public Complex<T> total(Arithmetic<T> a, Count count) {
    ComplexArithmetic<T> c = a.complex();
    boolean real = c.isReal(z) && c.isReal(divisor);
    boolean ended = c.isZero(z);
    for (Complex<T> parameter : upper) {
      real &= c.isReal(parameter);
      ended |= c.isZero(c.add(parameter, count.terms() - 1));
    }
    for (Complex<T> parameter : lower) {
      real &= c.isReal(parameter);
    }
    return ended
        ? sum(a, count.terms() - 1, c.one())
        : sum(a, count.terms(), Enclosures.widen(a, c.zero(), tailBound(a, count.terms()), real));
  }

  /**
   * Bounds Σ |t_k/t_n| over k ≥ n by a geometric series. Where Re(b + n) &gt; 0, |b + k| grows with
   * k, and |a + k|/|b + k| is at most 1 + |a − b|/|b + n|, and at most the larger of 1 and |a +
   * n|/Re(b + n). Each way of pairing the parameters in turn is tried.
   */
  public Magnitude tailBound(Arithmetic<T> arithmetic, int n) {
    Arithmetic<T> a = arithmetic.withBits(Enclosures.ROUGH_BITS);
    ComplexArithmetic<T> c = a.complex();
    Magnitude best = Magnitude.INFINITE;
    for (int turn = 0; turn < lower.size() && upper.size() <= lower.size(); turn++) {
      Magnitude ratio = c.upper(z).dividedBy(c.lower(divisor));
      for (int j = 0; j < lower.size(); j++) {
        Complex<T> below = c.add(lower.get((j + turn) % lower.size()), n);
        if (!a.definitelyPositive(below.re())) {
          return Magnitude.INFINITE;
        }
        if (j < upper.size()) {
          Complex<T> above = c.add(upper.get(j), n);
          Magnitude near = c.upper(c.subtract(above, below)).dividedBy(c.lower(below));
          Magnitude far = c.upper(above).dividedBy(a.lower(below.re()));
          ratio = ratio.times(near.plus(Magnitude.ONE).min(far.max(Magnitude.ONE)));
        } else {
          ratio = ratio.dividedBy(c.lower(below));
        }
      }
      best = best.min(ratio);
    }
    return Magnitude.ONE.dividedBy(Magnitude.ONE.minusDown(best));
  }

  /**
   * Returns t_0 + … + t_(n−1) + t_n·tail, to the working precision of the largest term. It uses
   * Horner's rule from the tail, on a numerator and a denominator, and gives each term only the
   * bits by which it stands above the error.
   */
  public Complex<T> sum(Arithmetic<T> arithmetic, int n, Complex<T> tail) {
    if (n > TERM_LIMIT || (double) n * arithmetic.bits() > WORK_LIMIT) {
      throw pastLimit();
    }
    Arithmetic<T> a = arithmetic.plusBits(2 * (Integer.SIZE - Integer.numberOfLeadingZeros(n)) + 4);
    ComplexArithmetic<T> c = a.complex();
    int block = BLOCK;
    for (Complex<T> parameter : lower) {
      block = Enclosures.isWide(c, parameter, NARROW_BITS) ? 1 : block;
    }
    block = Enclosures.isWide(c, divisor, NARROW_BITS) ? 1 : block;
    int[] precisions = precisions(a, n, block, c.upper(c.midpoint(tail)).log2());
    Product<T> above = new Product<>(a, upper, z);
    Product<T> below = new Product<>(a, lower, divisor);
    above.absorb(below.scale);
    below.absorb(above.scale);
    Ratio<T> ratio = new Ratio<>(Disc.of(a, tail), Disc.of(a, c.one()));
    for (int index = precisions.length - 1; index >= 0; index--) {
      Interruption.check();
      int bits = precisions[index];
      Disc<T> numerator = ratio.numerator();
      Disc<T> denominator = ratio.denominator();
      for (int k = Math.min(n, (index + 1) * block) - 1; k >= index * block; k--) {
        denominator = denominator.times(below.at(k, bits), bits);
        numerator = numerator.timesPlus(above.at(k, bits), denominator, bits);
      }
      ratio = new Ratio<>(numerator, denominator).recentred();
    }
    return ratio.value(a);
  }

  /** Returns the bits for each block: fewer by how far all later terms are below the largest. */
  private int[] precisions(Arithmetic<T> a, int n, int block, double log2Tail) {
    double[] peaks = new double[(n + block - 1) / block];
    TermSizes sizes = sizes(a);
    for (int k = 0; k < n; k++) {
      peaks[k / block] = k % block == 0 ? sizes.size() : Math.max(peaks[k / block], sizes.size());
      sizes.advance();
    }
    double later = sizes.size() + Math.max(0, log2Tail);
    int[] precisions = new int[peaks.length];
    for (int index = peaks.length - 1; index >= 0; index--) {
      later = Math.max(later, peaks[index]);
      double spare = sizes.peak() - later;
      precisions[index] = spare > 0 ? (int) Math.max(LEAST_BITS, a.bits() - spare) : a.bits();
    }
    return precisions;
  }

  /** scale·constant·Π(parameter + k), where the scale clears the small denominators. */
  private static final class Product<T> {
    private final List<Progression<T>> factors = new ArrayList<>();
    private final int fullBits;
    private Disc<T> constant;
    private Disc<T> scale;

    Product(Arithmetic<T> arithmetic, List<Complex<T>> parameters, Complex<T> factor) {
      int cancelled = 0;
      for (Complex<T> parameter : parameters) {
        cancelled = Math.max(cancelled, Enclosures.poleBits(arithmetic, parameter));
      }
      Arithmetic<T> a = arithmetic.plusBits(cancelled);
      fullBits = a.bits();
      Progression<T> cleared = Progression.of(a, factor);
      constant = cleared.start();
      scale = cleared.step();
      for (Complex<T> parameter : parameters) {
        Progression<T> progression = Progression.of(a, parameter);
        factors.add(progression);
        scale = scale.times(progression.step(), fullBits);
      }
    }

    /** Multiplies by the scale of the other side of the quotient. Call it once, before use. */
    void absorb(Disc<T> otherScale) {
      constant = constant.times(otherScale, fullBits);
      if (!factors.isEmpty()) {
        factors.set(0, factors.get(0).times(constant, fullBits));
      }
    }

    /** The factors keep all bits, since parameter + k may cancel. */
    Disc<T> at(int k, int bits) {
      if (factors.isEmpty()) {
        return constant;
      }
      Disc<T> product = factors.get(0).at(k, fullBits);
      for (int j = 1; j < factors.size(); j++) {
        product = product.times(factors.get(j).at(k, fullBits), bits);
      }
      return product;
    }
  }
}
