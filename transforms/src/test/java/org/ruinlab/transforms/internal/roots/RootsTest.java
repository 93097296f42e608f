package org.ruinlab.transforms.internal.roots;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.ruinlab.precision.Arithmetic;
import org.ruinlab.precision.Backends;
import org.ruinlab.precision.Ball;
import org.ruinlab.precision.ComplexArithmetic;
import org.ruinlab.precision.InvalidInputException;
import org.ruinlab.precision.Magnitude;
import org.ruinlab.precision.Status;
import org.ruinlab.transforms.internal.polynomial.Polynomial;
import org.ruinlab.transforms.internal.roots.PolynomialRoots.Root;

class RootsTest {
  private final Arithmetic<Ball> a = Backends.ball().at(200);
  private final ComplexArithmetic<Ball> c = a.complex();

  private void assertTight(Ball expected, Ball actual) {
    assertTrue(a.overlaps(expected, actual), actual + " misses " + expected);
    assertTrue(a.radius(actual).log2() < a.upper(expected).log2() - 185, "wide: " + actual);
  }

  @Test
  void aSimpleRootTakesFewSteps() {
    AtomicInteger calls = new AtomicInteger();
    Ball root =
        RealRoot.enclose(
            a,
            x -> {
              calls.incrementAndGet();
              return a.add(a.exp(x), -2);
            },
            a.zero(),
            a.of(3));
    assertTight(a.log(a.of(2)), root);
    assertEquals(Status.PROVED, a.status(root));
    assertTrue(calls.get() < 25, calls + " calls");
  }

  @Test
  void tinyAndMultipleRootsKeepTheirRelativeAccuracy() {
    assertTight(
        a.exp(a.of(-5000)),
        RealRoot.enclose(a, x -> a.subtract(a.sqrt(x), a.exp(a.of(-2500))), a.zero(), a.of(7)));
    assertTight(a.pi(), RealRoot.enclose(a, x -> a.pow(a.sin(x), 5), a.of(2), a.of(4)));
    assertTrue(a.isZero(RealRoot.enclose(a, a::sin, a.of(-1), a.of(2))));
  }

  @Test
  void theStatusComesFromTheFunction() {
    Ball root =
        RealRoot.enclose(
            a, x -> a.addUnprovedError(a.cos(x), Magnitude.powerOfTwo(-195)), a.one(), a.of(2));
    assertTight(a.scale(a.pi(), -1), root);
    assertEquals(Status.CHECKED, a.status(root));
    assertThrows(InvalidInputException.class, () -> RealRoot.enclose(a, a::exp, a.zero(), a.one()));
  }

  @Test
  void wilkinsonsPolynomialOfDegreeOneHundred() {
    Polynomial p = Polynomial.ONE;
    for (int k = 1; k <= 100; k++) {
      p = p.times(Polynomial.of(-k, 1));
    }
    List<Root<Ball>> roots = PolynomialRoots.of(a, p);
    assertEquals(100, roots.size());
    for (int k = 0; k < 100; k++) {
      assertTight(a.of(100 - k), roots.get(k).value().re());
      assertTrue(c.isReal(roots.get(k).value()));
    }
  }

  @Test
  void rootsOfAnErlangEquationLieOnACircle() {
    List<Root<Ball>> roots =
        PolynomialRoots.of(a, Polynomial.of(1, 1).pow(100).minus(Polynomial.of(2)).enclose(a));
    assertEquals(100, roots.size());
    for (Root<Ball> root : roots) {
      assertTrue(c.overlaps(c.pow(c.add(root.value(), 1), 100), c.of(2)));
      assertTrue(c.radius(root.value()).log2() < -30);
    }
  }

  @Test
  void multiplicitiesAreExactAndClustersAreSplit() {
    Polynomial close =
        Polynomial.of(-1, 1).pow(2).plus(Polynomial.constant(new BigFraction(1, 10).pow(200)));
    List<Root<Ball>> roots =
        PolynomialRoots.of(a, Polynomial.of(-2, 0, 1).pow(3).times(close).times(Polynomial.X));
    assertEquals(List.of(3, 1, 1, 1, 3), roots.stream().map(Root::multiplicity).toList());
    assertTight(a.sqrt(a.of(2)), roots.get(0).value().re());
    assertTrue(a.definitelyPositive(roots.get(1).value().im()));
    assertTrue(c.isZero(roots.get(3).value()));
  }

  @Test
  void inexactCoefficientsGiveACluster() {
    List<Root<Ball>> roots =
        PolynomialRoots.of(a, List.of(c.of(a.square(a.pi())), c.of(a.scale(a.pi(), 1)), c.one()));
    assertEquals(1, roots.size());
    assertEquals(2, roots.get(0).multiplicity());
    assertTrue(c.overlaps(roots.get(0).value(), c.of(a.negate(a.pi()))));
    assertTrue(c.radius(roots.get(0).value()).log2() < -85);
  }
}
