package org.ruinlab.transforms.internal.inversion;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ruinlab.precision.Arithmetic;
import org.ruinlab.precision.Backends;
import org.ruinlab.precision.Ball;
import org.ruinlab.precision.Elementary;
import org.ruinlab.precision.Quantity;
import org.ruinlab.precision.Trace;

/** The 16 transforms of Davies and Martin (1979), under each method when it is told nothing. */
class DaviesMartinTest {
  private static final int DIGITS = 20;
  private static final int GOAL_BITS = 76;
  private static final Arithmetic<Ball> A = Backends.ball().at(160);
  private static final Quantity T = Quantity.of("10.5");
  private static final Quantity HALF = Quantity.of(1, 2);
  private static final Quantity ROOT = Quantity.PI.times(T).sqrt();

  private record Pair(String name, UnaryOperator<Quantity> transform, Quantity original) {}

  private static final List<Pair> PAIRS =
      List.of(
          new Pair("1/sqrt(s^2+1)", s -> s.pow(2).plus(1).sqrt().reciprocal(), bessel()),
          new Pair(
              "exp(-1/s)/sqrt(s)",
              s -> s.reciprocal().negate().exp().dividedBy(s.sqrt()),
              Elementary.cos(T.sqrt().times(2)).dividedBy(ROOT)),
          new Pair("1/(s+1/2)", s -> s.plus(HALF).reciprocal(), decay(2)),
          new Pair(
              "1/((s+0.2)^2+1)",
              s -> s.plus(Quantity.of("0.2")).pow(2).plus(1).reciprocal(),
              decay(5).times(Elementary.sin(T))),
          new Pair("1/s", Quantity::reciprocal, Quantity.ONE),
          new Pair("1/s^2", s -> s.pow(-2), T),
          new Pair("1/(s+1)^2", s -> s.plus(1).pow(-2), T.times(decay(1))),
          new Pair("1/(s^2+1)", s -> s.pow(2).plus(1).reciprocal(), Elementary.sin(T)),
          new Pair("1/sqrt(s)", s -> s.sqrt().reciprocal(), ROOT.reciprocal()),
          new Pair("exp(-5*s)/s", s -> s.times(-5).exp().dividedBy(s), Quantity.ONE),
          new Pair(
              "log(s)/s", s -> s.log().dividedBy(s), Quantity.EULER_GAMMA.plus(T.log()).negate()),
          new Pair(
              "1/(s*(1+exp(-s)))",
              s -> s.times(s.negate().exp().plus(1)).reciprocal(),
              Quantity.ONE),
          new Pair(
              "(s^2-1)/(s^2+1)^2",
              s -> s.pow(2).minus(1).dividedBy(s.pow(2).plus(1).pow(2)),
              T.times(Elementary.cos(T))),
          new Pair(
              "sqrt(s+1/2)-sqrt(s+1/4)",
              s -> s.plus(HALF).sqrt().minus(s.plus(Quantity.of(1, 4)).sqrt()),
              decay(4).minus(decay(2)).dividedBy(ROOT.times(T).times(2))),
          new Pair(
              "exp(-4*sqrt(s))",
              s -> s.sqrt().times(-4).exp(),
              Quantity.of(-4).dividedBy(T).exp().times(2).dividedBy(ROOT.times(T))),
          new Pair(
              "atan(1/s)", s -> Elementary.atan(s.reciprocal()), Elementary.sin(T).dividedBy(T)));

  private static Quantity decay(long lifetime) {
    return T.dividedBy(-lifetime).exp();
  }

  /** J₀ by its power series, whose terms are below 1e-60 by the 50th. */
  private static Quantity bessel() {
    Quantity sum = Quantity.ONE;
    for (long k = 50; k > 0; k--) {
      sum = Quantity.ONE.minus(sum.times(T.pow(2)).dividedBy(4 * k * k));
    }
    return sum;
  }

  private static int digits(InversionMethod method, Pair pair) {
    Ball value =
        Inversion.once(
            A,
            method,
            GOAL_BITS,
            PointwiseValues.of(pair.transform),
            Singularities.NEGATIVE_AXIS,
            T.encloseReal(A),
            new Trace());
    Ball exact = pair.original.encloseReal(A);
    double error = A.upper(A.divide(A.subtract(value, exact), exact)).log2();
    return (int) Math.max(0, Math.min(DIGITS, -error * Math.log10(2)));
  }

  @Test
  void theManualShowsTheDigitsThatEachMethodReaches() throws IOException {
    StringBuilder table = new StringBuilder();
    for (Pair pair : PAIRS) {
      table.append("| `").append(pair.name).append("` |");
      for (InversionMethod method : InversionMethod.values()) {
        table.append(' ').append(digits(method, pair)).append(" |");
      }
      table.append('\n');
    }
    Path page =
        Stream.of("docs/inversion.md", "../docs/inversion.md")
            .map(Path::of)
            .filter(Files::exists)
            .findFirst()
            .orElseThrow();
    assertTrue(Files.readString(page).contains(table), () -> "the table is now\n" + table);
  }

  @Test
  void everyMethodReachesItsGoalOnTheNegativeAxis() {
    for (InversionMethod method : InversionMethod.values()) {
      for (int index : List.of(4, 8, 10)) {
        assertEquals(
            DIGITS, digits(method, PAIRS.get(index)), method + " " + PAIRS.get(index).name);
      }
    }
  }
}
