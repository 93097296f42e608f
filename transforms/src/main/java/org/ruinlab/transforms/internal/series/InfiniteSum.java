package org.ruinlab.transforms.internal.series;

import java.util.List;
import java.util.function.UnaryOperator;
import org.ruinlab.precision.Arithmetic;
import org.ruinlab.precision.Complex;
import org.ruinlab.precision.ComplexArithmetic;
import org.ruinlab.precision.InvalidInputException;
import org.ruinlab.precision.Magnitude;
import org.ruinlab.precision.Quantity;
import org.ruinlab.precision.Recipe;
import org.ruinlab.precision.RefusalException;
import org.ruinlab.precision.Trace;
import org.ruinlab.transforms.internal.quadrature.FarField;
import org.ruinlab.transforms.internal.quadrature.Integral;
import org.ruinlab.transforms.internal.quadrature.Integrand;

/**
 * The sum of a series from an index on, which is {@code checked}. The terms are added up to where
 * {@link FarField} sees no more peaks. The rest is negligible, or passes the test of {@link Decay}
 * and is given by the first of these that settles: Levin's transformation, the same on blocks of
 * terms, Gregory's formula, {@link Fading}.
 */
public final class InfiniteSum implements Recipe {
  /** Blocks of 2 and of 12 smooth out factors of period 2, 3, 4 and 6. */
  private static final int[] BLOCKS = {1, 2, 12};

  /** The tail starts at a multiple of this, and so at the start of a block. */
  private static final int ALIGNMENT = 24;

  private static final int ROUNDS = 4;
  private static final int ROUND_GROWTH = 4;
  private static final int SPARE_TERMS = 12;
  private static final int SPARE_BITS = 64;

  private final Integrand terms;
  private final long first;
  private final boolean smooth;
  private final int rounds;
  private final Cost cost;

  private InfiniteSum(Integrand terms, long first, boolean smooth, int rounds) {
    this.rounds = rounds;
    this.terms = terms;
    this.first = first;
    this.smooth = smooth;
    this.cost = Integrand.costNear(terms.function(), Quantity.of(first));
  }

  /** Returns the sum over the integers from {@code first} on. */
  public static Quantity of(Integrand terms, long first) {
    return Quantity.from(new InfiniteSum(terms, first, false, ROUNDS));
  }

  /** Returns the sum from 0 on of costly terms that are known to follow one power of the index. */
  public static Quantity smooth(Integrand terms) {
    return Quantity.from(new InfiniteSum(terms, 0, true, ROUNDS));
  }

  /** Returns the sum of the steps of a sequence, whose late members may be very costly. */
  static Quantity ofSteps(UnaryOperator<Quantity> step, long first) {
    return Quantity.from(new InfiniteSum(Integrand.opaque(step, List.of()), first, true, 2));
  }

  @Override
  public Cost cost() {
    return cost;
  }

  @Override
  public <T> Complex<T> enclose(Arithmetic<T> a, Trace trace) {
    ComplexArithmetic<T> c = a.complex();
    int bits = Math.min(a.bits(), a.backend().maxBits() / 2);
    UnaryOperator<Quantity> term = terms.function();
    Terms<T> plain = new Terms<>(a, term);
    boolean open = FarField.isOpen(terms);
    long start = aligned(Math.max(first + 1, FarField.calmFrom(terms, a.bits())));
    long calm = start;
    Complex<T> head = plain.sum(first, start);
    Magnitude size = c.upper(head);
    Complex<T> best = c.indeterminate();
    boolean tested = false;
    for (int round = 0; round < rounds && c.isFinite(head); round++) {
      long end = aligned(start + Math.max(bits, (ROUND_GROWTH - 1) * Math.min(start, 1L << 16)));
      List<Complex<T>> next = plain.values(start, (int) (end - start));
      Complex<T> longer = next.stream().reduce(head, c.plusBits(Short.SIZE)::add);
      size = size.max(next.stream().map(c::upper).reduce(Magnitude.ZERO, Magnitude::max));
      Magnitude rest = geometricRest(c, next);
      boolean negligible = rest.compareTo(size.scale(-a.bits())) <= 0;
      if ((open || !negligible) && !tested) {
        tested =
            Decay.converges(term, end, open, a.bits()) && !(open && Decay.hidesDivergence(term));
        if (!tested && (open || round > 0)) {
          throw new RefusalException("the sum diverges, or its terms fall too slowly to tell");
        }
      }
      if (negligible) {
        trace.method("summation");
        return Estimates.widen(a, longer, rest);
      }
      if (tested) {
        // The first round starts early, where Levin's transformation loses the fewest bits.
        Complex<T> tail = accelerate(a, bits, start, open, size, trace);
        if (Estimates.isWithin(a, tail, size.max(c.lower(tail)), bits)) {
          return c.add(head, tail);
        }
        best = Estimates.narrower(a, best, c.add(head, tail));
        if (round > 0
            && !smooth
            && next.stream().anyMatch(value -> Decay.areOpposed(a, value, next.get(0)))) {
          break;
        }
      }
      head = longer;
      start = end;
    }
    if (!c.isFinite(head) || Estimates.isWithin(a, best, size, bits / 2)) {
      return c.isFinite(head) ? best : head;
    }
    if (smooth) {
      throw new RefusalException(Fading.UNSETTLED);
    }
    trace.method("fading");
    return Fading.limit(
        a,
        2.0 * calm,
        (weight, end) -> new Terms<>(a, terms.times(weight).function()).sum(first, end));
  }

  private static long aligned(long index) {
    return (Math.max(0, index) / ALIGNMENT + 1) * ALIGNMENT;
  }

  /** Estimates all that follows some terms, if their last two quarters show a geometric fall. */
  private static <T> Magnitude geometricRest(ComplexArithmetic<T> c, List<Complex<T>> values) {
    int quarter = values.size() / 4;
    Magnitude[] sizes = {Magnitude.ZERO, Magnitude.ZERO};
    for (int k = 0; k < 2 * quarter; k++) {
      sizes[k / quarter] = sizes[k / quarter].plus(c.upper(values.get(values.size() - 1 - k)));
    }
    return sizes[0].scale(1).compareTo(sizes[1]) <= 0 ? sizes[0].scale(2) : Magnitude.INFINITE;
  }

  private <T> Complex<T> accelerate(
      Arithmetic<T> a, int bits, long start, boolean open, Magnitude size, Trace trace) {
    ComplexArithmetic<T> c = a.complex();
    int count = bits / 3 + SPARE_TERMS;
    // Differences of order n at index N cancel about n·log2(2 + 6N/n) bits.
    double loss = count * Math.log(2 + 6.0 * start / count) / Math.log(2);
    Arithmetic<T> fine = a.plusBits(((int) loss / SPARE_BITS + 2) * SPARE_BITS);
    Complex<T> best = c.indeterminate();
    for (int block : BLOCKS) {
      Terms<T> blocks = new Terms<>(fine, terms.function()).blocks(block);
      if (block > 1 && (smooth || !Decay.converges(blocks.function(), start, open, a.bits()))) {
        continue;
      }
      List<Complex<T>> sums = blocks.partialSums(blocks.values(start / block, count));
      best = Estimates.narrower(a, best, Acceleration.levin(fine, sums, start / block));
      if (Estimates.isWithin(a, best, size.max(c.lower(best)), bits)) {
        trace.method("levin");
        return best;
      }
    }
    Complex<T> value = open && start > bits ? gregory(a, fine, start, count) : c.indeterminate();
    if (c.isFinite(value)) {
      trace.method("gregory");
    }
    return Estimates.narrower(a, best, value);
  }

  /** Gregory's formula holds only if the terms are smooth between integers, so it is used twice. */
  private <T> Complex<T> gregory(Arithmetic<T> a, Arithmetic<T> fine, long start, int count) {
    ComplexArithmetic<T> c = a.complex();
    Terms<T> values = new Terms<>(fine, terms.function());
    long later = 2 * start + 1;
    Complex<T> early = Acceleration.gregory(fine, values.values(start, count));
    Complex<T> late =
        c.add(values.sum(start, later), Acceleration.gregory(fine, values.values(later, count)));
    Complex<T> shorter = Acceleration.gregory(fine, values.values(start, count - 2));
    if (c.upper(c.subtract(early, shorter)).compareTo(c.upper(early).scale(-count)) > 0) {
      return c.indeterminate();
    }
    try {
      Complex<T> between = Integral.of(terms, Quantity.of(start), Quantity.of(later)).enclose(a);
      Complex<T> rest = Integral.of(terms, Quantity.of(later), Quantity.INFINITY).enclose(a);
      Magnitude error = c.lower(c.subtract(c.add(early, between), late));
      return Estimates.widen(a, c.add(late, rest), error);
    } catch (InvalidInputException e) {
      return c.indeterminate();
    }
  }
}
