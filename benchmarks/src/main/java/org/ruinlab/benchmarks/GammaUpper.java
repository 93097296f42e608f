package org.ruinlab.benchmarks;

import org.apfloat.Apcomplex;
import org.apfloat.ApcomplexMath;
import org.apfloat.Apfloat;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.ruinlab.precision.Quantity;
import org.ruinlab.precision.Result;
import org.ruinlab.special.Special;

/** Γ(−1.5, −14 + 17i). Ours is timed through the precision loop, to rounded decimal digits. */
@State(Scope.Thread)
public class GammaUpper {
  @Param({"50", "100", "300"})
  public int digits;

  private final Quantity order = Quantity.of(-3, 2);
  private final Quantity point = Quantity.I.times(17).minus(14);

  @Benchmark
  public Result ball() {
    return Special.gammaUpper(order, point).toDigits(digits);
  }

  @Benchmark
  public Apcomplex apfloat() {
    return ApcomplexMath.gamma(
        new Apfloat("-1.5", digits),
        new Apcomplex(new Apfloat(-14, digits), new Apfloat(17, digits)));
  }
}
