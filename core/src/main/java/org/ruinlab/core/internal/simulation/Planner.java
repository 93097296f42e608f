package org.ruinlab.core.internal.simulation;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.ruinlab.core.RiskProcess;
import org.ruinlab.core.TailClass;
import org.ruinlab.core.internal.law.ClaimLaw;
import org.ruinlab.core.internal.law.Variates;
import org.ruinlab.core.internal.process.Inspected;
import org.ruinlab.core.internal.process.LevyModel;
import org.ruinlab.core.internal.process.SparreAndersen;
import org.ruinlab.core.internal.scale.Scale;
import org.ruinlab.precision.InvalidInputException;
import org.ruinlab.precision.Quantity;
import org.ruinlab.precision.RefusalException;

/** Chooses and sets up the estimator for a process, a reserve and a horizon. */
public final class Planner {
  static final String NAIVE = "naive";
  static final String MEASURE_CHANGE = "measure_change";
  static final String TILTING = "tilting";
  static final String ASMUSSEN_KROESE = "asmussen_kroese";

  /** The methods that can be asked for. */
  public static final List<String> METHODS =
      List.of(NAIVE, MEASURE_CHANGE, TILTING, ASMUSSEN_KROESE);

  private static final int DEFAULT_STEPS = 1000;
  private static final int BISECTIONS = 44;

  /**
   * Keeps a rounded tilt inside the domain of the transform, and a rounded count of steps whole.
   */
  private static final double JUST_BELOW = 1 - 0x1p-46;

  private final Quantity horizon;
  private final double time;
  private final double reserve;
  private final @Nullable Quantity step;
  private final @Nullable String method;

  private Planner(
      Quantity reserve, Quantity horizon, @Nullable Quantity step, @Nullable String method) {
    this.horizon = horizon;
    this.time = horizon.toDouble();
    this.reserve = reserve.toDouble();
    this.step = step;
    this.method = method;
  }

  /** Returns the estimate for valid arguments. A null step or method is chosen here. */
  public static Quantity estimate(
      RiskProcess process,
      Quantity reserve,
      Quantity horizon,
      long paths,
      long seed,
      @Nullable Quantity step,
      @Nullable String method) {
    if (reserve.signum() < 0 || (horizon.isInfinite() && gain(process).signum() <= 0)) {
      return Quantity.ONE;
    }
    if (horizon.signum() == 0) {
      return Quantity.ZERO;
    }
    Planner planner = new Planner(reserve, horizon, step, method);
    if (Double.isInfinite(planner.reserve)
        || Double.isInfinite(planner.time) != horizon.isInfinite()) {
      throw new RefusalException("u and t have a limit of 1e308 in a simulation");
    }
    return Quantity.from(new MonteCarlo(() -> planner.plan(process), paths, seed));
  }

  private static Quantity gain(RiskProcess process) {
    return process instanceof SparreAndersen renewal ? renewal.mean() : levy(process).mean();
  }

  private static LevyModel levy(RiskProcess process) {
    return process instanceof Inspected inspected
        ? inspected.process()
        : LevyModel.of(process, "simulate_ruin");
  }

  static ToDoubleFunction<RandomGenerator> sampler(ClaimLaw law, double tilt) {
    return tilt == 0 ? law.sampler() : law.tiltedSampler(tilt);
  }

  private Estimator plan(RiskProcess process) {
    if (process instanceof SparreAndersen renewal) {
      return renewal(renewal);
    }
    LevyModel model = levy(process);
    Triplet triplet = Triplet.of(model);
    Inspected inspected = process instanceof Inspected known ? known : null;
    String chosen = method == null ? automatic(model, triplet, inspected == null) : method;
    if (chosen.equals(ASMUSSEN_KROESE)) {
      if (triplet.compound() == null || inspected != null || !horizon.isInfinite()) {
        throw unsuitable(chosen, "a cramer_lundberg process and t = inf");
      }
      return Ladders.conditional(triplet.compound(), reserve);
    }
    if (chosen.equals(NAIVE) && horizon.isInfinite()) {
      if (inspected != null) {
        throw needsHorizon(model.tailClass());
      }
      return Ladders.naive(model, reserve);
    }
    Tilt tilt = tilt(chosen, model, triplet);
    double duration =
        Math.min(
            Math.min(time, tilt.fadingTime()),
            tilt.rate() > 0 ? timeToRuin(triplet, tilt.rate()) : time);
    return inspected == null && triplet.jumps().isEmpty()
        ? byClaims(chosen, triplet, tilt, duration)
        : onGrid(chosen, triplet, tilt, duration, inspected);
  }

  /** A change of measure is taken where its ratio is at most 1, for then it lowers the variance. */
  private String automatic(LevyModel model, Triplet triplet, boolean continuous) {
    if (horizon.isInfinite()) {
      return !model.tailClass().isHeavy()
          ? TILTING
          : continuous && triplet.compound() != null ? ASMUSSEN_KROESE : NAIVE;
    }
    return canUntemper(triplet) && untempering(triplet).logBound(reserve, time) <= 0
        ? MEASURE_CHANGE
        : NAIVE;
  }

  private static boolean canUntemper(Triplet triplet) {
    return !triplet.jumps().isEmpty()
        && triplet.jumps().stream().allMatch(part -> part.index() > 0 && part.alpha() > 0);
  }

  /**
   * Tilting by alpha makes tempered jumps stable (Griffin, Maller and Roberts, 2013, Algorithm 1).
   */
  private static Tilt untempering(Triplet triplet) {
    double alpha = triplet.jumps().get(0).alpha();
    return new Tilt(alpha, triplet.exponent(alpha), 0);
  }

  private Tilt tilt(String chosen, LevyModel model, Triplet triplet) {
    if (chosen.equals(MEASURE_CHANGE)) {
      if (!canUntemper(triplet) || horizon.isInfinite()) {
        throw unsuitable(
            chosen, "a finite t, and tempered stable jumps with rho > 0 and alpha > 0");
      }
      return untempering(triplet);
    }
    if (chosen.equals(NAIVE)) {
      return Tilt.NONE;
    }
    if (model.tailClass().isHeavy() || model.meanSign() <= 0) {
      throw unsuitable(chosen, "light-tailed claims and a net profit");
    }
    Scale scale = Scale.of(model, Quantity.ZERO);
    double rate = scale.decayRate().toDouble() * (triplet.compound() == null ? 1 : JUST_BELOW);
    return new Tilt(
        rate, scale.negativeRoot().isPresent() ? 0 : Math.min(0, triplet.exponent(rate)), 0);
  }

  /**
   * Returns about how long a tilted path takes to ruin, from the slope of ψ just before the tilt.
   */
  private double timeToRuin(Triplet triplet, double rate) {
    double fall = (triplet.exponent(rate) - triplet.exponent(0.99 * rate)) / (0.01 * rate);
    return fall > 0 ? (reserve + 1 / rate) / fall : Double.POSITIVE_INFINITY;
  }

  private Estimator byClaims(String chosen, Triplet triplet, Tilt tilt, double duration) {
    double rate = triplet.claimRate(tilt.rate());
    ToDoubleFunction<RandomGenerator> waits =
        rate == 0 ? random -> duration : random -> Variates.exponential(random) / rate;
    ClaimPaths paths =
        new ClaimPaths(
            reserve,
            time,
            triplet.tiltedDrift(tilt.rate()),
            triplet.sigma(),
            waits,
            triplet.claimSampler(tilt.rate()),
            tilt);
    return new Estimator(chosen, paths, tilt.logBound(reserve, time), 1 + rate * duration, 0);
  }

  private Estimator onGrid(
      String chosen, Triplet triplet, Tilt tilt, double duration, @Nullable Inspected inspected) {
    double length;
    double steps = Double.POSITIVE_INFINITY;
    if (inspected != null) {
      length = inspected.every().toDouble();
      steps = Math.floor(time / length / JUST_BELOW);
    } else {
      length =
          step != null ? step.toDouble() : (horizon.isInfinite() ? duration : time) / DEFAULT_STEPS;
      if (!horizon.isInfinite()) {
        steps = Math.ceil(time / length * JUST_BELOW);
        length = time / steps;
      }
    }
    GridPaths paths =
        new GridPaths(
            reserve,
            steps,
            length,
            triplet.tiltedDrift(tilt.rate()),
            triplet.sigma(),
            inspected == null,
            triplet.outgo(length, tilt.rate()),
            tilt);
    double work = Math.ceil(duration / length) * triplet.work(length, tilt.rate());
    return new Estimator(
        chosen,
        paths,
        tilt.logBound(reserve, steps * length),
        work,
        inspected == null ? length : 0);
  }

  private Estimator renewal(SparreAndersen model) {
    String chosen = method != null ? method : horizon.isInfinite() ? TILTING : NAIVE;
    ClaimLaw claims = model.claims();
    double premium = model.premium().toDouble();
    if (!chosen.equals(NAIVE) && !chosen.equals(TILTING)) {
      throw unsuitable(chosen, "a Lévy process");
    }
    if (horizon.isInfinite() && (chosen.equals(NAIVE) || claims.tailClass().isHeavy())) {
      throw needsHorizon(claims.tailClass());
    }
    double count = time / model.waits().typicalSize();
    Tilt tilt = Tilt.NONE;
    if (chosen.equals(TILTING)) {
      if (claims.tailClass().isHeavy() || model.mean().signum() <= 0) {
        throw unsuitable(chosen, "light-tailed claims and a net profit");
      }
      if (claims.upperEnd().compare(model.waits().lowerEnd().times(model.premium())) <= 0) {
        return new Estimator(chosen, random -> 0, 0, 1, 0);
      }
      DoubleUnaryOperator exponent =
          r ->
              Math.log(claims.exponentialMoment(r) * model.waits().exponentialMoment(-r * premium));
      double rate = lundbergRate(exponent, claims);
      tilt = new Tilt(rate, 0, Math.min(0, exponent.applyAsDouble(rate)));
      double fall = (tilt.perClaim() - exponent.applyAsDouble(0.99 * rate)) / (0.01 * rate);
      count = fall > 0 ? Math.min(count, (reserve + 1 / rate) / fall) : 1;
    }
    ClaimPaths paths =
        new ClaimPaths(
            reserve,
            time,
            premium,
            0,
            sampler(model.waits(), -tilt.rate() * premium),
            sampler(claims, tilt.rate()),
            tilt);
    return new Estimator(chosen, paths, tilt.logBound(reserve, time), 1 + count, 0);
  }

  /**
   * Returns the largest tilt at which a step's exponent is not positive; any other is unbiased too.
   */
  private static double lundbergRate(DoubleUnaryOperator exponent, ClaimLaw claims) {
    double low = 0;
    double high = claims.abscissa().rate().toDouble();
    if (Double.isInfinite(high)) {
      high = 1 / claims.typicalSize();
      while (exponent.applyAsDouble(high) < 0) {
        high *= 2;
      }
    }
    for (int k = 0; k < BISECTIONS; k++) {
      double middle = (low + high) / 2;
      if (exponent.applyAsDouble(middle) <= 0) {
        low = middle;
      } else {
        high = middle;
      }
    }
    if (low == 0) {
      throw new RefusalException("the net profit is below the limit of double precision");
    }
    return low;
  }

  private static InvalidInputException needsHorizon(TailClass tail) {
    return tail.isHeavy()
        ? new InvalidInputException(
            "simulating this process with heavy-tailed claims needs a finite t, since its ladder heights have no known law")
        : unsuitable(NAIVE, "a finite t for this process; use tilting");
  }

  private static InvalidInputException unsuitable(String method, String need) {
    return new InvalidInputException("the method " + method + " needs " + need);
  }
}
