package org.ruinlab.proofs.special;

import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import org.ruinlab.precision.Quantity;

/** Exact complex arguments, spread evenly in the logarithm of the modulus. A third are real. */
final class Points {
  private static final int DENOMINATOR = 4000;

  private Points() {}

  static Arbitrary<Quantity> ofModulus(double least, double most) {
    return Arbitraries.randomValue(random -> draw(random, least, most));
  }

  /** The numerator of the real part is odd, which keeps it off the poles. */
  static Quantity draw(Random random, double least, double most) {
    double modulus = DENOMINATOR * least * Math.pow(most / least, random.nextDouble());
    double angle = Math.PI * (random.nextInt(3) == 0 ? random.nextInt(2) : random.nextDouble(2));
    Quantity im = Quantity.of(Math.round(modulus * Math.sin(angle)), DENOMINATOR);
    return Quantity.of(Math.round(modulus * Math.cos(angle)) | 1, DENOMINATOR)
        .plus(im.times(Quantity.I));
  }
}
