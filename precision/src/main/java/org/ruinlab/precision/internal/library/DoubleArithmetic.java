package org.ruinlab.precision.internal.library;

import org.ruinlab.precision.Backend;
import org.ruinlab.precision.Complex;
import org.ruinlab.precision.Magnitude;
import org.ruinlab.precision.Status;
import org.ruinlab.precision.internal.library.Library.Function;

/** The elementary functions of doubles, which are within one unit in the last place anywhere. */
final class DoubleArithmetic extends LibraryArithmetic<Double> {
  /** One unit in the last place, in the half units of a rounded operation. */
  private static final double FUNCTION_UNITS = 2;

  DoubleArithmetic(Backend<Enclosure<Double>> backend, int bits) {
    super(backend, DoubleLibrary.INSTANCE, bits);
  }

  private Enclosure<Double> inexact(double value) {
    return result(value, FUNCTION_UNITS, Magnitude.ZERO, Status.PROVED);
  }

  private Enclosure<Double> apply(Function function, Enclosure<Double> x) {
    return inexact(library.apply(function, x.midpoint()));
  }

  @Override
  protected Enclosure<Double> sqrtAt(Enclosure<Double> x) {
    double root = library.apply(Function.SQRT, x.midpoint());
    boolean exact = Math.fma(root, root, -x.midpoint()) == 0;
    return result(root, exact ? 0 : 1, Magnitude.ZERO, Status.PROVED);
  }

  @Override
  protected Enclosure<Double> expAt(Enclosure<Double> x) {
    Enclosure<Double> value = apply(Function.EXP, x);
    return value.size().isZero() ? addError(zero(), Magnitude.exp(x.midpoint())) : value;
  }

  @Override
  protected Enclosure<Double> expm1At(Enclosure<Double> x) {
    return inexact(StrictMath.expm1(x.midpoint()));
  }

  @Override
  protected Enclosure<Double> logAt(Enclosure<Double> x) {
    return x.midpoint() == 1 ? zero() : apply(Function.LOG, x);
  }

  @Override
  protected Enclosure<Double> log1pAt(Enclosure<Double> x) {
    return inexact(StrictMath.log1p(x.midpoint()));
  }

  @Override
  protected Complex<Enclosure<Double>> cisAt(Enclosure<Double> x) {
    return new Complex<>(apply(Function.COS, x), apply(Function.SIN, x));
  }

  @Override
  protected Enclosure<Double> atanAt(Enclosure<Double> x) {
    return apply(Function.ATAN, x);
  }
}
