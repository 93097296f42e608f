package org.ruinlab.core.internal.atruin;

import java.util.stream.Stream;
import org.ruinlab.precision.Quantity;

/** How far below zero the surplus is at ruin. */
final class DeficitLaw extends LawAtRuin {
  DeficitLaw(Passage passage) {
    super(passage);
  }

  @Override
  protected Quantity densityInside(Quantity y) {
    return passage.deficitDensity(y);
  }

  @Override
  protected Quantity tailInside(Quantity y) {
    return passage.overshoot(Quantity.ZERO, y);
  }

  @Override
  public Quantity upperEnd() {
    return model.largestClaim();
  }

  @Override
  Tail shape() {
    return passage.deficitTail();
  }

  @Override
  Stream<Quantity> kinks() {
    return passage.deficitKinks().stream();
  }
}
