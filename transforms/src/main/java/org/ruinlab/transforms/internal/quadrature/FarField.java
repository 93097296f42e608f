package org.ruinlab.transforms.internal.quadrature;

import java.util.List;
import org.ruinlab.precision.Arithmetic;
import org.ruinlab.precision.Backends;
import org.ruinlab.precision.Ball;
import org.ruinlab.precision.ComplexArithmetic;
import org.ruinlab.precision.Magnitude;
import org.ruinlab.precision.Quantity;
import org.ruinlab.precision.RefusalException;

/**
 * What bounds say of a function far from the origin. Extrapolation sees only the start of a tail,
 * and would converge to a wrong value if a peak or a pole lay further on.
 */
public final class FarField {
  private static final int OCTAVES = 40;
  private static final int PARTS = 4;
  private static final int OCTAVE_LIMIT = 20;

  /** A box reaches at most so many units of the working precision up from the real line. */
  private static final double HEIGHT = 1;

  /**
   * Growth off the real line, in bits per unit of height, that no wave between integers explains.
   */
  private static final double WAVE_BITS = 64;

  private FarField() {}

  /** Tells whether the function can be evaluated on intervals, and so is cheap far out. */
  public static boolean isOpen(Integrand integrand) {
    Arithmetic<Ball> a = Backends.ball().at(Long.SIZE);
    Analytic<Ball> bounds = Analytic.of(integrand);
    Segment<Ball> probe = new Segment<>(a, a.of(1000), a.of(2000));
    return !integrand.guides().isEmpty() && (integrand.analytic() || !bounds.isBlind(probe));
  }

  /**
   * Returns a point past which no guide has a hump or a nearby pole that matters to so many bits.
   *
   * @throws RefusalException if that is too far out to be reached
   */
  public static long calmFrom(Integrand integrand, int bits) {
    int last = 0;
    List<Continuation> guides = integrand.guides();
    for (Continuation guide : integrand.analytic() ? guides.subList(0, 1) : guides) {
      last = Math.max(last, lastBusyOctave(Analytic.of(guide), bits));
    }
    for (Quantity centre : integrand.analytic() ? List.<Quantity>of() : integrand.centres()) {
      last = Math.max(last, Math.getExponent(Math.max(1, centre.toDouble())) + 1);
    }
    if (last >= OCTAVE_LIMIT) {
      throw new RefusalException(
          "the terms have a peak near 2^" + last + ", past the limit of 2^" + OCTAVE_LIMIT);
    }
    return 2L << last;
  }

  private static int lastBusyOctave(Analytic<Ball> guide, int bits) {
    Arithmetic<Ball> a = Backends.ball().at(2 * Long.SIZE);
    ComplexArithmetic<Ball> c = a.complex();
    Magnitude largest = Magnitude.ZERO;
    Magnitude previous = Magnitude.INFINITE;
    int hump = 0;
    int pole = 0;
    int poles = 0;
    int lastSeen = 0;
    for (int octave = 0; octave < OCTAVES; octave++) {
      Segment<Ball> whole = new Segment<>(a, a.of(1L << octave), a.of(2L << octave));
      Magnitude height = Magnitude.ZERO;
      boolean singular = false;
      for (int k = 0; k < PARTS; k++) {
        Segment<Ball> part = whole.part((double) k / PARTS, (k + 1.0) / PARTS);
        Magnitude here = c.upper(guide.range(part));
        height = height.max(here);
        double rise = Math.min(0.5 * part.width().toDouble(), HEIGHT * bits);
        Magnitude above = c.upper(guide.from(part).apply(part.box(rise / part.width().toDouble())));
        singular |= !above.isFinite() || above.log2() - here.log2() > WAVE_BITS * rise;
      }
      if (!height.isFinite() && guide.isBlind(whole)) {
        continue;
      }
      lastSeen = octave;
      boolean weighty = height.scale(octave + (long) bits).compareTo(largest) > 0;
      hump = weighty && height.compareTo(previous.times(1 + 0x1p-20)) > 0 ? octave : hump;
      pole = weighty && singular ? octave : pole;
      poles += weighty && singular ? 1 : 0;
      previous = height;
      largest = largest.max(c.lower(guide.range(a, whole.lo())));
    }
    // A sign that never goes is growth, a wave or an overestimate, and not a single place.
    boolean everywhere = pole == lastSeen || poles > OCTAVE_LIMIT / 2;
    return Math.max(hump == lastSeen ? 0 : hump, everywhere ? 0 : pole);
  }
}
