package org.ruinlab.transforms.internal.quadrature;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.ruinlab.precision.Arithmetic;
import org.ruinlab.precision.ComplexArithmetic;
import org.ruinlab.precision.Magnitude;
import org.ruinlab.precision.Quantity;
import org.ruinlab.precision.internal.Interruption;

/**
 * Finds the places that a rule without a bound could step over. A narrow spike or a fast wave grows
 * enormously just off the real line, and a pole or a kink has no finite bound there. So the range
 * is covered with cells that halve towards each end, and a cell whose box shows either sign is
 * bisected until the sign goes.
 *
 * @param <T> the type of the values
 */
final class Scout<T> {
  private static final int INWARD_OCTAVES = 40;
  private static final int OUTWARD_OCTAVES = 100;
  private static final double HEIGHT = 0.25;
  private static final double FOG_SHARE = 1.0 / 32;

  /** A box is wild if its bound is this many bits above the bound on the real line. */
  private static final int WILD_BITS = 12;

  /** An infinite bound that goes within so many bisections was only an overestimate. */
  private static final int OVERESTIMATE_DEPTH = 3;

  private static final int DEEPEST = 40;
  private static final int MOST_CELLS = 1500;

  /**
   * What a search found.
   *
   * @param landmarks where to cut
   * @param overwhelmed whether there were too many such places to list
   * @param fogged whether the bounds were of no use somewhere
   */
  record Report(List<Quantity> landmarks, boolean overwhelmed, boolean fogged) {}

  private record Cell<T>(Segment<T> segment, int depth, Magnitude height, Magnitude size) {}

  private final Arithmetic<T> a;
  private final ComplexArithmetic<T> c;
  private final Analytic<T> guide;
  private final Magnitude unit;
  private final List<Quantity> landmarks = new ArrayList<>();
  private final PriorityQueue<Cell<T>> queue =
      new PriorityQueue<>(Comparator.comparing(Cell<T>::size).reversed());
  private Magnitude reference;
  private boolean fogged;

  private Scout(Analytic<T> guide, Segment<T> segment, Magnitude known) {
    this.a = segment.a();
    this.c = a.complex();
    this.guide = guide;
    this.unit = segment.width();
    this.reference = known;
  }

  /**
   * Searches a segment with each guide. Of an analytic integrand, the parts are searched only where
   * the bounds on the whole have failed.
   *
   * @param endless whether the range goes on past the segment to infinity
   * @param known a weight beside which the integrand may be negligible
   */
  static <T> Report survey(
      Integrand integrand, Segment<T> segment, boolean endless, Magnitude known) {
    List<Quantity> landmarks = new ArrayList<>();
    boolean fogged = false;
    boolean overwhelmed = false;
    for (int k = 0; k < integrand.guides().size(); k++) {
      boolean whole = k == 0 && integrand.analytic();
      Scout<T> scout =
          whole
              ? new Scout<>(Analytic.of(integrand), segment, known)
              : new Scout<>(Analytic.of(integrand.guides().get(k)), segment, Magnitude.ZERO);
      scout.cover(segment, endless);
      if (scout.search()) {
        landmarks.addAll(scout.landmarks);
      } else if (whole || !integrand.analytic()) {
        overwhelmed = true;
      }
      fogged |= scout.fogged;
      if (whole && (overwhelmed || !fogged)) {
        break;
      }
    }
    return new Report(landmarks, overwhelmed, fogged);
  }

  private void cover(Segment<T> segment, boolean endless) {
    if (guide.isBlind(segment) && guide.isBlind(segment.part(0, 0x1p-10))) {
      fogged = true;
      return;
    }
    Segment<T> reversed = new Segment<>(a, segment.hi(), segment.lo());
    for (int k = endless ? -OUTWARD_OCTAVES : 1; k <= depthAt(segment, segment.lo()); k++) {
      double near = Math.scalb(1.0, -k - 1);
      admit(new Segment<>(a, segment.at(near), segment.at(2 * near)));
    }
    for (int k = 1; !endless && k <= depthAt(segment, segment.hi()); k++) {
      double near = Math.scalb(1.0, -k - 1);
      admit(new Segment<>(a, reversed.at(2 * near), reversed.at(near)));
    }
  }

  private double depthAt(Segment<T> segment, T end) {
    return INWARD_OCTAVES + Math.min(segment.octavesTo(end), 2 * OUTWARD_OCTAVES);
  }

  private void admit(Segment<T> segment) {
    if (segment.canSplit()) {
      queue.add(cell(segment, 0));
    }
  }

  /** Tells whether the search came to an end within its budget. */
  private boolean search() {
    int visits = 0;
    while (!queue.isEmpty() && matters(queue.element())) {
      Interruption.check();
      Cell<T> cell = queue.remove();
      Segment<T> segment = cell.segment();
      Magnitude sample = c.lower(guide.range(segment.rough(), segment.at(Math.sqrt(2) - 1)));
      reference = reference.max(sample.times(segment.width().min(unit)));
      Magnitude bound = bound(cell);
      boolean useless = !bound.isFinite() && guide.isFogged(segment, FOG_SHARE);
      fogged |= useless;
      if (useless || !isWild(cell, bound)) {
        continue;
      }
      if (++visits > MOST_CELLS) {
        return false;
      }
      if (cell.depth() >= DEEPEST || !segment.canSplit()) {
        segment
            .simpleFraction()
            .ifPresentOrElse(point -> landmarks.add(Quantity.of(point)), () -> mark(segment));
        continue;
      }
      List<Cell<T>> halves =
          List.of(
              cell(segment.part(0, 0.5), cell.depth() + 1),
              cell(segment.part(0.5, 1), cell.depth() + 1));
      List<Cell<T>> weighty = halves.stream().filter(this::matters).toList();
      List<Cell<T>> wild = weighty.stream().filter(half -> isWild(half, bound(half))).toList();
      queue.addAll(wild);
      if (wild.isEmpty()
          && !weighty.isEmpty()
          && (bound.isFinite() || cell.depth() >= OVERESTIMATE_DEPTH)) {
        mark(segment);
        for (Cell<T> half : weighty) {
          Segment<T> part = half.segment();
          reference =
              reference.max(
                  c.lower(guide.range(part.rough(), part.at(0.5))).times(part.width().min(unit)));
        }
      }
    }
    return true;
  }

  private void mark(Segment<T> segment) {
    for (T point : List.of(segment.lo(), segment.at(0.5), segment.hi())) {
      landmarks.add(Quantity.enclosure(a, c.of(point)));
    }
  }

  private Cell<T> cell(Segment<T> segment, int depth) {
    Magnitude height = c.upper(guide.range(segment));
    return new Cell<>(segment, depth, height, height.times(segment.width()));
  }

  private boolean matters(Cell<T> cell) {
    return cell.size().compareTo(reference.scale(-a.bits())) > 0;
  }

  private Magnitude bound(Cell<T> cell) {
    return c.upper(guide.from(cell.segment()).apply(cell.segment().box(HEIGHT)));
  }

  private boolean isWild(Cell<T> cell, Magnitude bound) {
    return !bound.isFinite() || bound.compareTo(cell.height().scale(WILD_BITS)) > 0;
  }
}
