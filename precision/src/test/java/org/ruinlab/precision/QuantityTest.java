package org.ruinlab.precision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ruinlab.precision.Quantity.I;
import static org.ruinlab.precision.Quantity.INFINITY;
import static org.ruinlab.precision.Quantity.ONE;
import static org.ruinlab.precision.Quantity.PI;
import static org.ruinlab.precision.Quantity.ZERO;
import static org.ruinlab.precision.Quantity.of;

import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class QuantityTest {
  @Test
  void decimalsAreExact() {
    assertThat(of("0.1").plus(of("0.2")).minus(of("0.3")).isExactZero()).isTrue();
    assertThat(of("-1.25e-2").exact()).contains(new BigFraction(-1, 80));
    assertThat(of("1/3").times(3).exact()).contains(BigFraction.ONE);
  }

  @Test
  void perfectPowersStayExact() {
    assertThat(of(8, 27).pow(of(-2, 3)).exact()).contains(new BigFraction(9, 4));
    assertThat(of(-4).sqrt().minus(I.times(2)).isExactZero()).isTrue();
    assertThat(of(-1).pow(of("1e30").plus(1)).exact()).contains(BigFraction.MINUS_ONE);
    assertThat(I.plus(1).pow(-4).exact()).contains(new BigFraction(-1, 4));
    assertThat(of(2).sqrt().exact()).isEmpty();
  }

  @Test
  void cubeRootOfANegativeNumberIsPrincipal() {
    assertThat(of(-8).pow(of(1, 3)).toDigits(6)).hasToString("1.00000 + 1.73205*i");
  }

  @Test
  void multiplesOfPiAreRecognised() {
    assertThat(Elementary.sin(PI.times(7)).isExactZero()).isTrue();
    assertThat(Elementary.cos(PI.dividedBy(-3)).exact()).contains(BigFraction.ONE_HALF);
    assertThat(PI.times(I).exp().exact()).contains(BigFraction.MINUS_ONE);
    assertThatThrownBy(() -> Elementary.tan(PI.dividedBy(2))).hasMessageContaining("pole");
  }

  @Test
  void polesAndUndefinedFormsAreErrors() {
    assertThatThrownBy(() -> ONE.dividedBy(ZERO)).hasMessage("division by zero");
    assertThatThrownBy(() -> ZERO.pow(-1)).isInstanceOf(InvalidInputException.class);
    assertThatThrownBy(ZERO::log).hasMessageContaining("pole");
    assertThatThrownBy(() -> Elementary.atan(I)).hasMessageContaining("pole");
    assertThatThrownBy(() -> INFINITY.minus(INFINITY)).hasMessageContaining("undefined");
    assertThatThrownBy(() -> INFINITY.times(ZERO)).hasMessageContaining("undefined");
  }

  @Test
  void infinityFollowsItsLimits() {
    assertThat(INFINITY.times(-2).toDigits(5)).hasToString("-inf");
    assertThat(INFINITY.negate().exp().isExactZero()).isTrue();
    assertThat(of(1, 2).pow(INFINITY).isExactZero()).isTrue();
    assertThat(PI.dividedBy(INFINITY).isExactZero()).isTrue();
    assertThat(Elementary.min(INFINITY, PI).toDigits(3)).hasToString("3.14");
  }

  @Test
  void hugeNumbersAreEnclosedOrRefusedAtOnce() {
    Quantity tower = of(9).pow(of(9).pow(9));
    assertThat(tower.toDigits(10)).hasToString("4.281247732e+369693099");
    assertThatThrownBy(() -> of(9).pow(tower).toDigits(10))
        .isInstanceOf(RefusalException.class)
        .hasMessageContaining("limit");
    assertThat(of("2.5e-1000000000000000").toDigits(3)).hasToString("2.50e-1000000000000000");
  }

  @Test
  void signsAreDecidedOrRefused() {
    assertThat(of("1e-200").exp().minus(1).signum()).isEqualTo(1);
    assertThatThrownBy(() -> of(2).sqrt().pow(2).minus(2).signum())
        .isInstanceOf(RefusalException.class);
    assertThatThrownBy(I::signum).hasMessageContaining("real");
  }

  @Test
  void floorIsExactAwayFromIntegers() {
    assertThat(Elementary.floor(PI.negate()).toDigits(30)).hasToString("-4");
    assertThat(Elementary.floor(of("1e-90").negate().exp()).toDigits(5)).hasToString("0");
    assertThat(Elementary.floor(of(-7, 2)).exact()).contains(new BigFraction(-4));
  }

  @Test
  void aLongChainDoesNotOverflowTheStack() {
    Quantity root = of(2).sqrt();
    Quantity sum = ZERO;
    for (int k = 0; k < 100_000; k++) {
      sum = sum.plus(root);
    }
    assertThat(sum.toDigits(10)).hasToString("141421.3562");
  }
}
