package org.ruinlab.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.ruinlab.precision.Arithmetic;
import org.ruinlab.precision.Backends;
import org.ruinlab.precision.Ball;

/** Operations on the balls √3 and √5. */
@State(Scope.Thread)
public class BallOperations {
  @Param({"50", "100", "1000"})
  public int digits;

  private Arithmetic<Ball> a = Backends.ball().at(2);
  private Ball x = a.zero();
  private Ball y = a.zero();

  @Setup
  public void prepare() {
    a = Backends.ball().at(Median.bits(digits));
    x = a.sqrt(a.of(3));
    y = a.sqrt(a.of(5));
  }

  @Benchmark
  public Ball multiply() {
    return a.multiply(x, y);
  }

  @Benchmark
  public Ball exp() {
    return a.exp(x);
  }

  @Benchmark
  public Ball log() {
    return a.log(x);
  }
}
