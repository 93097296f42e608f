package org.ruinlab.core.internal.atruin;

import org.ruinlab.core.internal.scale.Scale;
import org.ruinlab.precision.Elementary;
import org.ruinlab.precision.Quantity;

/** A law given ruin that comes from two-sided exit, so that its tail falls like R(x)/W(x). */
abstract class ScaleRatioLaw extends LawAtRuin {
  final Scale scale;

  ScaleRatioLaw(Passage passage) {
    super(passage);
    this.scale = passage.scale;
  }

  @Override
  Tail shape() {
    if (model.meanSign() == 0) {
      return Tail.power(Elementary.min(Quantity.ONE, model.tailIndex().minus(1)));
    }
    return model.meanSign() < 0
        ? Tail.exponential(passage.phi)
        : Tail.ofRuin(model, Tail.ofClaims(model));
  }
}
