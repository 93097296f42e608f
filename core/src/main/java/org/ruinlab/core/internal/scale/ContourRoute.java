package org.ruinlab.core.internal.scale;

import java.util.List;
import org.ruinlab.core.internal.law.Transform;
import org.ruinlab.core.internal.process.AffineTransform;
import org.ruinlab.precision.Quantity;

/** Each scale function by one checked rule, on a contour moved to its rightmost singularity. */
record ContourRoute(Scale scale, ShiftedInverse.Rule rule) implements Route {
  @Override
  public Inverse of(Part part) {
    Transform transform = new Kernel(scale, part).bound();
    if (part == Part.POTENTIAL || part == Part.POTENTIAL_SLOPE) {
      transform =
          AffineTransform.of(List.of(scale.atZero().negate()), List.of(Quantity.ONE), transform);
    }
    if (part == Part.POTENTIAL_SLOPE) {
      transform = AffineTransform.of(List.of(), List.of(Quantity.ZERO, Quantity.ONE), transform);
    }
    return new ShiftedInverse(
        transform, part == Part.SCALE ? scale.phi() : scale.decayRate().negate(), rule);
  }
}
