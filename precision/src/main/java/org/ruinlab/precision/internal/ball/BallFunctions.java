package org.ruinlab.precision.internal.ball;

import java.math.BigInteger;
import org.ruinlab.precision.Backend;
import org.ruinlab.precision.Backends;
import org.ruinlab.precision.Ball;
import org.ruinlab.precision.Complex;
import org.ruinlab.precision.Magnitude;
import org.ruinlab.precision.Status;
import org.ruinlab.precision.internal.real.EnclosureArithmetic;

/** The part of the ball backend that does not see how a midpoint is stored. */
public abstract class BallFunctions extends EnclosureArithmetic<Ball> {
  /** Creates the operations at a precision. */
  protected BallFunctions(int bits) {
    super(bits);
  }

  static Ball exact(BigInteger mantissa, long exponent) {
    return Ball.of(mantissa, exponent, Magnitude.ZERO, Status.PROVED);
  }

  @Override
  public final Backend<Ball> backend() {
    return Backends.ball();
  }

  @Override
  public final BallFunctions withBits(int bits) {
    return (BallFunctions) backend().at(bits);
  }

  @Override
  public final Ball of(Ball value) {
    return value;
  }

  @Override
  public final Ball toBall(Ball x) {
    return x;
  }

  @Override
  public final Status status(Ball x) {
    return x.status();
  }

  @Override
  public final Magnitude radius(Ball x) {
    return x.radius();
  }

  @Override
  public final Ball pi() {
    return Constant.PI.at(this);
  }

  @Override
  public final Ball eulerGamma() {
    return Constant.EULER_GAMMA.at(this);
  }

  @Override
  protected Ball sqrtAt(Ball x) {
    return round(SquareRoot.of(x, bits()));
  }

  @Override
  protected Ball expAt(Ball x) {
    return round(Exponential.exp(this, x));
  }

  @Override
  protected Ball expm1At(Ball x) {
    return round(Exponential.expm1(this, x));
  }

  @Override
  protected Ball logAt(Ball x) {
    return round(Logarithm.log(this, x));
  }

  @Override
  protected Ball log1pAt(Ball x) {
    return round(Logarithm.log1p(this, x));
  }

  @Override
  protected Complex<Ball> cisAt(Ball x) {
    return complex().round(Exponential.cis(this, x));
  }

  @Override
  protected Ball atanAt(Ball x) {
    return round(Logarithm.atan(this, x));
  }
}
