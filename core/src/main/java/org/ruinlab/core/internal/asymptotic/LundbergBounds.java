package org.ruinlab.core.internal.asymptotic;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.fraction.BigFraction;
import org.ruinlab.core.RiskProcess;
import org.ruinlab.core.internal.law.Abscissa;
import org.ruinlab.core.internal.law.Pieces;
import org.ruinlab.core.internal.process.LevyModel;
import org.ruinlab.core.internal.process.SparreAndersen;
import org.ruinlab.precision.Arithmetic;
import org.ruinlab.precision.Backends;
import org.ruinlab.precision.Ball;
import org.ruinlab.precision.Complex;
import org.ruinlab.precision.Elementary;
import org.ruinlab.precision.Quantity;
import org.ruinlab.precision.Recipe;
import org.ruinlab.precision.Status;
import org.ruinlab.precision.Trace;
import org.ruinlab.precision.internal.Memo;
import org.ruinlab.transforms.Calculus;

/**
 * The factors of e^(−νu) in the two-sided Lundberg bounds: the infimum and supremum of h = A/B (see
 * {@link Excess}) over the support.
 *
 * <p>At the far end h tends to 1 − ν/α, where α is the abscissa. It is 1 for a path that can cross
 * zero with no overshoot. For a mixture of exponentials h is monotone, so these ends decide, and
 * the factors are proved. Otherwise the sign of h' is scanned on a grid and its roots are refined,
 * which is checked.
 *
 * @param lower the factor of the lower bound
 * @param upper the factor of the upper bound
 */
public record LundbergBounds(Quantity lower, Quantity upper) {
  private static final int POINTS_PER_OCTAVE = 8;
  private static final int OCTAVES_BELOW = 8;
  private static final int OCTAVES_ABOVE = 10;
  private static final int SCAN_BITS = 40;

  /** The scan ends where the jumps are rarer than this power of two. */
  private static final int NEGLIGIBLE_TAIL_BITS = 400;

  /** Candidates this close to the best, in double precision, are compared at full precision. */
  private static final double RIVAL = 1e-9;

  private static final Memo<RiskProcess, LundbergBounds> KNOWN = new Memo<>(16);

  /** Returns the factors for a Lévy or a renewal process with an adjustment coefficient. */
  public static LundbergBounds of(RiskProcess process) {
    return KNOWN.get(process, LundbergBounds::find);
  }

  private static LundbergBounds find(RiskProcess process) {
    Quantity root = Estimates.adjustmentCoefficient(process);
    if (process instanceof SparreAndersen renewal) {
      return of(Excess.of(renewal, root), root, renewal.claims().abscissa(), List.of());
    }
    LevyModel model = LevyModel.of(process, "a two-sided Lundberg bound");
    if (model.jumpRate().isExactZero()) {
      return new LundbergBounds(Quantity.ONE, Quantity.ONE);
    }
    List<Quantity> touching = model.premium().isInfinite() ? List.of(Quantity.ONE) : List.of();
    return of(Excess.of(model, root), root, model.abscissa(), touching);
  }

  private static LundbergBounds of(
      Excess jumps, Quantity root, Abscissa end, List<Quantity> known) {
    List<Quantity> values = new ArrayList<>(known);
    boolean rootAtEnd = Pieces.order(root, end.rate()) == 0;
    Quantity far =
        end.rate().isInfinite() ? Quantity.ONE : Quantity.ONE.minus(root.dividedBy(end.rate()));
    values.add(rootAtEnd ? Quantity.ZERO : far);
    if (!jumps.tail().apply(Quantity.ZERO).isInfinite()) {
      values.add(ratio(jumps, Quantity.ZERO));
    }
    if (jumps.monotone()) {
      return new LundbergBounds(
          values.stream().reduce(Elementary::min).orElseThrow(),
          values.stream().reduce(Elementary::max).orElseThrow());
    }
    turningPoints(jumps, root).forEach(x -> values.add(ratio(jumps, x)));
    return new LundbergBounds(greatest(values, -1), greatest(values, 1));
  }

  private static Quantity ratio(Excess jumps, Quantity x) {
    return jumps.tail().apply(x).dividedBy(jumps.tilted().apply(x));
  }

  /** Returns B²·h' = νAB − f·(B − A), from A' = −f and B' = −f − νB. */
  private static Quantity slope(Excess jumps, Quantity root, Quantity x, Quantity tail) {
    Quantity tilted = jumps.tilted().apply(x);
    return root.times(tail).times(tilted).minus(jumps.density().apply(x).times(tilted.minus(tail)));
  }

  /** Returns the kinks, both sides of each, and the points between them where h' changes sign. */
  private static List<Quantity> turningPoints(Excess jumps, Quantity root) {
    List<Quantity> found = new ArrayList<>();
    Quantity start = Quantity.ZERO;
    for (Quantity kink : jumps.kinks()) {
      if (Pieces.order(kink, start) > 0 && Pieces.order(kink, jumps.upperEnd()) < 0) {
        scan(jumps, root, start, kink, found);
        found.add(kink);
        start = kink;
      }
    }
    scan(jumps, root, start, jumps.upperEnd(), found);
    return found;
  }

  private static void scan(
      Excess jumps, Quantity root, Quantity from, Quantity to, List<Quantity> found) {
    Arithmetic<Ball> a = Backends.ball().at(SCAN_BITS);
    Quantity previous = null;
    int previousSign = 0;
    for (Quantity x : grid(jumps.length().toDouble(), from, to)) {
      Quantity tail = jumps.tail().apply(x);
      if (a.upper(tail.encloseReal(a)).log2() < -NEGLIGIBLE_TAIL_BITS) {
        return;
      }
      int sign = a.definiteSign(slope(jumps, root, x, tail).encloseReal(a));
      if (sign != 0) {
        if (previous != null && sign != previousSign) {
          found.add(Calculus.root(t -> slope(jumps, root, t, jumps.tail().apply(t)), previous, x));
        }
        previous = x;
        previousSign = sign;
      }
    }
  }

  /** Returns the points of a geometric grid inside an interval, and a point next to each end. */
  private static List<Quantity> grid(double length, Quantity from, Quantity to) {
    double low = from.toDouble();
    double high = to.toDouble();
    double margin = Math.min(high - low, length) / (1 << (2 * OCTAVES_BELOW));
    List<Quantity> points = new ArrayList<>(List.of(Quantity.of(new BigFraction(low + margin))));
    for (int k = -OCTAVES_BELOW * POINTS_PER_OCTAVE; k <= OCTAVES_ABOVE * POINTS_PER_OCTAVE; k++) {
      double x = (float) StrictMath.pow(2, (double) k / POINTS_PER_OCTAVE) * length;
      if (x > low + margin && x < high - margin) {
        points.add(Quantity.of(new BigFraction(x)));
      }
    }
    if (!to.isInfinite()) {
      points.add(Quantity.of(new BigFraction(high - margin)));
    }
    return points;
  }

  /** Returns the greatest value for a sign of 1, and the least for −1, as a checked quantity. */
  private static Quantity greatest(List<Quantity> values, int sign) {
    double best = values.stream().mapToDouble(value -> sign * value.toDouble()).max().orElseThrow();
    Quantity extreme =
        values.stream()
            .filter(value -> sign * value.toDouble() > best - RIVAL)
            .reduce(sign > 0 ? Elementary::max : Elementary::min)
            .orElseThrow();
    // No bound on h can lie outside [0, 1], so an end that is attained needs no scan to prove it.
    boolean attained =
        extreme
            .exact()
            .filter(sign > 0 ? BigFraction.ONE::equals : BigFraction.ZERO::equals)
            .isPresent();
    return attained ? extreme : Quantity.from(new Scanned(extreme));
  }

  private record Scanned(Quantity value) implements Recipe {
    @Override
    public <T> Complex<T> enclose(Arithmetic<T> a, Trace trace) {
      trace.method("scan");
      return a.complex().weaken(value.enclose(a, trace), Status.CHECKED);
    }
  }
}
