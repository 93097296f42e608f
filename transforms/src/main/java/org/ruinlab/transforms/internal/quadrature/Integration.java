package org.ruinlab.transforms.internal.quadrature;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.Stream;
import org.ruinlab.precision.Arithmetic;
import org.ruinlab.precision.Complex;
import org.ruinlab.precision.ComplexArithmetic;
import org.ruinlab.precision.Magnitude;
import org.ruinlab.precision.Quantity;
import org.ruinlab.precision.RefusalException;
import org.ruinlab.precision.Trace;
import org.ruinlab.precision.internal.Interruption;
import org.ruinlab.transforms.internal.quadrature.DoubleExponential.Octaves;
import org.ruinlab.transforms.internal.quadrature.DoubleExponential.Outcome;
import org.ruinlab.transforms.internal.quadrature.DoubleExponential.Sampler;
import org.ruinlab.transforms.internal.quadrature.DoubleExponential.Verdict;

/**
 * One integration at one precision. A piece with analytic ends goes to {@link Panels}. Any other is
 * cut where {@link Scout} says, goes to tanh-sinh, and if that does not settle is cut where {@link
 * Roughness} says.
 *
 * @param <T> the type of the values
 */
final class Integration<T> {
  private static final int PIECE_LIMIT = 5000;

  /** An end is regular if the continuation reaches this many bits of the length around it. */
  private static final int END_BITS = 30;

  /** A tail that does not settle is cut after 2^this times its scale. */
  private static final int TAIL_GROWTH = 4;

  private record Rough<T>(Piece piece, Outcome<T> outcome) {}

  private final Arithmetic<T> a;
  private final ComplexArithmetic<T> c;
  private final Integrand integrand;
  private final boolean cheap;
  private final Trace trace;
  private final Evaluations<T> values;
  private final Deque<Piece> untried = new ArrayDeque<>();
  private final PriorityQueue<Rough<T>> rough =
      new PriorityQueue<>(
          Comparator.comparing((Rough<T> entry) -> entry.outcome().mass()).reversed());
  private Complex<T> sum;
  private Magnitude mass = Magnitude.ZERO;

  /** A cheap integrand is also sampled far past the last nodes. */
  Integration(Arithmetic<T> a, Integrand integrand, boolean cheap, Trace trace) {
    this.cheap = cheap;
    this.a = a;
    this.c = a.complex();
    this.integrand = integrand;
    this.trace = trace;
    this.values = new Evaluations<>(a, integrand.function());
    this.sum = c.zero();
  }

  /** Integrates from a finite lo up to hi. */
  Complex<T> run(Quantity lo, Quantity hi) {
    List<Quantity> cuts = new ArrayList<>(integrand.breakPoints());
    if (hi.isInfinite()) {
      cuts.add(Quantity.ZERO);
    }
    cut(new Piece(lo, hi, integrand.analytic(), false), cuts);
    for (int pieces = 0; c.isFinite(sum) && !(untried.isEmpty() && rough.isEmpty()); pieces++) {
      Interruption.check();
      if (pieces > PIECE_LIMIT) {
        throw new RefusalException(
            "the integrand is too rough: it is past the limit of " + PIECE_LIMIT + " pieces");
      }
      if (untried.isEmpty()) {
        refine(rough.remove());
      } else {
        attempt(untried.remove());
      }
    }
    if (!c.isFinite(sum)) {
      values.rethrow();
    }
    trace.note("integrand evaluations", values.count());
    return sum;
  }

  private void attempt(Piece piece) {
    Segment<T> segment = piece.segment(a);
    if (piece.analytic()
        && !piece.hi().isInfinite()
        && isRegularAt(segment.lo(), segment.scaleAt(segment.lo()), 1)
        && isRegularAt(segment.hi(), segment.scaleAt(segment.hi()), -1)) {
      panels(piece, segment);
    } else if (piece.scouted() || !scout(piece, segment)) {
      if (piece.inside(a, integrand.centres()).isEmpty()) {
        tanhSinh(piece, segment);
      } else {
        cut(new Piece(piece.lo(), piece.hi(), piece.analytic(), true), integrand.centres());
      }
    }
  }

  /** Tells whether the branch just inside an end goes on through it. */
  private boolean isRegularAt(T end, Magnitude scale, int inwards) {
    Magnitude reach = scale.scale(-Math.min(END_BITS, a.bits() / 2));
    T step = a.multiply(a.of(reach.toBall()), inwards);
    Arithmetic<T> fine = a.withBits(TanhSinh.bitsBeside(a, end, step));
    Segment<T> inside = new Segment<>(a, fine.add(end, a.scale(step, -1)), fine.add(end, step));
    return c.isFinite(
        Analytic.<T>of(integrand).from(inside).apply(c.addError(c.of(end), reach.scale(1))));
  }

  private void panels(Piece piece, Segment<T> segment) {
    Panels.Outcome<T> outcome =
        new Panels<>(a, Analytic.of(integrand), x -> values.at(a, x)).run(segment, mass);
    Complex<T> value = outcome.value();
    Quantity singularity = outcome.singularity();
    if (value != null) {
      accept("gauss-legendre", value, outcome.mass());
    } else if (singularity != null && !piece.inside(a, List.of(singularity)).isEmpty()) {
      cut(piece, List.of(singularity));
    } else {
      untried.add(new Piece(piece.lo(), piece.hi(), false, false));
    }
  }

  /** Looks for spikes, and tells whether that has dealt with the piece. */
  private boolean scout(Piece piece, Segment<T> segment) {
    Scout.Report report = Scout.survey(integrand, segment, piece.hi().isInfinite(), mass);
    if (report.overwhelmed()) {
      if (!piece.hi().isInfinite()) {
        halve(piece, point(segment.at(0.5)));
        return true;
      }
      if (integrand.analytic()) {
        lengthen(piece, segment);
        return true;
      }
      // A mere part may stay busy along a tail on which the integrand has long died away.
      if (oscillates(piece, segment)) {
        return true;
      }
    }
    List<Quantity> cuts = piece.inside(a, report.landmarks());
    if (cuts.isEmpty()) {
      return false;
    }
    if (piece.analytic() && !report.fogged()) {
      // Panels find their own way, so they take all the landmarks, with room to spare.
      T first = cuts.get(0).encloseReal(a);
      T last = cuts.get(cuts.size() - 1).encloseReal(a);
      T beyond =
          piece.hi().isInfinite()
              ? new Segment<>(a, segment.lo(), last).at(2)
              : new Segment<>(a, last, segment.hi()).at(0.5);
      cuts = List.of(point(new Segment<>(a, segment.lo(), first).at(0.5)), point(beyond));
    }
    cut(new Piece(piece.lo(), piece.hi(), piece.analytic(), true), cuts);
    return true;
  }

  /** Halves a busy piece. A half that would stay busy, as for sin(1/x), is done as a tail. */
  private void halve(Piece piece, Quantity middle) {
    for (boolean lower : new boolean[] {true, false}) {
      Quantity end = lower ? piece.lo() : piece.hi();
      Piece half = new Piece(lower ? end : middle, lower ? middle : end, piece.analytic(), false);
      OscillatingTail.unfolded(integrand, end, middle)
          .ifPresentOrElse(
              tail -> sum = c.add(sum, tail.enclose(a, trace)), () -> untried.add(half));
    }
  }

  private void tanhSinh(Piece piece, Segment<T> segment) {
    T length = segment.length();
    Magnitude width = a.lower(length);
    Sampler<T> sampler =
        (node, allowance) ->
            node.fromUpper()
                ? values.beside(piece.hi(), a.negate(length), node.offset(), allowance)
                : values.beside(piece.lo(), length, node.offset(), allowance);
    Outcome<T> unit =
        new DoubleExponential<>(a, !piece.hi().isInfinite(), sampler, tolerance().dividedBy(width))
            .run(
                false,
                new Octaves(-segment.octavesTo(segment.lo()), -segment.octavesTo(segment.hi())));
    Outcome<T> outcome =
        new Outcome<>(
            c.multiplyReal(unit.value(), length),
            unit.mass().times(width),
            unit.verdict(),
            unit.reached());
    if (outcome.verdict() == Verdict.SETTLED) {
      List<Quantity> unseen =
          cheap ? piece.inside(a, outskirts(piece, length, outcome)) : List.of();
      if (unseen.isEmpty()) {
        accept("tanh-sinh", outcome.value(), outcome.mass());
      } else {
        cut(piece, unseen);
      }
    } else if (outcome.verdict() == Verdict.ROUGH) {
      rough.add(new Rough<>(piece, outcome));
    } else if (!(piece.hi().isInfinite()
        && outcome.verdict() != Verdict.UNBOUNDED_BELOW
        && oscillates(piece, segment))) {
      if (outcome.verdict() != Verdict.BLIND) {
        boolean below = outcome.verdict() == Verdict.UNBOUNDED_BELOW;
        throw Evaluations.divergence(below ? piece.lo() : piece.hi());
      }
      sum = c.indeterminate();
    }
  }

  private List<Quantity> outskirts(Piece piece, T length, Outcome<T> outcome) {
    Magnitude negligible =
        tolerance().plus(outcome.mass().scale(-a.bits())).dividedBy(a.lower(length));
    Octaves reached = outcome.reached();
    Optional<Quantity> above =
        piece.hi().isInfinite()
            ? values.outskirts(piece.lo(), length, reached.upper(), 1, negligible)
            : values.outskirts(piece.hi(), a.negate(length), reached.upper(), -1, negligible);
    Optional<Quantity> below =
        values.outskirts(piece.lo(), length, reached.lower(), -1, negligible);
    return Stream.concat(below.stream(), above.stream()).toList();
  }

  private void refine(Rough<T> entry) {
    Piece piece = new Piece(entry.piece().lo(), entry.piece().hi(), entry.piece().analytic(), true);
    Complex<T> value = entry.outcome().value();
    Segment<T> segment = piece.segment(a);
    if (c.radius(value).compareTo(tolerance()) <= 0) {
      accept("tanh-sinh", value, Magnitude.ZERO);
    } else if (piece.hi().isInfinite()) {
      lengthen(piece, segment);
    } else {
      List<Quantity> cuts = piece.inside(a, Roughness.cuts(segment, values::at));
      if (cuts.isEmpty()) {
        accept("tanh-sinh", value, Magnitude.ZERO);
      } else {
        cut(piece, cuts);
      }
    }
  }

  /** Moves the start of a tail outwards, unless that would never end. */
  private void lengthen(Piece piece, Segment<T> segment) {
    if (!oscillates(piece, segment)) {
      Quantity next = point(segment.at(1 << TAIL_GROWTH));
      if (piece.inside(a, List.of(next)).isEmpty()
          || a.upper(segment.lo()).log2() > 8.0 * a.bits()) {
        sum = c.indeterminate();
      }
      cut(new Piece(piece.lo(), piece.hi(), piece.analytic(), false), List.of(next));
    }
  }

  /** Integrates a tail that oscillates for ever, and tells whether it was one. */
  private boolean oscillates(Piece piece, Segment<T> segment) {
    if (!OscillatingTail.isPersistent(integrand)) {
      return false;
    }
    Quantity start = piece.lo();
    for (Quantity later : piece.inside(a, List.of(point(segment.hi())))) {
      untried.add(new Piece(start, later, piece.analytic(), false));
      start = later;
    }
    Complex<T> value = OscillatingTail.integrate(a, integrand, start, trace);
    sum = c.add(sum, value);
    return true;
  }

  private void accept(String method, Complex<T> value, Magnitude weight) {
    trace.method(method);
    sum = c.plusBits(Short.SIZE).add(sum, value);
    mass = mass.plus(weight);
  }

  private void cut(Piece piece, List<Quantity> points) {
    Quantity start = piece.lo();
    for (Quantity point : piece.inside(a, points)) {
      untried.add(new Piece(start, point, piece.analytic(), piece.scouted()));
      start = point;
    }
    untried.add(new Piece(start, piece.hi(), piece.analytic(), piece.scouted()));
  }

  private Quantity point(T x) {
    return Quantity.enclosure(a, c.of(x));
  }

  private Magnitude tolerance() {
    return mass.scale(-Math.min(a.bits(), a.backend().maxBits()));
  }
}
