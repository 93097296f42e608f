package org.ruinlab.symbolic.internal.inversion;

import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.ruinlab.precision.Result;
import org.ruinlab.symbolic.Formula;

/** Inverts the transforms of random sums of delayed, damped and oscillating powers. */
class RoundTripProperties {
  private static final int DIGITS = 18;

  /** weight·(t − delay)^(power−1)·e^(rate·(t − delay))·cos(frequency·(t − delay)), in tenths. */
  record Wave(int weight, int power, int rate, int frequency, int delay) {
    String transform() {
      String pole = "(s-(" + rate + ")/10%s" + frequency + "*i/10)^(-" + power + "/10)";
      return weight
          + "*exp(-s*"
          + delay
          + "/10)*gamma("
          + power
          + "/10)*("
          + pole.formatted("-")
          + "+"
          + pole.formatted("+")
          + ")/2";
    }

    String original(int hundredths) {
      String x = "(" + hundredths + "/100-" + delay + "/10)";
      return hundredths < 10 * delay
          ? "0"
          : weight
              + "*"
              + x
              + "^("
              + power
              + "/10-1)*exp("
              + rate
              + "/10*"
              + x
              + ")*cos("
              + frequency
              + "/10*"
              + x
              + ")";
    }
  }

  @Provide
  Arbitrary<List<Wave>> waves() {
    return Combinators.combine(
            Arbitraries.integers().between(1, 9),
            Arbitraries.of(3, 5, 10, 10, 17, 20, 30),
            Arbitraries.integers().between(-40, 20),
            Arbitraries.of(0, 0, 7, 31, 250),
            Arbitraries.of(0, 0, 0, 5, 23))
        .as(Wave::new)
        .list()
        .ofMinSize(1)
        .ofMaxSize(3);
  }

  @Property(seed = "1979", tries = 25)
  void theOriginalComesBack(
      @ForAll("waves") List<Wave> waves, @ForAll @IntRange(min = 0, max = 200) int tenths) {
    int time = 10 * tenths + 3;
    String transform = waves.stream().map(Wave::transform).collect(Collectors.joining("+"));
    String original =
        waves.stream().map(wave -> wave.original(time)).collect(Collectors.joining("+"));
    Result value =
        Formula.parse("inverse_laplace(" + transform + ", s, " + time + "/100)")
            .toQuantity()
            .toDigits(DIGITS);
    InverseLaplaceTest.assertSameDigits(original, value, DIGITS);
  }
}
