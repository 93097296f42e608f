package org.ruinlab.special.internal;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import org.ruinlab.precision.Arithmetic;
import org.ruinlab.precision.Complex;
import org.ruinlab.precision.ComplexArithmetic;
import org.ruinlab.precision.Magnitude;
import org.ruinlab.precision.internal.Parallel;
import org.ruinlab.special.internal.expint.Plan;
import org.ruinlab.special.internal.expint.Planner;
import org.ruinlab.special.internal.expint.Sensitivity;
import org.ruinlab.special.internal.expint.TaylorStep;
import org.ruinlab.special.internal.series.Disc;
import org.ruinlab.special.internal.series.Enclosures;
import org.ruinlab.special.internal.series.Estimate;
import org.ruinlab.special.internal.series.Fraction;

/**
 * G(ν, z) = e^z·E_ν(z) at the nodes of a contour, by {@link TaylorStep}s from each to the next.
 *
 * <p>An error travels like the homogeneous solution e^z·z^(ν−1). Where that grows along the
 * contour, the earlier nodes get guard bits. A new chain starts from a direct value where the guard
 * bits would be too many, where a step would cross the cut or be long, and where a direct value is
 * cheaper. The chains do not depend on the number of threads.
 */
public final class ContourWalk<T> {
  /** The most nodes of a chain. A fresh start costs a few steps, and lets cores share the work. */
  private static final int CHAIN_LIMIT = 128;

  /** A direct value is priced at every so many nodes. */
  private static final int PRICING_INTERVAL = 16;

  /** The longest step, relative to the distance from the singularity at 0. */
  private static final double LONGEST_STEP = 0.4;

  /** Covers the errors of the steps of a chain adding up. */
  private static final int GUARD_BITS = 10;

  /** From this precision a chain is worth a thread. */
  private static final int PARALLEL_BITS = 800;

  /** What a direct value costs beside its terms: planning and bounds, in nanoseconds. */
  private static final double DIRECT_OVERHEAD = 10_000;

  private final Arithmetic<T> a;
  private final Complex<T> nu;
  private final List<Complex<T>> nodes;
  private final int[] bits;

  /** The binary logarithm of the error allowed at each node, for its own and later nodes' sake. */
  private final double[] goals;

  /** About the binary logarithm of |G| at each node. */
  private final double[] sizes;

  private ContourWalk(Arithmetic<T> a, T nu, List<Complex<T>> nodes, int[] bits) {
    this.a = a;
    this.nu = a.complex().of(nu);
    this.nodes = nodes;
    this.bits = bits;
    this.goals = new double[nodes.size()];
    this.sizes = new double[nodes.size()];
  }

  /** Returns G(ν, z) at each node, to about the relative accuracy in bits that is given for it. */
  public static <T> List<Complex<T>> scaledExpint(
      Arithmetic<T> a, T nu, List<Complex<T>> nodes, int[] bits) {
    ContourWalk<T> walk = new ContourWalk<>(a, nu, nodes, bits);
    List<Integer> ends = walk.chainEnds();
    List<Complex<T>> values = new ArrayList<>(nodes.size());
    if (a.bits() >= PARALLEL_BITS) {
      Parallel.map(ends.size() - 1, k -> walk.chain(ends.get(k), ends.get(k + 1)))
          .forEach(values::addAll);
    } else {
      for (int k = 0; k + 1 < ends.size(); k++) {
        values.addAll(walk.chain(ends.get(k), ends.get(k + 1)));
      }
    }
    return values;
  }

  /** Works back from the last node, and returns the first index of each chain, then the count. */
  private List<Integer> chainEnds() {
    Estimate order = Estimate.of(a, nu);
    List<Integer> ends = new ArrayList<>(List.of(nodes.size()));
    Estimate later = Estimate.ONE;
    double direct = 0;
    for (int k = nodes.size() - 1; k >= 0; k--) {
      Estimate point = Estimate.of(a, nodes.get(k));
      int wanted = Math.min(bits[k], a.backend().maxBits());
      sizes[k] = -Math.max(0, Math.max(order.log2(), point.log2())) - 1;
      goals[k] = sizes[k] - wanted - GUARD_BITS;
      if (k + 1 < nodes.size()) {
        if ((nodes.size() - k - 2) % PRICING_INTERVAL == 0) {
          direct = directCost(k + 1);
        }
        double growth =
            (later.re() - point.re()) * Enclosures.LOG2_E
                + (order.re() - 1) * (later.log2() - point.log2());
        double goal = Math.min(goals[k], goals[k + 1] - growth);
        double spare = Math.min(wanted / 2.0 + Long.SIZE, a.backend().maxBits() - wanted + 2.0);
        if (ends.get(0) - k <= CHAIN_LIMIT
            && goals[k] - goal <= spare
            && canStep(k)
            && stepCost(order, point, later, sizes[k + 1] - goals[k + 1]) < direct) {
          goals[k] = goal;
        } else {
          ends.add(0, k + 1);
        }
      }
      later = point;
    }
    if (!nodes.isEmpty()) {
      ends.add(0, 0);
    }
    return ends;
  }

  /** Tells whether the segment from node k to the next stays clear of the cut. */
  private boolean canStep(int k) {
    Complex<T> from = nodes.get(k);
    Complex<T> to = nodes.get(k + 1);
    ComplexArithmetic<T> c = a.complex();
    return (a.definitelyPositive(from.re()) && a.definitelyPositive(to.re())
            || a.definiteSign(from.im()) * a.definiteSign(to.im()) > 0)
        && c.radius(to).scale(Integer.SIZE).compareTo(c.upper(to)) < 0
        && c.radius(from).scale(Integer.SIZE).compareTo(c.upper(from)) < 0
        && !Enclosures.isWide(c, nu, Integer.SIZE);
  }

  private double directCost(int k) {
    Complex<T> node = a.complex().midpoint(nodes.get(k));
    return Planner.choose(a.withBits(bits[k]), nu, node, EnumSet.allOf(Plan.Method.class))
        .map(plan -> plan.cost() + DIRECT_OVERHEAD)
        .orElse(0.0);
  }

  /** The terms fall like |B|^k in the end, and like |A|^k/k! before (see {@link TaylorStep}). */
  private double stepCost(Estimate order, Estimate from, Estimate to, double wanted) {
    double stepRe = to.re() - from.re();
    double stepIm = to.im() - from.im();
    double step = Math.sqrt(stepRe * stepRe + stepIm * stepIm);
    double relative = step / from.abs();
    double swell = relative * (from.abs() + order.abs() + step) * Enclosures.LOG2_E;
    boolean fits = swell < Math.max(3, a.backend().maxBits() - wanted);
    if (!(relative < LONGEST_STEP) || !fits || from.isHuge() || from.abs() < 1 / Estimate.HUGE) {
      return Double.POSITIVE_INFINITY;
    }
    double terms = wanted / -Enclosures.log2(relative) + swell;
    return terms * Planner.taylorCost(wanted + swell);
  }

  /** Walks through the midpoints of the nodes, and widens each value for its arguments' radii. */
  private List<Complex<T>> chain(int first, int end) {
    if (end - first == 1) {
      return List.of(ExponentialIntegral.scaled(a.withBits(bits[first]), nu, nodes.get(first)));
    }
    double most = 0;
    for (int k = first; k < end; k++) {
      most = Math.max(most, sizes[k] - goals[k]);
    }
    Arithmetic<T> fine = a.withBits(Enclosures.guard(most));
    ComplexArithmetic<T> c = fine.complex();
    Complex<T> order = Fraction.centre(fine.withBits(2 * fine.bits() + Long.SIZE), nu);
    Complex<T> point = c.midpoint(nodes.get(first));
    Disc<T> value = Disc.of(fine, ExponentialIntegral.scaled(fine, order, point));
    List<Complex<T>> values = new ArrayList<>();
    for (int k = first; k < end; k++) {
      Complex<T> node = nodes.get(k);
      if (k > first) {
        Complex<T> next = c.midpoint(node);
        value = TaylorStep.advance(fine, order, point, next, value, (long) goals[k]);
        point = next;
      }
      Complex<T> found = value.toComplex(a.withBits(bits[k] + GUARD_BITS));
      Magnitude moved = Sensitivity.of(a, nu, node, found);
      boolean real = ExponentialIntegral.isReal(a, nu, node);
      values.add(Enclosures.result(c, Enclosures.widen(a, found, moved, real), real, nu, node));
    }
    return values;
  }
}
