package org.ruinlab.core.internal.atruin;

import java.util.List;
import org.ruinlab.core.internal.process.LevyModel;
import org.ruinlab.core.internal.scale.Scale;
import org.ruinlab.precision.Elementary;
import org.ruinlab.precision.Quantity;

/** A law given ruin that comes from two-sided exit, so that its tail falls like R(x)/W(x). */
abstract class ScaleRatioLaw extends LawAtRuin {
  /** Kinks of W are listed up to this many of the claims' last break point; later ones are mild. */
  private static final int KINK_SPAN = 64;

  final Scale scale;

  ScaleRatioLaw(Passage passage) {
    super(passage);
    this.scale = passage.scale;
  }

  /** Returns the points up to some way past the reserve where W is not smooth. */
  static List<Quantity> scaleKinks(LevyModel model, Quantity reserve) {
    List<Quantity> breaks = model.breakPoints();
    if (model.shifts().isEmpty() || breaks.isEmpty()) {
      return List.of();
    }
    Quantity span = breaks.get(breaks.size() - 1).times(KINK_SPAN);
    return Scale.of(model, Quantity.ZERO).kinks(reserve.isInfinite() ? span : reserve.plus(span));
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
