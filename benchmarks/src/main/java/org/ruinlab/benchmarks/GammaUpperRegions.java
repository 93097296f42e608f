package org.ruinlab.benchmarks;

import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;
import org.ruinlab.precision.Quantity;
import org.ruinlab.special.Special;

/**
 * Γ(a, z) to rounded decimal digits, over the orders a, a + 0.01, and so on. There are more of them
 * than the library remembers, so each call pays for its own Γ(a).
 */
@State(Scope.Thread)
public class GammaUpperRegions {
  private static final int ORDERS = 70;

  @Param({"50", "100", "300"})
  public int digits;

  /** The real and imaginary parts of a, and then of z. */
  @Param({"-1.85 0 2 3", "2.3 1.7 40.1 -30.7", "0.25 0 400 300"})
  public String arguments = "";

  private final List<Quantity> orders = new ArrayList<>();
  private Quantity point = Quantity.ZERO;

  @Setup
  public void parse() {
    String[] parts = arguments.split(" ", -1);
    Quantity first = Quantity.of(parts[0]).plus(Quantity.of(parts[1]).times(Quantity.I));
    point = Quantity.of(parts[2]).plus(Quantity.of(parts[3]).times(Quantity.I));
    for (int k = 0; k < ORDERS; k++) {
      orders.add(first.plus(Quantity.of(k, 100)));
    }
  }

  @Benchmark
  @OperationsPerInvocation(ORDERS)
  public void ball(Blackhole sink) {
    for (Quantity order : orders) {
      sink.consume(Special.gammaUpper(order, point).toDigits(digits));
    }
  }
}
